package org.reliefplan.planner.solve;

import java.util.List;
import java.util.function.BiConsumer;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.constraints.engine.Tuning;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Engine;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Text;

/** Which solvers run, and how. */
public record Settings(
        boolean search,
        boolean exact,
        long seed,
        long stepLimit,
        boolean solverLog,
        List<String> heuristics,
        List<String> backends,
        Tuning tuning) {
    public Settings(
            boolean search, boolean exact, long seed, long stepLimit, boolean solverLog, List<String> heuristics) {
        this(search, exact, seed, stepLimit, solverLog, heuristics, List.of(), Tuning.STANDARD);
    }

    /** Throws if the heuristics or back ends are not the model's, or cannot run together. */
    public void requireFit(Dataset data) {
        Faults faults = new Faults("");
        Model model = Models.named(data.model(), faults);
        List<String> known = model.heuristics().stream().flatMap(List::stream).toList();
        BiConsumer<String, String> refuse = (names, why) -> faults.error("", 0, "--heuristic", names, why);
        heuristics.stream()
                .filter(name -> !known.contains(name))
                .forEach(name -> refuse.accept(
                        name,
                        model.word()
                                + (known.isEmpty()
                                        ? " has no named heuristics"
                                        : " has " + String.join(", ", known) + Text.hint(name, known))));
        model.heuristics().stream()
                .map(group -> heuristics.stream().filter(group::contains).toList())
                .filter(chosen -> chosen.size() > 1)
                .forEach(chosen -> refuse.accept(String.join(",", chosen), "these decide the same thing; choose one"));
        if (!exact && !heuristics.isEmpty()) {
            refuse.accept(
                    String.join(",", heuristics), "heuristics run on the exact side, and the method search has none");
        }
        Engine.named(backends, model, faults);
        if (!exact && !backends.isEmpty()) {
            faults.error("", 0, "--backend", String.join(",", backends), "the method search uses no back end");
        }
        if (!search && !tuning.equals(Tuning.STANDARD)) {
            faults.error("", 0, "--solver-config", null, "the method exact does not use Timefold");
        }
        faults.throwIfAny();
    }

    public Settings withSeed(long other) {
        return new Settings(search, exact, other, stepLimit, solverLog, heuristics, backends, tuning);
    }

    public boolean repeatable() {
        return search && stepLimit != SearchBudget.NO_STEP_LIMIT;
    }
}
