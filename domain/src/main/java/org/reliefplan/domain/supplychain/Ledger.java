package org.reliefplan.domain.supplychain;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.numeric.Tolerances;

/** What a plan brings about at each site and time point. Trips that end after the last one never arrive. */
final class Ledger {
    /** By vehicle type, site and time point. */
    final int[][][] departures;

    final int[][][] arrivals;
    final int[][][] present;
    /** Those that wait for the next time point; below 0 where more leave than are there. */
    final int[][][] waiting;
    /** By vehicle type, site and block. */
    final double[][][] loaded;

    final double[][][] unloaded;
    /** By site, item and time point: what is held until the next. */
    final double[][][] stock;
    /** By site and item: all that ever came in, which is the scale of its rounding errors. */
    final double[][] received;
    /** By need and time point: all that was handed out until then. */
    final double[][] met;

    private final boolean[][] getsGoods;
    private final Chain chain;

    Ledger(Chain chain, ChainPlan plan) {
        this.chain = chain;
        int types = chain.types().size();
        int sites = chain.siteCount();
        int points = chain.last() + 1;
        departures = new int[types][sites][points];
        arrivals = new int[types][sites][points];
        present = new int[types][sites][points];
        waiting = new int[types][sites][points];
        loaded = new double[types][sites][points];
        unloaded = new double[types][sites][points];
        stock = new double[sites][chain.items().size()][points];
        received = new double[sites][chain.items().size()];
        met = new double[chain.needs().size()][points];
        getsGoods = new boolean[sites][points];
        for (Lot lot : placed(chain.fleet(), plan.vehicles())) {
            waiting[lot.kind()][lot.site()][lot.point()] += (int) lot.amount();
            present[lot.kind()][lot.site()][lot.point()] += (int) Math.max(0, lot.amount());
        }
        for (Lot lot : placed(chain.supply(), plan.goods())) {
            receive(lot.site(), lot.kind(), lot.point(), lot.amount());
            getsGoods[lot.site()][lot.point()] = true;
        }
        plan.trips().forEach(this::book);
        for (Lot delivery : plan.deliveries()) {
            stock[delivery.site()][delivery.kind()][delivery.point()] -= delivery.amount();
            int need = chain.needAt(delivery.site(), delivery.kind());
            if (need >= 0) {
                met[need][delivery.point()] += delivery.amount();
            }
        }
        Stream.of(met).forEach(Ledger::accumulate);
        Stream.of(stock).flatMap(Stream::of).forEach(Ledger::accumulate);
        for (int type = 0; type < types; type++) {
            for (int site = 0; site < sites; site++) {
                int before = 0;
                for (int point = 0; point < points; point++) {
                    present[type][site][point] += Math.max(0, before) + arrivals[type][site][point];
                    waiting[type][site][point] += before + arrivals[type][site][point] - departures[type][site][point];
                    before = waiting[type][site][point];
                }
            }
        }
    }

    static List<Lot> placed(List<Lot> given, List<Lot> byPlan) {
        return Stream.concat(given.stream().filter(lot -> !lot.unplaced()), byPlan.stream())
                .toList();
    }

    private void receive(int site, int item, int point, double amount) {
        stock[site][item][point] += amount;
        received[site][item] += amount;
    }

    private void book(ChainPlan.Trip trip) {
        Leg leg = trip.leg();
        int type = leg.type();
        boolean arrives = trip.arrive() <= chain.last();
        departures[type][leg.from()][trip.depart()] += trip.count();
        loaded[type][leg.from()][
                trip.depart() / chain.handling(type, leg.from()).block()] += chain.size(trip.load());
        if (arrives) {
            arrivals[type][leg.to()][trip.arrive()] += trip.count();
            unloaded[type][leg.to()][
                    trip.arrive() / chain.handling(type, leg.to()).block()] += chain.size(trip.load());
        }
        for (int item = 0; item < trip.load().length; item++) {
            stock[leg.from()][item][trip.depart()] -= trip.load()[item];
            if (arrives) {
                receive(leg.to(), item, trip.arrive(), trip.load()[item]);
            }
        }
    }

    private static void accumulate(double[] changes) {
        for (int point = 1; point < changes.length; point++) {
            changes[point] += changes[point - 1];
        }
    }

    /** An amount of an item at a site up to this is rounding. */
    double noise(int site, int item) {
        return Tolerances.EQUALITY + Tolerances.ROUNDING * received[site][item];
    }

    /** The size that is held from this time point to the next. */
    double held(int site, int point) {
        double size = 0;
        for (int item = 0; item < stock[site].length; item++) {
            size += stock[site][item][point] > noise(site, item) ? chain.size(item) * stock[site][item][point] : 0;
        }
        return size;
    }

    /** Whether any vehicle or goods are at the site. */
    boolean inUse(int site, int point) {
        for (int[][] bySite : present) {
            if (bySite[site][point] > 0) {
                return true;
            }
        }
        return getsGoods[site][point]
                || (point > 0
                        && IntStream.range(0, stock[site].length)
                                .anyMatch(item -> stock[site][item][point - 1] > noise(site, item)));
    }

    /** The openings that the plan cannot do without. */
    List<ChainPlan.Opening> openingsNeeded() {
        return chain.sitesWhere(Chain.Place::temporary).stream()
                .flatMap(site -> IntStream.rangeClosed(0, chain.last())
                        .filter(point -> inUse(site, point))
                        .mapToObj(point ->
                                new ChainPlan.Opening(site, chain.clock().window(point))))
                .distinct()
                .toList();
    }

    /** The met share of each need that has arisen by then, by the need's index. */
    Map<Integer, Double> needFills(int point) {
        Map<Integer, Double> fills = new TreeMap<>();
        chain.needs().stream()
                .filter(need -> need.arisen()[point] > 0)
                .forEach(need -> fills.put(need.index(), met[need.index()][point] / need.arisen()[point]));
        return fills;
    }

    /** The same by site, with the items added up. */
    Map<Integer, Double> siteFills(int point) {
        double[] arisen = new double[chain.siteCount()];
        double[] handedOut = new double[chain.siteCount()];
        for (Need need : chain.needs()) {
            arisen[need.site()] += need.arisen()[point];
            handedOut[need.site()] += met[need.index()][point];
        }
        Map<Integer, Double> fills = new TreeMap<>();
        IntStream.range(0, arisen.length)
                .filter(site -> arisen[site] > 0)
                .forEach(site -> fills.put(site, handedOut[site] / arisen[site]));
        return fills;
    }

    static double spread(Map<Integer, Double> fills) {
        return fills.isEmpty() ? 0 : Collections.max(fills.values()) - Collections.min(fills.values());
    }
}
