package org.reliefplan.constraints.delivery;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.constraints.engine.Analysis;
import org.reliefplan.constraints.engine.Annealer;
import org.reliefplan.constraints.engine.Decisions;
import org.reliefplan.constraints.engine.Guide;
import org.reliefplan.constraints.engine.Heat;
import org.reliefplan.constraints.engine.Round;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.constraints.engine.Steering;
import org.reliefplan.domain.delivery.Aspect;
import org.reliefplan.domain.delivery.DeliveryPlan;
import org.reliefplan.domain.delivery.Journey;
import org.reliefplan.domain.delivery.Operation;
import org.reliefplan.domain.delivery.Order;
import org.reliefplan.domain.delivery.Truck;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.numeric.Tolerances;

/** Constructs a roster by savings and greedy insertion, and anneals it, several times over where the instance is small. */
public final class DeliverySearch {
    private static final int STAGES = 10;

    /** In units of the mean price of a leg. */
    private static final double HOTTEST = 1.0;

    private static final double COLD = 0.03;

    /** An annealing gains little from more than so many seconds for each order. */
    private static final double SECONDS_FOR_AN_ORDER = 0.12;

    private static final int MOST_ANNEALINGS = 12;

    /** A deviation of 1 is worth so many times the plan's cost, at the start of an annealing and at its end. */
    private static final double FIRST_DEVIATION_RATE = 3;

    private static final double LAST_DEVIATION_RATE = 100;

    private final Operation operation;
    private final SolutionPool<DeliveryPlan> pool;
    private final SearchBudget budget;
    private final Territory territory;
    private final Roster roster;
    private final RuinAndRebuild steps;
    private final RosterMoves moves;
    private final Annealer<RosterDraft, DeliveryPlan, Steering> annealer;

    private double hot;

    public DeliverySearch(Operation operation, SolutionPool<DeliveryPlan> pool, SearchBudget budget) {
        this.operation = operation;
        this.pool = pool;
        this.budget = budget;
        territory = new Territory(operation);
        roster = new Roster(territory);
        steps = new RuinAndRebuild(roster);
        RosterEncoding encoding = new RosterEncoding(operation);
        moves = new RosterMoves(roster, steps, encoding, budget, draft -> pool.show(draft.plan()));
        annealer = new Annealer<>(
                guide -> new DeliveryConstraints(operation, guide), encoding, this::decisions, pool, budget);
    }

    /** A valid plan as the search's entities. */
    public static Analysis analysis(Operation operation, DeliveryPlan plan) {
        return new Analysis(
                new DeliveryConstraints(operation, new Guide<>()),
                new RosterEncoding(operation).workingPlan(plan),
                subject -> subject instanceof DeliveryConstraints.Filled filled
                        ? operation.siteId(filled.order().site())
                        : subject instanceof Truck truck
                                ? truck.label()
                                : subject instanceof Visit ? subject.toString() : "");
    }

    public void run() {
        if (roster.wanting.size() == 0 || budget.deadline().calledOff()) {
            return;
        }
        roster.load(pool.best().plan());
        // Under added rules, what the plan leaves unmet may be so for their sake.
        boolean afresh = roster.working.size() == 0;
        if (afresh) {
            new Savings(roster).build(budget.deadline());
        }
        if (afresh || !pool.isRanked()) {
            steps.construct(budget.random(), 0, budget.deadline());
        }
        RosterDraft draft = roster.draft(new Tariff(0, 0));
        pool.offer(draft.plan());
        if (annealer.handsOver()) {
            return;
        }
        double seconds = budget.deadline().secondsLeft();
        int annealings = budget.countsSteps()
                ? 1
                : (int) Math.max(
                        1, Math.min(MOST_ANNEALINGS, seconds / (SECONDS_FOR_AN_ORDER * territory.orders.length)));
        // With little time for each order, heat would undo more of the construction than there is time to mend.
        hot = HOTTEST
                * (budget.countsSteps()
                        ? 0.5
                        : Math.max(
                                0.1,
                                Math.min(1, Math.sqrt(seconds / (SECONDS_FOR_AN_ORDER * territory.orders.length)))));
        while (!budget.exhausted()) {
            for (int stage = 0; stage < annealings * STAGES && !budget.exhausted(); stage++) {
                int left = annealings * STAGES - stage;
                draft = anneal(left == 2 ? bestOf(draft) : draft, stage % STAGES, (1 - budget.spent()) / left);
            }
        }
    }

    /** The last stages go on from the best plan, which may be another solver's. */
    private RosterDraft bestOf(RosterDraft own) {
        if (budget.countsSteps()) {
            return own;
        }
        roster.load(pool.best().plan());
        RosterDraft best = roster.draft(new Tariff(0, 0));
        moves.forget();
        return Levels.compare(best.levels(), own.levels()) < 0 ? best : own;
    }

    private RosterDraft anneal(RosterDraft start, int stage, double share) {
        double price = Math.max(roster.price(), Tolerances.UNREPORTED);
        double legPrice = meanLegPrice(price);
        double progress = (stage + 0.5) / STAGES;
        double deviationRate = FIRST_DEVIATION_RATE * Math.pow(LAST_DEVIATION_RATE / FIRST_DEVIATION_RATE, progress);
        // While a goal is missed it outweighs the cost, and the steps' ups and downs grow with it.
        double stake = 1 + (start.levels()[1] > 0 ? deviationRate * Math.min(1, weightOfGoals()) / 3 : 0);
        double unit = stake * shortfallUnit(legPrice);
        Tariff tariff = new Tariff(1e4 * unit, operation.hasGoals() ? deviationRate * price : 0);
        moves.steer(tariff, unit / 4, 4 * unit * Math.pow(hot / COLD, progress));
        double scale = moves.spread * stake * legPrice;
        Heat heat = Heat.stage(hot * scale, COLD * scale, stage, STAGES);
        return annealer.run(new Round<>(start.under(tariff), moves, heat, budget, Long.MAX_VALUE / 1024, share), tariff)
                .last();
    }

    private double weightOfGoals() {
        return Stream.of(Aspect.values())
                .mapToDouble(aspect -> operation.ambition(aspect).weight())
                .sum();
    }

    /** Of the legs between two drops, where there are any. Those to and from a depot say little about what a step changes. */
    private double meanLegPrice(double price) {
        double sum = 0;
        int legs = 0;
        int all = 1;
        for (int at = 0; at < roster.working.size(); at++) {
            Duty duty = roster.duty(roster.working.get(at));
            for (int place = 2; place <= duty.lastWork; place++) {
                boolean moved = duty.task(place).isDrop() && duty.legPrice[place] > 0;
                all += moved ? 1 : 0;
                if (moved && duty.task(place - 1).isDrop()) {
                    sum += duty.legPrice[place];
                    legs++;
                }
            }
        }
        return legs > 0 ? Math.sqrt(sum / legs * price / all) : price / all;
    }

    /** What a unit of shortfall is worth if a middling order is worth a round to it. */
    private double shortfallUnit(double legPrice) {
        double rounds = 0;
        double need = 0;
        for (Order order : territory.orders) {
            if (territory.isServable(order.index())) {
                rounds += territory.roundPrice[order.index()] + legPrice;
                need += order.urgency() * order.amount();
            }
        }
        return need > 0 ? rounds / need : 0;
    }

    /** For each order, the vehicle that serves it, or none. */
    private Decisions<DeliveryPlan> decisions() {
        int[] trucks = territory.squads.stream()
                .flatMapToInt(squad -> IntStream.of(squad.trucks).limit(roster.working.size() + 1L))
                .sorted()
                .toArray();
        int[] start = new int[territory.orders.length];
        for (Journey journey : pool.best().plan().journeys()) {
            journey.stops().forEach(stop -> stop.drops()
                    .forEach(drop ->
                            start[drop.order()] = Math.max(0, 1 + Arrays.binarySearch(trucks, journey.truck()))));
        }
        return new Decisions<>(IntStream.of(start).map(any -> trucks.length + 1).toArray(), start, values -> {
            roster.load(List.of());
            steps.assign(
                    IntStream.of(values)
                            .map(value -> value == 0 ? -1 : trucks[value - 1])
                            .toArray(),
                    new Random(0));
            return Optional.of(roster.draft(new Tariff(0, 0)).plan());
        });
    }
}
