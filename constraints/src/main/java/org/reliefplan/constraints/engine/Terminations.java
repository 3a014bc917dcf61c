package org.reliefplan.constraints.engine;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationCompositionStyle;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.table.Faults;

/** The terminations of a user's XML. A search is many runs of Timefold, so they are followed here, over all of them. */
final class Terminations {
    private static final Pattern ELEMENT = Pattern.compile("<(\\w+)");
    private static final Pattern FOLLOWED =
            Pattern.compile("\\w*[sS]pentLimit|moveCountLimit|bestScoreFeasible|terminationCompositionStyle");
    private static final String INSTEAD =
            "; use a spent limit, an unimproved spent limit, moveCountLimit or bestScoreFeasible, in the solver's own termination";

    private Terminations() {}

    /** Names each termination that would not be followed. */
    static void check(@Nullable TerminationConfig own, List<PhaseConfig<?>> phases, Faults faults) {
        phases.stream()
                .flatMap(phase -> elements(phase.getTerminationConfig()))
                .forEach(name ->
                        faults.error("", 0, name, null, "a phase cannot have a termination of its own" + INSTEAD));
        elements(own)
                .filter(name -> !FOLLOWED.matcher(name).matches())
                .forEach(name -> faults.error(
                        "",
                        0,
                        name,
                        null,
                        (name.equals("termination")
                                        ? "terminations cannot be nested"
                                        : "this termination cannot be followed")
                                + INSTEAD));
        if (own != null && own.getTerminationCompositionStyle() == TerminationCompositionStyle.AND) {
            faults.error(
                    "",
                    0,
                    "terminationCompositionStyle",
                    "AND",
                    "the search ends at the first limit that it reaches, so only OR can be followed");
        }
    }

    /** The names of the elements inside it. */
    private static Stream<String> elements(@Nullable TerminationConfig config) {
        return config == null
                ? Stream.empty()
                : ELEMENT.matcher(Tuning.xmlOf(new SolverConfig().withTerminationConfig(config)))
                        .results()
                        .map(found -> found.group(1))
                        .dropWhile(name -> !name.equals("termination"))
                        .skip(1);
    }

    /** The deadline, also called off by the terminations that watch the plans. None of them acts before there is one. */
    static Deadline watching(TerminationConfig config, SolutionPool<?> pool, Deadline deadline) {
        Long millis = config.calculateUnimprovedTimeMillisSpentLimit();
        if (Objects.equals(config.getBestScoreFeasible(), true)) {
            return deadline.orWhen(pool::hasAnswer);
        }
        if (millis == null) {
            return deadline;
        }
        AtomicReference<Deadline> patience = new AtomicReference<>(Deadline.in(millis / 1e3));
        pool.onPlan(plan -> patience.set(Deadline.in(millis / 1e3)));
        return deadline.orWhen(
                () -> pool.hasAnswer() && requireNonNull(patience.get()).passed());
    }
}
