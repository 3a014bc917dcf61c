package org.reliefplan.constraints.convoy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.constraints.engine.Neighbourhood;
import org.reliefplan.constraints.transport.Loading;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.transport.Goal;
import org.reliefplan.domain.transport.Target;
import org.reliefplan.domain.transport.TransportPlan;

/** Rerouting, ruin and rebuild, escorts, and exact reloading. */
final class ConvoyMoves implements Neighbourhood<Convoys> {
    /** The kinds of move, with their chances in 100. */
    private enum Kind {
        RELOAD(1),
        /** Lowers the worst chance of robbery. */
        SAFER(3),
        /** Lets it rise, and drops the escorts that are then spare. */
        BOLDER(3),
        /** Raises the worst reliability. */
        SURER(1),
        ESCORT(5),
        REROUTE(27),
        THIN_OUT(35),
        RUIN(25);

        final int chances;

        Kind(int chances) {
            this.chances = chances;
        }
    }

    private static final Kind[] KINDS = Stream.of(Kind.values())
            .flatMap(kind -> Collections.nCopies(kind.chances, kind).stream())
            .toArray(Kind[]::new);

    private final ConvoyFacts facts;
    private final ConvoyJudge judge;
    private final Floors best;
    private final boolean freeFloors;
    private final Deadline deadline;

    ConvoyMoves(ConvoyJudge judge, boolean freeFloors, Deadline deadline) {
        this.facts = judge.facts();
        this.judge = judge;
        this.best = Floors.best(facts);
        this.freeFloors = freeFloors;
        this.deadline = deadline;
    }

    /** Adds vehicles to a draft until it meets the floors, or no more can go. */
    Convoys completed(Convoys draft, Floors floors, Random random) {
        Tolls tolls = tolls(draft, draft.risks().worstRansack(), draft.risks().time(), random);
        ConvoyEditor editor = new ConvoyEditor(facts, draft, tolls, random);
        takeOff(
                editor,
                tolls,
                usedArcs(draft),
                arc -> facts.problem.reliability(facts.arcs[arc]) < judge.leastReliability(),
                random);
        editor.deliver(floors, judge.missingPrice() / 2, Double.POSITIVE_INFINITY, deadline);
        editor.trim();
        return withinBudget(editor, floors, random);
    }

    @Override
    public Convoys propose(Convoys current, Random random) {
        int[] used = usedArcs(current);
        Kind kind = KINDS[random.nextInt(KINDS.length)];
        if (used.length == 0) {
            return completed(current, current.floors(), random);
        }
        if (kind == Kind.RELOAD) {
            return reloaded(current, random);
        }
        Convoys.Risks risks = current.risks();
        double ransack = kind == Kind.SAFER
                ? risks.worstRansack() - Tolerances.EQUALITY
                : risks.worstRansack() * (kind == Kind.BOLDER ? random.nextDouble() : 1);
        boolean hurry = facts.data().target(Goal.TIME).deviation(risks.time()) > 0 && random.nextInt(4) == 0;
        Tolls tolls = tolls(current, ransack, risks.time() * (hurry ? 1 - 0.3 * random.nextDouble() : 1), random);
        ConvoyEditor editor = new ConvoyEditor(facts, current, tolls, random);
        int[] choice = hurry ? lateArcs(editor, used, Math.min(risks.time(), tolls.timeAllowed)) : used;
        int arc = choice[random.nextInt(choice.length)];
        switch (kind) {
            case ESCORT -> {
                editor.escort(arc);
                return withinBudget(editor, current.floors(), random);
            }
            case SAFER ->
                takeOff(
                        editor,
                        tolls,
                        used,
                        each -> editor.traffic.size[each] * facts.logRansack[each] > ransack && random.nextInt(3) == 0,
                        random);
            case SURER -> takeOffUnreliable(editor, tolls, risks.worstReliability(), random);
            case REROUTE -> reroute(editor, tolls, arc, random);
            case THIN_OUT -> thinOut(editor, arc, used, random);
            case RUIN -> ruinRegion(editor, tolls, arc, random);
            default -> {}
        }
        Floors floors = freeFloors && random.nextInt(4) == 0
                ? current.floors().varied(best, random).affordable(facts)
                : current.floors();
        if (random.nextBoolean()) {
            editor.trim();
        }
        double mostToll = random.nextInt(4) == 0
                ? Double.POSITIVE_INFINITY
                : judge.missingPrice() * (1 + 4 * random.nextDouble());
        editor.deliver(floors, judge.missingPrice() / 2, mostToll, deadline);
        editor.trim();
        if (kind == Kind.SAFER || random.nextDouble() < 0.75) {
            editor.escortExposed();
        }
        Convoys next = withinBudget(editor, floors, random);
        return freeFloors && random.nextInt(1 + (int) Math.min(1e9, (double) used.length * used.length / 40)) == 0
                ? reloaded(next, random)
                : next;
    }

    private int[] lateArcs(ConvoyEditor editor, int[] used, double minutes) {
        Precedence order = editor.precedence();
        return Arrays.stream(used)
                .filter(arc -> !Levels.exceeds(minutes, order.through(facts.arcs[arc])))
                .toArray();
    }

    private Tolls tolls(Convoys draft, double ransack, double time, Random random) {
        Target cost = facts.data().target(Goal.COST);
        double costRate =
                judge.costPrice() + cost.rate() * (cost.deviation(draft.risks().cost()) > 0 ? 1 : 0.3);
        // Where the budget or the fleet holds deliveries back, short drives matter more than the goals.
        double thrift = draft.missing() > facts.dust && random.nextBoolean()
                ? Math.pow(20 + judge.missingPrice() * facts.data().quantity(), random.nextDouble())
                : 1;
        double allowed = Double.isFinite(ransack)
                ? Math.max(ransack, facts.data().target(Goal.WORST_RANSACK).level())
                : 0;
        return new Tolls(
                facts,
                draft.risks(),
                costRate * thrift,
                judge.leastReliability(),
                allowed,
                Math.max(time, facts.data().target(Goal.TIME).value()),
                random);
    }

    private int[] usedArcs(Convoys draft) {
        int[] used = new int[facts.arcs.length];
        int found = 0;
        for (int slot = 0; slot < draft.counts().length; slot++) {
            if (draft.counts()[slot] > 0 && (found == 0 || used[found - 1] != slot / facts.types)) {
                used[found++] = slot / facts.types;
            }
        }
        return Arrays.copyOf(used, found);
    }

    private static void takeOff(ConvoyEditor editor, Tolls tolls, int[] arcs, IntPredicate chosen, Random random) {
        for (int arc : arcs) {
            if (chosen.test(arc)) {
                editor.clear(arc);
                tolls.ban(arc);
            }
        }
        editor.mend(random.nextDouble(), -1);
    }

    private void takeOffUnreliable(ConvoyEditor editor, Tolls tolls, double worst, Random random) {
        takeOff(
                editor,
                tolls,
                IntStream.range(0, facts.arcs.length).toArray(),
                arc -> facts.problem.reliability(facts.arcs[arc]) <= worst,
                random);
    }

    /** Sends the vehicles on a stretch of road another way. */
    private void reroute(ConvoyEditor editor, Tolls tolls, int first, Random random) {
        Traffic traffic = editor.traffic;
        int[] through = new int[facts.types];
        Arrays.setAll(through, type -> traffic.count(first, type));
        List<Integer> stretch = new ArrayList<>(List.of(first));
        while (random.nextInt(5) < 3) {
            int[] onward = facts.leaving[facts.arcs[stretch.get(stretch.size() - 1)].to()];
            int next = Arrays.stream(onward)
                    .filter(arc -> traffic.size[arc] > 0)
                    .reduce((a, b) -> random.nextBoolean() ? a : b)
                    .orElse(-1);
            if (next < 0) {
                break;
            }
            stretch.add(next);
        }
        for (int arc : stretch) {
            for (int type = 0; type < facts.types; type++) {
                traffic.add(arc, type, -Math.min(through[type], traffic.count(arc, type)));
            }
        }
        tolls.ban(stretch.get(random.nextInt(stretch.size())));
        editor.mend(0.9, random.nextInt(3) == 0 ? -1 : facts.from[first]);
    }

    /** Takes a few single vehicles off, here and at times elsewhere. */
    private void thinOut(ConvoyEditor editor, int first, int[] used, Random random) {
        int arc = first;
        do {
            int type = random.nextInt(facts.types);
            for (int i = 0; i < facts.types && editor.traffic.count(arc, type) == 0; i++) {
                type = (type + 1) % facts.types;
            }
            int count = editor.traffic.count(arc, type);
            editor.traffic.add(arc, type, -Math.min(count, random.nextBoolean() ? 1 : 1 + random.nextInt(count + 1)));
            arc = random.nextBoolean() ? arc : used[random.nextInt(used.length)];
        } while (random.nextInt(5) < 3);
        editor.mend(random.nextInt(3) == 0 ? 1 : 0, -1);
    }

    private void ruinRegion(ConvoyEditor editor, Tolls tolls, int first, Random random) {
        int site = facts.to[first];
        for (int steps = random.nextInt(4); steps >= 0; steps--) {
            for (int arc : facts.entering[site]) {
                editor.clear(arc);
            }
            int[] near = facts.entering[site];
            site = near.length == 0 ? site : facts.arcs[near[random.nextInt(near.length)]].from();
        }
        if (random.nextBoolean()) {
            tolls.ban(first);
        }
        editor.mend(random.nextInt(3) == 0 ? 0.7 : 0, -1);
    }

    /** Over budget, it cuts the loads; if the vehicles alone cost too much, it cuts those too. */
    private Convoys withinBudget(ConvoyEditor editor, Floors floors, Random random) {
        Convoys draft = judge.judge(floors, editor.traffic, editor.aid);
        while (Double.isInfinite(draft.estimate())) {
            Convoys lighter = judge.read(loading(draft).withFloor(floors.share()), floors);
            if (Double.isFinite(lighter.estimate()) && random.nextInt(3) == 0) {
                return lighter;
            }
            int[] used = usedArcs(draft);
            int arc = used[random.nextInt(used.length)];
            int type = random.nextInt(facts.types);
            editor.traffic.add(arc, type, -Math.min(1, editor.traffic.count(arc, type)));
            editor.mend(0, -1);
            editor.trim();
            draft = judge.judge(floors, editor.traffic, editor.aid);
        }
        return draft;
    }

    private Loading loading(Convoys draft) {
        return Loading.timeless(facts.data(), draft.moves(facts));
    }

    /** The same convoys with the best amounts. With free floors, those become the highest that the convoys allow. */
    private Convoys reloaded(Convoys draft, Random random) {
        if (!freeFloors) {
            return judge.read(
                    loading(draft)
                            .withFloors(
                                    priorityOf(draft.floors()),
                                    loading(draft).shares(draft.floors().share())),
                    draft.floors());
        }
        TransportPlan plan = levelled(draft, random.nextInt(3) > 0);
        return judge.read(plan, best.achievedBy(facts, plan.delivered()));
    }

    TransportPlan levelled(Convoys draft, boolean priorityFirst) {
        Loading loading = loading(draft);
        if (priorityFirst || best.priority() == 0) {
            return loading.levelled(priorityOf(best), best.share());
        }
        double share = best.achievedBy(
                        facts, loading.levelled(loading.shares(0), best.share()).delivered())
                .share();
        return loading.withFloors(loading.shares(share), priorityOf(best));
    }

    private double[] priorityOf(Floors floors) {
        double[] amounts = new double[facts.sites];
        int site = facts.problem.prioritySite();
        if (site >= 0) {
            amounts[site] = floors.priority() * facts.demand[site];
        }
        return amounts;
    }
}
