package org.reliefplan.domain.delivery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.risk.Aftermath;
import org.reliefplan.domain.risk.Asset;
import org.reliefplan.domain.risk.Luck;
import org.reliefplan.domain.risk.Playout;
import org.reliefplan.domain.risk.Remainder;
import org.reliefplan.domain.risk.Stakes;
import org.reliefplan.domain.risk.Struck;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;

/** Vehicles load in their planned order, as far as the goods go, and drop what they have of what was planned and is still needed. */
final class DeliveryPlayout implements Playout {
    /** A stop that loads or drops, with what the plan has on board after it, by item. */
    private record Call(int book, int at, Stopover stop, double[] onBoard) {}

    private final DeliveryProblem problem;
    private final Operation operation;
    private final List<Roadbook> books;
    private final List<Call> calls = new ArrayList<>();
    private final Map<List<Integer>, List<Batch>> batches;
    private final double idleCost;

    DeliveryPlayout(DeliveryProblem problem, DeliveryPlan plan) {
        this.problem = problem;
        operation = problem.operation();
        books = plan.journeys().stream()
                .map(journey -> new Roadbook(operation, journey))
                .toList();
        batches = operation.batches().stream()
                .collect(Collectors.groupingBy(batch -> List.of(batch.site(), batch.item())));
        idleCost = problem.idleTrucks(plan).mapToDouble(Truck::idleCost).sum();
        for (int book = 0; book < books.size(); book++) {
            double[] onBoard = firstCargo(books.get(book));
            List<Stopover> stops = books.get(book).stops;
            for (int at = 0; at < stops.size(); at++) {
                stops.get(at)
                        .drops()
                        .forEach(drop ->
                                onBoard[operation.orders().get(drop.order()).item()] -= drop.amount());
                stops.get(at).loads().forEach(load -> onBoard[load.item()] += load.amount());
                calls.add(new Call(book, at, stops.get(at), onBoard.clone()));
            }
        }
        calls.sort(Comparator.comparingDouble(call -> Math.rint(call.stop.start() / Tolerances.UNREPORTED)));
    }

    private double[] firstCargo(Roadbook book) {
        double[] cargo = new double[operation.items().size()];
        book.truck.outset().cargo().forEach((item, amount) -> cargo[item] = amount);
        return cargo;
    }

    @Override
    public Aftermath play(Luck luck) {
        List<Roadbook.Driven> driven =
                books.stream().map(book -> book.drive(luck)).toList();
        double[][] cargo = books.stream().map(this::firstCargo).toArray(double[][]::new);
        double[] amounts = operation.orders().stream()
                .mapToDouble(order ->
                        luck.demand(order.site(), operation.goodsOf(order).id(), order.amount()))
                .toArray();
        Fulfilment drops = new Fulfilment(operation, amounts);
        Map<List<Integer>, Double> taken = new HashMap<>();
        for (Call call : calls) {
            double[] onBoard = cargo[call.book];
            double start = driven.get(call.book).starts()[call.at];
            if (driven.get(call.book).robbed()[call.at]) {
                Arrays.fill(onBoard, 0);
            }
            if (Double.isInfinite(start)) {
                continue;
            }
            for (Stopover.Drop drop : call.stop.drops()) {
                Order order = operation.orders().get(drop.order());
                double amount = mostOf(drop.amount(), Math.min(onBoard[order.item()], drops.unmet(order)));
                if (amount > 0 && !Levels.exceeds(start, order.until())) {
                    onBoard[order.item()] -= amount;
                    drops.add(order, amount, start);
                }
            }
            for (Stopover.Load load : call.stop.loads()) {
                List<Integer> store = List.of(call.stop.site(), load.item());
                double amount = mostOf(
                        load.amount(),
                        Math.min(
                                call.onBoard[load.item()] - onBoard[load.item()],
                                come(store, start, luck) - taken.getOrDefault(store, 0.0)));
                taken.merge(store, amount, Double::sum);
                onBoard[load.item()] += amount;
            }
        }
        double[] needed = new double[operation.network().size()];
        double[] unmet = new double[needed.length];
        for (Order order : operation.orders()) {
            needed[order.site()] += amounts[order.index()];
            unmet[order.site()] += drops.unmet(order);
        }
        double cost =
                idleCost + driven.stream().mapToDouble(Roadbook.Driven::cost).sum();
        return Aftermath.of(problem.levels(drops, DeliveryProblem.measures(drops, cost)), needed, unmet);
    }

    private static double mostOf(double planned, double possible) {
        return Levels.exceeds(planned, possible) ? Math.max(0, possible) : planned;
    }

    private double come(List<Integer> store, double minute, Luck luck) {
        double sum = operation.supplyIsLimited() ? 0 : Double.POSITIVE_INFINITY;
        for (Batch batch : batches.getOrDefault(store, List.of())) {
            sum += Levels.exceeds(batch.minute(), minute)
                    ? 0
                    : luck.supply(
                            batch.site(), operation.items().get(batch.item()).id(), batch.amount());
        }
        return sum;
    }

    @Override
    public void declare(Stakes stakes) {
        books.forEach(book -> book.declare(stakes));
    }

    /** A lost vehicle is marked as out, so that the others keep their numbers. */
    @Override
    public Optional<Remainder> remainder(Struck struck) {
        Luck luck = struck.luck();
        Set<Asset> out = operation.trucks().stream()
                .filter(truck -> luck.isLost(truck.outset().site())
                        || luck.isLost(Asset.vehicle(truck.type().id(), truck.number())))
                .map(truck -> Asset.vehicle(truck.type().id(), truck.number()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        struck.roads()
                .demand()
                .supply()
                .unforced()
                .set(
                        DeliveryTables.UNDERWAY,
                        row -> out.remove(
                                Asset.vehicle(row.text(Catalog.VEHICLE), (int) row.number(DeliveryTables.NUMBER))),
                        DeliveryTables.OUT,
                        true);
        out.forEach(vehicle -> struck.edit(left -> left.withRow(
                DeliveryTables.UNDERWAY,
                Dataset.row("vehicle", vehicle.name(), "number", vehicle.number(), "out", true))));
        return Optional.of(struck.remainder());
    }
}
