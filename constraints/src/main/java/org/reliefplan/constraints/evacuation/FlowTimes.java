package org.reliefplan.constraints.evacuation;

import java.util.stream.IntStream;
import org.reliefplan.constraints.engine.Bags;
import org.reliefplan.constraints.engine.Journal;
import org.reliefplan.domain.evacuation.Objective;
import org.reliefplan.domain.model.Levels;

/** The legs' flow-times, and the two time goals that follow from them. */
final class FlowTimes {
    final SoftMax evacuation;
    final SoftMax supply;

    private final Grid grid;
    private final Journal journal;
    private final Bags ins;
    private final Bags outs;
    private final double evacuationLimit;
    private double supplyLimit;
    private final double[] ofLeg;
    private final double[] termOfLeg;

    /** By site and side: 2 × site for the legs that enter it, and one more for those that leave. */
    private final double[] joined;

    private final double[] longest;
    private final double[] smooth;
    private final int[] place;

    FlowTimes(Grid grid, Journal journal, Bags ins, Bags outs) {
        this.grid = grid;
        this.journal = journal;
        this.ins = ins;
        this.outs = outs;
        evacuation = new SoftMax(journal, grid.nodes[1].length);
        supply = new SoftMax(journal, grid.nodes[2].length);
        evacuationLimit = lenient(grid.goals.limit(Objective.EVACUATION_TIME));
        supplyLimit = lenient(grid.goals.limit(Objective.SUPPLY_TIME));
        ofLeg = new double[grid.tail.length];
        termOfLeg = new double[grid.tail.length];
        joined = new double[2 * grid.people.length];
        longest = new double[joined.length];
        smooth = new double[joined.length];
        place = new int[grid.people.length];
        for (int[] layer : grid.nodes) {
            IntStream.range(0, layer.length).forEach(index -> place[layer[index]] = index);
        }
    }

    /** Leaves room for rounding, but less than the checker does. */
    static double lenient(double limit) {
        return limit + Levels.slack(limit) / 4;
    }

    /** Holds new trips of supplies to this flow-time, or to the goal's own limit if that is lower. */
    void capSupply(double cap) {
        supplyLimit = lenient(Math.min(cap, grid.goals.limit(Objective.SUPPLY_TIME)));
    }

    private int sideOf(int leg) {
        return grid.layerOfLeg(leg) == Grid.GATHER ? 2 * grid.head[leg] : 2 * grid.tail[leg] + 1;
    }

    private SoftMax goalOf(int leg) {
        return grid.layerOfLeg(leg) == Grid.SUPPLY ? supply : evacuation;
    }

    double of(int leg) {
        return ofLeg[leg];
    }

    boolean allows(int leg, double flowTime) {
        return grid.layerOfLeg(leg) == Grid.SUPPLY
                ? flowTime <= supplyLimit
                : flowTime + longest[sideOf(leg) ^ 1] <= evacuationLimit;
    }

    /** By how much the smooth goal would grow. */
    double rise(int leg, double flowTime) {
        SoftMax goal = goalOf(leg);
        int side = sideOf(leg);
        double own = goal.root(goal.replaced(joined[side], termOfLeg[leg], goal.term(flowTime)));
        return goal.valueWith(place[side / 2], goal.term(own + smooth[side ^ 1])) - goal.value();
    }

    /** The leg must be in its bags if it has a time. */
    void set(int leg, double flowTime) {
        SoftMax goal = goalOf(leg);
        journal.set(ofLeg, leg, flowTime);
        journal.set(termOfLeg, leg, goal.term(flowTime));
        int side = sideOf(leg);
        int site = side / 2;
        Bags legs = side % 2 == 0 ? ins : outs;
        double terms = 0;
        double most = 0;
        for (int i = legs.size(site) - 1; i >= 0; i--) {
            int each = legs.get(site, i);
            terms = goal.join(terms, termOfLeg[each]);
            most = ofLeg[each] > most ? ofLeg[each] : most;
        }
        journal.set(joined, side, terms);
        journal.set(longest, side, most);
        journal.set(smooth, side, goal.root(terms));
        goal.set(place[site], goal.term(smooth[side] + smooth[side ^ 1]));
    }

    /** The true measure: over meeting points for the evacuation time, and over shelters for the supply time. */
    double longestAmong(int[] sites) {
        return IntStream.of(sites)
                .mapToDouble(site -> longest[2 * site] + longest[2 * site + 1])
                .max()
                .orElse(0);
    }

    void tune(int squarings, int[] legsInUse) {
        evacuation.tune(squarings, longestAmong(grid.nodes[1]));
        supply.tune(squarings, longestAmong(grid.nodes[2]));
        IntStream.of(legsInUse).forEach(leg -> termOfLeg[leg] = goalOf(leg).term(ofLeg[leg]));
        IntStream.of(legsInUse).forEach(leg -> set(leg, ofLeg[leg]));
    }
}
