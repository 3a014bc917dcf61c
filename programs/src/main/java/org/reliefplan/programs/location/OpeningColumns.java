package org.reliefplan.programs.location;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.location.Facilities;
import org.reliefplan.domain.location.Facility;
import org.reliefplan.domain.location.Opening;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.location.Size;
import org.reliefplan.linear.Amounts;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.linear.Rule;
import org.reliefplan.programs.Names;

/** The variables and rows that say which sites of one role open, and in which size. */
public final class OpeningColumns {
    private final Mip mip;
    private final Facilities facilities;
    private final int scenario;
    private final int[][] variables;
    private final Map<Integer, List<Integer>> dependents = new HashMap<>();
    private final Map<Integer, Expression> loads = new HashMap<>();

    public OpeningColumns(Mip mip, Facilities facilities, int scenario) {
        this.mip = mip;
        this.facilities = facilities;
        this.scenario = scenario;
        variables = facilities.list().stream()
                .map(facility -> IntStream.range(0, facility.sizes().size())
                        .map(size -> mip.variable(0, facility.allowed().contains(size) ? 1 : 0, true))
                        .toArray())
                .toArray(int[][]::new);
        for (int place = 0; place < variables.length; place++) {
            if (facilities.get(place).forced()) {
                mip.under(Rule.PIN).exactly(open(place), 1);
            } else if (variables[place].length > 1) {
                mip.under(Rule.ONE_SIZE).atMost(open(place), 1);
            }
        }
        mip.under(Rule.OPEN_COUNT).atMost(count(), facilities.mostOpen());
        if (facilities.leastOpen() > 0) {
            mip.atLeast(count(), facilities.leastOpen());
        }
        IntStream.range(0, facilities.quotas().length)
                .forEach(quota -> mip.atMost(
                        overAll(size -> size.quota() == quota ? 1 : 0),
                        facilities.quotas()[quota]));
    }

    public Facilities facilities() {
        return facilities;
    }

    public int scenario() {
        return scenario;
    }

    public int variable(int place, int size) {
        return variables[place][size];
    }

    private Expression over(int place, ToDoubleFunction<Size> factor) {
        Expression sum = new Expression();
        IntStream.range(0, variables[place].length)
                .forEach(size -> sum.plus(
                        variables[place][size],
                        factor.applyAsDouble(facilities.get(place).sizes().get(size))));
        return sum;
    }

    private Expression overAll(ToDoubleFunction<Size> factor) {
        Expression sum = new Expression();
        IntStream.range(0, variables.length).forEach(place -> sum.plus(over(place, factor), 1));
        return sum;
    }

    public Expression open(int place) {
        return over(place, size -> 1);
    }

    public Expression count() {
        return overAll(size -> 1);
    }

    public Expression cost() {
        return overAll(Size::openCost);
    }

    /** Holds a load within the site's capacity, and at 0 while it is closed. The load is never above {@code most}. */
    public void holdWithin(int place, Expression load, double most) {
        loads.put(place, load);
        mip.under(Rule.CAPACITY)
                .atMost(
                        new Expression().plus(load, 1).plus(over(place, size -> Math.min(most, size.capacity())), -1),
                        0);
    }

    /** Keeps a site that is open by a sliver from serving a whole customer. */
    public void tighten(int place, Expression part, double most) {
        mip.under(Rule.IMPLIED).atMost(new Expression().plus(part, 1).plus(open(place), -most), 0);
    }

    /** -1 if it is closed. */
    public int size(int place, double[] values) {
        for (int size = 0; size < variables[place].length; size++) {
            if (values[variables[place][size]] > 0.5) {
                return size;
            }
        }
        return -1;
    }

    public void set(int place, int size, double[] values) {
        IntStream.range(0, variables[place].length)
                .forEach(each -> values[variables[place][each]] = each == size ? 1 : 0);
    }

    /** Gives each open site the cheapest size that holds its load, unless sizes have quotas. */
    public void shrink(double[] values) {
        for (int place = 0;
                place < variables.length && DoubleStream.of(facilities.quotas()).allMatch(Double::isInfinite);
                place++) {
            Facility facility = facilities.get(place);
            int best = size(place, values);
            if (best >= 0 && facility.sizes().size() > 1) {
                double load = requireNonNull(loads.get(place)).value(values);
                for (int size : facility.allowed()) {
                    best = facility.sizes().get(size).capacity() >= load
                                    && facility.sizes().get(size).openCost()
                                            < facility.sizes().get(best).openCost()
                            ? size
                            : best;
                }
                set(place, best, values);
            }
        }
    }

    /** Notes a variable that the rows hold at 0 while the site is closed. A simplex run is much shorter if it is told. */
    public int depends(int place, int variable) {
        dependents.computeIfAbsent(place, any -> new ArrayList<>()).add(variable);
        return variable;
    }

    public void restrictDependents(int place, boolean open, Amounts amounts) {
        dependents
                .getOrDefault(place, List.of())
                .forEach(variable -> amounts.restrict(
                        variable, 0, open ? mip.variables().get(variable).most() : 0));
    }

    public Stream<Opening> read(double[] values) {
        return IntStream.range(0, variables.length)
                .filter(place -> size(place, values) >= 0)
                .mapToObj(place -> new Opening(facilities.get(place).site(), size(place, values), scenario));
    }

    public void write(SitingPlan plan, double[] values) {
        plan.openings().stream()
                .filter(opening -> opening.scenario() == scenario && facilities.has(opening.site()))
                .forEach(opening -> set(facilities.placeOfSite()[opening.site()], opening.size(), values));
    }

    void name(Names names) {
        for (int place = 0; place < variables.length; place++) {
            Facility facility = facilities.get(place);
            for (int size = 0; size < variables[place].length; size++) {
                names.put(
                        variables[place][size],
                        "open",
                        names.site(facility.site()),
                        facility.sizes().get(size).id(),
                        names.id("scenarios", scenario));
            }
        }
    }
}
