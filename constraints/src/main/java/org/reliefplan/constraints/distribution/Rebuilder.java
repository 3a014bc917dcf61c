package org.reliefplan.constraints.distribution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.numeric.Tolerances;

/** The construction heuristic: fills each site's floor, then the rest of the quantity, by the cheapest rides. */
final class Rebuilder {
    private static final int NEAREST_SOURCES = 5;
    private static final int[] DIRECT = new int[0];

    private final DispatchEditor editor;
    private final DistributionFacts facts;
    private final RideFinder finder;
    private final Random random;
    private final List<int[]> relays;
    private final double relayDiscount;
    private final double worth;
    private final int lastResorts;
    private final Deadline deadline;
    private final int[] origins;
    private final double[] amounts;

    /** A way to bring aid to one site. With no rides, it is the site's own supply. */
    private record Offer(int source, int destination, List<Ride> rides, double amount, double rating) {}

    /**
     * @param relays sequences of sites where a shipment may change vehicle
     * @param relayDiscount a factor on their rating, below 1 to get a new relay started
     */
    Rebuilder(
            DispatchEditor editor,
            RideFinder.Style style,
            List<int[]> relays,
            double relayDiscount,
            Random random,
            Deadline deadline) {
        this.editor = editor;
        this.facts = editor.facts;
        this.finder = new RideFinder(editor, style, random);
        this.random = random;
        this.relays = relays;
        this.worth = style.worth();
        this.relayDiscount = relayDiscount;
        this.lastResorts = random.nextInt(facts.typeOf.length + 1) < 10 ? 4 : 0;
        this.deadline = deadline;
        this.origins = new int[facts.sources.length + 1];
        this.amounts = new double[origins.length];
    }

    /** Brings the sites up to their floors, in the order given. */
    void fillFloors(List<Integer> sites) {
        for (int site : sites) {
            boolean placed = true;
            while (placed
                    && editor.belowFloor(site) > facts.dust
                    && editor.quantityLeft() > facts.dust
                    && !deadline.passed()) {
                Offer offer = bestOffer(site, Math.min(editor.belowFloor(site), editor.quantityLeft()));
                placed = offer != null && place(offer);
            }
        }
    }

    /** Adds at most one shipment for a site. */
    void placeOne(int site) {
        double wanted = Math.min(
                editor.quantityLeft(),
                editor.belowFloor(site) > facts.dust
                        ? editor.belowFloor(site)
                        : Math.min(
                                editor.quantityLeft() - editor.deficit(), facts.demand[site] - editor.delivered[site]));
        Offer offer = wanted > facts.dust ? bestOffer(site, wanted) : null;
        if (offer != null) {
            place(offer);
        }
    }

    /** Hands out what the floors leave over, each time to the site where it is cheapest. */
    void fillSurplus(Collection<Integer> sites) {
        double left = editor.quantityLeft() - editor.deficit();
        if (left <= facts.dust) {
            return;
        }
        PriorityQueue<Offer> offers = new PriorityQueue<>(Comparator.comparingDouble(Offer::rating));
        for (int site : sites) {
            surplusOffer(site, left).ifPresent(offers::add);
        }
        while (left > facts.dust && !offers.isEmpty() && !deadline.passed()) {
            // Offers mostly get dearer as routes fill, so only the best is worked out again.
            Offer offer = surplusOffer(offers.remove().destination(), left).orElse(null);
            if (offer == null) {
                continue;
            }
            boolean outbid = !offers.isEmpty()
                    && offer.rating() > offers.element().rating() * 1.0001 + Tolerances.ROUNDING
                    && random.nextInt(8) > 0;
            if (outbid || place(offer)) {
                offers.add(offer);
            }
            left = editor.quantityLeft() - editor.deficit();
        }
    }

    private Optional<Offer> surplusOffer(int site, double left) {
        double wanted = Math.min(left, facts.demand[site] - editor.delivered[site]);
        return Optional.ofNullable(wanted > facts.dust && !deadline.passed() ? bestOffer(site, wanted) : null);
    }

    private @Nullable Offer bestOffer(int site, double wanted) {
        if (editor.supplyLeft(site) > facts.dust) {
            return new Offer(site, site, List.of(), Math.min(wanted, editor.supplyLeft(site)), 0);
        }
        Offer best = offer(site, wanted, DIRECT, NEAREST_SOURCES, worth);
        if (best == null && facts.sources.length > NEAREST_SOURCES) {
            best = offer(site, wanted, DIRECT, facts.sources.length, worth);
        }
        for (int[] hubs : relays) {
            if (best != null && isFarOff(hubs[hubs.length - 1], best.source(), site)) {
                continue;
            }
            Offer relayed = offer(
                    site,
                    wanted,
                    hubs,
                    NEAREST_SOURCES,
                    best == null ? worth / relayDiscount : best.rating() / relayDiscount);
            if (relayed != null) {
                best = new Offer(
                        relayed.source(), site, relayed.rides(), relayed.amount(), relayed.rating() * relayDiscount);
            }
        }
        // Where no one vehicle gets there in time, two may still, by way of a site nearby.
        for (int tries = 0; best == null && tries < lastResorts; tries++) {
            int hub = site;
            do {
                List<Arc> entering = facts.data().network().entering(hub);
                hub = entering.isEmpty()
                        ? hub
                        : entering.get(random.nextInt(entering.size())).from();
            } while (random.nextInt(5) < 2);
            best = offer(site, wanted, new int[] {hub}, NEAREST_SOURCES, worth);
        }
        return best;
    }

    private boolean isFarOff(int hub, int source, int site) {
        return facts.leastKm(hub, site) > facts.leastKm(source, site) && random.nextInt(4) > 0;
    }

    private @Nullable Offer offer(int site, double wanted, int[] hubs, int mostSources, double toBeat) {
        int[] stages = Arrays.copyOf(hubs, hubs.length + 1);
        stages[hubs.length] = site;
        int[] due = new int[stages.length];
        due[hubs.length] = editor.aim().deadline();
        for (int stage = hubs.length - 1; stage >= 0; stage--) {
            due[stage] = due[stage + 1] - facts.leastPeriods(stages[stage], stages[stage + 1]);
            if (stages[stage] == stages[stage + 1] || due[stage] <= 0) {
                return null;
            }
        }
        if (hubs.length > 0 && random.nextBoolean()) {
            // The cheapest first ride is often a late one, which leaves no time for the next.
            due[0] = 1 + random.nextInt(due[0]);
        }
        int count = 0;
        for (int source : facts.sourcesAround(stages[0])) {
            if (count < mostSources && source != stages[0] && editor.supplyLeft(source) > facts.dust) {
                origins[count] = source;
                amounts[count++] = Math.min(wanted, editor.supplyLeft(source));
            }
        }
        List<Ride> rides = new ArrayList<>(stages.length);
        double rating = 0;
        for (int stage = 0; stage < stages.length; stage++) {
            Ride ride = count == 0
                    ? null
                    : finder.find(origins, amounts, count, stages[stage], due[stage], rides, toBeat - rating);
            if (ride == null) {
                return null;
            }
            rides.add(ride);
            rating += ride.rating();
            count = 1;
            origins[0] = stages[stage];
            amounts[0] = ride.room();
        }
        return new Offer(rides.get(0).from(), site, rides, amounts[0], rating);
    }

    private boolean place(Offer offer) {
        double amount = offer.amount();
        double money = facts.data().budget() - editor.cost();
        for (int attempt = 0; attempt < 2 && amount > facts.dust; attempt++) {
            Shipment shipment = new Shipment(
                    offer.source(),
                    offer.destination(),
                    amount,
                    offer.rides().stream().mapToInt(Ride::vehicle).toArray());
            List<Route> changed = routesWith(shipment, offer.rides());
            double added = 0;
            double unitCost = 0;
            for (int i = 0; i < changed.size(); i++) {
                added += changed.get(i).cost - editor.routes[changed.get(i).vehicle].cost;
                unitCost += offer.rides().get(i).unitCost();
            }
            if (Double.isFinite(added) && added <= money + Tolerances.DRIFT * editor.cost()) {
                changed.forEach(editor::replace);
                editor.book(shipment);
                return true;
            }
            // The budget may still pay for part of the load.
            amount = unitCost > 0 && Double.isFinite(added) ? amount - (added - money) / unitCost : 0;
        }
        return false;
    }

    private List<Route> routesWith(Shipment shipment, List<Ride> rides) {
        List<Route> changed = new ArrayList<>(rides.size());
        int release = 0;
        for (int i = 0; i < rides.size(); i++) {
            Ride ride = rides.get(i);
            int due = ParetoPaths.NONE;
            if (i + 1 < rides.size()) {
                Ride next = rides.get(i + 1);
                int window = next.departure() - ride.arrival() + (i + 2 == rides.size() ? next.spare() : 0);
                due = ride.arrival() + random.nextInt(Math.max(0, window) + 1);
            }
            changed.add(editor.timed(
                    ride.vehicle(),
                    editor.routes[ride.vehicle()].stopsWith(
                            new Stop(shipment, ride.from(), true, release),
                            ride.pickupAfter(),
                            new Stop(shipment, ride.to(), false, due),
                            ride.dropAfter())));
            release = due;
        }
        return changed;
    }
}
