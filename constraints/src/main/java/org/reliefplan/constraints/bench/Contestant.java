package org.reliefplan.constraints.bench;

import ai.timefold.solver.benchmark.config.SolverBenchmarkConfig;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.reliefplan.constraints.engine.Tuning;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;

/**
 * One {@code solverBenchmark}.
 *
 * @param backends apart by commas; empty for the defaults
 * @param solverXml what the search follows; empty for the default search
 */
public record Contestant(
        String name, String method, String backends, String solverXml, double seconds, long firstSeed, int seeds) {
    private static final double USUAL_SECONDS = 30;

    static Contestant of(SolverBenchmarkConfig benchmark, String name, Faults faults) {
        SolverConfig solver = Objects.requireNonNullElseGet(benchmark.getSolverConfig(), SolverConfig::new)
                .copyConfig();
        Map<String, String> properties = new HashMap<>();
        List<PhaseConfig<?>> phases = new ArrayList<>();
        for (PhaseConfig<?> phase :
                Objects.requireNonNullElse(solver.getPhaseConfigList(), List.<PhaseConfig<?>>of())) {
            if (phase instanceof CustomPhaseConfig custom
                    && List.of(MethodPhase.class).equals(custom.getCustomPhaseCommandClassList())) {
                properties.put("method", "");
                properties.putAll(Objects.requireNonNullElse(custom.getCustomProperties(), Map.of()));
            } else {
                phases.add(phase);
            }
        }
        String method = properties.getOrDefault("method", "search");
        if (!method.matches("search|exact|auto") || !Set.of("method", "backend").containsAll(properties.keySet())) {
            faults.error(
                    "",
                    0,
                    "solverBenchmark",
                    name,
                    "its MethodPhase takes the property method, as exact or auto, and backend");
        }
        solver.withPhases(phases.toArray(PhaseConfig[]::new));
        Tuning tuning = Tuning.STANDARD;
        try {
            tuning = Tuning.of(solver, "");
        } catch (FaultyInput e) {
            e.faults().forEach(fault -> faults.error("", 0, "solverBenchmark", name, fault.message()));
        }
        boolean tuned =
                !method.equals("exact") && (!phases.isEmpty() || tuning.steps().isPresent());
        return new Contestant(
                name,
                method,
                properties.getOrDefault("backend", ""),
                tuned ? Tuning.xmlOf(solver) : "",
                tuning.seconds().orElse(USUAL_SECONDS),
                tuning.seed().orElse(1L),
                Objects.requireNonNullElse(benchmark.getSubSingleCount(), 1));
    }

    public Contestant with(double otherSeconds, int otherSeeds) {
        return new Contestant(name, method, backends, solverXml, otherSeconds, firstSeed, otherSeeds);
    }
}
