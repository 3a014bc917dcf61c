package org.reliefplan.domain.lastmile;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Tally;

/** What a plan's drops leave unmet. A site uses what it has as soon as it needs it. */
final class Shortages {
    /** By want and day: what is still missing of an item needed once, and what is lost of a recurring one. */
    final double[][] unmet;

    /** By item and day. */
    final double[][] penalty;

    final double[][] dropped;

    Shortages(Rounds rounds, LastMilePlan plan, Tally tally) {
        this(rounds, rounds.wants(), plan, tally);
    }

    Shortages(Rounds rounds, List<Rounds.Want> wants, LastMilePlan plan, Tally tally) {
        int days = rounds.days();
        penalty = new double[rounds.items().size()][days];
        dropped = new double[penalty.length][days];
        unmet = new double[wants.size()][days];
        Map<List<Integer>, double[]> drops = new LinkedHashMap<>();
        for (Drive drive : plan.drives()) {
            for (Drive.Drop drop : drive.drops()) {
                drops.computeIfAbsent(List.of(drop.site(), drop.item()), key -> new double[days])[drive.day()] +=
                        drop.amount();
                IntStream.range(drive.day(), days).forEach(day -> dropped[drop.item()][day] += drop.amount());
            }
        }
        Map<List<Integer>, Double> totals = new HashMap<>();
        for (int index = 0; index < unmet.length; index++) {
            Rounds.Want want = wants.get(index);
            double[] arriving = drops.getOrDefault(List.of(want.site(), want.item()), new double[days]);
            totals.put(List.of(want.site(), want.item()), want.total());
            double onHand = 0;
            for (int day = 0; day < days; day++) {
                double needed = want.amounts()[want.recurring() ? day : 0];
                onHand += arriving[day];
                unmet[index][day] = Math.max(0, needed - onHand);
                onHand = want.recurring() ? Math.max(0, onHand - needed) : onHand;
                penalty[want.item()][day] = Math.max(
                        penalty[want.item()][day],
                        needed == 0 ? 0 : want.penalties()[day] * unmet[index][day] / needed);
            }
        }
        drops.forEach((key, amounts) -> tally.atMost(
                "demand",
                rounds.network().site(key.get(0)).id(),
                DoubleStream.of(amounts).sum(),
                totals.getOrDefault(key, 0.0),
                () -> "of " + rounds.items().get(key.get(1))));
    }

    double allPenalties() {
        return Stream.of(penalty).flatMapToDouble(DoubleStream::of).sum();
    }
}
