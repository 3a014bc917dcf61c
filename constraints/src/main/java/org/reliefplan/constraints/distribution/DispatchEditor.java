package org.reliefplan.constraints.distribution;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.reliefplan.domain.numeric.Tolerances;

/** A draft while a move changes it. */
final class DispatchEditor {
    final DistributionFacts facts;
    final Route[] routes;
    final double[] delivered;
    final double[] drawn;
    private final List<Shipment> local;
    private Aim aim;
    private double cost;
    private double total;

    DispatchEditor(DistributionFacts facts, Aim aim) {
        this.facts = facts;
        this.aim = aim;
        routes = IntStream.range(0, facts.typeOf.length)
                .mapToObj(vehicle -> Route.idle(facts, vehicle, aim.deadline()))
                .toArray(Route[]::new);
        delivered = new double[facts.demand.length];
        drawn = new double[facts.demand.length];
        local = new ArrayList<>();
    }

    DispatchEditor(DistributionFacts facts, Dispatch draft) {
        this.facts = facts;
        aim = draft.aim();
        routes = draft.routes().clone();
        delivered = draft.delivered().clone();
        drawn = draft.drawn().clone();
        local = new ArrayList<>(draft.local());
        cost = draft.cost();
        for (int site : facts.needy) {
            total += delivered[site];
        }
    }

    Aim aim() {
        return aim;
    }

    double cost() {
        return cost;
    }

    double quantityLeft() {
        return facts.data().quantity() - total;
    }

    double supplyLeft(int site) {
        return facts.supply[site] - drawn[site];
    }

    double belowFloor(int site) {
        return aim.share() * facts.demand[site] - delivered[site];
    }

    double deficit() {
        double deficit = 0;
        for (int site : facts.needy) {
            deficit += Math.max(0, belowFloor(site));
        }
        return deficit;
    }

    /** Every shipment, once. */
    List<Shipment> shipments() {
        List<Shipment> all = new ArrayList<>(local);
        for (Route route : routes) {
            for (Stop stop : route.stops) {
                if (stop.delivers()) {
                    all.add(stop.shipment());
                }
            }
        }
        return all;
    }

    /** Counts a shipment in. Its stops are the caller's to add. */
    void book(Shipment shipment) {
        if (shipment.vehicles.length == 0) {
            local.add(shipment);
        }
        count(shipment, shipment.amount);
    }

    private void count(Shipment shipment, double amount) {
        delivered[shipment.destination] = cleaned(delivered[shipment.destination] + amount);
        drawn[shipment.source] = cleaned(drawn[shipment.source] + amount);
        total += amount;
    }

    private double cleaned(double amount) {
        return amount < facts.dust ? 0 : amount;
    }

    Route timed(int vehicle, List<Stop> stops) {
        return Route.of(facts, vehicle, stops, aim.deadline());
    }

    void replace(Route route) {
        cost += route.cost - routes[route.vehicle].cost;
        routes[route.vehicle] = route;
    }

    /** Taking stops out makes a route late only where it then meets a closed road. What is late goes too. */
    void remove(Set<Shipment> chosen) {
        Set<Shipment> shipments = facts.hasClosures ? withLate(chosen, false) : chosen;
        BitSet touched = uncount(shipments);
        for (int vehicle = touched.nextSetBit(0); vehicle >= 0; vehicle = touched.nextSetBit(vehicle + 1)) {
            replace(timed(vehicle, without(routes[vehicle], shipments)));
        }
    }

    /** These shipments, and the last ones of each route until it is on time without them. */
    private Set<Shipment> withLate(Set<Shipment> shipments, boolean retimeAll) {
        Set<Shipment> gone = new LinkedHashSet<>(shipments);
        int before;
        do {
            before = gone.size();
            for (Route route : routes) {
                for (List<Stop> kept = without(route, gone);
                        (retimeAll || kept.size() < route.stops.length)
                                && Double.isInfinite(timed(route.vehicle, kept).cost);
                        kept = without(route, gone)) {
                    gone.add(kept.get(kept.size() - 1).shipment());
                }
            }
        } while (facts.hasClosures && gone.size() > before);
        return gone;
    }

    private BitSet uncount(Set<Shipment> shipments) {
        BitSet touched = new BitSet();
        for (Shipment shipment : shipments) {
            count(shipment, -shipment.amount);
            for (int vehicle : shipment.vehicles) {
                touched.set(vehicle);
            }
        }
        local.removeIf(shipments::contains);
        return touched;
    }

    private static List<Stop> without(Route route, Set<Shipment> shipments) {
        List<Stop> kept = new ArrayList<>(route.stops.length);
        for (Stop stop : route.stops) {
            if (!shipments.contains(stop.shipment())) {
                kept.add(stop);
            }
        }
        return kept;
    }

    /** Takes out what a nearer deadline makes late, and the surplus that higher floors need. */
    void retarget(Aim next, Random random) {
        boolean retime = next.deadline() != aim.deadline();
        aim = next;
        if (retime) {
            Set<Shipment> late = withLate(Set.of(), true);
            uncount(late);
            for (Route route : routes) {
                replace(timed(route.vehicle, without(route, late)));
            }
        }
        List<Shipment> shipments = shipments();
        Collections.shuffle(shipments, random);
        for (Shipment shipment : shipments) {
            if (belowFloor(shipment.destination) < -facts.dust
                    && deficit() > quantityLeft() + facts.dust
                    && (!facts.hasClosures || shipments().contains(shipment))) {
                remove(Set.of(shipment));
            }
        }
    }

    Dispatch finish(Prices prices) {
        double exactCost = 0;
        double effort = 0;
        for (Route route : routes) {
            exactCost += route.cost;
            effort += route.lastArrival() * route.kind.capacity();
        }
        double missing = cleaned(Math.max(0, quantityLeft()) + deficit());
        double deviation = facts.deviationAt(aim);
        // Stops taken out can leave a route dearer, since its ways are chosen greedily.
        double guide = exactCost > facts.data().budget() * (1 + Tolerances.ROUNDING)
                ? Double.POSITIVE_INFINITY
                : exactCost + prices.missing() * missing + prices.deviation() * deviation + prices.effort() * effort;
        return new Dispatch(aim, routes, local, delivered, drawn, exactCost, missing, guide);
    }
}
