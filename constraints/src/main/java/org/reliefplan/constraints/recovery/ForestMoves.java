package org.reliefplan.constraints.recovery;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.reliefplan.constraints.engine.Neighbourhood;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.recovery.Criterion;
import org.reliefplan.domain.recovery.Forest;

/** Cuts branches off the forest and joins them again, and reaches for sites that are left out. */
final class ForestMoves implements Neighbourhood<ForestDraft> {
    private static final int MOST_NEW_SITES = 4;

    private final RecoveryFacts facts;
    private final ForestGuide judge;
    private final Joiner joiner;
    private final Deadline deadline;

    ForestMoves(ForestGuide judge, Deadline deadline) {
        this.facts = judge.facts;
        this.judge = judge;
        this.joiner = new Joiner(facts);
        this.deadline = deadline;
    }

    /** The construction heuristic: joins the sites one by one, nearest first, while the budget lasts. */
    ForestDraft construct(Random random) {
        Forest roots = Forest.grow(facts.roads, false, link -> Double.POSITIVE_INFINITY);
        double[] measures = new double[ForestDraft.MEASURES];
        measures[ForestDraft.UNSERVED] = random.nextBoolean() ? facts.totalDemand : 0;
        LinkTolls tolls = new LinkTolls(judge, measures, measures, random);
        int first = facts.sources[random.nextInt(facts.sources.length)];
        Grafting forest = new Grafting(facts, joiner, roots, site -> facts.roads.proportional() && site != first);
        rejoin(forest, tolls, true, random);
        for (int site : facts.needy) {
            if (!deadline.passed()) {
                forest.join(site, 0, tolls, forest.moneyLeft());
            }
        }
        return judge.judge(forest.finish(-1, random));
    }

    @Override
    public ForestDraft propose(ForestDraft current, Random random) {
        if (random.nextInt(20 + 4 * facts.needy.length) == 0) {
            return construct(random);
        }
        Forest old = current.forest();
        double[] allowed = current.measures().clone();
        boolean[] cut = new boolean[facts.sites];
        int chosen = markCuts(current, allowed, cut, random);
        LinkTolls tolls = new LinkTolls(judge, current.measures(), allowed, random);
        if (old.parent()[chosen] >= 0 && cut[chosen] && random.nextBoolean()) {
            tolls.ban(old.link()[chosen]);
        }
        Grafting forest = new Grafting(facts, joiner, old, site -> cut[site]);
        List<Integer> left = new ArrayList<>();
        for (int site : facts.needy) {
            if (old.parent()[site] == Forest.OUT) {
                left.add(site);
            }
        }
        Collections.shuffle(left, random);
        // A site that is joined whatever it costs pushes out others that are worth less.
        int forced = !left.isEmpty() && random.nextInt(3) > 0 ? left.get(0) : -1;
        if (random.nextInt(5) == 0) {
            joinJunction(forest, chosen, tolls, random);
        }
        rejoin(forest, tolls, random.nextBoolean(), random);
        for (int site : facts.needy) {
            if (old.parent()[site] != Forest.OUT && !forest.has(site) && facts.roads.proportional()) {
                forest.join(site, 0, tolls, forest.moneyLeft());
            }
        }
        if (forced >= 0) {
            forest.join(forced, 0, tolls, facts.roads.budget());
        }
        Forest next = forest.finish(random.nextBoolean() ? forced : -1, random);
        boolean grown = false;
        for (int site : left.subList(0, Math.min(left.size(), MOST_NEW_SITES))) {
            grown |= !forest.has(site) && forest.join(site, 0, tolls, forest.moneyLeft());
        }
        return judge.judge(grown ? forest.finish(-1, random) : next);
    }

    private void rejoin(Grafting forest, LinkTolls tolls, boolean withinBudget, Random random) {
        Collections.shuffle(forest.loose, random);
        for (Grafting.Branch branch : forest.loose) {
            int top = branch.top();
            boolean ownTree = facts.roads.isSource(top) && random.nextInt(6) == 0;
            if (!ownTree) {
                forest.join(top, branch.minutes(), tolls, withinBudget ? forest.moneyLeft() : facts.roads.budget());
            }
            if (facts.roads.isSource(top) && !forest.has(top)) {
                forest.makeRoot(top);
            }
        }
        for (int source : facts.sources) {
            if (!forest.has(source)) {
                forest.makeRoot(source);
            }
        }
    }

    /** Joins a site near the cut first, so that several branches can meet there. */
    private void joinJunction(Grafting forest, int near, LinkTolls tolls, Random random) {
        forest.join(walk(near, 1 + random.nextInt(3), random), 0, tolls, forest.moneyLeft());
    }

    /** A few steps from a site, mostly over its cheaper links. */
    private int walk(int from, int steps, Random random) {
        int site = from;
        for (int i = 0; i < steps && facts.neighbours[site].length > 0; i++) {
            site = facts.neighbours[site][
                    random.nextInt(Math.min(facts.neighbours[site].length, 4 + random.nextInt(5)))];
        }
        return site;
    }

    /** Marks the sites whose link to their parent goes, lowers what is allowed where that is the aim, and returns the main one. */
    private int markCuts(ForestDraft current, double[] allowed, boolean[] cut, Random random) {
        Forest old = current.forest();
        int[] order = old.order();
        int site = order[random.nextInt(order.length)];
        List<Criterion> counted = facts.roads.counted();
        Criterion aim = counted.isEmpty() || random.nextInt(3) > 0 ? null : counted.get(random.nextInt(counted.size()));
        if (aim == Criterion.TIME) {
            allowed[0] *= 1 - 0.2 * random.nextDouble() * random.nextDouble();
            site = onSlowestWay(old, random);
        } else if (aim != null && aim.takesWorst()) {
            int at = aim.index();
            boolean stricter = random.nextInt(3) > 0;
            for (int each : order) {
                cut[each] = stricter
                        && old.parent()[each] >= 0
                        && allowed[at] > 0
                        && facts.badness[at][old.link()[each]] >= allowed[at];
            }
            allowed[at] = stricter ? allowed[at] - Tolerances.ROUNDING : 1;
        } else if (random.nextBoolean()) {
            // Repairs are few among the links in use, and matter most.
            for (int tries = 0;
                    tries < 30 && (old.parent()[site] < 0 || facts.repairCost[old.link()[site]] == 0);
                    tries++) {
                site = order[random.nextInt(order.length)];
            }
        }
        cut[site] = true;
        if (random.nextInt(3) == 0) {
            for (int each : order) {
                cut[each] |= old.parent()[each] == site;
            }
        }
        while (random.nextInt(5) < 3) {
            int other = random.nextInt(4) == 0
                    ? order[random.nextInt(order.length)]
                    : walk(site, 1 + random.nextInt(5), random);
            cut[other] = true;
        }
        for (int source : facts.sources) {
            cut[source] &= facts.roads.proportional();
        }
        return site;
    }

    private int onSlowestWay(Forest forest, Random random) {
        double[] depth = new double[facts.sites];
        int last = forest.order()[0];
        for (int site : forest.order()) {
            depth[site] =
                    forest.parent()[site] < 0 ? 0 : depth[forest.parent()[site]] + facts.minutes[forest.link()[site]];
            last = depth[site] > depth[last] ? site : last;
        }
        double wanted = depth[last] * random.nextDouble();
        while (forest.parent()[last] >= 0 && depth[forest.parent()[last]] > wanted) {
            last = forest.parent()[last];
        }
        return last;
    }
}
