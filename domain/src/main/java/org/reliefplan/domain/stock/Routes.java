package org.reliefplan.domain.stock;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.reliefplan.domain.location.Ways;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Items;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;

/** The links of a scenario, and the ways over them. */
public final class Routes {
    private final Sheets sheets;
    private final Network network;
    private final Items items;
    private final Map<Integer, Ways> ways = new ConcurrentHashMap<>();

    /** One step that goods can take: a link in one direction, or a straight line where there are no links. */
    public record Step(int from, int to, int link, double km, double capacity, double cost) {
        public double unitCost(Row item) {
            double rate = item.number(StockTables.COST_PER_UNIT_KM);
            return !Double.isNaN(cost) ? cost : rate == 0 ? 0 : km * rate;
        }
    }

    Routes(Sheets sheets, Network network, Items items) {
        this.sheets = sheets;
        this.network = network;
        this.items = items;
    }

    public Network network() {
        return network;
    }

    public boolean hasLinks() {
        return sheets.has(Catalog.LINKS);
    }

    /** Whether every way's minutes are known. */
    public boolean hasTimes() {
        return hasLinks()
                ? network.links().stream()
                        .noneMatch(link -> Double.isNaN(network.minutes(link, Double.POSITIVE_INFINITY)))
                : sheets.settings().has(Catalog.DEFAULT_KMH);
    }

    public double km(int from, int to) {
        return ways.computeIfAbsent(-2, any -> Ways.km(sheets, network)).between(from, to);
    }

    public double minutes(int from, int to) {
        return ways.computeIfAbsent(-1, any -> Ways.minutes(sheets, network)).between(from, to);
    }

    /** For one unit; infinite where there is no way. */
    public double cost(int item, int from, int to) {
        return ways.computeIfAbsent(
                        item,
                        any -> Ways.of(
                                sheets,
                                network,
                                arc -> step(arc).unitCost(items.row(item)),
                                items.row(item).number(StockTables.COST_PER_UNIT_KM)))
                .between(from, to);
    }

    public Step step(Arc arc) {
        return new Step(
                arc.from(),
                arc.to(),
                arc.row().position(),
                arc.km(),
                arc.row().limit(StockTables.LINK_CAPACITY),
                arc.row().number(StockTables.LINK_COST, Double.NaN));
    }

    /** A link of 0 means the first that joins the sites. */
    public Optional<Step> step(int from, int to, int link) {
        if (!hasLinks()) {
            return Optional.of(new Step(from, to, 0, km(from, to), Double.POSITIVE_INFINITY, Double.NaN))
                    .filter(step -> !Double.isNaN(step.km()));
        }
        List<Arc> arcs = network.leaving(from).size() < network.entering(to).size()
                ? network.leaving(from)
                : network.entering(to);
        for (Arc arc : arcs) {
            if (arc.from() == from
                    && arc.to() == to
                    && (link == 0 || link == arc.row().position())) {
                return Optional.of(step(arc));
            }
        }
        return Optional.empty();
    }
}
