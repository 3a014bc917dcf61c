package org.reliefplan.exact.location;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.graph.Sorting;
import org.reliefplan.domain.location.Facilities;
import org.reliefplan.domain.location.Facility;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.exact.mip.LinearProgram;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.programs.location.OpeningColumns;
import org.reliefplan.programs.location.Program;

/** Makes a plan from a relaxation, for programs so large that branching finds none in time. */
final class Rounding<P> {
    private final Program<P> program;
    private final Driver<P> driver;

    Rounding(Program<P> program, Driver<P> driver) {
        this.program = program;
        this.driver = driver;
    }

    /** Tries the nearest openings. If they allow no plan, it settles all else first, and opens whatever that needs. */
    void offerPlan(double[] relaxed, Deadline until) {
        Map<Integer, Double> nearest = nearestOpenings(relaxed);
        if (complete(program.mip(), nearest, until) || until.passed()) {
            return;
        }
        Mip mip = program.mip().copy();
        double[] needed = dive(
                mip,
                IntStream.of(program.wholes())
                        .filter(variable -> !nearest.containsKey(variable))
                        .toArray(),
                until);
        if (needed != null) {
            complete(
                    mip,
                    openings(needed, open -> DoubleStream.of(open)
                            .filter(each -> each > Tolerances.EQUALITY)
                            .count()),
                    until);
        }
    }

    /** Fixes these variables in the program one at a time, the nearest to its next value first, and down if not up. */
    private double @Nullable [] dive(Mip mip, int[] variables, Deadline until) {
        try (LinearProgram linear = new LinearProgram(mip, program.levels().get(0))) {
            double[] values = linear.solve(until).values();
            while (values != null) {
                double[] last = values;
                Optional<Integer> next = IntStream.of(variables)
                        .filter(variable -> Math.abs(last[variable] - Math.rint(last[variable])) > Tolerances.EQUALITY)
                        .boxed()
                        .max(Comparator.comparingDouble(variable -> last[variable] % 1));
                if (next.isEmpty()) {
                    IntStream.of(variables)
                            .forEach(variable ->
                                    mip.restrict(variable, Math.rint(last[variable]), Math.rint(last[variable])));
                    break;
                }
                double up = Math.ceil(last[next.get()]);
                linear.restrict(next.get(), up, up);
                values = linear.solve(until).values();
                if (values == null) {
                    linear.restrict(next.get(), up - 1, up - 1);
                    values = linear.solve(until).values();
                }
            }
            return values;
        }
    }

    private double @Nullable [] relax(Mip mip, Deadline until) {
        return driver.backend().relax(mip, program.levels().get(0), until).values();
    }

    /** A whole value for each variable of an opening, with about as many sites open as the relaxation has in all. */
    Map<Integer, Double> nearestOpenings(double[] relaxed) {
        return openings(relaxed, open -> Math.ceil(DoubleStream.of(open).sum() - 0.3));
    }

    /** The sites that are most nearly open go first. */
    private Map<Integer, Double> openings(double[] relaxed, ToDoubleFunction<double[]> howMany) {
        Map<Integer, Double> fixed = new HashMap<>();
        for (OpeningColumns columns : program.openings()) {
            Facilities facilities = columns.facilities();
            double[] open = IntStream.range(0, facilities.count())
                    .mapToDouble(place -> columns.open(place).value(relaxed))
                    .toArray();
            double wanted = Math.min(facilities.mostOpen(), howMany.applyAsDouble(open));
            double[] quotasLeft = facilities.quotas().clone();
            int opened = 0;
            for (int place : Sorting.ascending(facilities.count(), each -> -open[each])) {
                Facility facility = facilities.get(place);
                int size = opened < wanted || facility.forced() ? size(columns, place, relaxed, quotasLeft) : -1;
                for (int each = 0; each < facility.sizes().size(); each++) {
                    fixed.put(columns.variable(place, each), each == size ? 1.0 : 0.0);
                }
                if (size >= 0) {
                    opened++;
                    int quota = facility.sizes().get(size).quota();
                    if (quota >= 0) {
                        quotasLeft[quota]--;
                    }
                }
            }
        }
        return fixed;
    }

    /** The smallest size that holds what the relaxation gave the site, else the largest; -1 if none is left. */
    private static int size(OpeningColumns columns, int place, double[] relaxed, double[] quotasLeft) {
        Facility facility = columns.facilities().get(place);
        double needed = facility.allowed().stream()
                .filter(size -> relaxed[columns.variable(place, size)] > Tolerances.EQUALITY)
                .mapToDouble(size -> relaxed[columns.variable(place, size)]
                        * facility.sizes().get(size).capacity())
                .sum();
        List<Integer> sizes = facility.allowed().stream()
                .filter(size -> facility.sizes().get(size).quota() < 0
                        || quotasLeft[facility.sizes().get(size).quota()] >= 1)
                .sorted(Comparator.comparingDouble(
                        size -> facility.sizes().get(size).capacity()))
                .toList();
        return sizes.stream()
                .filter(size -> facility.sizes().get(size).capacity() >= needed - Tolerances.EQUALITY)
                .findFirst()
                .orElse(sizes.isEmpty() ? -1 : sizes.get(sizes.size() - 1));
    }

    /** Rounds the other whole variables, once the relaxation has been solved for these openings. */
    private boolean complete(Mip base, Map<Integer, Double> openings, Deadline until) {
        Mip mip = base.copy();
        openings.forEach((variable, value) -> mip.restrict(variable, value, value));
        double[] values = relax(mip, until);
        double[] whole = values == null ? null : nearestWhole(mip, values, until);
        double[] completed = whole == null ? null : relax(mip.withWholesFixed(whole), until);
        if (completed != null) {
            driver.post(program, completed);
        }
        return completed != null;
    }

    /**
     * Keeps the rows that hold whole variables alone. Within them, a variable that only allows amounts goes up, and one
     * that demands something of them goes down.
     */
    private double @Nullable [] nearestWhole(Mip mip, double[] values, Deadline until) {
        Mip wholes = mip.copy();
        BitSet demanding = new BitSet();
        double[] scratch = new double[mip.size()];
        wholes.rows().removeIf(row -> {
            boolean[] mixed = {false};
            row.sum()
                    .forEachTerm(
                            scratch,
                            (variable, factor) ->
                                    mixed[0] |= !mip.variables().get(variable).whole());
            row.sum().forEachTerm(scratch, (variable, factor) -> {
                if (mixed[0] && Double.isFinite(factor > 0 ? row.most() : row.least())) {
                    demanding.set(variable);
                }
            });
            return mixed[0];
        });
        Expression distance = new Expression();
        for (int variable : program.wholes()) {
            double down = Math.floor(values[variable] + Tolerances.EQUALITY);
            double part = values[variable] - down;
            wholes.restrict(variable, down, Math.ceil(values[variable] - Tolerances.EQUALITY));
            distance.plus(variable, demanding.get(variable) ? 1 - part : -part);
        }
        return driver.backend()
                .branch(wholes, distance, null, Mip.UNLIMITED, until)
                .values();
    }
}
