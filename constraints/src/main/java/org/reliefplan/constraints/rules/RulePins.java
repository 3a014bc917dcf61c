package org.reliefplan.constraints.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.RuleScorer;
import org.reliefplan.domain.api.Place;
import org.reliefplan.domain.api.RoadRepair;
import org.reliefplan.domain.api.RouteDrive;
import org.reliefplan.domain.api.SiteOpening;
import org.reliefplan.domain.api.Stockpile;
import org.reliefplan.domain.api.Transfer;
import org.reliefplan.domain.api.VehicleDeparture;
import org.reliefplan.domain.table.Dataset;

/**
 * Finds out by trial which decisions some rules object to, and which they miss. It takes each decision out of a plan, and
 * puts each other opening and repair in. No move has to know a rule for this.
 */
final class RulePins {
    /** A minute after every horizon. */
    private static final double MUCH_LATER = 1e9;

    /** The share of the penalised decisions that a varied choice leaves alone. */
    private static final double LEFT_ALONE = 0.4;

    /** The decisions that one pin speaks of. */
    private record Part(Map<String, Object> pin, List<Object> decisions, boolean made) {}

    private final List<Part> parts = new ArrayList<>();
    private final List<Object> others = new ArrayList<>();
    private final @Nullable Random random;
    private final List<Map<String, Object>> pins = new ArrayList<>();

    RulePins(List<Object> made, List<Object> options, @Nullable Random random) {
        this.random = random;
        boolean coarse = random == null || random.nextBoolean();
        Map<Map<String, Object>, List<Object>> byPin = new LinkedHashMap<>();
        Map<Place, Double> use = new HashMap<>();
        for (Object decision : made) {
            Map<String, Object> pin = pinOn(decision, coarse);
            (pin.isEmpty() ? others : byPin.computeIfAbsent(pin, key -> new ArrayList<>())).add(decision);
            if (decision instanceof Transfer transfer) {
                Stream.of(transfer.from(), transfer.to())
                        .forEach(end -> use.merge(end, transfer.amount(), Double::sum));
            }
        }
        byPin.forEach((pin, decisions) -> parts.add(new Part(pin, decisions, true)));
        Set<Map<String, Object>> open =
                made.stream().map(decision -> pinOn(decision, true)).collect(Collectors.toSet());
        options.stream()
                .collect(Collectors.groupingBy(option -> pinOn(option, true), LinkedHashMap::new, Collectors.toList()))
                .forEach((pin, decisions) -> {
                    if (!open.contains(pin)) {
                        parts.add(new Part(pin, decisions, false));
                    }
                });
        if (random == null) {
            // Of several that a rule counts together, the least used goes first.
            parts.sort(Comparator.comparingDouble(part -> part.decisions().get(0) instanceof SiteOpening opening
                    ? use.getOrDefault(opening.site(), 0.0)
                    : part.decisions().get(0) instanceof Transfer transfer ? transfer.amount() : 0));
        } else {
            Collections.shuffle(parts, random);
        }
    }

    /** Empty for a decision that no pin can speak of. A coarse pin leaves out the size, the window and the day. */
    private static Map<String, Object> pinOn(Object decision, boolean coarse) {
        Map<String, Object> pin;
        if (decision instanceof SiteOpening opening) {
            pin = Dataset.row(
                    "decision",
                    "opening",
                    "site",
                    opening.site().id(),
                    "scenario",
                    opening.scenario(),
                    "size",
                    coarse ? "" : opening.size(),
                    "minute",
                    coarse || opening.minute() == 0 ? "" : opening.minute());
        } else if (decision instanceof Stockpile stock) {
            pin = Dataset.row("decision", "opening", "site", stock.site().id());
        } else if (decision instanceof RoadRepair repair) {
            pin = Dataset.row(
                    "decision",
                    "repair",
                    "from",
                    repair.from().id(),
                    "to",
                    repair.to().id());
        } else if (decision instanceof VehicleDeparture move) {
            pin = Dataset.row(
                    "decision",
                    "move",
                    "from",
                    move.from().id(),
                    "to",
                    move.to().id(),
                    "vehicle",
                    move.vehicle());
        } else if (decision instanceof RouteDrive drive) {
            pin = Dataset.row("decision", "move", "route", drive.route(), "day", coarse ? "" : drive.day());
        } else if (decision instanceof Transfer transfer) {
            pin = Dataset.row(
                    "decision",
                    "move",
                    "from",
                    transfer.from().id(),
                    "to",
                    transfer.to().id(),
                    "scenario",
                    transfer.scenario());
        } else {
            return Map.of();
        }
        pin.values().removeIf(""::equals);
        return pin;
    }

    List<Map<String, Object>> find(RuleScorer scorer) {
        try (RuleScorer.Probe probe = scorer.probe(
                Stream.concat(parts.stream().map(part -> part.made() ? part.decisions() : List.of()), Stream.of(others))
                        .toList())) {
            double[] score = probe.score();
            for (int at = 0; at < parts.size() && DoubleStream.of(score).sum() > 0; at++) {
                score = flipIfBetter(probe, at, score);
            }
            if (!pins.isEmpty()) {
                forbidAhead(probe, score);
            }
        }
        return pins;
    }

    private double[] flipIfBetter(RuleScorer.Probe probe, int at, double[] before) {
        Part part = parts.get(at);
        probe.set(at, part.made() ? List.of() : part.decisions());
        double[] after = probe.score();
        if (Arrays.compare(after, before) >= 0 || leavesAlone(before, after)) {
            probe.set(at, part.made() ? part.decisions() : List.of());
            return before;
        }
        if (part.made()) {
            forbid(probe, at, after);
        } else {
            pins.add(Dataset.withCell(part.pin(), "pin", "force"));
        }
        return after;
    }

    /** A penalty may be worth paying, so not every choice avoids it. */
    private boolean leavesAlone(double[] one, double[] other) {
        return random != null && one[0] == other[0] && random.nextDouble() < LEFT_ALONE;
    }

    private void forbid(RuleScorer.Probe probe, int at, double[] without) {
        Part part = parts.get(at);
        Map<String, Object> pin = Dataset.withCell(part.pin(), "pin", "forbid");
        if (part.decisions().get(0) instanceof VehicleDeparture first) {
            DoublePredicate objects = minute -> {
                probe.set(
                        at,
                        List.of(new VehicleDeparture(
                                first.vehicle(), first.from(), first.to(), minute, first.count())));
                boolean worse = Arrays.compare(probe.score(), without) > 0;
                probe.set(at, List.of());
                return worse;
            };
            double[] minutes = part.decisions().stream()
                    .mapToDouble(move -> ((VehicleDeparture) move).minute())
                    .filter(objects)
                    .sorted()
                    .toArray();
            // A rule about the time of day need not shut the road throughout.
            if (minutes.length > 0 && !(objects.test(0) && objects.test(MUCH_LATER))) {
                if (objects.test(MUCH_LATER)) {
                    pins.add(Dataset.withCell(pin, "from_minute", minutes[0]));
                } else {
                    DoubleStream.of(minutes).forEach(minute -> pins.add(Dataset.withCell(pin, "minute", minute)));
                }
                return;
            }
        }
        pins.add(pin);
        // The models that have no moves of goods pin the same thing as an assignment. Each ignores the other kind.
        if (part.decisions().get(0) instanceof Transfer transfer
                && !transfer.item().equals("people")) {
            pins.add(Dataset.row(
                    "pin",
                    "forbid",
                    "decision",
                    "assignment",
                    "site",
                    transfer.to().id(),
                    "to",
                    transfer.from().id(),
                    "scenario",
                    transfer.scenario()));
        }
    }

    /** Rules out the openings and repairs that the solver would take next, and that the rules would object to as well. */
    private void forbidAhead(RuleScorer.Probe probe, double[] score) {
        for (int at = 0; at < parts.size(); at++) {
            Part part = parts.get(at);
            if (!part.made() && !pins.contains(Dataset.withCell(part.pin(), "pin", "force"))) {
                probe.set(at, part.decisions());
                double[] with = probe.score();
                probe.set(at, List.of());
                if (Arrays.compare(with, score) > 0 && !leavesAlone(with, score)) {
                    pins.add(Dataset.withCell(part.pin(), "pin", "forbid"));
                }
            }
        }
    }
}
