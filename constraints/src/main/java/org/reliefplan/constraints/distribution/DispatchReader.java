package org.reliefplan.constraints.distribution;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.transport.Itinerary;
import org.reliefplan.domain.transport.Move;
import org.reliefplan.domain.transport.TransportPlan;

/** Turns any valid plan into a draft, by following its aid from vehicle to vehicle. */
final class DispatchReader {
    private final DistributionFacts facts;
    private final List<Itinerary> itineraries;
    private final Map<Integer, List<Parcel>> bound = new HashMap<>();

    /** Aid at, or on its way to, one site. Its {@code carrier} is an index into the itineraries, or -1 at its source. */
    private static final class Parcel {
        final int source;
        final @Nullable Parcel before;
        final int carrier;
        final int hop;
        final int arrival;
        double amount;

        Parcel(int source, @Nullable Parcel before, int carrier, int hop, int arrival, double amount) {
            this.source = source;
            this.before = before;
            this.carrier = carrier;
            this.hop = hop;
            this.arrival = arrival;
            this.amount = amount;
        }
    }

    private record Placed(int order, Stop stop) {}

    private DispatchReader(DistributionFacts facts, TransportPlan plan) {
        this.facts = facts;
        this.itineraries = Itinerary.of(facts.data(), plan.moves(), facts.problem);
    }

    /** Empty if the plan misses the aim's deadline, or uses more vehicles than the search keeps. */
    static Optional<Dispatch> read(DistributionFacts facts, TransportPlan plan, Aim aim, Prices prices) {
        DispatchReader reader = new DispatchReader(facts, plan);
        reader.followAid();
        return reader.draft(plan.delivered(), aim)
                .map(editor -> editor.finish(prices))
                .filter(draft -> Double.isFinite(draft.estimate()));
    }

    private List<Parcel> at(int site) {
        return bound.computeIfAbsent(site, key -> new ArrayList<>());
    }

    private void followAid() {
        for (int source : facts.sources) {
            at(source).add(new Parcel(source, null, -1, 0, 0, facts.supply[source]));
        }
        Map<Integer, List<int[]>> departures = new TreeMap<>();
        for (int carrier = 0; carrier < itineraries.size(); carrier++) {
            List<Move> hops = itineraries.get(carrier).hops();
            for (int hop = 0; hop < hops.size(); hop++) {
                departures
                        .computeIfAbsent(hops.get(hop).depart(), key -> new ArrayList<>())
                        .add(new int[] {carrier, hop});
            }
        }
        for (List<int[]> together : departures.values()) {
            // Each vehicle first keeps what it has on board, and only then takes from others.
            double[] kept = together.stream()
                    .mapToDouble(leaving -> load(leaving[0], leaving[1], 0, true))
                    .toArray();
            for (int i = 0; i < kept.length; i++) {
                load(together.get(i)[0], together.get(i)[1], kept[i], false);
            }
        }
    }

    private double load(int carrier, int hop, double already, boolean ownOnly) {
        Move move = itineraries.get(carrier).hops().get(hop);
        double loaded = already;
        List<Parcel> here = at(move.arc().from());
        for (Parcel parcel : here) {
            double amount = Math.min(parcel.amount, move.load() - loaded);
            if (amount > facts.dust && parcel.arrival <= move.depart() && (!ownOnly || parcel.carrier == carrier)) {
                parcel.amount -= amount;
                loaded += amount;
                at(move.arc().to())
                        .add(new Parcel(parcel.source, parcel, carrier, hop, facts.problem.arrives(move), amount));
            }
        }
        here.removeIf(parcel -> parcel.amount <= facts.dust);
        return loaded;
    }

    private Optional<DispatchEditor> draft(double[] delivered, Aim aim) {
        int[] vehicles = vehicleOfEachItinerary();
        if (Arrays.stream(vehicles).anyMatch(vehicle -> vehicle < 0)) {
            return Optional.empty();
        }
        DispatchEditor editor = new DispatchEditor(facts, aim);
        List<List<Placed>> stops = itineraries.stream()
                .<List<Placed>>map(each -> new ArrayList<>())
                .toList();
        for (int site : facts.needy) {
            double left = delivered[site];
            for (Parcel parcel : at(site)) {
                double amount = Math.min(left, parcel.amount);
                if (amount > facts.dust) {
                    left -= amount;
                    editor.book(shipment(parcel, site, amount, vehicles, stops));
                }
            }
        }
        for (int carrier = 0; carrier < vehicles.length; carrier++) {
            Route route = editor.timed(
                    vehicles[carrier],
                    stops.get(carrier).stream()
                            .sorted(Comparator.comparingInt(Placed::order))
                            .map(Placed::stop)
                            .toList());
            if (Double.isInfinite(route.cost)) {
                return Optional.empty();
            }
            editor.replace(route);
        }
        return Optional.of(editor);
    }

    private Shipment shipment(Parcel end, int site, double amount, int[] vehicles, List<List<Placed>> stops) {
        Deque<Parcel[]> rides = new ArrayDeque<>();
        for (Parcel parcel = end; parcel.before != null; parcel = parcel.before) {
            Parcel[] ride = rides.peekFirst();
            if (ride != null && ride[0].carrier == parcel.carrier && ride[0].hop == parcel.hop + 1) {
                ride[0] = parcel;
            } else {
                rides.addFirst(new Parcel[] {parcel, parcel});
            }
        }
        Shipment shipment = new Shipment(
                end.source,
                site,
                amount,
                rides.stream().mapToInt(ride -> vehicles[ride[0].carrier]).toArray());
        int release = 0;
        while (!rides.isEmpty()) {
            Parcel[] ride = rides.removeFirst();
            int carrier = ride[0].carrier;
            List<Move> hops = itineraries.get(carrier).hops();
            int due = rides.isEmpty() ? ParetoPaths.NONE : ride[1].arrival;
            stops.get(carrier)
                    .add(new Placed(
                            2 * ride[0].hop,
                            new Stop(shipment, hops.get(ride[0].hop).arc().from(), true, release)));
            stops.get(carrier)
                    .add(new Placed(
                            2 * ride[1].hop + 1,
                            new Stop(shipment, hops.get(ride[1].hop).arc().to(), false, due)));
            release = due;
        }
        return shipment;
    }

    private int[] vehicleOfEachItinerary() {
        Map<List<Integer>, Deque<Integer>> free = new HashMap<>();
        for (int vehicle = 0; vehicle < facts.typeOf.length; vehicle++) {
            free.computeIfAbsent(List.of(facts.typeOf[vehicle], facts.homeOf[vehicle]), key -> new ArrayDeque<>())
                    .add(vehicle);
        }
        return itineraries.stream()
                .mapToInt(each -> Objects.requireNonNullElse(
                        free.getOrDefault(List.of(each.type(), each.start()), new ArrayDeque<>())
                                .poll(),
                        -1))
                .toArray();
    }
}
