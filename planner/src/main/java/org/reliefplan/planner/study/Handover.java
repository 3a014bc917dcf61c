package org.reliefplan.planner.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.convoy.ConvoyModel;
import org.reliefplan.domain.distribution.DistributionModel;
import org.reliefplan.domain.lastmile.LastMileModel;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.recovery.RecoveryModel;
import org.reliefplan.domain.recovery.RecoveryProblem;
import org.reliefplan.domain.stock.Region;
import org.reliefplan.domain.stock.Scenario;
import org.reliefplan.domain.stock.StockProblem;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Text;
import org.reliefplan.planner.solve.Outcome;

/** Makes one model's plan the data of the next. Tables that the next file has itself are kept as they are. */
public final class Handover {
    private final Dataset before;
    private final Map<String, List<Map<String, Object>>> plan;
    private Dataset next;

    private Handover(Outcome outcome, Dataset next) {
        before = outcome.prepared().data();
        plan = outcome.plan();
        this.next = next;
    }

    /** Throws, before anything is solved, if the one cannot feed the other. */
    public static void requirePossible(Dataset first, Dataset second, @Nullable String scenario) {
        boolean stocks = first.model().startsWith("stock-");
        boolean possible = (stocks && second.model().startsWith("centres-"))
                || ((stocks || first.model().startsWith("centres-"))
                        && second.model().equals(LastMileModel.NAME))
                || (first.model().equals(RecoveryModel.NAME)
                        && Set.of(DistributionModel.NAME, ConvoyModel.NAME).contains(second.model()));
        if (!possible) {
            throw new FaultyInput(
                    second.file(),
                    first.model() + " cannot feed " + second.model()
                            + "; a chain goes from a stock model to a centre model to last-mile, or from recovery to distribution or convoy");
        }
        if (stocks) {
            struck(((StockProblem) Models.read(first)).region(), scenario);
        }
    }

    private static Scenario struck(Region region, @Nullable String name) {
        return region.scenarios().stream()
                .filter(each -> name == null
                        ? region.scenarios().size() == 1
                        : each.id().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new FaultyInput(
                        "--scenario",
                        "must name the scenario that struck: "
                                + Text.some(
                                        region.scenarios().stream()
                                                .map(Scenario::id)
                                                .toList(),
                                        20)));
    }

    public static Dataset of(Outcome outcome, Dataset next, @Nullable String scenario) {
        Handover handover = new Handover(outcome, next);
        Problem<?> problem = Models.read(handover.before);
        if (problem instanceof StockProblem stock) {
            handover.fromStock(stock, struck(stock.region(), scenario));
        } else if (problem instanceof RecoveryProblem recovery) {
            handover.fromRepairs(recovery);
        } else {
            handover.fromCentres();
        }
        return handover.next;
    }

    private void offer(String table, List<Map<String, Object>> rows) {
        if (!next.tables().containsKey(table) && !rows.isEmpty()) {
            next = next.withTable(table, rows);
        }
    }

    private static String text(Map<String, Object> row, Column column) {
        return Cells.textOf(row, column).orElse("");
    }

    /** Adds the earlier sites that the next step's rows name, and these sources. */
    private void bringSites(List<String> sources) {
        Map<String, Map<String, Object>> sites = new LinkedHashMap<>();
        next.rows(Catalog.SITES).forEach(site -> sites.put(text(site, Catalog.ID), site));
        Set<String> named = Stream.concat(
                        sources.stream(), next.rows(Catalog.DEMAND).stream().map(row -> text(row, Catalog.SITE)))
                .collect(Collectors.toSet());
        for (Map<String, Object> site : before.rows(Catalog.SITES)) {
            Map<String, Object> place = new LinkedHashMap<>(site);
            place.keySet().retainAll(Set.of("id", "name", "lat", "lon"));
            if (named.contains(text(site, Catalog.ID))) {
                sites.putIfAbsent(text(site, Catalog.ID), place);
            }
        }
        if (sites.values().stream().noneMatch(site -> text(site, Catalog.ROLE).equalsIgnoreCase("source"))) {
            sources.forEach(source -> sites.computeIfPresent(
                    source, (id, site) -> Dataset.withCell(site, Catalog.ROLE.name(), "source")));
        }
        next = next.withTable(Catalog.SITES, List.copyOf(sites.values()));
    }

    /** The usable stock becomes the supply, the scenario's demand the demand, and the warehouses the sources. */
    private void fromStock(StockProblem problem, Scenario scenario) {
        Region region = problem.region();
        List<Flow> held = problem.readPlan(plan, new Faults(""), new ArrayList<>()).flows().stream()
                .filter(flow -> flow.scenario() == Flow.ALWAYS)
                .map(flow -> flow.of(flow.amount() * scenario.usable(flow.from())))
                .toList();
        next = next.withTable(
                Catalog.SUPPLY,
                next.tables()
                        .getOrDefault(
                                Catalog.SUPPLY,
                                held.isEmpty()
                                        ? List.of(Dataset.row("amount", 0))
                                        : held.stream()
                                                .map(flow -> Dataset.row(
                                                        "site",
                                                        region.id(flow.from()),
                                                        "item",
                                                        region.items().get(flow.item()),
                                                        "amount",
                                                        Numbers.tidy(flow.amount())))
                                                .toList()));
        offer(
                Catalog.DEMAND,
                scenario.needs().stream()
                        .map(need -> Dataset.row(
                                "site",
                                region.id(need.site()),
                                "item",
                                region.items().get(need.item()),
                                "amount",
                                need.amount()))
                        .toList());
        offer(Catalog.ITEMS, before.rows(Catalog.ITEMS));
        List<String> sources = largestFirst(next.rows(Catalog.SUPPLY));
        bringSites(
                next.model().equals(LastMileModel.NAME)
                        ? sources.stream().limit(1).toList()
                        : sources);
    }

    private static List<String> largestFirst(List<Map<String, Object>> supply) {
        return supply.stream()
                .filter(row -> !text(row, Catalog.SITE).isEmpty())
                .collect(Collectors.groupingBy(
                        row -> text(row, Catalog.SITE),
                        LinkedHashMap::new,
                        Collectors.summingDouble(
                                row -> Cells.numberOf(row, Catalog.AMOUNT).orElse(0))))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Each centre needs its share of what its sites need. The source with the most supply is the depot. */
    private void fromCentres() {
        Map<String, List<Map<String, Object>>> needs =
                before.rows(Catalog.DEMAND).stream().collect(Collectors.groupingBy(row -> text(row, Catalog.SITE)));
        Map<List<String>, Double> amounts = new LinkedHashMap<>();
        for (Map<String, Object> assignment : plan.getOrDefault("assignments", List.of())) {
            List<Map<String, Object>> own = needs.getOrDefault(text(assignment, Catalog.SITE), List.of());
            double share = Cells.numberOf(assignment, Catalog.AMOUNT).orElse(0)
                    / own.stream()
                            .mapToDouble(
                                    row -> Cells.numberOf(row, Catalog.AMOUNT).orElse(0))
                            .sum();
            own.forEach(row -> amounts.merge(
                    List.of(String.valueOf(assignment.get("centre")), text(row, Catalog.ITEM)),
                    share * Cells.numberOf(row, Catalog.AMOUNT).orElse(0),
                    Double::sum));
        }
        next = next.withTable(
                Catalog.DEMAND,
                next.tables()
                        .getOrDefault(
                                Catalog.DEMAND,
                                amounts.entrySet().stream()
                                        .map(need -> Dataset.row(
                                                "site",
                                                need.getKey().get(0),
                                                "item",
                                                need.getKey().get(1),
                                                "amount",
                                                Numbers.tidy(need.getValue())))
                                        .toList()));
        offer(Catalog.SUPPLY, before.rows(Catalog.SUPPLY));
        offer(Catalog.ITEMS, before.rows(Catalog.ITEMS));
        bringSites(Stream.concat(
                        largestFirst(before.rows(Catalog.SUPPLY)).stream(),
                        before.rows(Catalog.SITES).stream()
                                .filter(site -> text(site, Catalog.ROLE).equalsIgnoreCase("source"))
                                .map(site -> text(site, Catalog.ID)))
                .limit(1)
                .toList());
    }

    /** The damaged links that were not repaired are closed. */
    private void fromRepairs(RecoveryProblem problem) {
        Stream.of(Catalog.SITES, Catalog.LINKS, Catalog.SUPPLY, Catalog.DEMAND)
                .forEach(table -> offer(table, before.rows(table)));
        Network network = problem.roads().network();
        Set<Integer> repaired = Set.copyOf(
                problem.readPlan(plan, new Faults(""), new ArrayList<>()).repairs());
        Map<Set<String>, Boolean> usable = network.links().stream()
                .filter(link -> problem.roads().isDamaged(link.link()))
                .collect(Collectors.toMap(
                        link -> Set.of(
                                network.site(link.from()).id(),
                                network.site(link.to()).id()),
                        link -> repaired.contains(link.link()),
                        Boolean::logicalOr));
        boolean sameRows = next.rows(Catalog.LINKS).equals(before.rows(Catalog.LINKS));
        Map<Integer, Arc> linkOfRow = network.links().stream()
                .collect(Collectors.toMap(link -> link.row().position() - 1, link -> link));
        List<Map<String, Object>> links = new ArrayList<>(next.rows(Catalog.LINKS));
        for (int row = 0; row < links.size(); row++) {
            Arc own = sameRows ? linkOfRow.get(row) : null;
            Boolean open = own != null
                    ? problem.roads().isDamaged(own.link()) ? Boolean.valueOf(repaired.contains(own.link())) : null
                    : usable.get(
                            Set.copyOf(List.of(text(links.get(row), Catalog.FROM), text(links.get(row), Catalog.TO))));
            if (open != null) {
                links.set(
                        row,
                        open
                                ? Dataset.withCell(links.get(row), Catalog.RELIABILITY.name(), 1)
                                : Dataset.withCell(links.get(row), Catalog.CLOSED.name(), true));
            }
        }
        next = next.withTable(Catalog.LINKS, links);
    }
}
