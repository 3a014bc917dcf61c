package org.reliefplan.planner.solve;

import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.Refutation;
import org.reliefplan.domain.replan.Committed;
import org.reliefplan.exact.WholeProver;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.programs.WholeProgram;

/** The exact side of any problem. */
public final class Provers {
    private Provers() {}

    /** Posts bounds and plans until the best plan is proven or the time is up. */
    public static <P> void run(Problem<P> problem, Driver<P> driver) {
        if (!(problem instanceof Committed<P> pinned)) {
            ModelDefinition.of(problem).prove(problem, driver);
        } else if (!new WholeProver<>(programOf(pinned), driver)
                .run(pinned.pins().fixesAllMoves())) {
            driver.pool()
                    .refute(new Refutation(
                            pinned.pins().all().stream()
                                    .map(pin -> pin.conflict("no plan keeps the rules and all these pins"))
                                    .toList(),
                            true));
        }
    }

    /** It needs no native code. */
    public static <P> WholeProgram<P> programOf(Problem<P> problem) {
        return problem instanceof Committed<P> pinned
                ? programOf(pinned.inner()).under(pinned.pins())
                : ModelDefinition.of(problem).program(problem);
    }
}
