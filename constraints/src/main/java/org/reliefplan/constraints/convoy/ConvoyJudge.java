package org.reliefplan.constraints.convoy;

import org.reliefplan.constraints.engine.Steering;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.transport.Goal;
import org.reliefplan.domain.transport.Move;
import org.reliefplan.domain.transport.Target;
import org.reliefplan.domain.transport.Transport;
import org.reliefplan.domain.transport.TransportPlan;

/**
 * The steering of a round, in units of deviation. It also estimates a draft's guide.
 *
 * @param missingPrice for each unit not delivered
 * @param costPrice for each unit of money, beyond what the cost goal charges
 * @param smoothing how much every late or risky convoy counts beside the worst
 * @param leastReliability moves open no road below this
 */
record ConvoyJudge(ConvoyFacts facts, double missingPrice, double costPrice, double smoothing, double leastReliability)
        implements Steering {

    @Override
    public double rate(int level) {
        return level == Transport.SHORTFALL ? missingPrice : level == Transport.DEVIATION ? 1 : costPrice;
    }

    Convoys judge(Floors floors, Traffic traffic, AidFlow aid) {
        Transport data = facts.data();
        double[] ready = new double[facts.sites];
        Convoys.Risks risks = traffic.risks(aid.onArc, ready);
        double missing = Math.max(0, aid.quantityLeft()) + aid.deficit(floors);
        double guide = missingPrice * missing
                + costPrice * risks.cost()
                + data.target(Goal.COST).deviation(risks.cost())
                + data.target(Goal.TIME).deviation(risks.time())
                + floors.deviation(data)
                + data.target(Goal.WORST_RELIABILITY).deviation(risks.worstReliability())
                + data.target(Goal.RELIABILITY).deviation(risks.reliability())
                + data.target(Goal.WORST_RANSACK).deviation(risks.worstRansack())
                + data.target(Goal.SECURITY).deviation(risks.security())
                + lateness(ready)
                + riskOfAll(traffic);
        boolean affordable = risks.cost() <= data.budget() * (1 + Tolerances.ROUNDING);
        return new Convoys(
                floors,
                traffic.counts,
                aid.onArc,
                aid.delivered,
                risks,
                missing,
                affordable ? guide : Double.POSITIVE_INFINITY);
    }

    double lateness(double[] ready) {
        double sum = 0;
        Target time = facts.data().target(Goal.TIME);
        for (int at = 0; smoothing > 0 && at < facts.needy.length; at++) {
            sum += 0.5 * time.deviation(ready[facts.needy[at]]);
        }
        return smoothing * sum;
    }

    double risk(int arc, int size) {
        return smoothing
                * (facts.worstReliabilityDeviation[arc]
                        + facts.data().target(Goal.WORST_RANSACK).deviation(size * facts.logRansack[arc]));
    }

    private double riskOfAll(Traffic traffic) {
        double sum = 0;
        for (int arc = 0; smoothing > 0 && arc < facts.arcs.length; arc++) {
            sum += traffic.size[arc] > 0 ? risk(arc, traffic.size[arc]) : 0;
        }
        return sum;
    }

    Convoys repriced(Convoys draft) {
        Traffic traffic = new Traffic(facts, draft.counts());
        return judge(draft.floors(), traffic, new AidFlow(traffic, draft.aid(), draft.delivered()));
    }

    Convoys read(TransportPlan plan, Floors floors) {
        int[] counts = new int[facts.arcs.length * facts.types];
        double[] onArc = new double[facts.arcs.length];
        for (Move move : plan.moves()) {
            counts[move.arc().index() * facts.types + move.type()] += move.count();
            onArc[move.arc().index()] += move.load();
        }
        Traffic traffic = new Traffic(facts, counts);
        return judge(floors, traffic, new AidFlow(traffic, onArc, plan.delivered()));
    }
}
