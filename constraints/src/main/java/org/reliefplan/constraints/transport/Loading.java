package org.reliefplan.constraints.transport;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.transport.Move;
import org.reliefplan.domain.transport.Transport;
import org.reliefplan.domain.transport.TransportPlan;
import org.reliefplan.domain.transport.VehicleType;
import org.reliefplan.linear.MinCostFlow;

/**
 * The best loads and deliveries for given vehicle moves, as a minimum-cost flow: the most aid, then each site's floor,
 * then the least cost.
 */
public final class Loading {
    private static final int MOST_LEVELLING_STEPS = 8;

    private final Transport data;
    private final List<Move> moves;
    private final int[] tail;
    private final int[] head;
    private final int[] firstNode;
    private final int source;
    private final MinCostFlow flow;

    private final int[] moveArc;
    private final int[] sinkArc;

    /** Aid may wait at a site from one move's arrival to another's departure. */
    public Loading(Transport data, List<Move> moves, ToIntFunction<Move> leaves, ToIntFunction<Move> arrives) {
        this.data = data;
        this.moves = moves;

        int sites = data.network().size();
        tail = new int[moves.size()];
        head = new int[moves.size()];
        moveArc = new int[moves.size()];
        sinkArc = new int[sites];
        firstNode = new int[sites + 1];
        numberNodes(leaves, arrives);
        source = firstNode[sites];
        flow = new MinCostFlow(source + 3);
    }

    /** Without periods: each site is one node. */
    public static Loading timeless(Transport data, List<Move> moves) {
        return new Loading(data, moves, move -> 0, move -> 0);
    }

    /** A site needs a new node only where an arrival follows a departure. */
    private void numberNodes(ToIntFunction<Move> leaves, ToIntFunction<Move> arrives) {
        long[] events = new long[2 * moves.size()];
        for (int i = 0; i < moves.size(); i++) {
            events[2 * i] = ((2L * arrives.applyAsInt(moves.get(i))) << 32) | i;
            events[2 * i + 1] = ((2L * leaves.applyAsInt(moves.get(i)) + 1) << 32) | i;
        }
        Arrays.sort(events);
        int[] latest = new int[sinkArc.length];
        boolean[] left = new boolean[sinkArc.length];
        for (long event : events) {
            int i = (int) event;
            Arc arc = moves.get(i).arc();
            if (((event >> 32) & 1) == 1) {
                tail[i] = latest[arc.from()];
                left[arc.from()] = true;
            } else {
                latest[arc.to()] += left[arc.to()] ? 1 : 0;
                left[arc.to()] = false;
                head[i] = latest[arc.to()];
            }
        }
        for (int site = 0; site < latest.length; site++) {
            firstNode[site + 1] = firstNode[site] + latest[site] + 1;
        }
    }

    /** Gives each site {@code share} of its demand first, as far as the moves allow. */
    public TransportPlan withFloor(double share) {
        return withFloors(shares(0), shares(share));
    }

    public double[] shares(double share) {
        double[] amounts = data.demand().clone();
        Arrays.setAll(amounts, site -> share * amounts[site]);
        return amounts;
    }

    /** Gives each site its {@code urgent} amount first, then up to its floor, then up to its demand. */
    public TransportPlan withFloors(double[] urgent, double[] floors) {
        int stock = source + 1;
        int sink = source + 2;
        flow.clear();
        flow.add(source, stock, data.quantity(), 0, 0);
        double tier = 1;
        double budget = data.budget();
        for (int i = 0; i < moves.size(); i++) {
            Move move = moves.get(i);
            VehicleType type = data.type(move.type());
            double price = type.costPerUnitKm() * data.km(move.arc());
            moveArc[i] = flow.add(
                    firstNode[move.arc().from()] + tail[i],
                    firstNode[move.arc().to()] + head[i],
                    move.count() * type.capacity(),
                    price,
                    0);
            tier += price;
            budget -= type.cost(data.km(move.arc()), move.count(), 0);
        }
        for (int site = 0; site < sinkArc.length; site++) {
            int last = firstNode[site + 1] - 1;
            for (int node = firstNode[site]; node < last; node++) {
                flow.add(node, node + 1, data.quantity(), 0, 0);
            }
            if (data.supply()[site] > 0) {
                flow.add(stock, firstNode[site], data.supply()[site], 0, 0);
            }
            double demand = data.demand()[site];
            if (demand > 0) {
                double floor = Math.max(urgent[site], floors[site]);
                sinkArc[site] = flow.add(last, sink, urgent[site], 0, 0);
                flow.add(last, sink, floor - urgent[site], 0, tier);
                flow.add(last, sink, demand - floor, 0, 2 * tier);
            }
        }
        flow.send(source, sink, Math.max(0, budget));
        return read();
    }

    private TransportPlan read() {
        List<Move> loaded = new ArrayList<>(moves.size());
        for (int i = 0; i < moves.size(); i++) {
            loaded.add(moves.get(i).with(moves.get(i).count(), flow.flow(moveArc[i])));
        }
        double[] delivered = new double[sinkArc.length];
        for (int site = 0; site < delivered.length; site++) {
            if (data.demand()[site] > 0) {
                delivered[site] =
                        flow.flow(sinkArc[site]) + flow.flow(sinkArc[site] + 2) + flow.flow(sinkArc[site] + 4);
            }
        }
        return new TransportPlan(loaded, delivered);
    }

    /** Gives every site the highest equal share that the moves allow, up to {@code share}: Newton's method on the cut that binds. */
    public TransportPlan levelled(double[] urgent, double share) {
        double floor = share;
        TransportPlan plan = withFloors(urgent, shares(floor));
        for (int step = 0; step < MOST_LEVELLING_STEPS && floor > 0; step++) {
            boolean[] behindCut = new boolean[source + 3];
            double deficit = 0;
            for (int site = 0; site < sinkArc.length; site++) {
                double lacking = floor * data.demand()[site] - plan.delivered()[site];
                if (lacking > Tolerances.ROUNDING * (1 + data.demand()[site])) {
                    deficit += lacking;
                    behindCut[firstNode[site + 1] - 1] = true;
                }
            }
            if (deficit == 0) {
                break;
            }
            flow.markUpstream(behindCut, source + 2);
            double sharing = 0;
            for (int site = 0; site < sinkArc.length; site++) {
                double demand = data.demand()[site];
                sharing += behindCut[firstNode[site + 1] - 1]
                                && plan.delivered()[site] <= floor * demand + Tolerances.ROUNDING * (1 + demand)
                        ? demand
                        : 0;
            }
            floor = Math.max(0, floor - deficit / sharing);
            plan = withFloors(urgent, shares(floor));
        }
        return plan;
    }
}
