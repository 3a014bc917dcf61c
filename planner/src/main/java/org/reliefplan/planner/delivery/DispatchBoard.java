package org.reliefplan.planner.delivery;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.reliefplan.constraints.rules.Ruled;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.delivery.DeliveryPlan;
import org.reliefplan.domain.delivery.DeliveryProblem;
import org.reliefplan.domain.delivery.Goods;
import org.reliefplan.domain.delivery.Journey;
import org.reliefplan.domain.delivery.Operation;
import org.reliefplan.domain.delivery.StopTransfer;
import org.reliefplan.domain.delivery.Stopover;
import org.reliefplan.domain.delivery.Truck;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.network.Site;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.planner.solve.Outcome;

/** A plan of {@code delivery} as a dispatcher sees it, vehicle by vehicle, and what moving a stop would do. */
public final class DispatchBoard {
    /** Idle vehicles that differ only in their number are alike to a dispatcher. */
    private static final int MOST_IDLE_OF_A_KIND = 2;

    private final Outcome outcome;
    private final DeliveryProblem problem;
    private final Operation operation;
    private final DeliveryPlan plan;
    private final Map<Integer, Journey> journeys;

    /** The changed plan is there only if it breaks no rule. */
    public record Move(List<Violation> broken, Optional<Outcome> outcome) {}

    public DispatchBoard(Outcome outcome) {
        Dataset data = outcome.prepared().data();
        if (!(Models.read(data) instanceof DeliveryProblem delivery)
                || outcome.standings().isEmpty()) {
            throw new FaultyInput(data.file(), "only a plan of the model delivery has stops that can be moved");
        }
        this.outcome = outcome;
        problem = delivery;
        operation = problem.operation();
        plan = problem.readPlan(outcome.plan(), new Faults(""), new ArrayList<>());
        journeys = plan.journeys().stream().collect(Collectors.toMap(Journey::truck, journey -> journey));
    }

    public List<Map<String, Object>> vehicles() {
        Map<Integer, Integer> idle = new HashMap<>();
        return operation.trucks().stream()
                .filter(truck -> journeys.containsKey(truck.index())
                        || (!truck.outset().out() && idle.merge(truck.group(), 1, Integer::sum) <= MOST_IDLE_OF_A_KIND))
                .map(truck -> Dataset.row(
                        "vehicle",
                        truck.type().id(),
                        "number",
                        truck.number(),
                        "label",
                        truck.label(),
                        "stops",
                        stopsOf(truck)))
                .toList();
    }

    private List<Map<String, Object>> stopsOf(Truck truck) {
        List<Stopover> stops = Optional.ofNullable(journeys.get(truck.index()))
                .map(Journey::stops)
                .orElse(List.of());
        return IntStream.range(0, stops.size())
                .mapToObj(at -> {
                    Stopover stop = stops.get(at);
                    Site site = operation.network().site(stop.site());
                    return Dataset.row(
                            "stop",
                            at + 1,
                            "site",
                            site.id(),
                            "name",
                            site.title(),
                            "arrive",
                            stop.arrive(),
                            "start",
                            stop.start(),
                            "depart",
                            stop.depart(),
                            "loads",
                            stop.loads().stream()
                                    .map(load -> goods(operation.items().get(load.item()), load.amount()))
                                    .toList(),
                            "drops",
                            stop.drops().stream()
                                    .map(drop -> goods(
                                            operation.goodsOf(operation.orders().get(drop.order())), drop.amount()))
                                    .toList());
                })
                .toList();
    }

    private static Map<String, Object> goods(Goods item, double amount) {
        return Dataset.row("item", item.id(), "amount", amount, "words", item.inWords(amount));
    }

    private Truck truck(String type, int number) {
        return operation.trucks().stream()
                .filter(truck -> truck.type().id().equals(type) && truck.number() == number)
                .findFirst()
                .orElseThrow(() -> new FaultyInput("", "the fleet has no " + type + " #" + number));
    }

    /** The stop counts from 1. */
    public Move move(String type, int number, int stop, String toType, int toNumber) {
        Journey from = journeys.get(truck(type, number).index());
        if (from == null
                || stop < 1
                || stop > from.stops().size()
                || from.stops().get(stop - 1).drops().isEmpty()) {
            throw new FaultyInput("", type + " #" + number + " drops nothing at a stop " + stop);
        }
        Map<String, List<Map<String, Object>>> tables =
                problem.writePlan(StopTransfer.of(problem, plan, from, stop - 1, truck(toType, toNumber)));
        List<Violation> broken = brokenBy(Ruled.of(outcome.prepared().data(), Past.NONE), tables);
        return new Move(broken, broken.isEmpty() ? outcome.withPlan(tables).underRulesOf(outcome) : Optional.empty());
    }

    private static <P> List<Violation> brokenBy(Problem<P> rules, Map<String, List<Map<String, Object>>> tables) {
        List<Violation> broken = new ArrayList<>();
        broken.addAll(
                rules.check(rules.readPlan(tables, new Faults(""), broken)).violations());
        return broken;
    }
}
