package org.reliefplan.domain.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Text;

/** The OR-Tools back ends that a run may choose. */
public enum Engine {
    /** Branches; the default. */
    SCIP,
    /** Branches on programs whose variables are all whole. */
    CP_SAT,
    /** Solves linear relaxations; the default. */
    CLP,
    /** Solves linear relaxations. */
    GLOP;

    private static final Map<String, String> UNFIT = Map.of(
            "cbc", "it overruns time limits, and ignores interrupts and starting plans",
            "highs",
                    "through OR-Tools' Java binding it passes off its best plan as its bound, and crashes on a starting plan",
            "pdlp", "its solutions are approximate, so they are no plans",
            "bop", "it takes only variables that are 0 or 1",
            "glpk", "it is not part of this build of OR-Tools",
            "gurobi", "it needs a licence; use export",
            "cplex", "it needs a licence; use export",
            "xpress", "it needs a licence; use export");

    /** Adds a fault for each name that is unknown, or unfit for the model. */
    public static List<Engine> named(List<String> names, Model model, Faults faults) {
        List<Engine> engines = new ArrayList<>();
        for (String name : names) {
            Optional<Engine> engine = Stream.of(values())
                    .filter(each -> Text.dashed(each).replace("-", "").equals(name.replace("-", "")))
                    .findFirst();
            String refusal = engine.isEmpty()
                    ? UNFIT.getOrDefault(name, "there is no such back end")
                    : engine.get() == CP_SAT && !model.hasWholeProgram()
                            ? "it rounds continuous amounts, so its bounds would not hold for " + model.word()
                            : engines.stream()
                                            .anyMatch(other -> other.branches()
                                                    == engine.get().branches())
                                    ? "it does the same work as the one before it"
                                    : "";
            if (refusal.isEmpty()) {
                engines.add(engine.orElseThrow());
            } else {
                faults.error(
                        "",
                        0,
                        "--backend",
                        name,
                        refusal + ". Choose scip, or cp-sat for centres-cost and centres-fewest; and clp or glop");
            }
        }
        return engines;
    }

    private boolean branches() {
        return this == SCIP || this == CP_SAT;
    }
}
