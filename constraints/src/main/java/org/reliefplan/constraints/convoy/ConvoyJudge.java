package org.reliefplan.constraints.convoy;

import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.transport.Goal;
import org.reliefplan.domain.transport.Move;
import org.reliefplan.domain.transport.Target;
import org.reliefplan.domain.transport.Transport;
import org.reliefplan.domain.transport.TransportPlan;

/**
 * Works out a draft's guide, in units of deviation.
 *
 * @param missingPrice for each unit not delivered
 * @param costPrice for each unit of money, beyond what the cost goal charges
 * @param smoothing how much every late or risky convoy counts beside the worst
 * @param leastReliability moves open no road below this
 */
record ConvoyJudge(
        ConvoyFacts facts, double missingPrice, double costPrice, double smoothing, double leastReliability) {

    Convoys judge(Floors floors, Traffic traffic, AidFlow aid) {
        Transport data = facts.data();
        double[] ready = new double[facts.sites];
        Convoys.Risks risks = traffic.risks(aid.onArc, ready);
        double missing = Math.max(0, aid.quantityLeft()) + aid.deficit(floors);
        double guide = missingPrice * missing
                + costPrice * risks.cost()
                + data.target(Goal.COST).deviation(risks.cost())
                + data.target(Goal.TIME).deviation(risks.time())
                + data.target(Goal.EQUITY).deviation(1 - floors.share())
                + data.target(Goal.PRIORITY).deviation(floors.priority())
                + data.target(Goal.WORST_RELIABILITY).deviation(risks.worstReliability())
                + data.target(Goal.RELIABILITY).deviation(risks.reliability())
                + data.target(Goal.WORST_RANSACK).deviation(risks.worstRansack())
                + data.target(Goal.SECURITY).deviation(risks.security())
                + (smoothing > 0 ? smoothing * riskOfAll(traffic, ready) : 0);
        boolean affordable = risks.cost() <= data.budget() * (1 + 1e-9);
        return new Convoys(
                floors,
                traffic.counts,
                aid.onArc,
                aid.delivered,
                risks,
                missing,
                affordable ? guide : Double.POSITIVE_INFINITY);
    }

    private double riskOfAll(Traffic traffic, double[] ready) {
        double sum = 0;
        Target time = facts.data().target(Goal.TIME);
        for (int site : facts.needy) {
            sum += 0.5 * time.deviation(ready[site]);
        }
        for (Arc arc : facts.arcs) {
            int size = traffic.size[arc.index()];
            if (size > 0) {
                sum += facts.worstReliabilityDeviation[arc.index()]
                        + facts.data().target(Goal.WORST_RANSACK).deviation(size * facts.problem.logRansack(arc));
            }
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
