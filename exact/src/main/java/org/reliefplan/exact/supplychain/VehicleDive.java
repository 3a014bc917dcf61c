package org.reliefplan.exact.supplychain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.supplychain.Chain;
import org.reliefplan.domain.supplychain.ChainPlan;
import org.reliefplan.domain.supplychain.VehicleHeuristic;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.exact.mip.LinearProgram;
import org.reliefplan.linear.Expression;
import org.reliefplan.programs.supplychain.ChainProgram;
import org.reliefplan.programs.supplychain.Scope;

/** Makes the vehicles whole by rounding, fixing and solving again. The heuristics differ only in {@link #next}. */
final class VehicleDive {
    /** Cost breaks the ties of waiting, which keeps vehicles from roaming. This is its most in relation to the waiting. */
    private static final double TIE_BREAK = 1e-3;

    private final Chain chain;

    private final VehicleHeuristic rule;
    private final ChainProgram program;
    /** In the order of time; placements come first. */
    private final List<Count> counts = new ArrayList<>();

    /** A whole variable: the vehicles of one type that leave one origin at one time point for one place. */
    private record Count(int variable, int point, int type, int origin) {}

    VehicleDive(Chain chain, Set<Integer> open, VehicleHeuristic rule) {
        this.chain = chain;

        this.rule = rule;
        // Pooled items make a much smaller program, but would hide what equity and transfers ask of the vehicles.
        Scope scope = Scope.WHOLE.onlySites(open::contains);
        program = new ChainProgram(
                chain, chain.equity().isEmpty() && chain.transferPeriods() == 0 ? scope.withItemsPooled() : scope);
        program.frame.open.forEach((opening, variable) -> program.mip()
                .restrict(variable, open.contains(opening.site()) ? 1 : 0, open.contains(opening.site()) ? 1 : 0));
        program.vehicles.placements.forEach((lot, part) -> counts.add(new Count(part, -1, lot.kind(), lot.point())));
        program.vehicles.starts.forEach(start -> counts.add(new Count(
                start.count(), start.point(), start.leg().type(), start.leg().from())));
    }

    /** Posts the plan; if time runs out, that of the moves which are whole by then. */
    void run(Driver<ChainPlan> driver, Deadline deadline) {
        Expression waiting = program.levels().get(0);
        double dearest = chain.legs().stream()
                        .mapToDouble(leg -> leg.cost() / leg.periods() * chain.fleetSize(leg.type()))
                        .max()
                        .orElse(0)
                * chain.last();
        double[] values;
        int first = 0;
        try (LinearProgram relaxation = new LinearProgram(
                program.mip(),
                new Expression()
                        .plus(waiting, 1)
                        .plus(program.levels().get(1), dearest > 0 ? TIE_BREAK * waiting.constant() / dearest : 0))) {
            values = relaxation.solve(deadline).values();
            while (values != null) {
                int whole = first;
                while (whole < counts.size() && !isFractional(values, counts.get(whole))) {
                    whole++;
                }
                // The past is settled, so that the next solve cannot make it fractional again.
                for (;
                        first < whole
                                && (whole == counts.size()
                                        || counts.get(first).point()
                                                < counts.get(whole).point());
                        first++) {
                    double count = Math.rint(values[counts.get(first).variable()]);
                    relaxation.restrict(counts.get(first).variable(), count, count);
                }
                double[] rounded =
                        first == counts.size() ? null : round(relaxation, next(values, whole), values, deadline);
                if (rounded == null) {
                    break;
                }
                values = rounded;
            }
        }
        if (values != null) {
            post(driver, values, counts.subList(0, first));
        }
    }

    private static boolean isFractional(double[] values, Count count) {
        return Math.abs(values[count.variable()] - Math.rint(values[count.variable()])) > Tolerances.EQUALITY;
    }

    /** What to fix next, given the earliest fractional count. */
    private List<Count> next(double[] values, int earliest) {
        Count head = counts.get(earliest);
        Stream<Count> fractional =
                counts.subList(earliest, counts.size()).stream().filter(count -> isFractional(values, count));
        Stream<Count> period = counts.stream().filter(count -> count.point() == head.point());
        return switch (rule) {
            case BY_PERIOD -> period.toList();
            case BY_ORIGIN ->
                period.filter(count -> count.origin() == head.origin()).toList();
            case BY_MOVE -> List.of(head);
            case BY_TYPE ->
                List.copyOf(fractional
                        .collect(Collectors.toMap(Count::type, count -> count, (sooner, later) -> sooner, TreeMap::new))
                        .values());
        };
    }

    /** To the nearest, then down, then up, and last of all just one count either way; null if nothing leaves a solution. */
    private double @Nullable [] round(LinearProgram relaxation, List<Count> batch, double[] values, Deadline deadline) {
        List<Count> one = batch.stream()
                .filter(count -> isFractional(values, count))
                .limit(1)
                .toList();
        for (List<Count> chosen : batch.size() == 1 ? List.of(batch) : List.of(batch, one)) {
            for (double upFrom : new double[] {0.5, 1, 0}) {
                fix(relaxation, chosen, values, upFrom);
                double[] solved = relaxation.solve(deadline).values();
                if (solved != null || deadline.passed()) {
                    return solved;
                }
            }
            chosen.forEach(count -> relaxation.restrict(count.variable(), 0, chain.fleetSize(count.type())));
        }
        return null;
    }

    /** Rounds the total that leaves each origin, and gives it to the largest remainders, so that no vehicle is made up. */
    private static void fix(LinearProgram relaxation, List<Count> batch, double[] values, double upFrom) {
        ToDoubleFunction<Count> floor = count -> Math.floor(values[count.variable()] + Tolerances.EQUALITY);
        ToDoubleFunction<Count> remainder = count -> values[count.variable()] - floor.applyAsDouble(count);
        for (List<Count> group : batch.stream()
                .collect(Collectors.groupingBy(count -> List.of(count.type(), count.origin())))
                .values()) {
            double total = group.stream().mapToDouble(remainder).sum();
            double raised = Math.floor(total + Tolerances.EQUALITY)
                    + (total - Math.floor(total + Tolerances.EQUALITY) > Math.max(Tolerances.EQUALITY, upFrom) ? 1 : 0);
            for (Count count : group.stream()
                    .sorted(Comparator.comparingDouble(remainder).reversed())
                    .toList()) {
                double whole = floor.applyAsDouble(count) + (raised-- > 0 ? 1 : 0);
                relaxation.restrict(count.variable(), whole, whole);
            }
        }
    }

    /** Works out the loads of each item for the settled moves. */
    private void post(Driver<ChainPlan> driver, double[] values, List<Count> settled) {
        double[] kept = new double[values.length];
        settled.forEach(count -> kept[count.variable()] = values[count.variable()]);
        program.frame.open.values().forEach(variable -> kept[variable] = values[variable]);
        BestLoads.post(chain, program.plan(kept), driver);
    }
}
