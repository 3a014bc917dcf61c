package org.reliefplan.planner.solve;

import java.util.List;
import java.util.stream.Stream;
import org.reliefplan.domain.limits.Limited;
import org.reliefplan.domain.limits.WholeGoods;
import org.reliefplan.domain.model.Conflict;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.ProblemWrapper;
import org.reliefplan.domain.model.Refutation;
import org.reliefplan.domain.replan.Committed;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.exact.WholeProver;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.programs.WholeProgram;

/** The exact side of any problem. */
public final class Provers {
    private Provers() {}

    /** Posts bounds and plans until the best plan is proven or the time is up. */
    public static <P> void run(Problem<P> problem, Driver<P> driver) {
        if (!(problem instanceof ProblemWrapper<P>)) {
            ModelDefinition.of(problem).prove(problem, driver);
        } else if (!new WholeProver<>(programOf(problem), driver)
                .run(problem instanceof Committed<P> pinned && pinned.pins().fixesAllMoves())) {
            driver.pool().refute(new Refutation(conflicts(problem), true));
        }
    }

    private static <P> List<Conflict> conflicts(Problem<P> problem) {
        if (problem instanceof WholeGoods<P> goods) {
            return Stream.concat(
                            Stream.of(new Conflict(
                                    Catalog.ITEMS,
                                    0,
                                    Catalog.WHOLE.name(),
                                    Double.NaN,
                                    Double.NaN,
                                    false,
                                    "no plan keeps the rules with these goods in whole units")),
                            conflicts(goods.inner()).stream())
                    .toList();
        }
        if (problem instanceof Limited<P> limited) {
            return Stream.concat(limited.conflicts().stream(), conflicts(limited.inner()).stream())
                    .toList();
        }
        return problem instanceof Committed<P> pinned
                ? pinned.pins().all().stream()
                        .map(pin -> pin.conflict("no plan keeps the rules and all these pins"))
                        .toList()
                : List.of();
    }

    /** It needs no native code. */
    public static <P> WholeProgram<P> programOf(Problem<P> problem) {
        if (problem instanceof WholeGoods<P> goods) {
            return programOf(goods.inner()).under(goods);
        }
        if (problem instanceof Limited<P> limited) {
            return programOf(limited.inner()).under(limited);
        }
        return problem instanceof Committed<P> pinned
                ? programOf(pinned.inner()).under(pinned.pins())
                : ModelDefinition.of(problem).program(problem);
    }
}
