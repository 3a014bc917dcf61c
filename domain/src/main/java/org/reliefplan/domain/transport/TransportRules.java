package org.reliefplan.domain.transport;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Charge;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.network.Deliveries;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.table.Numbers;

/** The rules and measures that hold with and without periods. */
public final class TransportRules {
    private TransportRules() {}

    public static void checkLoadsAndTotals(
            Transport data, TransportPlan plan, ToDoubleFunction<Move> minute, List<Violation> violations) {
        for (Move move : plan.moves()) {
            VehicleType type = data.type(move.type());
            String link = data.network().label(move.arc());
            double room = move.count() * type.capacity();
            if (!data.allows(move.type(), move.arc())) {
                violations.add(Violation.onLink("closed link", link, move.count(), "is closed to " + type.id())
                        .atMinute(minute.applyAsDouble(move)));
            }
            if (Levels.exceeds(move.load(), room)) {
                violations.add(Violation.onLink(
                                "capacity",
                                link,
                                move.load() - room,
                                "a load of " + Numbers.plain(move.load()) + " on " + move.count() + " x " + type.id()
                                        + ", with room for " + Numbers.plain(room))
                        .atMinute(minute.applyAsDouble(move)));
            }
        }
        Deliveries.checkWithinDemand(data.network(), plan.delivered(), data.demand(), violations);
        atMost("quantity", "deliveries add up to ", Transport.sum(plan.delivered()), data.quantity(), violations);
        atMost("budget", "the plan costs ", data.cost(plan.moves()), data.budget(), violations);
    }

    private static void atMost(String rule, String words, double value, double limit, List<Violation> violations) {
        if (Levels.exceeds(value, limit)) {
            violations.add(Violation.overall(
                    rule,
                    value - limit,
                    words + Numbers.plain(value) + ", above the " + rule + " of " + Numbers.plain(limit)));
        }
    }

    /** Nothing leaves a site before it is there, and no site receives more than stands there at the end. */
    public static void checkConservation(
            Transport data, TransportPlan plan, Timing timing, List<Violation> violations) {
        record Event(int step, boolean leaving, Move move) {}
        List<Event> events = new ArrayList<>();
        for (Move move : plan.moves()) {
            events.add(new Event(timing.leaves(move), true, move));
            events.add(new Event(timing.arrives(move), false, move));
        }
        events.sort(Comparator.comparingInt(Event::step).thenComparing(Event::leaving));
        double[] aid = data.supply().clone();
        double[] throughput = data.supply().clone();
        long[][] vehicles = IntStream.range(0, data.types().size())
                .mapToObj(type -> Arrays.stream(data.fleet(type)).asLongStream().toArray())
                .toArray(long[][]::new);
        Deque<Withdrawal> withdrawals = data.withdrawals().stream()
                .sorted(Comparator.comparingInt(Withdrawal::point))
                .collect(Collectors.toCollection(ArrayDeque::new));
        for (Event event : events) {
            withdraw(data, withdrawals, event.leaving() ? event.step() : event.step() - 1, vehicles, violations);
            Move move = event.move();
            long[] parked = vehicles[move.type()];
            if (!event.leaving()) {
                parked[move.arc().to()] += move.count();
                aid[move.arc().to()] += move.load();
                throughput[move.arc().to()] += move.load();
                continue;
            }
            int site = move.arc().from();
            String id = data.network().site(site).id();
            if (move.count() > parked[site]) {
                violations.add(new Violation(
                        "vehicles",
                        id,
                        data.network().label(move.arc()),
                        timing.departMinute(move),
                        (double) (move.count() - parked[site]),
                        move.count() + " x " + data.type(move.type()).id() + " leave, with only " + parked[site]
                                + " there"));
                parked[site] = move.count();
            }
            if (move.load() > aid[site] + Levels.slack(throughput[site])) {
                violations.add(new Violation(
                        "aid",
                        id,
                        data.network().label(move.arc()),
                        timing.departMinute(move),
                        move.load() - aid[site],
                        "a load of " + Numbers.plain(move.load()) + " leaves, with only "
                                + Numbers.plain(Numbers.tidy(aid[site])) + " there"));
                aid[site] = move.load();
            }
            parked[site] -= move.count();
            aid[site] -= move.load();
        }
        withdraw(data, withdrawals, Integer.MAX_VALUE, vehicles, violations);
        for (int site = 0; site < aid.length; site++) {
            double delivered = plan.delivered()[site];
            if (delivered > aid[site] + Levels.slack(throughput[site])) {
                violations.add(Violation.atSite(
                        "delivery",
                        data.network().site(site).id(),
                        delivered - aid[site],
                        "receives " + Numbers.plain(delivered) + ", with only " + Numbers.plain(Numbers.tidy(aid[site]))
                                + " there at the end"));
            }
        }
    }

    private static void withdraw(
            Transport data, Deque<Withdrawal> withdrawals, int until, long[][] vehicles, List<Violation> violations) {
        while (!withdrawals.isEmpty() && withdrawals.element().point() <= until) {
            Withdrawal gone = withdrawals.remove();
            if (vehicles[gone.type()][gone.site()] > 0) {
                vehicles[gone.type()][gone.site()]--;
            } else {
                violations.add(Violation.atSite(
                        "vehicles",
                        data.network().site(gone.site()).id(),
                        1,
                        "no " + data.type(gone.type()).id() + " is there to be withdrawn"));
            }
        }
    }

    /** The largest unmet share of demand at any site. */
    public static double equity(double[] demand, double[] delivered) {
        double worst = 0;
        for (int site = 0; site < demand.length; site++) {
            if (demand[site] > 0) {
                worst = Math.max(worst, 1 - delivered[site] / demand[site]);
            }
        }
        return worst;
    }

    /** In {@code measures}, a goal in logs has its logarithm. */
    public static Evaluation evaluation(
            Transport data,
            double quantity,
            TransportPlan plan,
            Map<Goal, Double> measures,
            List<Violation> violations) {
        double delivered = Transport.sum(plan.delivered());
        Map<String, Double> shown = new LinkedHashMap<>();
        shown.put("delivered", Numbers.tidy(delivered));
        double deviation = 0;
        for (Map.Entry<Goal, Double> measure : measures.entrySet()) {
            Goal goal = measure.getKey();
            deviation += data.target(goal).deviation(measure.getValue());
            shown.put(goal.word(), goal.inLogs() ? Math.exp(measure.getValue()) : Numbers.tidy(measure.getValue()));
        }
        double missing = quantity - delivered;
        // Amounts are stored to ten decimals, and what that loses is no shortfall.
        double shortfall = missing < Tolerances.DUST + Tolerances.LAST_DIGITS * quantity ? 0 : missing;
        double[] levels = {Numbers.tidy(shortfall), Numbers.tidy(deviation), Numbers.tidy(data.cost(plan.moves()))};
        return new Evaluation(levels, shown, violations);
    }

    public static List<Charge> charges(Transport data, Evaluation found) {
        List<Charge> charges = new ArrayList<>(
                List.of(Charge.overall("shortfall", Transport.SHORTFALL, found.levels()[Transport.SHORTFALL])));
        for (Goal goal : Goal.values()) {
            Double shown = found.measures().get(goal.word());
            if (shown != null && data.counts(goal)) {
                charges.add(Charge.overall(
                        goal.word().replace('_', ' ') + " goal",
                        Transport.DEVIATION,
                        data.target(goal)
                                .deviation(
                                        goal.inLogs()
                                                ? Math.log(Math.max(goal.wantedHigh() ? Double.MIN_VALUE : 0, shown))
                                                : shown)));
            }
        }
        charges.add(Charge.overall("cost", Transport.COST, found.levels()[Transport.COST]));
        return charges;
    }
}
