package org.reliefplan.constraints.supplychain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.pins.Closures;
import org.reliefplan.domain.supplychain.Chain;
import org.reliefplan.domain.supplychain.Handling;
import org.reliefplan.domain.supplychain.Lot;
import org.reliefplan.domain.supplychain.Need;
import org.reliefplan.domain.supplychain.SupplyChainProblem;

/** An instance in arrays. Goods are measured by size. Nodes are the sites, then one for each unplaced lot of vehicles. */
public final class ChainFacts {
    final SupplyChainProblem problem;
    final Chain chain;
    final Closures closures;
    final int sites;
    final int nodes;
    final int types;
    final int items;
    final int last;
    final int transfer;
    final double dust;
    final int[] window;
    final boolean[] temporary;
    final double[] storage;
    /** Whether what stands at a site can break a rule or cost an opening. */
    final boolean[] watched;
    /** By type and node. */
    final Handling[][] handling;

    final double[][] parking;
    final Road[][][] roads;
    final double[] capacity;
    /** The fleet, with the unplaced lots at their own nodes. */
    final List<Lot> fleet = new ArrayList<>();

    final Lot[] stocks;
    final double[] stockSize;
    /** The sites that keep what the plan does not use of an unplaced stock, and their shares of it. */
    final int[] homes;

    final double[] homeShare;
    /** By site: the stocks that can start there, the latest first and unplaced ones last. */
    final int[][] stocksAt;

    final List<Source> sources = new ArrayList<>();
    final Need[] needs;
    /** By need and time point. */
    final double[][] arisen;

    final double[][] weight;
    /** By site and item; -1 for none. */
    final int[][] needAt;

    final int[][] needsOf;
    /** By item. */
    final int[][] needsFor;
    /** By item and time point, the most that a size of 1 saves. */
    final double[][] topSaving;
    /** The items, those that save the most for their size first. */
    final int[] byUrgency;

    final double idleWaiting;

    /** A site and time point at which goods appear, with all the stocks that can be there by then. */
    record Source(int site, int point, int[] stocks) {}

    ChainFacts(SupplyChainProblem problem) {
        this(problem, Closures.NONE);
    }

    ChainFacts(SupplyChainProblem problem, Closures closures) {
        this.problem = problem;
        this.closures = closures;
        chain = problem.chain();
        sites = chain.siteCount();
        types = chain.types().size();
        items = chain.items().size();
        last = chain.last();
        transfer = types > 1 ? chain.transferPeriods() : 0;
        window = IntStream.rangeClosed(0, last).map(chain.clock()::window).toArray();
        capacity = IntStream.range(0, types).mapToDouble(chain::capacity).toArray();
        List<Road> all = new ArrayList<>(chain.legs().stream()
                .filter(leg -> leg.periods() <= last && chain.fleetSize(leg.type()) > 0)
                .map(leg -> new Road(
                        leg.type(),
                        leg.from(),
                        leg.to(),
                        leg.periods(),
                        leg.step(),
                        chain.mostOn(leg),
                        leg.cost(),
                        closures.shutAt(
                                leg.from(),
                                leg.to(),
                                leg.link(),
                                chain.types().get(leg.type()),
                                chain.clock().periodMinutes(),
                                last),
                        leg))
                .toList());
        List<Integer> prepositions = chain.sitesWhere(Chain.Place::preposition);
        int next = sites;
        for (Lot lot : chain.fleet()) {
            int node = lot.unplaced() ? next++ : lot.site();
            fleet.add(lot.with(node, lot.amount()));
            prepositions.stream()
                    .filter(site -> lot.unplaced())
                    .forEach(site -> all.add(new Road(lot.kind(), node, site, 0, 1, 0, 0, new BitSet(0), null)));
        }
        nodes = next;
        temporary = new boolean[nodes];
        watched = new boolean[nodes];
        storage = IntStream.range(0, sites)
                .mapToDouble(site -> chain.place(site).storage().value())
                .toArray();
        handling = new Handling[types][nodes];
        parking = new double[types][nodes];
        roads = new Road[types][nodes][];
        Map<List<Integer>, List<Road>> leaving =
                all.stream().collect(Collectors.groupingBy(road -> List.of(road.type(), road.from())));
        for (int node = 0; node < sites; node++) {
            temporary[node] = chain.place(node).temporary();
            watched[node] = temporary[node] || Double.isFinite(storage[node]);
        }
        for (int type = 0; type < types; type++) {
            for (int node = 0; node < nodes; node++) {
                handling[type][node] = chain.handling(type, node < sites ? node : 0);
                parking[type][node] =
                        node < sites ? handling[type][node].present().value() : 0;
                watched[node] |= Double.isFinite(parking[type][node]);
                roads[type][node] =
                        leaving.getOrDefault(List.of(type, node), List.of()).toArray(Road[]::new);
            }
        }
        stocks = chain.supply().toArray(Lot[]::new);
        stockSize = Stream.of(stocks)
                .mapToDouble(lot -> lot.amount() * chain.size(lot.kind()))
                .toArray();
        stocksAt = IntStream.range(0, sites).mapToObj(this::stocksAt).toArray(int[][]::new);
        IntStream.range(0, sites).forEach(site -> IntStream.of(stocksAt[site])
                .map(stock -> stocks[stock].point())
                .distinct()
                .forEach(point -> sources.add(new Source(
                        site,
                        point,
                        IntStream.of(stocksAt[site])
                                .filter(stock -> stocks[stock].point() <= point)
                                .toArray()))));
        homes = homes(prepositions);
        double room = IntStream.of(homes).mapToDouble(site -> storage[site]).sum();
        homeShare = IntStream.of(homes)
                .mapToDouble(site -> room > 0 && Double.isFinite(room) ? storage[site] / room : 1.0 / homes.length)
                .toArray();
        needs = chain.needs().toArray(Need[]::new);
        arisen = Stream.of(needs)
                .map(need -> DoubleStream.of(need.arisen())
                        .map(amount -> amount * chain.size(need.item()))
                        .toArray())
                .toArray(double[][]::new);
        weight = Stream.of(needs)
                .map(need -> DoubleStream.of(need.weight())
                        .map(each -> each / chain.size(need.item()))
                        .toArray())
                .toArray(double[][]::new);
        dust = Tolerances.DRIFT
                * Stream.of(arisen).mapToDouble(size -> size[last]).max().orElse(1);
        needAt = new int[sites][items];
        needsOf = new int[sites][];
        for (int each = 0; each < sites; each++) {
            int site = each;
            Arrays.setAll(needAt[site], item -> chain.needAt(site, item));
            needsOf[site] = IntStream.of(needAt[site]).filter(need -> need >= 0).toArray();
        }
        needsFor = IntStream.range(0, items)
                .mapToObj(item -> Stream.of(needs)
                        .filter(need -> need.item() == item)
                        .mapToInt(Need::index)
                        .toArray())
                .toArray(int[][]::new);
        topSaving = new double[items][last + 1];
        double waiting = 0;
        for (Need need : needs) {
            double[] savings = need.savings();
            for (int point = 0; point <= last; point++) {
                topSaving[need.item()][point] =
                        Math.max(topSaving[need.item()][point], savings[point] / chain.size(need.item()));
                waiting += need.weight()[point] * need.arisen()[point];
            }
        }
        idleWaiting = waiting;
        byUrgency = IntStream.range(0, items)
                .boxed()
                .sorted(Comparator.comparingDouble(item -> -topSaving[item][0]))
                .mapToInt(item -> item)
                .toArray();
    }

    private int[] stocksAt(int site) {
        return IntStream.range(0, stocks.length)
                .filter(stock -> stocks[stock].site() == site
                        || (stocks[stock].unplaced() && chain.place(site).preposition()))
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(stock -> stocks[stock].unplaced())
                        .thenComparingInt(stock -> -stocks[stock].point()))
                .mapToInt(stock -> stock)
                .toArray();
    }

    private int[] homes(List<Integer> prepositions) {
        List<Integer> permanent =
                prepositions.stream().filter(site -> !temporary[site]).toList();
        Optional<Integer> unlimited = permanent.stream()
                .filter(site -> Double.isInfinite(storage[site]))
                .findFirst();
        return (unlimited.isPresent()
                        ? unlimited.stream()
                        : permanent.isEmpty() ? prepositions.stream().limit(1) : permanent.stream())
                .mapToInt(site -> site)
                .toArray();
    }
}
