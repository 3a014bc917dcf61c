package org.reliefplan.domain.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;

/** The sites, numbered from 0, and the arcs of the open links. */
public final class Network {
    private final List<Site> sites = new ArrayList<>();
    private final Map<String, Integer> indexOfSite = new HashMap<>();
    private final List<Arc> arcs = new ArrayList<>();
    private final List<List<Arc>> leaving = new ArrayList<>();
    private final List<List<Arc>> entering = new ArrayList<>();
    private final List<Arc> links = new ArrayList<>();
    private final double defaultKmh;
    private final StraightLines lines;

    public Network(Sheets sheets, Faults faults) {
        defaultKmh = sheets.settings().limit(Catalog.DEFAULT_KMH);
        lines = new StraightLines(sheets);
        for (Row row : sheets.rows(Catalog.SITES)) {
            indexOfSite.put(row.text(Catalog.ID), sites.size());
            sites.add(new Site(
                    row.text(Catalog.ID),
                    row.text(Catalog.NAME),
                    row.number(Catalog.LAT, Double.NaN),
                    row.number(Catalog.LON, Double.NaN)));
            leaving.add(new ArrayList<>());
            entering.add(new ArrayList<>());
        }
        for (Row row : sheets.rows(Catalog.LINKS)) {
            int from = indexOf(row.text(Catalog.FROM));
            int to = indexOf(row.text(Catalog.TO));
            if (from < 0 || to < 0 || row.flag(Catalog.CLOSED)) {
                continue;
            }
            if (from == to) {
                faults.warning(row, Catalog.TO, "the link ends where it starts, ignored");
                continue;
            }
            double km = row.number(
                    Catalog.KM,
                    lines.isFlat() || lines.isRounded()
                            ? lines.km(from, to, true)
                            : site(from).greatCircleKm(site(to))
                                    * sheets.settings().number(Catalog.DETOUR));
            Arc forward = add(from, to, km, row);
            if (!row.flag(Catalog.ONE_WAY)) {
                add(to, from, km, row);
            }
            links.add(forward);
        }
    }

    private Arc add(int from, int to, double km, Row row) {
        Arc arc = new Arc(arcs.size(), links.size(), from, to, km, row);
        arcs.add(arc);
        leaving.get(from).add(arc);
        entering.get(to).add(arc);
        return arc;
    }

    public StraightLines lines() {
        return lines;
    }

    public int size() {
        return sites.size();
    }

    public Site site(int index) {
        return sites.get(index);
    }

    /** -1 if there is no such site. */
    public int indexOf(String id) {
        return indexOfSite.getOrDefault(id, -1);
    }

    public Set<String> siteIds() {
        return indexOfSite.keySet();
    }

    public List<Arc> arcs() {
        return arcs;
    }

    /** One arc for each open link, in the direction of its row. */
    public List<Arc> links() {
        return links;
    }

    public List<Arc> leaving(int site) {
        return leaving.get(site);
    }

    public List<Arc> entering(int site) {
        return entering.get(site);
    }

    public List<Arc> between(int from, int to) {
        return leaving(from).stream().filter(arc -> arc.to() == to).toList();
    }

    public String label(Arc arc) {
        return label(arc.from(), arc.to());
    }

    public String label(int from, int to) {
        return site(from).id() + " -> " + site(to).id();
    }

    /** NaN where the file does not give enough to tell. An infinite {@code vehicleKmh} is none. */
    public double minutes(Arc arc, double vehicleKmh) {
        double kmh = Math.min(arc.row().limit(Catalog.KMH), vehicleKmh);
        double speed = Double.isFinite(kmh) ? kmh : defaultKmh;
        return arc.row().number(Catalog.TIME_FACTOR)
                * arc.row().number(Catalog.MINUTES, Double.isFinite(speed) ? 60 * arc.km() / speed : Double.NaN);
    }

    /** Reports a link whose travel time is NaN. */
    public static void reportUntimed(Arc arc, Faults faults) {
        if (arc.row().faulty()) {
            return;
        }
        if (Double.isNaN(arc.km())) {
            faults.error(arc.row(), Catalog.KM, "the link has no length; give km, or lat and lon for both its sites");
        } else {
            faults.error(
                    arc.row(), Catalog.KMH, "the link has no travel time; give its minutes or kmh, or kmh in settings");
        }
    }

    /** Adds up a table's amounts by site. */
    public double[] amounts(List<Row> rows) {
        double[] amounts = new double[size()];
        for (Row row : rows) {
            int site = indexOf(row.text(Catalog.SITE));
            if (site >= 0) {
                amounts[site] += row.number(Catalog.AMOUNT);
            }
        }
        return amounts;
    }

    /** The sites that some start reaches over the usable arcs, the starts included. */
    public BitSet reachable(IntPredicate start, Predicate<Arc> usable) {
        Graph<Integer, Integer> graph = new DirectedPseudograph<>(null, null, false);
        IntStream.range(0, size()).forEach(graph::addVertex);
        arcs.stream().filter(usable).forEach(arc -> graph.addEdge(arc.from(), arc.to(), arc.index()));
        BitSet reached = new BitSet();
        List<Integer> starts = IntStream.range(0, size()).filter(start).boxed().toList();
        if (!starts.isEmpty()) {
            new BreadthFirstIterator<>(graph, starts).forEachRemaining(reached::set);
        }
        return reached;
    }

    /** The arcs that lie on a cycle. */
    public static List<Arc> onCycles(List<Arc> used) {
        Graph<Integer, Arc> graph = new DirectedPseudograph<>(null, null, false);
        for (Arc arc : used) {
            graph.addVertex(arc.from());
            graph.addVertex(arc.to());
            graph.addEdge(arc.from(), arc.to(), arc);
        }
        return new KosarajuStrongConnectivityInspector<>(graph)
                .getStronglyConnectedComponents().stream()
                        .flatMap(part -> part.edgeSet().stream())
                        .sorted(Comparator.comparingInt(Arc::index))
                        .toList();
    }

    /**
     * The longest way over {@code used} that ends at each site.
     *
     * @return NaN for the sites on or behind a cycle
     */
    public double[] longestWays(Collection<Arc> used, ToDoubleFunction<Arc> length) {
        int[] waitingFor = new int[size()];
        boolean[] isUsed = new boolean[arcs.size()];
        for (Arc arc : used) {
            waitingFor[arc.to()] += isUsed[arc.index()] ? 0 : 1;
            isUsed[arc.index()] = true;
        }
        double[] longest = new double[size()];
        Deque<Integer> ready = new ArrayDeque<>();
        IntStream.range(0, size()).filter(site -> waitingFor[site] == 0).forEach(ready::add);
        while (!ready.isEmpty()) {
            for (Arc arc : leaving(ready.remove())) {
                if (isUsed[arc.index()]) {
                    longest[arc.to()] = Math.max(longest[arc.to()], longest[arc.from()] + length.applyAsDouble(arc));
                    if (--waitingFor[arc.to()] == 0) {
                        ready.add(arc.to());
                    }
                }
            }
        }
        IntStream.range(0, size()).filter(site -> waitingFor[site] > 0).forEach(site -> longest[site] = Double.NaN);
        return longest;
    }
}
