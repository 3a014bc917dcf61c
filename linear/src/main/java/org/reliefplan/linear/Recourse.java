package org.reliefplan.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Deadline;

/**
 * The scenarios of a program, each solved on its own for given values of the variables that they share. Each must have a
 * solution whatever those are. In a master program, one estimate stands for the cost of a group of scenarios.
 */
final class Recourse {
    /** One scenario's program, and its variables' numbers in the whole. The shared ones come first. */
    private record Part(Simplex program, int[] variables, int shared, double[] slopes, List<Cap> caps) {}

    /** A row that holds one of a part's variables to a multiple of a shared one. It is kept as that variable's limit. */
    private record Cap(int own, int shared, double factor) {}

    /** The objective at a point, and for each group a sum that holds its estimate up to its cost there. */
    record Priced(double value, List<Expression> cuts) {}

    /** The shared variables and their rows, then the estimates. */
    final Mip master = new Mip();

    final Expression masterObjective = new Expression();
    final int shared;
    private final List<Part> parts = new ArrayList<>();
    private final double[] sharedCost;
    private final int size;
    private final int groups;

    /** {@code starts} has the first variable of each scenario; those before them all are shared. */
    Recourse(Mip mip, List<Mip.Row> rows, Expression goal, int[] starts, int groups) {
        this.groups = groups;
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
                            mip.variables().get(variable).whole()),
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
        double[] lowest = new double[groups];
        double[] highest = new double[groups];
        for (int part = 0; part < starts.length; part++) {
            int end = part + 1 < starts.length ? starts[part + 1] : size;
            parts.add(part(mip, rowsOfPart.getOrDefault(part, List.of()), cost, starts[part], end, scratch));
            for (int variable = starts[part]; variable < end; variable++) {
                double atMost = cost[variable] * mip.variables().get(variable).most();
                double atLeast = cost[variable] * mip.variables().get(variable).least();
                lowest[part % groups] += Math.min(atLeast, atMost);
                highest[part % groups] += Math.max(atLeast, atMost);
            }
        }
        IntStream.range(0, groups)
                .forEach(group -> masterObjective.plus(master.variable(lowest[group], highest[group], false), 1));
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
        Expression goal = new Expression();
        IntStream.of(variables)
                .forEach(variable -> goal.plus(
                        own.variable(
                                mip.variables().get(variable).least(),
                                mip.variables().get(variable).most(),
                                false),
                        variable < shared ? 0 : cost[variable]));
        List<Cap> caps = new ArrayList<>();
        for (Mip.Row row : rows) {
            Expression sum = new Expression().plusConstant(row.sum().constant());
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

    Priced price(double[] point, Deadline deadline) {
        Expression[] cuts = IntStream.range(0, groups)
                .mapToObj(group -> Expression.of(shared + group))
                .toArray(Expression[]::new);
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
            value += part.program.solve(Mip.UNLIMITED, deadline) == Amounts.End.SOLVED
                    ? part.program.objective()
                    : Mip.UNLIMITED;
            Expression cut = cuts[each % groups].plusConstant(-part.program.bound(part.slopes));
            for (Cap cap : part.caps) {
                part.slopes[cap.shared] += Math.min(0, part.slopes[cap.own]) * cap.factor;
            }
            for (int own = 0; own < part.shared; own++) {
                cut.plus(part.variables[own], -part.slopes[own])
                        .plusConstant(part.slopes[own] * point[part.variables[own]]);
            }
        }
        double[] scratch = new double[master.size()];
        List<Expression> merged = new ArrayList<>();
        for (Expression cut : cuts) {
            Expression once = new Expression().plusConstant(cut.constant());
            cut.forEachTerm(scratch, (variable, factor) -> once.plus(variable, Math.abs(factor) < 1e-14 ? 0 : factor));
            merged.add(once);
        }
        return new Priced(value, merged);
    }

    /** The point that was last priced, with the scenarios' own variables. */
    double[] completed(double[] point) {
        double[] values = Arrays.copyOf(point, size);
        for (Part part : parts) {
            for (int own = part.shared; own < part.variables.length; own++) {
                values[part.variables[own]] = part.program.value(own);
            }
        }
        return values;
    }
}
