package org.reliefplan.constraints.location;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.graph.Sorting;

/** Metropolis steps on clusters: customers shift and swap, and facilities move, open and close with theirs. */
final class ClusterSteps {
    private static final int CHOICES = 6;

    /** Whether a step may change how many facilities are open. */
    boolean recounts = true;

    private final Clusters at;
    private final Openings openings;
    private final Random random;

    /** By customer, its nearest open facilities; null once they have to be looked up again. */
    private final int[] @Nullable [] choices;

    ClusterSteps(Clusters clusters, Openings openings, Random random) {
        this.at = clusters;
        this.openings = openings;
        this.random = random;
        choices = new int[clusters.demand.length][];
    }

    void forgetChoices() {
        Arrays.fill(choices, null);
    }

    private void forgetChoicesAt(int place) {
        if (place >= 0) {
            for (int customer : at.customersOf[place]) {
                choices[customer] = null;
            }
        }
    }

    private int[] nearestOpen(int customer) {
        int[] found = new int[CHOICES];
        int count = 0;
        for (int place : at.facilitiesOf[customer]) {
            if (at.sizes[place] != Openings.CLOSED) {
                found[count++] = place;
                if (count == CHOICES) {
                    return found;
                }
            }
        }
        return Arrays.copyOf(found, count);
    }

    private boolean accepts(double rise, double temperature) {
        return rise <= 0 || (rise < 12 * temperature && rise < -temperature * Math.log(random.nextDouble()));
    }

    /** Returns whether anything changed. */
    boolean moveCustomer(double temperature) {
        int customer = random.nextInt(at.demand.length);
        int[] open = choices[customer];
        if (open == null) {
            open = nearestOpen(customer);
            choices[customer] = open;
        }
        int from = at.servedBy[customer];
        int draw = random.nextInt(64);
        int to = open.length == 0 || draw == 0
                ? Clusters.NONE
                : draw == 1
                        ? at.facilitiesOf[customer][random.nextInt(at.facilitiesOf[customer].length)]
                        : open[random.nextInt(1 + random.nextInt(open.length))];
        to = to == from && open.length > 1 ? open[random.nextInt(open.length)] : to;
        if (to == from || (to != Clusters.NONE && !at.isOpen(to))) {
            return false;
        }
        int partner = to != Clusters.NONE && at.members.size(to) > 0 && draw % 3 != 0
                ? at.members.any(to, random)
                : Clusters.NONE;
        double moved = at.demand[customer] - (partner == Clusters.NONE ? 0 : at.demand[partner]);
        double rise = at.fare(customer, to)
                - at.paid[customer]
                + at.strain(to, moved)
                + at.strain(from, -moved)
                + (partner == Clusters.NONE ? 0 : at.fare(partner, from) - at.paid[partner]);
        if (!accepts(rise, temperature)) {
            return false;
        }
        at.assign(customer, Clusters.NONE);
        if (partner != Clusters.NONE) {
            at.assign(partner, from);
        }
        at.assign(customer, to);
        at.journal.commit();
        return true;
    }

    /** A facility moves next door with all its customers. */
    boolean relocate(double temperature) {
        int from = at.servedBy[random.nextInt(at.demand.length)];
        int to = from == Clusters.NONE ? from : openings.someNear(from, random);
        if (to == from || at.isOpen(to) || openings.facilities.get(from).forced()) {
            return false;
        }
        double rise = 0;
        for (int i = at.members.size(from) - 1; i >= 0 && rise < Double.POSITIVE_INFINITY; i--) {
            rise += at.fare(at.members.get(from, i), to) - at.paid[at.members.get(from, i)];
        }
        int size = openings.sizeLike(to, from, at.sizes[from], random);
        double allowed = -temperature * Math.log(random.nextDouble());
        if (size == Openings.CLOSED
                || rise
                        > allowed
                                + openings.facilities
                                        .get(from)
                                        .sizes()
                                        .get(at.sizes[from])
                                        .openCost()
                                + at.overloadPrice * at.overload(from, 0)) {
            return false;
        }
        double before = at.price();
        at.resize(to, size);
        IntStream.of(at.members.toArray(from)).forEach(customer -> at.assign(customer, to));
        at.resize(from, Openings.CLOSED);
        return keepIf(at.price() - before <= allowed && openings.excess(at.sizes) == 0, from, to);
    }

    boolean changeOpenings(double temperature) {
        Openings.Change change = openings.propose(at.sizes, random);
        int[] next = openings.after(at.sizes, change);
        IntUnaryOperator opened = place ->
                next == null || place < 0 ? 0 : Integer.signum(next[place] + 1) - Integer.signum(at.sizes[place] + 1);
        if (next == null || (!recounts && opened.applyAsInt(change.place()) + opened.applyAsInt(change.other()) != 0)) {
            return false;
        }
        double before = at.price();
        apply(change);
        return keepIf(accepts(at.price() - before, temperature), change.place(), change.other());
    }

    /** Changes an opening or a customer's facility, whatever that costs. Those who no longer fit look elsewhere. */
    void changeOnce() {
        Openings.Change change = openings.propose(at.sizes, random);
        if (random.nextBoolean() && openings.after(at.sizes, change) != null) {
            apply(change);
            return;
        }
        int customer = random.nextInt(at.demand.length);
        int[] open = nearestOpen(customer);
        int to = open.length == 0 || random.nextInt(10) == 0 ? Clusters.NONE : open[random.nextInt(open.length)];
        if (to != at.servedBy[customer]) {
            int partner = to != Clusters.NONE && at.overload(to, at.demand[customer]) > 0 && at.members.size(to) > 0
                    ? at.members.any(to, random)
                    : Clusters.NONE;
            at.assign(customer, to);
            if (partner != Clusters.NONE) {
                settle(partner);
            }
        }
    }

    private boolean keepIf(boolean good, int place, int other) {
        if (good) {
            at.journal.commit();
            forgetChoicesAt(place);
            forgetChoicesAt(other);
        } else {
            at.journal.undoTo(0);
        }
        return good;
    }

    /** The customers of a facility that shrinks look elsewhere, one that grows draws others, and the overfull shed some. */
    void apply(Openings.Change change) {
        int[] places = change.other() < 0 ? new int[] {change.place()} : new int[] {change.place(), change.other()};
        at.resize(change.place(), change.size());
        if (change.other() >= 0) {
            at.resize(change.other(), change.otherSize());
        }
        Set<Integer> touched = new LinkedHashSet<>();
        for (int place : places) {
            if (!at.isOpen(place)) {
                int[] members = at.members.toArray(place);
                IntStream.of(Sorting.ascending(members.length, each -> -at.demand[members[each]]))
                        .forEach(each -> touched.add(settle(members[each])));
            }
        }
        IntStream.of(places).filter(at::isOpen).forEach(place -> {
            touched.add(place);
            draw(place, touched);
        });
        touched.remove(Clusters.NONE);
        for (int place : List.copyOf(touched)) {
            if (at.overload(place, 0) > 0) {
                shed(place);
            } else if (at.load[place] < 0.8 * at.room[place]) {
                draw(place, touched);
            }
        }
    }

    private int bestFor(int customer) {
        int from = at.servedBy[customer];
        int best = from != Clusters.NONE && at.isOpen(from) ? from : Clusters.NONE;
        double least = (best == from ? at.paid[customer] : at.fare(customer, best))
                - (best == Clusters.NONE ? 0 : at.strain(from, -at.demand[customer]));
        int[] places = at.facilitiesOf[customer];
        double[] costs = at.market.offers(customer).costs();
        for (int offer = 0; offer < places.length; offer++) {
            int place = places[offer];
            if (at.sizes[place] != Openings.CLOSED && place != from) {
                double fare = costs[offer];
                if (fare >= least) {
                    break;
                }
                fare += at.strain(place, at.demand[customer]);
                best = fare < least ? place : best;
                least = Math.min(least, fare);
            }
        }
        return best;
    }

    int settle(int customer) {
        int best = bestFor(customer);
        if (best != at.servedBy[customer]) {
            at.assign(customer, best);
        }
        return best;
    }

    /** Those who lose the least for each unit go first. */
    void shed(int place) {
        int[] members = at.members.toArray(place);
        for (int each : Sorting.ascending(members.length, member -> {
            int customer = members[member];
            int best = bestFor(customer);
            return best == place
                    ? Double.MAX_VALUE
                    : (at.fare(customer, best) + at.strain(best, at.demand[customer]) - at.paid[customer])
                            / at.demand[customer];
        })) {
            if (at.overload(place, 0) > 0) {
                settle(members[each]);
            }
        }
    }

    private void draw(int place, Set<Integer> touched) {
        int refusals = 0;
        double[] costs = at.market.clients(place).costs();
        for (int each = 0; each < costs.length; each++) {
            int customer = at.customersOf[place][each];
            int from = at.servedBy[customer];
            if (from == place) {
                continue;
            }
            if (costs[each] + at.strain(place, at.demand[customer])
                    < at.paid[customer] - at.strain(from, -at.demand[customer])) {
                touched.add(from);
                at.assign(customer, place);
                refusals = 0;
            } else if (++refusals > 25) {
                break;
            }
        }
    }
}
