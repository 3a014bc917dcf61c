package org.reliefplan.domain.replan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.Text;

/** An earlier plan, corrected by the records of what its vehicles really did. */
public final class Recollection<P> {
    private final Dispatched<P> problem;
    private final P plan;
    private final Rota rota;
    private final double now;
    private final Faults faults;
    private final List<Rota.Driver> fleet;
    private final List<Map<String, Object>> deliveries;
    private final List<Map<String, Object>> withdrawals = new ArrayList<>();

    /** Only the records after {@code since} count; the plan already follows the others. */
    public Recollection(Dispatched<P> problem, P plan, Sheets sheets, double since, double now, Faults faults) {
        this.problem = problem;
        this.plan = plan;
        this.now = now;
        this.faults = faults;
        rota = problem.rota(plan);
        fleet = rota.wholeFleet().stream()
                .map(driver -> new Rota.Driver(
                        driver.type(), driver.name(), driver.start(), driver.since(), new ArrayList<>(driver.hops())))
                .toList();
        deliveries = new ArrayList<>(problem.writePlan(plan).getOrDefault("deliveries", List.of()));
        for (String event : List.of(RecordTable.POSITION, RecordTable.BREAKDOWN, RecordTable.DROP)) {
            for (Row record : RecordTable.until(sheets, event, now)) {
                if (record.number(RecordTable.MINUTE) > since) {
                    RecordTable.vehicleOf(record, fleet, Rota.Driver::name, faults)
                            .ifPresent(driver -> follow(record, driver));
                }
            }
        }
    }

    /** The vehicles that broke down, with where and when they stopped. */
    public List<Map<String, Object>> withdrawals() {
        return withdrawals;
    }

    private void follow(Row record, Rota.Driver driver) {
        if (record.text(RecordTable.EVENT).equals(RecordTable.DROP)) {
            shorten(record, driver);
            return;
        }
        double minute = record.number(RecordTable.MINUTE);
        boolean broken = record.text(RecordTable.EVENT).equals(RecordTable.BREAKDOWN);
        int begun = (int) driver.hops().stream()
                .filter(hop -> hop.crossing().depart() < minute)
                .count();
        if (record.has(RecordTable.SITE)
                && siteAfter(driver, begun) != problem.network().indexOf(record.text(RecordTable.SITE))) {
            divert(record, driver, begun);
        } else if (broken) {
            driver.hops().subList(begun, driver.hops().size()).clear();
        }
        if (broken) {
            // What is not under way by now can no longer happen.
            driver.hops().removeIf(hop -> hop.crossing().depart() >= now);
            int made = driver.hops().size();
            withdrawals.add(Dataset.row(
                    "vehicle",
                    driver.name().type(),
                    "number",
                    driver.name().number(),
                    "site",
                    problem.network().site(siteAfter(driver, made)).id(),
                    "minute",
                    problem.minute(stepAfter(driver, made))));
        }
    }

    private static int siteAfter(Rota.Driver driver, int hops) {
        return hops == 0
                ? driver.start()
                : driver.hops().get(hops - 1).crossing().to();
    }

    private static int stepAfter(Rota.Driver driver, int hops) {
        return hops == 0
                ? driver.since()
                : driver.hops().get(hops - 1).crossing().arrives();
    }

    /** The vehicle left its plan at the latest stop from which the shortest detour brings it to the site in time. */
    private void divert(Row record, Rota.Driver driver, int begun) {
        int site = problem.network().indexOf(record.text(RecordTable.SITE));
        int due = problem.step(record.number(RecordTable.MINUTE));
        record Detour(int after, List<Rota.Crossing> way, int late, int steps) {}
        Optional<Detour> best = IntStream.rangeClosed(0, begun)
                .boxed()
                .flatMap(after -> way(driver.type(), siteAfter(driver, after), stepAfter(driver, after), site).stream()
                        .map(way -> {
                            int end = way.isEmpty()
                                    ? stepAfter(driver, after)
                                    : way.get(way.size() - 1).arrives();
                            return new Detour(after, way, Math.max(0, end - due), end - stepAfter(driver, after));
                        }))
                .min(Comparator.comparingInt(Detour::late)
                        .thenComparingInt(Detour::steps)
                        .thenComparingInt(detour -> -detour.after()));
        if (best.isEmpty()) {
            faults.error(
                    record,
                    RecordTable.SITE,
                    "no open road leads there from where " + driver.name().label() + " has been");
            return;
        }
        int after = best.get().after();
        double[] load = after < begun
                ? driver.hops().get(after).load()
                : new double[Math.max(1, problem.items().size())];
        driver.hops().subList(after, driver.hops().size()).clear();
        best.get().way().forEach(crossing -> driver.hops().add(new Rota.Hop(crossing, load.clone(), load.clone(), 0)));
    }

    private Optional<List<Rota.Crossing>> way(int type, int from, int step, int to) {
        Map<Integer, Rota.Crossing> reachedBy = new HashMap<>();
        PriorityQueue<Rota.Crossing> next = new PriorityQueue<>(Comparator.comparingInt(Rota.Crossing::arrives));
        next.addAll(problem.crossingsFrom(type, from, step));
        while (from != to && !reachedBy.containsKey(to) && !next.isEmpty()) {
            Rota.Crossing crossing = next.remove();
            if (crossing.to() != from && reachedBy.putIfAbsent(crossing.to(), crossing) == null) {
                next.addAll(problem.crossingsFrom(type, crossing.to(), crossing.arrives()));
            }
        }
        Deque<Rota.Crossing> way = new ArrayDeque<>();
        for (Rota.Crossing last = reachedBy.get(to); last != null; last = reachedBy.get(last.from())) {
            way.push(last);
        }
        return from == to || !way.isEmpty() ? Optional.of(List.copyOf(way)) : Optional.empty();
    }

    /** What was not dropped stays on board for as long as there is room. */
    private void shorten(Row record, Rota.Driver driver) {
        int site = problem.network().indexOf(record.text(RecordTable.SITE));
        int item = problem.items().size() > 1 ? problem.items().indexOf(record.text(Catalog.ITEM)) : 0;
        if (item < 0) {
            faults.error(record, Catalog.ITEM, "must be one of " + Text.some(problem.items(), 6));
            return;
        }
        List<Rota.Hop> hops = driver.hops();
        IntToDoubleFunction planned = hop -> hops.get(hop).load()[item]
                - (hop + 1 < hops.size() ? hops.get(hop + 1).kept()[item] : 0);
        Optional<Integer> visit = IntStream.range(0, hops.size())
                .filter(hop -> hops.get(hop).crossing().to() == site
                        && hops.get(hop).crossing().depart() < now
                        && Levels.exceeds(planned.applyAsDouble(hop), 0))
                .boxed()
                .min(Comparator.comparingDouble(
                        hop -> Math.abs(hops.get(hop).crossing().arrive() - record.number(RecordTable.MINUTE))));
        if (visit.isEmpty()) {
            faults.error(
                    record,
                    RecordTable.SITE,
                    "the plan has no such drop by " + driver.name().label() + " before now");
            return;
        }
        double left = planned.applyAsDouble(visit.get()) - record.number(RecordTable.AMOUNT);
        if (Levels.exceeds(0, left)) {
            faults.error(
                    record,
                    RecordTable.AMOUNT,
                    "is more than the " + Numbers.plain(Numbers.tidy(planned.applyAsDouble(visit.get())))
                            + " that the plan has it drop there");
            return;
        }
        withhold(site, item, hops.get(visit.get()).crossing().arrive(), left);
        for (int hop = visit.get() + 1;
                hop < hops.size() && hops.get(hop).crossing().depart() < now;
                hop++) {
            Rota.Hop later = hops.get(hop);
            left = Math.min(left, rota.room(driver.type(), later.load(), item));
            double[] load = later.load().clone();
            double[] kept = later.kept().clone();
            load[item] += left;
            kept[item] += left;
            hops.set(hop, new Rota.Hop(later.crossing(), load, kept, later.takenOver()));
        }
    }

    private boolean isOf(Map<String, Object> delivery, int site, int item) {
        return problem.network().site(site).id().equals(delivery.get("site"))
                && (problem.items().isEmpty() || problem.items().get(item).equals(delivery.get("item")));
    }

    private void withhold(int site, int item, double from, double amount) {
        double left = amount;
        for (int row = 0; row < deliveries.size(); row++) {
            if (isOf(deliveries.get(row), site, item) && Past.timeOf(deliveries.get(row)) >= from) {
                double planned = amountOf(deliveries.get(row));
                deliveries.set(row, Dataset.withCell(deliveries.get(row), "amount", Math.max(0, planned - left)));
                left = Math.max(0, left - planned);
            }
        }
    }

    private static double amountOf(Map<String, Object> row) {
        return Cells.numberOf(row, Catalog.AMOUNT).orElse(0);
    }

    /** The corrected plan. No load or delivery is more than is there by then, so a loss is passed down the chain. */
    public Map<String, List<Map<String, Object>>> tables() {
        int items = Math.max(1, problem.items().size());
        double[][] stock = new double[problem.network().size()][items];
        List<Map<String, Object>> moves = new ArrayList<>();
        List<Map<String, Object>> loads = new ArrayList<>();
        List<Map<String, Object>> handed = new ArrayList<>();
        record Event(double minute, int rank, Runnable effect) {}
        List<Event> events = new ArrayList<>();
        problem.supplied(plan)
                .forEach(lot -> events.add(
                        new Event(problem.minute(lot.step()), 0, () -> stock[lot.site()][lot.item()] += lot.amount())));
        for (Rota.Hop hop :
                fleet.stream().flatMap(driver -> driver.hops().stream()).toList()) {
            Rota.Crossing crossing = hop.crossing();
            double[] load = new double[items];
            events.add(new Event(crossing.depart(), 1, () -> {
                Map<String, Object> move = row(crossing);
                for (int item = 0; item < items; item++) {
                    load[item] = Math.max(0, Math.min(hop.load()[item], stock[crossing.from()][item]));
                    stock[crossing.from()][item] -= load[item];
                    if (!problem.items().isEmpty()) {
                        loads.add(Dataset.withCell(
                                Dataset.withCell(move, "item", problem.items().get(item)), "amount", load[item]));
                    }
                }
                moves.add(Dataset.withCell(
                        problem.items().isEmpty() ? Dataset.withCell(move, "load", load[0]) : move, "count", 1));
            }));
            events.add(new Event(
                    crossing.arrive(),
                    0,
                    () -> Arrays.setAll(stock[crossing.to()], item -> stock[crossing.to()][item] + load[item])));
        }
        deliveries.forEach(row -> events.add(new Event(Past.timeOf(row), 2, () -> {
            double[] here = stock[problem.network().indexOf(String.valueOf(row.get("site")))];
            int item = Math.max(0, problem.items().indexOf(String.valueOf(row.get("item"))));
            double amount = Math.max(0, Math.min(amountOf(row), here[item]));
            here[item] -= amount;
            handed.add(Dataset.withCell(row, "amount", amount));
        })));
        events.sort(Comparator.comparingDouble(Event::minute).thenComparingInt(Event::rank));
        events.forEach(event -> event.effect().run());
        Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>(problem.writePlan(plan));
        tables.remove("itineraries");
        tables.put("moves", moves);
        tables.replace("loads", loads);
        tables.put(
                "deliveries",
                handed.stream().filter(row -> amountOf(row) > Tolerances.DUST).toList());
        return problem.writePlan(problem.readPlan(tables, new Faults(""), new ArrayList<>()));
    }

    private Map<String, Object> row(Rota.Crossing crossing) {
        Map<String, Object> row = Dataset.row(
                "vehicle", rota.typeName(crossing.type()),
                "from", problem.network().site(crossing.from()).id(),
                "to", problem.network().site(crossing.to()).id(),
                "depart", crossing.depart());
        return crossing.link() == 0 ? row : Dataset.withCell(row, "link", crossing.link());
    }
}
