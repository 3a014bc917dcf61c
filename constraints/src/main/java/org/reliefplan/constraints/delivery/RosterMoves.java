package org.reliefplan.constraints.delivery;

import java.util.Random;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.Neighbourhood;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Levels;

/**
 * Proposes the best roster of a walk of annealed steps. The walk goes on from where it ended for as long as its proposals
 * are taken, and it may pass through rosters that serve fewer, at a price that rises while it stays among them.
 */
final class RosterMoves implements Neighbourhood<RosterDraft> {
    private static final int STEPS_FOR_AN_ORDER = 10;
    private static final int LONGEST_WALK = 20_000;
    private static final int EXCHANGES_FOR_A_STEP = 25;
    private static final double PRICE_STEP = 1.003;

    private final Roster roster;
    private final RuinAndRebuild steps;
    private final RosterEncoding encoding;
    private final Deadline deadline;
    private final Consumer<RosterDraft> seen;
    private final int length;
    private final boolean hasGoals;

    private final CrossExchange exchange;
    private Tariff tariff;
    private @Nullable RosterDraft best;

    /** The guide of the roster as it stands, without its shortfall. */
    private double rest;

    private @Nullable RosterDraft proposed;
    private double leastShortfall = Double.POSITIVE_INFINITY;
    private double shortfallPrice;
    private double leastPrice;
    private double mostPrice;
    private double temperature;

    /** How many times as hot as a step the score is, since a walk's ups and downs add up. */
    final double spread;

    RosterMoves(
            Roster roster,
            RuinAndRebuild steps,
            RosterEncoding encoding,
            SearchBudget budget,
            Consumer<RosterDraft> seen) {
        this.roster = roster;
        this.steps = steps;
        this.encoding = encoding;
        this.seen = seen;
        exchange = new CrossExchange(roster);
        deadline = budget.deadline();
        int orders = roster.territory.orders.length;
        length = budget.takesSingleSteps()
                ? Math.min(orders, 20)
                : (int) Math.min(
                        Math.min(LONGEST_WALK, (long) orders * orders), Math.max(2000, STEPS_FOR_AN_ORDER * orders));
        spread = budget.takesSingleSteps() ? 1 : 10 + 4 * Math.sqrt(orders);
        hasGoals = roster.territory.operation.hasGoals();
        tariff = new Tariff(0, 0);
    }

    /** For the next round, with the range of the walk's price for a unit of shortfall. */
    void steer(Tariff next, double least, double most) {
        tariff = next;
        leastPrice = least;
        mostPrice = most;
        shortfallPrice = Math.max(least, Math.min(most, shortfallPrice));
    }

    /** To be called when another hand has changed the roster. */
    void forget() {
        proposed = null;
    }

    @Override
    public void coolTo(double degrees) {
        temperature = degrees / spread;
    }

    @SuppressWarnings("ReferenceEquality") // Only the very same list is sure to be what the walk proposed.
    @Override
    public RosterDraft propose(RosterDraft current, Random random) {
        if (proposed == null || current.duties() != proposed.duties()) {
            roster.load(current.duties());
        }
        steps.aim(tariff);
        leastShortfall = Math.min(leastShortfall, roster.shortfall());
        best = null;
        rest = guideBesidesShortfall();
        for (int step = 0; step < length && !(step % 64 == 63 && deadline.passed()); step++) {
            double shortfall = roster.shortfall();
            double slack = slack(random);

            judge(
                    steps.step(
                            random,
                            leastShortfall > 0 ? Double.POSITIVE_INFINITY : shortfallPrice * shortfall + rest + slack,
                            false),
                    shortfall,
                    slack);
            for (int tries = 0; tries < EXCHANGES_FOR_A_STEP; tries++) {
                slack = tries % 8 == 0 ? slack(random) : slack;
                boolean holds = exchange.step(random, slack);
                if (roster.touched.size() > 0) {
                    judge(holds, roster.shortfall(), slack);
                }
            }
            shortfallPrice = Levels.exceeds(roster.shortfall(), leastShortfall)
                    ? Math.min(mostPrice, shortfallPrice * PRICE_STEP)
                    : Math.max(leastPrice, shortfallPrice / PRICE_STEP);
        }
        // A walk that never got back to serving as many proposes nothing, and goes on.
        proposed =
                best == null || Levels.exceeds(best.levels()[0], current.levels()[0]) || !encoding.holds(current, best)
                        ? current
                        : best;
        seen.accept(proposed);
        return proposed;
    }

    /** By how much the guide may rise in the next step. */
    private double slack(Random random) {
        return -temperature * Math.log(1 - random.nextDouble());
    }

    /** Keeps or undoes a step that began at this shortfall. */
    private void judge(boolean holds, double shortfall, double slack) {
        double next = holds ? guideBesidesShortfall() : Double.POSITIVE_INFINITY;
        if (!holds
                || !(shortfallPrice * (roster.shortfall() - shortfall) + next - rest <= slack
                        || Levels.exceeds(leastShortfall, roster.shortfall()))) {
            roster.undo();
            return;
        }
        roster.keep();
        rest = next;
        leastShortfall = Math.min(leastShortfall, roster.shortfall());
        double[] levels = {roster.shortfall(), hasGoals ? roster.deviation() : 0, roster.cost()};
        best = best == null || Levels.compare(levels, best.levels()) < 0 ? roster.draft(tariff) : best;
    }

    private double guideBesidesShortfall() {
        return roster.price() + (hasGoals ? tariff.deviation() * (roster.deviation() + roster.standIns()) : 0);
    }

    @Override
    public RosterDraft step(RosterDraft current, Random random) {
        roster.load(current.duties());
        steps.aim(tariff);
        proposed = null;
        RosterDraft next = steps.step(random, Double.POSITIVE_INFINITY, true) ? roster.draft(tariff) : current;
        roster.undo();
        return encoding.holds(current, next) ? next : current;
    }
}
