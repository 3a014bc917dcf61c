package org.reliefplan.constraints.location;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.reliefplan.constraints.engine.Bags;
import org.reliefplan.domain.numeric.Tolerances;

/**
 * Looks for a plan with one facility fewer. No facility is ever overfull. Each step opens one for a customer that is left
 * over and closes the one that is missed the least, and those who stay left over weigh more and more (row weighting, as
 * in Gao et al. 2015). Where a facility is full, a chain of customers moves up to make room.
 */
final class Squeeze {
    /** So many facilities a chain may pass while a closing is only tried out, and while it is for real. */
    private static final int TRIAL_CHAIN = 8;

    private static final int LONGEST_CHAIN = 40;

    /** Of the open facilities, so many neighbours of a new one are tried for closing. */
    private static final int NEIGHBOURS_TRIED = 5;

    private static final int MOST_COMPARED = 150;

    private final Clusters at;
    private final Openings openings;
    private final Random random;
    private final boolean roomy;
    private final int[] largest;
    private final double[] weight;

    /** By facility: the weight that its closing left over when that was last tried, and the step at which it last changed. */
    private final double[] missed;

    private final long[] changed;

    /** By customer, how many open facilities may serve it. */
    private final int[] cover;

    private final Bags leftOver;
    private final Bags open;
    private final int[] queue;
    private final int[] entering;
    private final int[] seen;
    private int stamp;
    private long steps;

    Squeeze(Clusters clusters, Openings openings, Random random) {
        this.at = clusters;
        this.openings = openings;
        this.random = random;
        int facilities = at.sizes.length;
        largest = openings.facilities.list().stream()
                .mapToInt(facility -> facility.allowed().stream()
                        .max(Comparator.comparingDouble(
                                size -> facility.sizes().get(size).capacity()))
                        .orElse(Openings.CLOSED))
                .toArray();
        roomy = IntStream.range(0, facilities)
                .allMatch(place -> IntStream.of(at.customersOf[place])
                                .mapToDouble(customer -> at.demand[customer])
                                .sum()
                        <= openings.facilities.get(place).largest());
        weight = at.demand.clone();
        missed = new double[facilities];
        changed = new long[facilities];
        cover = new int[weight.length];
        leftOver = new Bags(at.journal, new int[] {weight.length}, weight.length);
        open = new Bags(at.journal, new int[] {facilities}, facilities);
        queue = new int[facilities];
        entering = new int[facilities];
        seen = new int[facilities];
    }

    /** Goes on from the clusters as they are, which must fit. The weights stay. */
    void begin() {
        while (leftOver.size(0) > 0) {
            leftOver.remove(0, leftOver.get(0, 0));
        }
        for (int customer = 0; customer < weight.length; customer++) {
            cover[customer] = (int)
                    IntStream.of(at.facilitiesOf[customer]).filter(at::isOpen).count();
            if (at.servedBy[customer] == Clusters.NONE && at.facilitiesOf[customer].length > 0) {
                leftOver.add(0, customer);
            }
        }
        while (open.size(0) > 0) {
            open.remove(0, open.get(0, 0));
        }
        IntStream.range(0, missed.length).filter(at::isOpen).forEach(place -> open.add(0, place));
        Arrays.fill(missed, 0);
        settleLeftOver();
        at.journal.commit();
    }

    boolean servesAll() {
        return leftOver.size(0) == 0;
    }

    /** Returns false if none may close. */
    boolean closeOne() {
        if (open.size(0) <= openings.facilities.leastOpen()) {
            return false;
        }
        int place = leastMissed(Clusters.NONE);
        if (place != Clusters.NONE) {
            close(place);
        }
        return place != Clusters.NONE;
    }

    /** Opens a facility and closes another, or none if the new one is {@code extra}. */
    void step(boolean extra) {
        steps++;
        int entered = bestToOpen(leftOver.any(0, random));
        if (entered != Clusters.NONE) {
            open(entered);
            int leaving = extra ? Clusters.NONE : leastMissed(entered);
            if (!extra) {
                close(leaving == Clusters.NONE ? entered : leaving);
            }
        } else {
            settleLeftOver();
            at.journal.commit();
        }
        for (int each = 0; each < leftOver.size(0); each++) {
            weight[leftOver.get(0, each)] += at.demand[leftOver.get(0, each)];
        }
    }

    /** Of the customer's closed facilities the one that takes the most weight; of equals the one that has rested the longest. */
    private int bestToOpen(int customer) {
        int best = Clusters.NONE;
        double most = 0;
        boolean blind = !roomy && random.nextInt(4) == 0;
        for (int place : at.facilitiesOf[customer]) {
            if (!at.isOpen(place) && (changed[place] == 0 || steps - changed[place] > 2)) {
                double gain = blind
                        ? random.nextDouble() * openings.facilities.get(place).largest()
                        : gain(place);
                if (best == Clusters.NONE || gain > most || (gain == most && changed[place] < changed[best])) {
                    best = place;
                    most = gain;
                }
            }
        }
        return best;
    }

    private double gain(int place) {
        double gain = 0;
        for (int customer : at.customersOf[place]) {
            gain += at.servedBy[customer] == Clusters.NONE ? weight[customer] : 0;
        }
        return gain;
    }

    private void open(int place) {
        at.resize(place, largest[place]);
        open.add(0, place);
        changed[place] = steps;
        for (int customer : at.customersOf[place]) {
            cover[customer]++;
        }
        settleLeftOver();
        at.journal.commit();
    }

    private void close(int place) {
        for (int customer : at.customersOf[place]) {
            cover[customer]--;
        }
        changed[place] = steps;
        open.remove(0, place);
        empty(place, LONGEST_CHAIN, Double.POSITIVE_INFINITY);
        at.journal.commit();
    }

    /** Closes the facility and returns the weight that is left over by that, or gives up once that passes {@code enough}. */
    private double empty(int place, int chain, double enough) {
        int[] members = at.members.toArray(place);
        for (int customer : members) {
            at.assign(customer, Clusters.NONE);
            leftOver.add(0, customer);
        }
        at.resize(place, Openings.CLOSED);
        double lost = 0;
        for (int each = 0; each < members.length && lost <= enough; each++) {
            lost += settle(members[each], chain);
        }
        return lost;
    }

    /** A copy of the list, since settling changes it. */
    private void settleLeftOver() {
        for (int customer : leftOver.toArray(0)) {
            if (cover[customer] > 0) {
                settle(customer, LONGEST_CHAIN);
            }
        }
    }

    private int leastMissed(int entered) {
        int best = Clusters.NONE;
        double least = Double.POSITIVE_INFINITY;
        int count = open.size(0);
        // Among very many, a stretch of the list has one that is good enough.
        for (int each = 0, first = count > MOST_COMPARED ? random.nextInt(count) : 0;
                each < Math.min(count, MOST_COMPARED);
                each++) {
            int place = open.get(0, (first + each) % count);
            if (mayClose(place, entered)) {
                double loss = roomy ? uncovered(place) : Math.max(missed[place], uncovered(place));
                if (loss < least || (loss == least && changed[place] < changed[best])) {
                    best = place;
                    least = loss;
                }
            }
        }
        return roomy || best == Clusters.NONE ? best : tried(best, entered);
    }

    private boolean mayClose(int place, int entered) {
        return at.isOpen(place)
                && place != entered
                && !openings.facilities.get(place).forced();
    }

    /** The weight of the facility's customers that have no other. */
    private double uncovered(int place) {
        double loss = 0;
        for (int each = at.members.size(place) - 1; each >= 0; each--) {
            int customer = at.members.get(place, each);
            loss += cover[customer] == 1 ? weight[customer] : 0;
        }
        return loss;
    }

    /** What a closing leaves over depends on the room around it, which only a trial shows. */
    private int tried(int favourite, int entered) {
        int best = favourite;
        double least = trial(favourite, Double.POSITIVE_INFINITY);
        int anywhere = at.servedBy[random.nextInt(weight.length)];
        int[] near = entered == Clusters.NONE ? new int[0] : openings.near(entered);
        for (int each = -1, tries = 0; each < near.length && tries <= NEIGHBOURS_TRIED && least > 0; each++) {
            int place = each < 0 ? anywhere : near[each];
            if (place != Clusters.NONE && place != favourite && mayClose(place, entered)) {
                tries++;
                double loss = uncovered(place) < least ? trial(place, least) : least;
                best = loss < least ? place : best;
                least = Math.min(least, loss);
            }
        }
        return best;
    }

    private double trial(int place, double enough) {
        missed[place] = empty(place, TRIAL_CHAIN, enough);
        at.journal.undoTo(0);
        return missed[place];
    }

    /**
     * Finds room for a customer that is left over, breadth first along chains in which each customer takes the place of the
     * next. If there is none, the lightest customer on any chain is left over. Returns the weight that stays left over.
     */
    private double settle(int customer, int longest) {
        stamp++;
        int back = 0;
        int lightest = customer;
        for (int front = -1; front < back; front++) {
            int full = front < 0 ? Clusters.NONE : queue[front];
            double excess = front < 0 ? 0 : at.load[full] + at.demand[entering[full]] - at.room[full];
            for (int each = front < 0 ? 0 : at.members.size(full) - 1; each >= 0; each--) {
                int mover = front < 0 ? customer : at.members.get(full, each);
                if (at.demand[mover] < excess) {
                    continue;
                }
                lightest = weight[mover] < weight[lightest] ? mover : lightest;
                for (int place : at.facilitiesOf[mover]) {
                    if (at.sizes[place] == Openings.CLOSED || seen[place] == stamp) {
                        continue;
                    }
                    if (at.load[place] + at.demand[mover] <= at.room[place] + Tolerances.ROUNDING) {
                        moveUp(mover, place);
                        return 0;
                    }
                    if (back < longest) {
                        seen[place] = stamp;
                        entering[place] = mover;
                        queue[back++] = place;
                    }
                }
            }
        }
        if (lightest != customer) {
            moveUp(lightest, Clusters.NONE);
            leftOver.add(0, lightest);
        }
        return weight[lightest];
    }

    private void moveUp(int last, int end) {
        int mover = last;
        int to = end;
        while (at.servedBy[mover] != Clusters.NONE) {
            int from = at.servedBy[mover];
            at.assign(mover, to);
            to = from;
            mover = entering[from];
        }
        at.assign(mover, to);
        leftOver.remove(0, mover);
    }
}
