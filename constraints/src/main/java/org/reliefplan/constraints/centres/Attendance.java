package org.reliefplan.constraints.centres;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.reliefplan.constraints.engine.Journal;
import org.reliefplan.constraints.location.Openings;
import org.reliefplan.domain.centres.Catchment;
import org.reliefplan.domain.graph.Sorting;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.location.Market;
import org.reliefplan.domain.numeric.Tolerances;

/**
 * People who go to the open centres as far as the bands and the capacities let them. New people come in along short
 * augmenting paths, nearest first, so a change costs little however large the region is. Every change goes through the journal.
 */
final class Attendance {
    private static final int MOST_CENTRES_ON_A_PATH = 24;

    /** Where centres have thousands of pairs, paths stay shorter still. */
    private static final int MOST_LOOKS = 3000;

    final Journal journal = new Journal();
    final int[] sizes;

    private final Market market;

    /** Pairs are numbered centre by centre, the nearest first. */
    private final int[] firstPair;

    private final int[] placeOf;
    private final int[] customerOf;
    private final int[] bandOf;
    private final double[] kmOf;
    private final int[][] pairsOf;
    private final double[] flow;

    /** What is left of each centre's capacity, of each site's demand, and of each band of each site. */
    private final double[] room;

    private final double[] waiting;
    private final double[] willing;

    /** Served people, and their km. */
    private final double[] totals = new double[2];

    private final int[] queue;
    private final int[] seen;

    /** By centre on a path: the pair by which people leave it, and the one that they take for that. */
    private final int[] leaves;

    private final int[] joins;
    private int stamp;

    Attendance(Catchment data, Market market) {
        this.market = market;
        int centres = market.facilities().count();
        int bands = data.bands().size();
        firstPair = new int[centres + 1];
        IntStream.range(0, centres)
                .forEach(place -> firstPair[place + 1] =
                        firstPair[place] + market.clients(place).customers().length);
        placeOf = new int[firstPair[centres]];
        customerOf = new int[placeOf.length];
        bandOf = new int[placeOf.length];
        kmOf = new double[placeOf.length];
        flow = new double[placeOf.length];
        waiting = market.demand().clone();
        pairsOf = IntStream.range(0, waiting.length)
                .mapToObj(customer -> new int[market.offers(customer).places().length])
                .toArray(int[][]::new);
        for (int place = 0; place < centres; place++) {
            for (int pair = firstPair[place]; pair < firstPair[place + 1]; pair++) {
                int customer = market.clients(place).customers()[pair - firstPair[place]];
                placeOf[pair] = place;
                customerOf[pair] = customer;
                kmOf[pair] = market.clients(place).costs()[pair - firstPair[place]] / waiting[customer];
                bandOf[pair] = customer * bands + bandOf(data, kmOf[pair]);
                int rank = 0;
                while (market.offers(customer).places()[rank] != place) {
                    rank++;
                }
                pairsOf[customer][rank] = pair;
            }
        }
        willing = new double[waiting.length * bands];
        Arrays.setAll(
                willing,
                each -> waiting[each / bands] * data.bands().get(each % bands).share());
        sizes = new int[centres];
        Arrays.fill(sizes, Openings.CLOSED);
        room = new double[centres];
        queue = new int[centres];
        seen = new int[centres];
        leaves = new int[centres];
        joins = new int[centres];
    }

    /** Of a listed pair, whose km may have changed in their last digit. */
    static int bandOf(Catchment data, double km) {
        int band = data.bandAt(km);
        return band < 0 ? data.bands().size() - 1 : band;
    }

    double served() {
        return totals[0];
    }

    double travel() {
        return totals[1];
    }

    double farthest() {
        return DoubleStream.of(kmOf).max().orElse(0);
    }

    private void send(int pair, double amount) {
        journal.add(flow, pair, amount);
        journal.add(room, placeOf[pair], -amount);
        journal.add(waiting, customerOf[pair], -amount);
        journal.add(willing, bandOf[pair], -amount);
        journal.add(totals, 0, amount);
        journal.add(totals, 1, amount * kmOf[pair]);
    }

    private double free(int pair) {
        return Math.min(waiting[customerOf[pair]], willing[bandOf[pair]]);
    }

    private void resize(int place, int size) {
        journal.set(sizes, place, size);
        journal.set(
                room,
                place,
                size == Openings.CLOSED
                        ? 0
                        : market.facilities().get(place).sizes().get(size).capacity());
    }

    /** Starts afresh with these sizes, the shortest walks first. */
    void take(int[] newSizes) {
        IntStream.range(0, flow.length).filter(pair -> flow[pair] != 0).forEach(pair -> send(pair, -flow[pair]));
        Arrays.fill(totals, 0);
        IntStream.range(0, sizes.length).forEach(place -> resize(place, newSizes[place]));
        int[] usable = IntStream.range(0, flow.length)
                .filter(pair -> sizes[placeOf[pair]] != Openings.CLOSED)
                .toArray();
        for (int at : Sorting.ascending(usable.length, each -> kmOf[usable[each]])) {
            double amount = Math.min(room[placeOf[usable[at]]], free(usable[at]));
            if (amount > Tolerances.DUST) {
                send(usable[at], amount);
            }
        }
        IntStream.range(0, sizes.length).forEach(this::fill);
        journal.commit();
    }

    /** Either centre may be -1. */
    void swap(int closing, int opening, int size) {
        int[] left = closing < 0
                ? new int[0]
                : IntStream.range(firstPair[closing], firstPair[closing + 1])
                        .filter(pair -> flow[pair] > 0)
                        .toArray();
        for (int pair : left) {
            send(pair, -flow[pair]);
        }
        if (closing >= 0) {
            resize(closing, Openings.CLOSED);
        }
        if (opening >= 0) {
            resize(opening, size);
            attract(opening);
            fill(opening);
        }
        BitSet filled = new BitSet();
        for (int gone : left) {
            for (int pair : pairsOf[customerOf[gone]]) {
                if (room[placeOf[pair]] > Tolerances.DUST && !filled.get(placeOf[pair])) {
                    filled.set(placeOf[pair]);
                    fill(placeOf[pair]);
                }
            }
        }
    }

    /** A new centre takes those who wait, and then those who walk farther, whose centres look for others. */
    private void attract(int place) {
        BitSet relieved = new BitSet();
        fill(place);
        for (int pair = firstPair[place]; pair < firstPair[place + 1] && room[place] > Tolerances.DUST; pair++) {
            for (int other : pairsOf[customerOf[pair]]) {
                double amount = kmOf[other] > kmOf[pair] ? Math.min(room[place], movable(other, pair)) : 0;
                if (amount > Tolerances.DUST) {
                    send(other, -amount);
                    send(pair, amount);
                    relieved.set(placeOf[other]);
                }
            }
        }
        relieved.stream().forEach(this::fill);
    }

    private double movable(int from, int to) {
        return bandOf[from] == bandOf[to] ? flow[from] : Math.min(flow[from], willing[bandOf[to]]);
    }

    private void fill(int place) {
        boolean more = true;
        while (more && room[place] > Tolerances.DUST) {
            more = augment(place);
        }
    }

    /** Breadth first from a centre with room, by the centres whose people could move to it, to people who wait. */
    private boolean augment(int end) {
        seen[end] = ++stamp;
        queue[0] = end;
        int looked = 0;
        for (int front = 0, back = 1; front < back; front++) {
            int place = queue[front];
            boolean any = false;
            for (int pair = firstPair[place]; pair < firstPair[place + 1]; pair++) {
                if (free(pair) > Tolerances.DUST) {
                    any = true;
                    if (!push(pair, end)) {
                        break;
                    }
                }
            }
            if (any) {
                return true;
            }
            for (int pair = firstPair[place];
                    pair < firstPair[place + 1] && back < MOST_CENTRES_ON_A_PATH && looked < MOST_LOOKS;
                    pair++) {
                looked += pairsOf[customerOf[pair]].length;
                for (int other : pairsOf[customerOf[pair]]) {
                    if (flow[other] > Tolerances.DUST
                            && seen[placeOf[other]] != stamp
                            && movable(other, pair) > Tolerances.DUST) {
                        seen[placeOf[other]] = stamp;
                        leaves[placeOf[other]] = other;
                        joins[placeOf[other]] = pair;
                        queue[back++] = placeOf[other];
                    }
                }
            }
        }
        return false;
    }

    /** Sends people along the path, and returns whether it can take more. Only a path of one centre is used twice. */
    private boolean push(int first, int end) {
        double amount = Math.min(free(first), room[end]);
        int steps = 0;
        for (int place = placeOf[first]; place != end; place = placeOf[joins[place]]) {
            amount = Math.min(amount, movable(leaves[place], joins[place]));
            steps++;
        }
        int mark = journal.mark();
        send(first, amount);
        boolean overdrawn = false;
        for (int place = placeOf[first]; place != end; place = placeOf[joins[place]]) {
            send(leaves[place], -amount);
            send(joins[place], amount);
            overdrawn |= willing[bandOf[joins[place]]] < -Tolerances.DRIFT;
        }
        if (overdrawn) {
            // The path draws on one band twice, and each of its steps can have a share.
            journal.undoTo(mark);
            send(first, amount / (steps + 1));
            for (int place = placeOf[first]; place != end; place = placeOf[joins[place]]) {
                send(leaves[place], -amount / (steps + 1));
                send(joins[place], amount / (steps + 1));
            }
        }
        return steps == 0 && room[end] > Tolerances.DUST;
    }

    /** Where there is supply for fewer, those who walk the farthest go without. */
    List<Flow> flows(double supply) {
        int[] used = IntStream.range(0, flow.length)
                .filter(pair -> flow[pair] > Tolerances.DUST)
                .toArray();
        List<Flow> flows = new ArrayList<>();
        double left = supply;
        for (int at : Sorting.ascending(used.length, each -> kmOf[used[each]])) {
            int pair = used[at];
            double amount = Math.min(left, flow[pair]);
            left -= amount;
            flows.add(Flow.assignment(
                    market.facilities().get(placeOf[pair]).site(), market.sites()[customerOf[pair]], amount));
        }
        return flows;
    }
}
