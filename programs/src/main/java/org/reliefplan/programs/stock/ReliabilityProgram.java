package org.reliefplan.programs.stock;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.location.Facility;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.location.Market;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.stock.Region;
import org.reliefplan.domain.stock.Routes;
import org.reliefplan.domain.stock.Scenario;
import org.reliefplan.domain.stock.StockProblem;
import org.reliefplan.domain.stock.StockTables;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Rule;
import org.reliefplan.programs.Names;

/** Goods flow over the links, and in the reliable scenarios all demand is met. */
public final class ReliabilityProgram extends StockProgram {
    private final StockProblem problem;
    private final int[] reliable;
    private final double spare;
    private final Expression reliability = new Expression();

    private final boolean byPaths;
    private final int[] starts;

    /** What it costs to break the rules of a reliable scenario by all of an item's demand; infinite if they must hold. */
    private final double fine;

    /** Unless {@code required}, any reliability will do. */
    public ReliabilityProgram(StockProblem problem, boolean required) {
        this(problem, required, false, Double.POSITIVE_INFINITY);
    }

    /** Goods take only a few paths from each warehouse. That is much quicker to solve, but its bounds do not hold. */
    public static ReliabilityProgram byPaths(StockProblem problem) {
        return new ReliabilityProgram(problem, true, true, Double.POSITIVE_INFINITY);
    }

    /** A relaxation in which a reliable scenario may fall short for a fine, so that any stock leaves each a solution. */
    static ReliabilityProgram fined(StockProblem problem, double fine) {
        return new ReliabilityProgram(problem, true, false, fine);
    }

    private ReliabilityProgram(StockProblem problem, boolean required, boolean byPaths, double fine) {
        super(problem.region());
        this.byPaths = byPaths;
        this.fine = fine;
        this.problem = problem;
        double least = required ? region.setting(StockTables.RELIABILITY) - Tolerances.EQUALITY / 2 : 0;
        spare = region.scenarios().stream().mapToDouble(Scenario::probability).sum() - least;
        reliable = region.scenarios().stream()
                .mapToInt(scenario -> mip.variable(
                        least > 0 && scenario.probability() > spare ? 1 : 0, required && least <= 0 ? 0 : 1, true))
                .toArray();
        starts = new int[reliable.length];
        region.scenarios().forEach(this::add);
        mip.under(Rule.RELIABILITY).atLeast(new Expression().plus(reliability, 1000), 1000 * least);
        for (int item = 0; item < items && least > 0; item++) {
            requireQuantile(item, spare);
        }
        levels.add(cost);
    }

    private List<Routes.Step> steps(Scenario scenario) {
        Routes routes = scenario.routes();
        Stream<Routes.Step> steps = routes.hasLinks()
                ? routes.network().arcs().stream().map(routes::step)
                : region.warehouses().list().stream().flatMap(from -> scenario.needs().stream()
                        .map(Scenario.Need::site)
                        .distinct()
                        .filter(to -> to != from.site())
                        .flatMap(to -> routes.step(from.site(), to, 0).stream()));
        return steps.filter(step -> region.allows(scenario, step)).toList();
    }

    private void add(Scenario scenario) {
        int flag = reliable[scenario.index()];
        starts[scenario.index()] = mip.size();
        reliability.plus(flag, scenario.probability());
        List<Routes.Step> steps = steps(scenario);
        Expression[] kg = sums(steps.size());
        BitSet leads = new BitSet();
        BitSet entered = new BitSet();
        steps.forEach(step -> {
            leads.set(step.from());
            entered.set(step.to());
        });
        for (int item = 0; item < items; item++) {
            double demand = scenario.demand(item);
            Map<Integer, Expression> available = new LinkedHashMap<>();
            Expression unitKm = new Expression();
            boolean limited = Double.isFinite(region.item(item, StockTables.MAX_AVERAGE_KM));
            for (int each = 0; each < steps.size() && demand > 0 && !byPaths; each++) {
                Routes.Step step = steps.get(each);
                double weight = region.item(item, Catalog.KG);
                double most = Math.min(
                        leads.get(step.to()) ? demand : scenario.demand(step.to(), item),
                        weight == 0 ? demand : step.capacity() / weight);
                if (most > 0) {
                    int moved =
                            flow(new Flow(scenario.index(), step.from(), step.to(), item, step.link(), 1), most, false);
                    available
                            .computeIfAbsent(step.from(), site -> new Expression())
                            .plus(moved, -1);
                    available
                            .computeIfAbsent(step.to(), site -> new Expression())
                            .plus(moved, 1);
                    kg[each].plus(moved, weight);
                    unitKm.plus(moved, limited ? step.km() : 0);
                    cost.plus(moved, scenario.probability() * step.unitCost(region.item(item)));
                    if (!entered.get(step.from()) && region.warehouses().has(step.from())) {
                        warehouses.tighten(region.warehouses().placeOfSite()[step.from()], Expression.of(moved), most);
                        warehouses.depends(region.warehouses().placeOfSite()[step.from()], moved);
                    }
                }
            }
            double longestPath = byPaths && demand > 0 ? addPaths(scenario, item, steps, kg, unitKm, available) : 0;
            balance(scenario, item, available);
            if (limited && demand > 0) {
                double longestWay = byPaths
                        ? Math.min(longestPath, 2 * region.item(item, StockTables.MAX_AVERAGE_KM))
                        : steps.stream()
                                .map(Routes.Step::km)
                                .sorted(Comparator.reverseOrder())
                                .limit(
                                        scenario.routes().hasLinks()
                                                ? region.network().size()
                                                : 1)
                                .mapToDouble(km -> km)
                                .sum();
                double excess = demand * Math.max(0, longestWay - region.item(item, StockTables.MAX_AVERAGE_KM));
                double allowed = demand * region.item(item, StockTables.MAX_AVERAGE_KM);
                require(unitKm.plus(flag, excess), allowed + excess, Math.max(demand, allowed), excess);
            }
        }
        double allKg = IntStream.range(0, items)
                .mapToDouble(item -> scenario.demand(item) * region.item(item, Catalog.KG))
                .sum();
        IntStream.range(0, kg.length)
                .filter(each -> (items > 1 || byPaths)
                        && !kg[each].isEmpty()
                        && steps.get(each).capacity() < allKg)
                .forEach(each -> mip.under(Rule.CAPACITY)
                        .atMost(kg[each], steps.get(each).capacity()));
    }

    /** The fine is for exceeding the limit by {@code whole}, and no plan exceeds it by more than {@code worst}. */
    private void require(Expression sum, double most, double whole, double worst) {
        if (Double.isFinite(fine)) {
            int over = mip.amount(worst);
            sum.plus(over, -1);
            cost.plus(over, fine / whole);
        }
        mip.under(Rule.RELIABILITY).atMost(sum, most);
    }

    /** Returns the km of the longest. */
    private double addPaths(
            Scenario scenario,
            int item,
            List<Routes.Step> steps,
            Expression[] kg,
            Expression unitKm,
            Map<Integer, Expression> available) {
        double longest = 0;
        double weight = region.item(item, Catalog.KG);
        Detours detours = new Detours(
                scenario.routes(),
                region.item(item),
                steps,
                0.6
                        * IntStream.range(0, items)
                                .mapToDouble(each -> scenario.demand(each) * region.item(each, Catalog.KG))
                                .sum());
        Map<Routes.Step, Expression> kgOn =
                IntStream.range(0, kg.length).boxed().collect(Collectors.toMap(steps::get, each -> kg[each]));
        for (Scenario.Need need :
                scenario.needs().stream().filter(each -> each.item() == item).toList()) {
            for (Facility from : region.warehouses().list()) {
                for (List<Routes.Step> path : from.site() == need.site() || scenario.usable(from.site()) == 0
                        ? List.<List<Routes.Step>>of()
                        : detours.between(from.site(), need.site())) {
                    int moved = path(
                            path.stream()
                                    .map(step ->
                                            new Flow(scenario.index(), step.from(), step.to(), item, step.link(), 1))
                                    .toList(),
                            need.amount());
                    warehouses.depends(region.warehouses().placeOfSite()[from.site()], moved);
                    longest = Math.max(
                            longest, path.stream().mapToDouble(Routes.Step::km).sum());
                    available
                            .computeIfAbsent(from.site(), site -> new Expression())
                            .plus(moved, -1);
                    available
                            .computeIfAbsent(need.site(), site -> new Expression())
                            .plus(moved, 1);
                    for (Routes.Step step : path) {
                        requireNonNull(kgOn.get(step)).plus(moved, weight);
                        unitKm.plus(moved, Double.isNaN(step.km()) ? 0 : step.km());
                        cost.plus(moved, scenario.probability() * step.unitCost(region.item(item)));
                    }
                }
            }
        }
        return longest;
    }

    private void balance(Scenario scenario, int item, Map<Integer, Expression> available) {
        double demand = scenario.demand(item);
        for (int place = 0; place < stock.length; place++) {
            double usable = scenario.usable(siteOf(place));
            int left = warehouses.depends(place, mip.amount(usable * mostOf(stock[place][item])));
            Expression drawn = new Expression().plus(stock[place][item], usable).plus(left, -1);
            available.computeIfAbsent(siteOf(place), site -> new Expression()).plus(drawn, 1);
            cost.plus(left, scenario.probability() * region.item(item, StockTables.HOLDING_COST));
            // Where scenarios are solved again and again, these rows cost more time than they save.
            if (Double.isInfinite(fine)) {
                mip.under(Rule.IMPLIED).atLeast(drawn, 0);
                if (demand < usable * mostOf(stock[place][item])) {
                    warehouses.tighten(place, drawn, demand);
                }
            }
        }
        int flag = reliable[scenario.index()];
        for (Scenario.Need need : scenario.needs()) {
            if (need.item() == item) {
                Expression sum = available
                        .computeIfAbsent(need.site(), site -> new Expression())
                        .plusConstant(-need.amount());
                if (mip.variables().get(flag).least() == 0 || Double.isFinite(fine)) {
                    int missing = mip.amount(need.amount());
                    sum.plus(missing, 1);
                    cost.plus(missing, scenario.probability() * region.item(item, StockTables.SHORTAGE_COST));
                    require(Expression.of(missing).plus(flag, need.amount()), need.amount(), demand, need.amount());
                }
            }
        }
        available.values().forEach(sum -> mip.under(Rule.BALANCE).exactly(sum, 0));
    }

    /** By scenario, the variable that says whether it is reliable. */
    public int[] flags() {
        return reliable;
    }

    /** The first variable of each scenario. */
    int[] starts() {
        return starts;
    }

    public double probability(int scenario) {
        return region.scenarios().get(scenario).probability();
    }

    /** The probability that may be given up. */
    public double spareProbability() {
        return spare;
    }

    public Expression reliability() {
        return reliability;
    }

    @Override
    public double @Nullable [] wholeValues(SitingPlan plan) {
        double[] values = new double[mip.size()];
        warehouses.write(plan, values);
        problem.reliable(plan)
                .forEach(scenario -> values[reliable[scenario.index()]] = mostOf(reliable[scenario.index()]));
        return values;
    }

    /** With one scenario that must be met, one item, and no limit but the warehouses', this is plain warehouse location. */
    public static Optional<Market> asMarket(Region region) {
        if (region.scenarios().size() != 1
                || region.items().size() != 1
                || region.setting(StockTables.RELIABILITY) <= Tolerances.EQUALITY
                || region.keepsTotals()) {
            return Optional.empty();
        }
        Scenario scenario = region.scenarios().get(0);
        double size = region.item(0, Catalog.SIZE);
        double[][] cost = region.warehouses().list().stream()
                .map(warehouse -> scenario.needs().stream()
                        .mapToDouble(need -> warehouse.allowed().isEmpty()
                                ? Double.POSITIVE_INFINITY
                                : need.amount()
                                        * (region.item(0, Catalog.UNIT_COST)
                                                + scenario.probability()
                                                        * scenario.routes().cost(0, warehouse.site(), need.site())))
                        .toArray())
                .toArray(double[][]::new);
        return Optional.of(Market.of(
                region.warehouses(),
                scenario.needs().stream().mapToInt(Scenario.Need::site).toArray(),
                scenario.needs().stream()
                        .mapToDouble(need -> size * need.amount())
                        .toArray(),
                cost));
    }

    @Override
    public void name(Names names) {
        super.name(names);
        region.scenarios().forEach(scenario -> names.put(reliable[scenario.index()], "reliable", scenario.id()));
    }
}
