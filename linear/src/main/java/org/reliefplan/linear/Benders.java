package org.reliefplan.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.model.Deadline;

/**
 * The L-shaped method, for a relaxation whose scenarios are too many for one simplex run. Every scenario must have a
 * solution whatever the shared variables are. Cuts stay from one solve to the next.
 */
public final class Benders implements Amounts {
    private static final int GROUPS = 24;
    private static final int MOST_IDLE_ROUNDS = 12;

    /** One scenario's program, and its variables' numbers in the whole. The shared ones come first. */
    private record Part(Simplex program, int[] variables, int shared, double[] slopes, List<Cap> caps) {}

    /** A row that holds one of a part's variables to a multiple of a shared one. It is kept as that variable's limit. */
    private record Cap(int own, int shared, double factor) {}

    private final Mip master = new Mip();
    private final Sum masterObjective = new Sum();
    private final List<Part> parts = new ArrayList<>();
    private final Map<Mip.Row, Integer> idleRoundsOfCut = new LinkedHashMap<>();
    private final double[] sharedCost;
    private final int shared;
    private final int size;
    private final double tolerance;
    private @Nullable Simplex last;
    private double[] values = new double[0];
    private double objective;
    private double bound;

    /** {@code starts} has the first variable of each scenario; those before them all are shared. */
    public Benders(Mip mip, List<Mip.Row> rows, Sum goal, int[] starts, double tolerance) {
        this.tolerance = tolerance;
        size = mip.size();
        shared = starts[0];
        double[] cost = new double[size];
        double[] scratch = new double[size];
        goal.forEachTerm(scratch, (variable, factor) -> cost[variable] = factor);
        sharedCost = Arrays.copyOf(cost, shared);
        masterObjective.plusConstant(goal.constant());
        for (int variable = 0; variable < shared; variable++) {
            masterObjective.plus(
                    master.variable(
                            mip.variables().get(variable).least(),
                            mip.variables().get(variable).most(),
                            false),
                    cost[variable]);
        }
        int[] partOf = new int[size];
        Arrays.fill(partOf, -1);
        IntStream.range(0, starts.length)
                .forEach(part ->
                        Arrays.fill(partOf, starts[part], part + 1 < starts.length ? starts[part + 1] : size, part));
        Map<Integer, List<Mip.Row>> rowsOfPart = rows.stream().collect(Collectors.groupingBy(row -> {
            int[] part = {-1};
            row.sum().forEachTerm(scratch, (variable, factor) -> part[0] = Math.max(part[0], partOf[variable]));
            return part[0];
        }));
        master.rows().addAll(rowsOfPart.getOrDefault(-1, List.of()));
        double[] reach = new double[GROUPS];
        for (int part = 0; part < starts.length; part++) {
            int end = part + 1 < starts.length ? starts[part + 1] : size;
            parts.add(part(mip, rowsOfPart.getOrDefault(part, List.of()), cost, starts[part], end, scratch));
            reach[part % GROUPS] += IntStream.range(starts[part], end)
                    .mapToDouble(variable -> Math.abs(cost[variable])
                            * mip.variables().get(variable).most())
                    .sum();
        }
        DoubleStream.of(reach).forEach(most -> masterObjective.plus(master.variable(-most, most, false), 1));
    }

    private Part part(Mip mip, List<Mip.Row> rows, double[] cost, int first, int end, double[] scratch) {
        Set<Integer> used = new TreeSet<>();
        rows.forEach(row -> row.sum().forEachTerm(scratch, (variable, factor) -> {
            if (variable < shared) {
                used.add(variable);
            }
        }));
        int[] variables = IntStream.concat(used.stream().mapToInt(each -> each), IntStream.range(first, end))
                .toArray();
        Mip own = new Mip();
        Sum goal = new Sum();
        IntStream.of(variables)
                .forEach(variable -> goal.plus(
                        own.variable(
                                mip.variables().get(variable).least(),
                                mip.variables().get(variable).most(),
                                false),
                        variable < shared ? 0 : cost[variable]));
        List<Cap> caps = new ArrayList<>();
        for (Mip.Row row : rows) {
            Sum sum = new Sum().plusConstant(row.sum().constant());
            NavigableMap<Integer, Double> terms = new TreeMap<>();
            row.sum()
                    .forEachTerm(
                            scratch, (variable, factor) -> terms.put(Arrays.binarySearch(variables, variable), factor));
            terms.forEach(sum::plus);
            if (row.rule() == Rule.IMPLIED
                    && row.most() == 0
                    && sum.constant() == 0
                    && terms.size() == 2
                    && terms.firstKey() < used.size()
                    && terms.lastEntry().getValue() == 1
                    && -terms.firstEntry().getValue()
                            == own.variables().get(terms.lastKey()).most()) {
                caps.add(new Cap(
                        terms.lastKey(), terms.firstKey(), -terms.firstEntry().getValue()));
            } else {
                own.rows().add(new Mip.Row(sum, row.least(), row.most(), row.rule()));
            }
        }
        return new Part(
                new Simplex(own, own.rows(), goal),
                variables,
                used.size(),
                new double[own.size() + own.rows().size()],
                caps);
    }

    @Override
    public void restrict(int variable, double least, double most) {
        master.restrict(variable, least, most);
    }

    /** Tries points between the master's solution and the best so far, which keeps the method from zigzagging. */
    @Override
    public End solve(double cutoff, Deadline deadline) {
        objective = Mip.UNLIMITED;
        bound = -Mip.UNLIMITED;
        double[] best = null;
        double pull = 0.7;
        while (!deadline.passed()) {
            Simplex program = new Simplex(
                    master,
                    Stream.concat(master.rows().stream(), idleRoundsOfCut.keySet().stream())
                            .toList(),
                    masterObjective);
            if (last != null) {
                program.startFrom(last);
            }
            End end = program.solve(Mip.UNLIMITED, deadline);
            last = end == End.SOLVED ? program : null;
            if (end != End.SOLVED) {
                return end;
            }
            double before = bound;
            bound = Math.max(bound, program.bound());
            if (bound > cutoff) {
                return End.ABOVE_CUTOFF;
            }
            if (objective - bound <= tolerance * Math.abs(bound)) {
                return objective > cutoff ? End.ABOVE_CUTOFF : End.SOLVED;
            }
            Set<Mip.Row> binding = program.bindingRows();
            idleRoundsOfCut.replaceAll((cut, rounds) -> binding.contains(cut) ? 0 : rounds + 1);
            idleRoundsOfCut.values().removeIf(rounds -> rounds > MOST_IDLE_ROUNDS);
            pull = bound > before + 1e-9 * Math.abs(bound) ? 0.7 : pull / 2;
            double[] point = Arrays.copyOf(program.values(), shared);
            for (int variable = 0; variable < shared && best != null; variable++) {
                point[variable] += pull * (best[variable] - point[variable]);
            }
            best = tryOut(point, deadline) ? point : best;
        }
        return best != null && objective <= cutoff ? End.SOLVED : End.STOPPED;
    }

    /** Adds the point's cuts, and returns whether it is the best so far. */
    private boolean tryOut(double[] point, Deadline deadline) {
        Sum[] cuts = IntStream.range(0, GROUPS)
                .mapToObj(group -> Sum.of(shared + group))
                .toArray(Sum[]::new);
        double value = masterObjective.constant()
                + IntStream.range(0, shared)
                        .mapToDouble(variable -> sharedCost[variable] * point[variable])
                        .sum();
        for (int each = 0; each < parts.size(); each++) {
            Part part = parts.get(each);
            for (int own = 0; own < part.shared; own++) {
                part.program.restrict(own, point[part.variables[own]], point[part.variables[own]]);
            }
            for (Cap cap : part.caps) {
                part.program.restrict(cap.own, 0, cap.factor * point[part.variables[cap.shared]]);
            }
            value += part.program.solve(Mip.UNLIMITED, deadline) == End.SOLVED
                    ? part.program.objective()
                    : Mip.UNLIMITED;
            Sum cut = cuts[each % GROUPS].plusConstant(-part.program.bound(part.slopes));
            for (Cap cap : part.caps) {
                part.slopes[cap.shared] += Math.min(0, part.slopes[cap.own]) * cap.factor;
            }
            for (int own = 0; own < part.shared; own++) {
                cut.plus(part.variables[own], -part.slopes[own])
                        .plusConstant(part.slopes[own] * point[part.variables[own]]);
            }
        }
        double[] scratch = new double[master.size()];
        for (Sum cut : cuts) {
            Sum merged = new Sum().plusConstant(cut.constant());
            cut.forEachTerm(
                    scratch, (variable, factor) -> merged.plus(variable, Math.abs(factor) < 1e-14 ? 0 : factor));
            idleRoundsOfCut.put(new Mip.Row(merged, 0, Mip.UNLIMITED, Rule.IMPLIED), 0);
        }
        if (value >= objective) {
            return false;
        }
        objective = value;
        values = Arrays.copyOf(point, size);
        for (Part part : parts) {
            for (int own = part.shared; own < part.variables.length; own++) {
                values[part.variables[own]] = part.program.value(own);
            }
        }
        return true;
    }

    @Override
    public double[] values() {
        return values;
    }

    @Override
    public double objective() {
        return objective;
    }

    @Override
    public double bound() {
        return bound;
    }
}
