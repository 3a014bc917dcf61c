package org.reliefplan.constraints.supplychain;

import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.reliefplan.constraints.engine.Neighbourhood;
import org.reliefplan.domain.model.Levels;

/**
 * A move is a short walk of ruins and rebuilds. Scoring each of them in Timefold would cost more than making it, so the
 * walk keeps or undoes its own steps, at a part of the round's temperature.
 */
final class ChainMoves implements Neighbourhood<Schedule> {
    /** The round's temperature over that of a step. */
    private final double leverage;

    private final ScheduleEditor shop;
    private final TimeSpaceNetwork network;
    private final ChainTotals totals;
    private final ChainPrices prices;
    private final SiteChoice sites;
    private final int steps;
    private final int mostHops;
    private final boolean small;
    private final Temper temper;
    private final Schedule start;
    private Schedule loaded;
    private double[] record;
    private double temperature;

    ChainMoves(ScheduleEditor shop, Schedule from, ChainPrices prices, SiteChoice sites, double leverage) {
        this.leverage = leverage;
        this.shop = shop;
        this.prices = prices;
        this.sites = sites;
        network = shop.network;
        totals = shop.totals;
        shop.load(from.hops(), from.parcels(), from.permits());
        start = shop.snapshot(prices, from);
        loaded = start;
        record = start.ranking();
        small = isSmall(from);
        temper = Temper.of(from);
        steps = 12 + from.hops().size() / 20;
        mostHops = slotsFor(start);
    }

    static boolean isSmall(Schedule schedule) {
        return schedule.hops().size() < 120;
    }

    static int slotsFor(Schedule start) {
        return start.hops().size() * 3 / 2 + 40;
    }

    /** The first schedule, with its guide at these prices. */
    Schedule start() {
        return start;
    }

    @Override
    public void coolTo(double now) {
        temperature = now / leverage;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Only the very schedule that was made last is in the network.
    public Schedule propose(Schedule current, Random random) {
        if (current != loaded) {
            shop.load(current.hops(), current.parcels(), current.permits());
        }
        double guide = prices.guide(network, totals);
        boolean mending = current.breach() > 0;
        for (int i = 0; i < steps && !(mending && totals.breach() == 0); i++) {
            double allowed = guide - temperature * Math.log(1 - random.nextDouble());
            boolean done = change(random) && network.hops.end() <= mostHops;

            double[] ranking = {totals.breach() > 0 ? 1 + totals.breach() : 0, totals.waiting(), totals.cost()};
            boolean best = done && small && Levels.compare(ranking, record) < 0;
            if (best || (done && prices.guide(network, totals) <= allowed)) {
                guide = prices.guide(network, totals);
                network.keepChanges();
            } else {
                undo();
            }
            if (best) {
                // Timefold is to see it before the walk leaves it.
                record = ranking;
                break;
            }
        }
        loaded = shop.snapshot(prices, current);
        return loaded;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // As above.
    public Schedule step(Schedule current, Random random) {
        if (current != loaded) {
            shop.load(current.hops(), current.parcels(), current.permits());
        }
        if (change(random) && network.hops.end() <= mostHops) {
            network.keepChanges();
        } else {
            undo();
        }
        loaded = shop.snapshot(prices, current);
        return loaded;
    }

    private void undo() {
        shop.gaps.open.clear();
        network.undoTo(0);
        totals.refresh();
    }

    private boolean change(Random random) {
        network.lightened.clear();
        network.loosened.clear();
        Optional<int[]> trouble = random.nextInt(4) > 0 ? totals.trouble(random) : Optional.empty();
        boolean fair = totals.fairness.applies() && (totals.breach() > 0 || random.nextInt(4) > 0);
        totals.fairness.aim(random.nextBoolean() ? 0 : Math.pow(random.nextDouble(), 3));
        if (small && sites.hasChoice() && random.nextInt(25) == 0) {
            network.permit(sites.nearby(network.permits, random));
            IntStream.range(0, network.facts.sites).forEach(shop.ruin::evict);
        }
        shop.ruin.some(trouble, temper);
        shop.gaps.tradeEnds(random.nextDouble() < 0.3 ? 0.5 : 0);
        double[] price = prices.periodTimes(0.3 * Math.exp(0.4 * random.nextGaussian()));
        for (int type = 0; small && type < price.length; type++) {
            price[type] *= Math.exp(random.nextGaussian());
        }
        Style style = new Style(
                price,
                random.nextDouble() * 0.6,
                fair ? prices.breach() : 0,
                Math.pow(random.nextDouble(), 3) * (small ? network.facts.last : temper.noise()),
                random.nextDouble() < 0.3);
        shop.rebuilder.rebuild(style, random.nextLong(), small && random.nextInt(5) == 0 ? 0.4 : 0, false);
        return shop.finish(!small || random.nextInt(5) > 0);
    }
}
