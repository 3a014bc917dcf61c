package org.reliefplan.constraints.stock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.Decisions;
import org.reliefplan.constraints.engine.Heat;
import org.reliefplan.constraints.engine.Journal;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.constraints.engine.Steering;
import org.reliefplan.constraints.location.Openings;
import org.reliefplan.constraints.walk.Walk;
import org.reliefplan.constraints.walk.WalkDraft;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.location.Opening;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.stock.Region;
import org.reliefplan.domain.stock.Scenario;
import org.reliefplan.domain.stock.StockProblem;
import org.reliefplan.domain.stock.StockTables;
import org.reliefplan.domain.table.Catalog;

/** Anneals the scenarios' hubs, the stock and the warehouses together. A change of warehouses is judged after the rest has had some steps to follow it. */
final class EchelonWalk implements Walk<SitingPlan> {
    /** Closing a warehouse takes many steps, so a start with dozens would stay worse than doing nothing. */
    private static final int MOST_AT_FIRST = 8;

    private final Region region;

    private final Openings openings;
    private final Random random;
    private final Journal journal = new Journal();
    private final Echelon[] scenarios;
    private final int items;
    private final int needs;
    private final int[] sizes;
    private final double[] stock;
    private final double[] scratch;
    private final double[] costs;
    private final double[] unitCost;
    private final double[] unitSize;
    private final double[] mostStock;
    private final double[] peak;

    EchelonWalk(Region region, BiPredicate<Scenario, Integer> admitted, Openings openings, SearchBudget budget) {

        this.region = region;

        this.openings = openings;
        random = budget.random();

        scenarios = region.scenarios().stream()
                .map(scenario -> new Echelon(
                        region,
                        scenario,
                        hub -> admitted.test(scenario, scenario.hubs().placeOfSite()[hub.site()])))
                .toArray(Echelon[]::new);
        items = region.items().size();
        needs = Stream.of(scenarios).mapToInt(scenario -> scenario.hubOf.length).sum();
        sizes = new int[region.warehouses().count()];
        stock = new double[sizes.length * items];
        scratch = new double[stock.length];
        costs = new double[scenarios.length];
        unitCost = byItem(item -> region.item(item, Catalog.UNIT_COST));
        unitSize = byItem(item -> region.item(item, Catalog.SIZE));
        mostStock = byItem(item -> region.item(item, StockTables.MAX_STOCK));
        peak = byItem(item -> region.scenarios().stream()
                .mapToDouble(scenario -> scenario.demand(item))
                .max()
                .orElse(0));
    }

    private double[] byItem(IntToDoubleFunction figure) {
        return IntStream.range(0, items).mapToDouble(figure).toArray();
    }

    @Override
    public void begin(int round, Consumer<WalkDraft<SitingPlan>> found) {
        int[] order = IntStream.of(openings.shuffled(random))
                .filter(place ->
                        !region.keepsTotals() || IntStream.range(0, items).anyMatch(item -> held(place, item) > 0))
                .toArray();
        Optional.ofNullable(built(openings.filled(
                        order,
                        region.keepsTotals()
                                ? order.length
                                : 1 + random.nextInt(1 + Math.min(MOST_AT_FIRST, sizes.length / 2)))))
                .ifPresent(found);
    }

    @Override
    public Decisions<SitingPlan> decisions() {
        return openings.decisions(
                sizes, chosen -> Optional.ofNullable(built(chosen)).map(WalkDraft::plan));
    }

    /** Stock and hubs for these warehouses. */
    private @Nullable WalkDraft<SitingPlan> built(int[] chosen) {
        System.arraycopy(chosen, 0, sizes, 0, sizes.length);
        Arrays.setAll(stock, slot -> region.keepsTotals() ? held(slot / items, slot % items) : 0);
        double open = (double)
                IntStream.of(sizes).filter(size -> size != Openings.CLOSED).count();
        for (int slot = 0; slot < stock.length && !region.keepsTotals(); slot++) {
            add(slot, peak[slot % items] / open);
        }
        for (Echelon scenario : scenarios) {
            Arrays.fill(scenario.hubOf, Echelon.NONE);
            IntStream.range(0, scenario.feed.length).forEach(hub -> scenario.refeed(hub, sizes, 0, journal, random));
        }
        total();
        journal.commit();
        anneal(60 * needs, 0, true);
        return snapshot();
    }

    private double held(int place, int item) {
        return region.heldWithLeast(region.warehouses().get(place).site(), item);
    }

    /** As far as the limits allow; returns what was added. */
    private double add(int slot, double wanted) {
        int place = slot / items;
        int item = slot % items;
        double room = sizes[place] == Openings.CLOSED
                ? 0
                : region.warehouses().get(place).largest();
        for (int each = 0; each < items; each++) {
            room -= stock[place * items + each] * unitSize[each];
        }
        double left = mostStock[item];
        for (int each = item; each < stock.length; each += items) {
            left -= stock[each];
        }
        double useful = region.keepsTotals() ? wanted : peak[item] - stock[slot];
        double added = wanted < 0
                ? Math.max(wanted, region.least(region.warehouses().get(place).site(), item) - stock[slot])
                : Math.max(0, Math.min(Math.min(wanted, useful), Math.min(left, room / unitSize[item])));
        journal.add(stock, slot, added);
        return added;
    }

    /** Returns false if it cannot keep the total where that must be kept. */
    private boolean transfer(int from, int to, double wanted) {
        double taken = -add(from, -wanted);
        return add(to, taken) >= taken - Tolerances.ROUNDING || !region.keepsTotals();
    }

    private double costOf(int scenario) {
        System.arraycopy(stock, 0, scratch, 0, stock.length);
        return scenarios[scenario].cost(scratch);
    }

    private double total() {
        IntStream.range(0, costs.length).forEach(scenario -> journal.set(costs, scenario, costOf(scenario)));
        return knownTotal();
    }

    private double knownTotal() {
        double sum = 0;
        for (int slot = 0; slot < stock.length; slot++) {
            sum += stock[slot] * unitCost[slot % items]
                    + (slot % items == 0 && sizes[slot / items] != Openings.CLOSED
                            ? region.warehouses()
                                    .get(slot / items)
                                    .sizes()
                                    .get(0)
                                    .openCost()
                            : 0);
        }
        for (double cost : costs) {
            sum += cost;
        }
        return sum;
    }

    private void anneal(int steps, double temperature, boolean commits) {
        for (int step = 0; step < steps; step++) {
            int mark = journal.mark();
            int scenario = random.nextInt(costs.length);
            double rise;
            if (random.nextInt(10 + 4 * costs.length) == 0) {
                double before = knownTotal();
                rise = changeStock() ? total() - before : Double.POSITIVE_INFINITY;
            } else if (scenarios[scenario].hubOf.length > 0) {
                scenarios[scenario].change(sizes, journal, random);
                double cost = journal.mark() == mark ? costs[scenario] : costOf(scenario);
                rise = cost - costs[scenario];
                journal.set(costs, scenario, cost);
            } else {
                continue;
            }
            if (rise > 0 && (rise > 12 * temperature || rise > -temperature * Math.log(random.nextDouble()))) {
                journal.undoTo(mark);
            } else if (commits) {
                journal.commit();
            }
        }
    }

    private int someOpen() {
        int place = random.nextInt(sizes.length);
        for (int attempt = 0; attempt < 20 && sizes[place] == Openings.CLOSED; attempt++) {
            place = random.nextInt(sizes.length);
        }
        return place;
    }

    private boolean changeStock() {
        int item = random.nextInt(items);
        int slot = someOpen() * items + item;
        double amount = peak[item] * Math.exp(-8 * random.nextDouble());
        if (region.keepsTotals() || random.nextInt(3) == 0) {
            return !region.keepsStockInPlace() && transfer(slot, someOpen() * items + item, amount);
        }
        if (items > 1 && random.nextInt(4) == 0) {
            int other = (item + 1 + random.nextInt(items - 1)) % items;
            add(slot - item + other, -amount * unitSize[item] / unitSize[other]);
            return add(slot, amount) != 0;
        }
        return add(slot, random.nextBoolean() ? amount : -amount) != 0;
    }

    private boolean shutsOneThatMustHold(int[] next) {
        return region.keepsTotals()
                && IntStream.range(0, stock.length)
                        .anyMatch(slot -> next[slot / items] == Openings.CLOSED
                                && region.least(
                                                region.warehouses()
                                                        .get(slot / items)
                                                        .site(),
                                                slot % items)
                                        > 0);
    }

    /** With {@code regardless}, the change stands whatever it costs. */
    private void changeWarehouses(double temperature, boolean regardless) {
        Openings.Change change = openings.propose(sizes, random);
        int[] next = openings.after(sizes, change);
        if (next == null || region.keepsStockInPlace() || shutsOneThatMustHold(next)) {
            return;
        }
        double before = knownTotal();
        int donor = someOpen();
        int[] old = sizes.clone();
        IntStream.range(0, sizes.length).forEach(place -> journal.set(sizes, place, next[place]));
        boolean opens = change.size() != Openings.CLOSED;
        int from = opens ? donor : change.place();
        int to = opens ? change.place() : change.other() >= 0 ? change.other() : someOpen();
        boolean kept = IntStream.range(0, items)
                .allMatch(item ->
                        transfer(from * items + item, to * items + item, stock[from * items + item] / (opens ? 2 : 1)));
        for (Echelon scenario : scenarios) {
            for (int hub = 0; hub < scenario.feed.length; hub++) {
                if (scenario.feed[hub] == from || old[scenario.feed[hub]] == Openings.CLOSED) {
                    scenario.refeed(hub, sizes, 0, journal, random);
                }
            }
        }
        total();
        anneal(kept ? 60 * needs : 0, temperature, false);
        if (kept && (regardless || knownTotal() < before - temperature * Math.log(random.nextDouble()))) {
            journal.commit();
        } else {
            journal.undoTo(0);
        }
    }

    @Override
    public @Nullable WalkDraft<SitingPlan> walk(double temperature) {
        changeWarehouses(temperature, false);
        anneal(200 + 150 * needs, temperature, true);
        return snapshot();
    }

    @Override
    public @Nullable WalkDraft<SitingPlan> step() {
        Echelon scenario = scenarios[random.nextInt(scenarios.length)];
        int kind = random.nextInt(8);
        if (kind == 0) {
            changeWarehouses(0, true);
        } else if (kind == 1 || scenario.hubOf.length == 0) {
            if (!changeStock()) {
                journal.undoTo(0);
            }
        } else {
            scenario.change(sizes, journal, random);
        }
        total();
        journal.commit();
        return snapshot();
    }

    @Override
    public Steering steering() {
        return Steering.of(1);
    }

    private @Nullable WalkDraft<SitingPlan> snapshot() {
        List<Opening> open = new ArrayList<>();
        List<Flow> flows = new ArrayList<>();
        for (int place = 0; place < sizes.length; place++) {
            int site = region.warehouses().get(place).site();
            if (sizes[place] != Openings.CLOSED) {
                open.add(new Opening(site, 0, Flow.ALWAYS));
            }
            for (int item = 0; item < items; item++) {
                flows.add(Flow.stock(site, item, stock[place * items + item]));
            }
        }
        for (int scenario = 0; scenario < costs.length; scenario++) {
            costOf(scenario);
            scenarios[scenario].list(region.warehouses(), open, flows);
        }
        SitingPlan plan = SitingPlan.of(open, flows);

        // A stock or a pin that the instance dictates may itself break a limit.
        return (region.keepsTotals() || !region.pins().isEmpty())
                        && !new StockProblem(region).check(plan).valid()
                ? null
                : new WalkDraft<>(plan, new double[] {knownTotal()}, knownTotal(), plan);
    }

    @Override
    public void restore(WalkDraft<SitingPlan> draft) {
        take(draft.plan());
    }

    private void take(SitingPlan plan) {
        int[] places = region.warehouses().placeOfSite();
        Arrays.fill(sizes, Openings.CLOSED);
        Arrays.fill(stock, 0);
        plan.openings().stream()
                .filter(opening -> opening.scenario() == Flow.ALWAYS)
                .forEach(opening -> sizes[places[opening.site()]] = 0);
        Map<Integer, List<Flow>> flows = plan.flows().stream().collect(Collectors.groupingBy(Flow::scenario));
        flows.getOrDefault(Flow.ALWAYS, List.of())
                .forEach(held -> stock[places[held.from()] * items + held.item()] = held.amount());
        IntStream.range(0, scenarios.length)
                .forEach(scenario ->
                        scenarios[scenario].take(region.warehouses(), flows.getOrDefault(scenario, List.of())));
        total();
        journal.commit();
    }

    @Override
    public @Nullable WalkDraft<SitingPlan> adopt(SitingPlan plan) {
        take(plan);
        return snapshot();
    }

    @Override
    public Heat heat() {
        double unit = Tolerances.positive(knownTotal() / Math.max(1, needs));
        return new Heat(0.1 * unit, 0.002 * unit);
    }

    @Override
    public double share() {
        return needs <= 60 ? 0 : 1;
    }
}
