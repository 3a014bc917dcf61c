package org.reliefplan.programs.stock;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.stock.Scenario;
import org.reliefplan.domain.stock.StockTables;
import org.reliefplan.linear.Expression;

/**
 * What {@code max_average_km} asks of the warehouses and their stock. The rule's own row says almost nothing while a
 * scenario's flag is fractional. Each cut is a sum that no plan makes negative.
 */
public final class DistanceCuts {
    /** Multiples of the limit. */
    private static final double[] STOCK_RADII = {1.1, 1.3, 1.6, 2, 2.6, 3.5};

    private static final double WORTH_A_ROW = 0.01;

    /** A weighing of one item's stock, and the least that it comes to where each of the calls is reliable. */
    private record Measure(int item, double[] weights, List<Call> calls, double[] least) {}

    private final ReliabilityProgram program;
    private final int places;
    private final List<SavingCut> savings = new ArrayList<>();
    private final List<Measure> measures = new ArrayList<>();

    public DistanceCuts(ReliabilityProgram program, Deadline deadline) {
        this.program = program;
        places = program.region.warehouses().count();
        for (int item = 0; item < program.items; item++) {
            List<Call> calls = calls(program, item);
            calls.forEach(call -> savings.add(new SavingCut(program, call)));
            for (int each = 0; each < calls.size() && !deadline.passed(); each++) {
                Call call = calls.get(each);
                DoubleStream.of(STOCK_RADII)
                        .forEach(factor -> measures.add(measure(call, factor * call.limit(), calls)));
            }
        }
    }

    private static List<Call> calls(ReliabilityProgram program, int item) {
        double limit = program.region.item(item, StockTables.MAX_AVERAGE_KM);
        List<Call> calls = new ArrayList<>();
        for (Scenario scenario : program.region.scenarios()) {
            List<Scenario.Need> needs = scenario.needs().stream()
                    .filter(need -> need.item() == item)
                    .toList();
            if (Double.isFinite(limit)
                    && limit > 0
                    && !needs.isEmpty()
                    && program.mostOf(program.flags()[scenario.index()]) > 0) {
                calls.add(new Call(
                        scenario,
                        item,
                        limit,
                        needs.stream().mapToDouble(Scenario.Need::amount).toArray(),
                        needs.stream()
                                .map(need -> byPlace(
                                        program, place -> scenario.routes().km(program.siteOf(place), need.site())))
                                .toArray(double[][]::new),
                        byPlace(program, place -> scenario.usable(program.siteOf(place)))));
            }
        }
        return calls;
    }

    private static double[] byPlace(ReliabilityProgram program, IntToDoubleFunction figure) {
        return IntStream.range(0, program.region.warehouses().count())
                .mapToDouble(figure)
                .toArray();
    }

    private int flag(Call call) {
        return program.flags()[call.scenario().index()];
    }

    /** Cuts on the openings alone, which need no solution to be found. */
    public static List<Expression> onOpenings(ReliabilityProgram program, Deadline deadline) {
        return IntStream.range(0, program.items)
                .boxed()
                .flatMap(item -> calls(program, item).stream())
                .takeWhile(call -> !deadline.passed())
                .flatMap(call -> new SavingCut(program, call).onOpenings())
                .toList();
    }

    /** Stock counts the more the nearer it is to the call's needs. The calls that ask for the most come first. */
    private Measure measure(Call around, double radius, List<Call> calls) {
        double[] weights = byPlace(
                program,
                place -> Math.max(
                        0,
                        1
                                - Stream.of(around.km())
                                                .mapToDouble(km -> km[place])
                                                .min()
                                                .orElseThrow()
                                        / radius));
        double[] least =
                calls.stream().mapToDouble(call -> least(call, weights, radius)).toArray();
        List<Integer> order = IntStream.range(0, least.length)
                .boxed()
                .sorted(Comparator.comparingDouble(call -> -least[call]))
                .toList();
        return new Measure(
                around.item(),
                weights,
                order.stream().map(calls::get).toList(),
                order.stream().mapToDouble(call -> least[call]).toArray());
    }

    /** Any price on the km gives a Lagrangian bound. */
    private double least(Call call, double[] weights, double radius) {
        double best = 0;
        for (double price = 0.05 / radius; price < 10 / radius; price *= 1.4) {
            double sum = 0;
            for (int need = 0; need < call.amounts().length; need++) {
                double cheapest = Double.POSITIVE_INFINITY;
                for (int place = 0; place < places; place++) {
                    if (call.usable()[place] > 0) {
                        cheapest = Math.min(
                                cheapest, weights[place] / call.usable()[place] + price * call.km()[need][place]);
                    }
                }
                sum += call.amounts()[need] * (cheapest - price * call.limit());
            }
            best = Double.isFinite(sum) ? Math.max(best, sum) : best;
        }
        return best;
    }

    /** The cuts that these values clearly break. */
    public List<Expression> brokenBy(double[] values) {
        return Stream.concat(
                        savings.stream().flatMap(saving -> saving.brokenBy(values).stream()),
                        measures.stream().flatMap(measure -> Stream.of(mixed(measure, values))
                                .filter(cut ->
                                        cut.value(values) < -Tolerances.EQUALITY - WORTH_A_ROW * measure.least[0])))
                .toList();
    }

    /** A mixing inequality (Luedtke 2014): not all that ask for the most can be given up, and each flag adds its step above those. */
    private Expression mixed(Measure measure, double[] values) {
        List<Integer> steps = new ArrayList<>();
        double floor = 0;
        double givenUp = 0;
        double highest = 0;
        for (int each = 0; each < measure.least.length; each++) {
            Call call = measure.calls.get(each);
            givenUp += call.scenario().probability();
            if (givenUp > program.spareProbability() + Tolerances.ROUNDING) {
                floor = measure.least[each];
                break;
            }
            if (values[flag(call)] > highest + Tolerances.ROUNDING) {
                highest = values[flag(call)];
                steps.add(each);
            }
        }
        Expression cut = new Expression().plusConstant(-floor);
        IntStream.range(0, places)
                .forEach(place -> cut.plus(program.stock[place][measure.item], measure.weights[place]));
        for (int step = 0; step < steps.size(); step++) {
            double next = step + 1 < steps.size() ? measure.least[steps.get(step + 1)] : floor;
            cut.plus(flag(measure.calls.get(steps.get(step))), next - measure.least[steps.get(step)]);
        }
        return cut;
    }
}
