package org.reliefplan.exact.location;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.lastmile.LastMileProblem;
import org.reliefplan.domain.lastmile.Rounds;
import org.reliefplan.domain.location.RandomSitings;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.stock.StockProblem;
import org.reliefplan.exact.mip.Backend;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.programs.Relaxation;
import org.reliefplan.programs.lastmile.LastMileProgram;
import org.reliefplan.programs.stock.DirectRelaxation;
import org.reliefplan.programs.stock.EchelonRelaxation;
import org.reliefplan.programs.stock.StockProgram;

/** The relaxations of the stock and last-mile models, held to optima that the whole program proves. */
class LeanRelaxationsTest {
    private static final Backend BACKEND = new Backend(false, 0);

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 40));
    }

    private static double branched(Relaxation program, Expression objective) {
        return BACKEND.branch(program.mip(), objective, null, Mip.UNLIMITED, Deadline.never())
                .bound();
    }

    private static double branched(Relaxation program) {
        return branched(program, program.levels().get(0));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void straightShipmentsFromRingsOfWarehousesCostNoMore(long seed) {
        for (String model : List.of("stock-two-echelon", "stock-reliability")) {
            StockProblem problem = (StockProblem) Models.read(RandomSitings.of(model, seed));
            double optimum = branched(StockProgram.of(problem));
            for (double growth : new double[] {1, 3}) {
                assertThat(branched(new DirectRelaxation(problem.region(), growth)))
                        .as(model)
                        .isBetween(1e-3, optimum * (1 + 1e-5));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void severalSourcesCostNoMore(long seed) {
        StockProblem problem = (StockProblem) Models.read(RandomSitings.of("stock-two-echelon", seed));
        assertThat(branched(new EchelonRelaxation(problem.region())))
                .isBetween(1e-3, branched(StockProgram.of(problem)) * (1 + 1e-5));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void pooledVehiclesDoNoWorse(long seed) {
        Rounds rounds = ((LastMileProblem)
                        Models.read(RandomSitings.of("last-mile", seed).withTable("pins", List.of())))
                .rounds();
        ToDoubleFunction<Relaxation> blended = program -> branched(
                program,
                new Expression()
                        .plus(program.levels().get(0), 100)
                        .plus(program.levels().get(1), 1));
        assertThat(blended.applyAsDouble(LastMileProgram.withVehiclesPooled(rounds)))
                .isLessThanOrEqualTo(blended.applyAsDouble(new LastMileProgram(rounds)) * (1 + 1e-5) + 1e-6);
    }
}
