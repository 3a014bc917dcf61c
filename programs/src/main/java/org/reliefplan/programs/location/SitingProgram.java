package org.reliefplan.programs.location;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.location.Facilities;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.programs.Names;

/** What the programs of the six location models share: openings, and variables that stand for flows. */
public abstract class SitingProgram implements Program<SitingPlan> {
    protected final Mip mip = new Mip();
    protected final List<Expression> levels = new ArrayList<>();

    private final List<OpeningColumns> openings = new ArrayList<>();

    /** By variable, what a value of 1 stands for. */
    private final List<@Nullable Flow> flows = new ArrayList<>();

    private final Map<Integer, List<Flow>> paths = new LinkedHashMap<>();

    protected final OpeningColumns open(Facilities facilities, int scenario) {
        openings.add(new OpeningColumns(mip, facilities, scenario));
        return openings.get(openings.size() - 1);
    }

    /** A variable that stands for one unit on each step of a path. */
    protected final int path(List<Flow> units, double most) {
        paths.put(mip.amount(most), units);
        return mip.size() - 1;
    }

    protected final int flow(Flow unit, double most, boolean whole) {
        int variable = mip.variable(0, most, whole);
        flows.addAll(Collections.nCopies(variable - flows.size(), null));
        flows.add(unit);
        return variable;
    }

    /** The variables of a plan's flows, with their values; null if it has one that the program lacks. */
    public final double @Nullable [] flowValues(SitingPlan plan) {
        Map<Flow, Double> left = plan.flows().stream().collect(Collectors.toMap(flow -> flow.of(0), Flow::amount));
        double[] values = new double[mip.size()];
        openings.forEach(columns -> columns.write(plan, values));
        for (int variable = 0; variable < flows.size(); variable++) {
            Flow unit = flows.get(variable);
            Double amount = unit == null ? null : left.remove(unit.of(0));
            values[variable] = unit == null || amount == null ? values[variable] : amount / unit.amount();
        }
        return left.isEmpty() ? values : null;
    }

    @Override
    public double @Nullable [] wholeValues(SitingPlan plan) {
        return flowValues(plan);
    }

    @Override
    public final SitingPlan plan(double[] values) {
        List<Flow> made = new ArrayList<>();
        for (int variable = 0; variable < flows.size(); variable++) {
            Flow unit = flows.get(variable);
            if (unit != null && values[variable] > Tolerances.FEASIBILITY) {
                made.add(unit.of(unit.amount()
                        * (mip.variables().get(variable).whole() ? Math.rint(values[variable]) : values[variable])));
            }
        }
        paths.forEach((variable, units) -> units.stream()
                .filter(unit -> values[variable] > Tolerances.FEASIBILITY)
                .forEach(unit -> made.add(unit.of(values[variable]))));
        return SitingPlan.of(
                openings.stream().flatMap(columns -> columns.read(values)).toList(), made);
    }

    @Override
    public final List<OpeningColumns> openings() {
        return openings;
    }

    @Override
    public final Mip mip() {
        return mip;
    }

    @Override
    public final List<Expression> levels() {
        return levels;
    }

    protected static Expression[] sums(int count) {
        return Stream.generate(Expression::new).limit(count).toArray(Expression[]::new);
    }

    @Override
    public void name(Names names) {
        openings.forEach(columns -> columns.name(names));
        for (int variable = 0; variable < flows.size(); variable++) {
            Flow unit = flows.get(variable);
            if (unit != null) {
                boolean stays = unit.from() == unit.to();
                names.put(
                        variable,
                        !hasItems() ? "serve" : stays && unit.scenario() == Flow.ALWAYS ? "stock" : "ship",
                        names.site(unit.from()),
                        stays ? "" : names.site(unit.to()),
                        !hasItems() ? "" : names.id(Catalog.ITEMS, unit.item()),
                        names.id("scenarios", unit.scenario()));
            }
        }
    }

    /** False where the flows are people. */
    protected boolean hasItems() {
        return true;
    }

    /** The id of the item of a flow; empty where the flows are people. */
    protected String itemOf(Flow flow) {
        return "";
    }

    @Override
    public final List<Expression> amountsOf(Predicate<String> isWhole) {
        Map<Flow, Expression> amounts = new LinkedHashMap<>();
        BiConsumer<Flow, Expression> add = (flow, units) -> {
            if (isWhole.test(itemOf(flow))) {
                amounts.computeIfAbsent(flow.of(0), key -> new Expression()).plus(units, 1);
            }
        };
        for (int variable = 0; variable < flows.size(); variable++) {
            Flow unit = flows.get(variable);
            if (unit != null) {
                add.accept(unit, new Expression().plus(variable, unit.amount()));
            }
        }
        paths.forEach((variable, units) -> units.forEach(unit -> add.accept(unit, Expression.of(variable))));
        return List.copyOf(amounts.values());
    }
}
