package org.reliefplan.domain.transport;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.pins.Pin;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.pins.Pins;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.replan.RecordTable;
import org.reliefplan.domain.replan.ResidualInstance;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;

/**
 * What is left of {@code distribution} or {@code convoy} once some moves are settled. Vehicles and aid that are not free
 * yet start at a stand-in site, from which a link of no length takes them as long as they still need.
 */
final class TransportResidual {
    private static final String STAND_IN = "~waiting ";

    /** A time point that no horizon passes. */
    private static final int LATEST_NOW = 20_000;

    private final Dataset data;
    private final TransportProblem problem;
    private final Transport transport;
    private final boolean timed;
    private final Pins pins;
    private final SettledMoves decided;
    private final boolean loose;
    private final double period;
    private final int now;
    private final Map<String, List<Map<String, Object>>> tables = new HashMap<>();
    private final Map<Integer, Integer> originalOfLink = new HashMap<>();

    TransportResidual(Dataset data, TransportProblem problem, Pins pins, Past past, boolean loose) {
        this.data = data;
        this.pins = pins;
        this.loose = loose;
        this.problem = problem;
        timed = !problem.derivesTimes();
        transport = problem.data();
        period = problem.periodMinutes();
        now = (int) Math.min(LATEST_NOW, Tolerances.roundUp(past.now() / period));
        decided = new SettledMoves(transport, problem::travel);
        if (!past.isEmpty()) {
            problem.readPlan(past.tables(), new Faults(""), new ArrayList<>())
                    .moves()
                    .forEach(decided::add);
        }
        transport.withdrawals().stream()
                .filter(gone -> !loose || isSettled(gone))
                .forEach(decided::withdraw);
    }

    /** Whether the vehicle can do nothing more before it is withdrawn. */
    private boolean isSettled(Withdrawal gone) {
        return gone.point() <= now
                || decided.moves.stream()
                        .anyMatch(move -> move.type() == gone.type()
                                && move.arc().to() == gone.site()
                                && decided.arrival(move) == gone.point()
                                && move.depart() < now);
    }

    /** Whether the residual instance can say just what the pin says. A convoy's times follow from all its moves, so none can be ruled out. */
    private boolean isExact(Pin pin) {
        return !pin.forces() && pin.decision() == Pin.Decision.MOVE && (timed || !pin.isTimedAfter(0));
    }

    /** Whether the pin stays one in the residual instance, and does not shut its links there. */
    private boolean isClosure(Pin pin) {
        return timed && pin.isTimedAfter(now * period);
    }

    private Stream<Pin> forbidding(int type, Arc arc) {
        return pins.at(arc.from()).stream()
                .filter(pin -> pin.forbidsMove(
                        arc.to(), arc.row().position(), transport.type(type).id()));
    }

    private boolean allows(int type, Arc arc) {
        return forbidding(type, arc).noneMatch(pin -> !isClosure(pin) && (isExact(pin) || !loose));
    }

    /** The {@code link} is the arc's row in the residual instance. */
    private void keepClosures(Arc arc, int link) {
        IntStream.range(0, transport.types().size())
                .boxed()
                .flatMap(type -> forbidding(type, arc))
                .distinct()
                .filter(pin -> !loose && isClosure(pin))
                .forEach(pin -> requireNonNull(tables.get(PinTable.NAME))
                        .add(Dataset.withCell(pin.cells(), PinTable.LINK.name(), link)));
    }

    private void add(String table, Object... cells) {
        tables.computeIfAbsent(table, name -> new ArrayList<>()).add(Dataset.row(cells));
    }

    /** The way there avoids the roads that ever shut if it can, and else hopes to pass them in time. */
    private void force(Pin pin, int type, Arc arc) {
        int depart = !timed ? -1 : (int) Math.round(pin.row().number(PinTable.MINUTE, -period) / period);
        decided.force(type, arc, depart, pin.count(), now, each -> forbidding(type, each)
                .findAny()
                .isEmpty());
        decided.force(type, arc, depart, pin.count(), now, each -> forbidding(type, each)
                .allMatch(closure -> closure.isTimedAfter(now * period)));
    }

    ResidualInstance residual() {
        for (Pin pin : loose
                ? List.<Pin>of()
                : pins.forced(Pin.Decision.MOVE).stream()
                        .sorted(Comparator.comparingDouble(each -> each.row().limit(PinTable.MINUTE)))
                        .toList()) {
            int type = transport.indexOfType(pin.row().text(PinTable.VEHICLE));
            transport.network().between(pin.from(), pin.to()).stream()
                    .filter(arc -> transport.allows(type, arc)
                            && pin.covers(PinTable.LINK, arc.row().position()))
                    .findFirst()
                    .ifPresent(arc -> force(pin, type, arc));
        }
        Stream.of(Catalog.SITES, Catalog.LINKS, Catalog.VEHICLES)
                .forEach(table -> tables.put(table, new ArrayList<>(data.rows(table))));
        Stream.of(
                        Catalog.FLEET,
                        Catalog.SUPPLY,
                        Catalog.GOALS,
                        PinTable.NAME,
                        Withdrawal.TABLE.name(),
                        RecordTable.NAME)
                .forEach(table -> tables.put(table, new ArrayList<>()));
        add(Catalog.VEHICLES, "id", STAND_IN.strip(), "capacity", Math.max(1, Transport.sum(transport.supply())));
        transport.network().links().forEach(this::rewrite);
        IntStream.range(0, transport.network().size()).forEach(this::release);
        double spent = transport.cost(decided.moves);
        double deviation = addGoals(spent);
        Dataset residual = data.withSetting(TransportTables.QUANTITY.name(), transport.quantity());
        residual = Double.isFinite(transport.budget())
                ? residual.withSetting(TransportTables.BUDGET.name(), Math.max(0, transport.budget() - spent))
                : residual;
        for (Map.Entry<String, List<Map<String, Object>>> table : tables.entrySet()) {
            residual = residual.withTable(table.getKey(), table.getValue());
        }
        return new ResidualInstance(
                residual,
                this::completed,
                Map.of("deviation", deviation, "cost", spent),
                loose
                        || (pins.all().stream().allMatch(this::isExact)
                                && transport.withdrawals().stream().allMatch(this::isSettled)));
    }

    /** A link whose two directions are barred to different types becomes two. A convoy's settled links cannot be driven back. */
    private void rewrite(Arc link) {
        List<Map<String, Object>> links = requireNonNull(tables.get(Catalog.LINKS));
        Map<String, Object> row = links.get(link.row().position() - 1);
        Function<Arc, List<String>> barred = arc -> Stream.concat(
                        Stream.of(STAND_IN.strip()),
                        IntStream.range(0, transport.types().size())
                                .filter(type -> !transport.allows(type, arc)
                                        || !allows(type, arc)
                                        || (!timed
                                                && decided.moves.stream()
                                                        .anyMatch(move -> move.arc()
                                                                                .from()
                                                                        == arc.to()
                                                                && move.arc().to() == arc.from())))
                                .mapToObj(type -> transport.type(type).id()))
                .toList();
        Map<String, Object> forwards = Dataset.withCell(row, Catalog.CLOSED_TO.name(), barred.apply(link));
        Arc back = link.row().flag(Catalog.ONE_WAY)
                ? link
                : transport.network().arcs().get(link.index() + 1);
        boolean split = !barred.apply(back).equals(barred.apply(link));
        if (split) {
            forwards.put(Catalog.ONE_WAY.name(), true);
            Map<String, Object> backwards = Dataset.withCell(forwards, Catalog.CLOSED_TO.name(), barred.apply(back));
            backwards.putAll(Dataset.row(
                    "from",
                    transport.network().site(link.to()).id(),
                    "to",
                    transport.network().site(link.from()).id()));
            links.add(backwards);
            originalOfLink.put(links.size(), link.row().position());
        }
        links.set(link.row().position() - 1, forwards);
        keepClosures(link, link.row().position());
        if (!back.equals(link)) {
            keepClosures(back, split ? links.size() : link.row().position());
        }
    }

    /** No vehicle moves before now, so aid that is free by then needs no stand-in. */
    private void release(int site) {
        String id = transport.network().site(site).id();
        Set<Integer> waits = new TreeSet<>();
        for (int kind = SettledMoves.AID; kind < transport.types().size(); kind++) {
            for (Map.Entry<Integer, Double> lot : decided.freed(site, kind, now).entrySet()) {
                boolean waiting = lot.getKey() > (kind == SettledMoves.AID ? now : 0);
                String place = waiting ? STAND_IN + lot.getKey() + " " + id : id;
                if (kind == SettledMoves.AID) {
                    add(Catalog.SUPPLY, "site", place, "amount", lot.getValue());
                }
                if (kind != SettledMoves.AID || waiting) {
                    add(
                            Catalog.FLEET,
                            "site",
                            place,
                            "vehicle",
                            kind == SettledMoves.AID
                                    ? STAND_IN.strip()
                                    : transport.type(kind).id(),
                            "count",
                            kind == SettledMoves.AID ? 1 : Math.rint(lot.getValue()));
                }
                if (waiting && waits.add(lot.getKey())) {
                    add(Catalog.SITES, "id", place);
                    add(
                            Catalog.LINKS,
                            "from",
                            place,
                            "to",
                            id,
                            "km",
                            0,
                            "minutes",
                            lot.getKey() * period,
                            "one_way",
                            true);
                }
            }
        }
    }

    /** Moves the targets by what is spent and by the last settled arrival, and returns the deviation that is certain. */
    private double addGoals(double spent) {
        double last =
                period * decided.moves.stream().mapToInt(decided::arrival).max().orElse(0);
        double certain = 0;
        for (Goal goal : Stream.of(Goal.values()).filter(transport::counts).toList()) {
            Target old = transport.target(goal);
            double value = goal == Goal.COST
                    ? Math.max(0, old.value() - spent)
                    : goal == Goal.TIME ? Math.max(old.value(), last) : old.value();
            certain += goal == Goal.COST ? old.deviation(spent) : goal == Goal.TIME ? old.deviation(last) : 0;
            add(
                    Catalog.GOALS,
                    "goal",
                    goal.word(),
                    "target",
                    value,
                    "weight",
                    old.rate() / new Target(goal, value, 1).rate());
        }
        return certain;
    }

    private Map<String, List<Map<String, Object>>> completed(Map<String, List<Map<String, Object>>> plan) {
        Map<String, List<Map<String, Object>>> real = Map.of(
                "deliveries",
                plan.getOrDefault("deliveries", List.of()),
                "moves",
                plan.getOrDefault("moves", List.of()).stream()
                        .filter(move -> !Past.ends(move).get(0).startsWith(STAND_IN))
                        .map(move -> move.get("link") instanceof Number link
                                ? Dataset.withCell(
                                        move, "link", originalOfLink.getOrDefault(link.intValue(), link.intValue()))
                                : move)
                        .toList());
        TransportPlan residual = problem.readPlan(real, new Faults(""), new ArrayList<>());
        return problem.writePlan(new TransportPlan(
                Move.merged(Stream.concat(decided.moves.stream(), residual.moves().stream())
                        .toList()),
                residual.delivered()));
    }
}
