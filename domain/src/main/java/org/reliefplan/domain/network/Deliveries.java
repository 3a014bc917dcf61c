package org.reliefplan.domain.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.TableUse;

/** What each site receives: the rows in a plan, the rule on them, and the words for them. */
public final class Deliveries {
    public static final Column AMOUNT =
            Column.number("amount", "units", "How much.").signed();
    public static final TableUse TABLE = TableUse.needs("deliveries", Catalog.SITE, AMOUNT);

    private static final int MOST_SITES_LISTED = 8;

    private Deliveries() {}

    public static List<Map<String, Object>> write(Network network, double[] delivered) {
        return IntStream.range(0, delivered.length)
                .filter(site -> Numbers.tidy(delivered[site]) != 0)
                .mapToObj(site -> Dataset.row("site", network.site(site).id(), "amount", Numbers.tidy(delivered[site])))
                .toList();
    }

    public static double[] read(Network network, Sheets plan) {
        return network.amounts(plan.rows(TABLE.name()));
    }

    public static void checkWithinDemand(
            Network network, double[] delivered, double[] demand, List<Violation> violations) {
        for (int site = 0; site < delivered.length; site++) {
            String id = network.site(site).id();
            if (Levels.exceeds(delivered[site], demand[site])) {
                violations.add(Violation.atSite(
                        "demand",
                        id,
                        delivered[site] - demand[site],
                        "receives " + Numbers.plain(delivered[site]) + " but needs only "
                                + Numbers.plain(demand[site])));
            } else if (Levels.exceeds(0, delivered[site])) {
                violations.add(Violation.atSite(
                        "negative amount", id, -delivered[site], "receives " + Numbers.plain(delivered[site])));
            }
        }
    }

    /** The sites that go short, the worst served first. */
    public static Report.Section goingShort(Network network, double[] delivered, double[] demand) {
        List<Integer> sites = IntStream.range(0, demand.length)
                .filter(site -> Levels.exceeds(demand[site], delivered[site]))
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(site -> Math.round(1e4 * delivered[site] / demand[site]))
                        .thenComparingDouble(site -> -demand[site]))
                .toList();
        if (sites.isEmpty()) {
            return Report.Section.of(List.of("No site goes short."));
        }
        List<List<String>> table = new ArrayList<>();
        table.add(List.of("Site", "Gets", "Needs", "Met"));
        sites.stream()
                .limit(MOST_SITES_LISTED)
                .forEach(site -> table.add(List.of(
                        network.site(site).label(),
                        Numbers.brief(delivered[site]),
                        Numbers.brief(demand[site]),
                        Numbers.percent(delivered[site] / demand[site]))));
        String title = "Going short: " + Numbers.counted(sites.size(), "site")
                + (sites.size() > MOST_SITES_LISTED ? ", of which the " + MOST_SITES_LISTED + " worst served" : "");
        return Report.Section.table(title, table);
    }
}
