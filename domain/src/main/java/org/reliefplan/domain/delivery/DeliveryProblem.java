package org.reliefplan.domain.delivery;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Charge;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.Tally;
import org.reliefplan.domain.model.Track;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.risk.Peril;
import org.reliefplan.domain.risk.Playable;
import org.reliefplan.domain.risk.Playout;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;

/** The rules and levels of {@code delivery}. {@link JourneyCheck} has the rules on a single vehicle. */
public record DeliveryProblem(Operation operation) implements Playable<DeliveryPlan> {
    public static final int SHORTFALL = 0;
    public static final int DEVIATION = 1;
    public static final int COST = 2;

    @Override
    public List<String> levelNames() {
        return List.of("shortfall", "deviation", "cost");
    }

    @Override
    public Evaluation check(DeliveryPlan plan) {
        Tally tally = new Tally();
        double cost = idleTrucks(plan).mapToDouble(Truck::idleCost).sum();
        double km = 0;
        for (Journey journey : plan.journeys()) {
            JourneyCheck driven = new JourneyCheck(operation, journey, tally.violations());
            cost += driven.cost();
            km += driven.km;
        }
        Fulfilment drops = new Fulfilment(operation, plan);
        checkDemand(drops, tally);
        checkSupply(plan, tally);
        Map<String, Double> measures = measures(drops, cost);
        measures.put("km", Numbers.tidy(km));
        measures.put("vehicles", (double) plan.journeys().size());
        return new Evaluation(levels(drops, measures), measures, tally.violations());
    }

    static Map<String, Double> measures(Fulfilment drops, double cost) {
        Map<String, Double> measures = new LinkedHashMap<>();
        measures.put(Aspect.COST.word(), Numbers.tidy(cost));
        measures.put(Aspect.TIME.word(), Numbers.tidy(drops.lastDrop));
        measures.put(Aspect.WAITING.word(), Numbers.tidy(drops.waiting()));
        measures.put(Aspect.EQUITY.word(), Numbers.tidy(drops.worstShare()));
        return measures;
    }

    double[] levels(Fulfilment drops, Map<String, Double> measures) {
        double deviation = Stream.of(Aspect.values())
                .mapToDouble(
                        aspect -> operation.ambition(aspect).deviation(requireNonNull(measures.get(aspect.word()))))
                .sum();
        return new double[] {
            Numbers.tidy(drops.shortfall()), Numbers.tidy(deviation), requireNonNull(measures.get(Aspect.COST.word()))
        };
    }

    /** With its vehicle's fixed cost. */
    public double costOf(Journey journey) {
        return new JourneyCheck(operation, journey, new ArrayList<>()).cost();
    }

    Stream<Truck> idleTrucks(DeliveryPlan plan) {
        BitSet used = new BitSet();
        plan.journeys().forEach(journey -> used.set(journey.truck()));
        return operation.trucks().stream().filter(truck -> !used.get(truck.index()));
    }

    private void checkDemand(Fulfilment drops, Tally tally) {
        for (Order order : operation.orders()) {
            String site = operation.siteId(order.site());
            double met = drops.met[order.index()];
            tally.atMost("demand", site, met, order.amount(), () -> "dropped for row " + order.row() + " of demand");
            tally.require(
                    operation.splits()
                            || met == 0
                            || (drops.stops[order.index()] == 1 && Levels.same(met, order.amount())),
                    "split",
                    site,
                    () -> "row " + order.row() + " of demand must be met by one stop in full, or not at all");
        }
    }

    private void checkSupply(DeliveryPlan plan, Tally tally) {
        if (!operation.supplyIsLimited()) {
            return;
        }
        Map<List<Integer>, NavigableMap<Double, Double>> taken = new LinkedHashMap<>();
        plan.journeys().forEach(journey -> journey.stops().forEach(stop -> stop.loads()
                .forEach(load -> taken.computeIfAbsent(List.of(stop.site(), load.item()), key -> new TreeMap<>())
                        .merge(stop.start(), load.amount(), Double::sum))));
        Map<List<Integer>, List<Batch>> batches = operation.batches().stream()
                .collect(Collectors.groupingBy(batch -> List.of(batch.site(), batch.item())));
        taken.forEach((store, byMinute) -> {
            double sum = 0;
            for (Map.Entry<Double, Double> load : byMinute.entrySet()) {
                sum += load.getValue();
                tally.atMost(
                        "supply",
                        operation.siteId(store.get(0)),
                        sum,
                        batches.getOrDefault(store, List.of()).stream()
                                .filter(batch -> !Levels.exceeds(batch.minute(), load.getKey()))
                                .mapToDouble(Batch::amount)
                                .sum(),
                        () -> "of " + operation.items().get(store.get(1)).id() + " loaded by minute "
                                + Numbers.plain(load.getKey()));
            }
        });
    }

    @Override
    public DeliveryPlan idlePlan() {
        return new DeliveryPlan(List.of());
    }

    @Override
    public DeliveryPlan trimmed(DeliveryPlan plan) {
        return new Tidying(this, plan).tidied();
    }

    @Override
    public Map<String, List<Map<String, Object>>> writePlan(DeliveryPlan plan) {
        return DeliveryPlanTables.write(operation, plan);
    }

    @Override
    public Map<String, List<Map<String, Object>>> decisionTables(DeliveryPlan plan) {
        return DeliveryPlanTables.asDecisions(operation, plan);
    }

    @Override
    public DeliveryPlan readPlan(
            Map<String, List<Map<String, Object>>> tables, Faults faults, List<Violation> violations) {
        return new DeliveryPlanReader(operation, faults, violations).read(tables);
    }

    @Override
    public Report report(DeliveryPlan plan) {
        return new DeliveryReport(this, plan).report();
    }

    @Override
    public List<Track> tracks(DeliveryPlan plan) {
        return DriverDay.allOf(this, plan).stream().map(DriverDay::track).toList();
    }

    @Override
    public List<Charge> charges(DeliveryPlan plan) {
        List<Charge> charges = new ArrayList<>();
        Fulfilment drops = new Fulfilment(operation, plan);
        operation
                .orders()
                .forEach(order -> charges.add(new Charge(
                        "unmet demand",
                        SHORTFALL,
                        operation.siteId(order.site()),
                        order.urgency() * drops.unmet(order))));
        Evaluation found = check(plan);
        for (Aspect aspect : Aspect.values()) {
            charges.add(Charge.overall(
                    aspect.word() + " goal",
                    DEVIATION,
                    operation.ambition(aspect).deviation(found.measure(aspect.word()))));
        }
        for (Journey journey : plan.journeys()) {
            Truck truck = operation.trucks().get(journey.truck());
            charges.add(new Charge("fixed cost", COST, truck.label(), truck.fixedCost()));
            charges.add(new Charge("transport cost", COST, truck.label(), costOf(journey) - truck.fixedCost()));
        }
        idleTrucks(plan)
                .filter(Truck::isAway)
                .forEach(truck -> charges.add(new Charge("way home", COST, truck.label(), truck.idleCost())));
        return charges;
    }

    @Override
    public Playout playout(DeliveryPlan plan) {
        return new DeliveryPlayout(this, plan);
    }

    @Override
    public Set<Peril> perils() {
        return operation.supplyIsLimited() ? Peril.allBut(Peril.SCENARIO) : Peril.allBut(Peril.SUPPLY, Peril.SCENARIO);
    }

    @Override
    public boolean countsWholeGoods() {
        return true;
    }
}
