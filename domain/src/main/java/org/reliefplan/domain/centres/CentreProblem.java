package org.reliefplan.domain.centres;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.location.Facilities;
import org.reliefplan.domain.location.Facility;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.location.OpeningRows;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.location.Size;
import org.reliefplan.domain.model.Charge;
import org.reliefplan.domain.model.Conflict;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.Tally;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.risk.Peril;
import org.reliefplan.domain.risk.Playable;
import org.reliefplan.domain.risk.Playout;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.TableReader;
import org.reliefplan.domain.table.TableUse;

/** The rules and levels of the centre models. */
public record CentreProblem(Catchment data) implements Playable<SitingPlan> {
    private static final String ASSIGNMENTS = "assignments";
    private static final Column CENTRE =
            Column.text("centre", "The centre that serves it.").in(Catalog.SITES);

    @Override
    public List<String> levelNames() {
        return switch (data.model()) {
            case COST -> List.of("unserved", "cost");
            case FEWEST -> List.of("unserved", "centres", "travel");
            case COVERAGE -> List.of("served", "travel");
        };
    }

    @Override
    public OptionalDouble ceiling(int level) {
        return level == 0 && data.splitsSites() ? OptionalDouble.of(data.mostServed()) : OptionalDouble.empty();
    }

    private String id(int site) {
        return data.network().site(site).id();
    }

    @Override
    public Evaluation check(SitingPlan plan) {
        Tally tally = new Tally();
        Map<Integer, Size> open = data.centres().check(plan.openings(), data.network(), tally);
        double[] load = new double[data.network().size()];
        double[] served = new double[load.length];
        double[][] servedInBand = new double[data.bands().size()][load.length];
        double travel = 0;
        double cost = open.values().stream().mapToDouble(Size::openCost).sum();
        for (Flow flow : plan.flows()) {
            int band = data.band(flow.from(), flow.to());
            tally.require(
                    open.containsKey(flow.from()),
                    "closed site",
                    id(flow.from()),
                    () -> "it serves " + id(flow.to()) + " but is not open");
            tally.require(
                    band >= 0,
                    "range",
                    id(flow.to()),
                    () -> id(flow.from()) + " is too far from it, or has no way to it or from a source");
            tally.require(
                    data.splitsSites() || Levels.same(flow.amount(), data.demand(flow.to())),
                    "whole site",
                    id(flow.to()),
                    () -> "a site is served whole by one centre, or not at all");
            load[flow.from()] += flow.amount();
            served[flow.to()] += flow.amount();
            if (band >= 0) {
                servedInBand[band][flow.to()] += flow.amount();
                travel += flow.amount() * data.km(flow.from(), flow.to());
                cost += flow.amount() * data.unitCost(flow.from(), data.km(flow.from(), flow.to()));
            }
        }
        open.forEach(
                (centre, size) -> tally.atMost("capacity", id(centre), load[centre], size.capacity(), () -> "served"));
        double unserved = 0;
        for (int site = 0; site < served.length; site++) {
            unserved += Math.max(0, data.demand(site) - served[site]);
            tally.atMost("demand", id(site), served[site], data.demand(site), () -> "served");
            for (int band = 0; band < servedInBand.length && data.splitsSites(); band++) {
                tally.atMost(
                        "band",
                        id(site),
                        servedInBand[band][site],
                        data.bands().get(band).share() * data.demand(site),
                        () -> "served from one band");
            }
        }
        double all = DoubleStream.of(served).sum();
        tally.atMost("supply", all, data.supply(), () -> "served in all");
        data.pins().check(() -> writePlan(plan), tally.violations());
        double[] levels =
                switch (data.model()) {
                    case COST -> new double[] {unserved, cost};
                    case FEWEST -> new double[] {unserved, open.size(), travel};
                    case COVERAGE -> new double[] {data.mostServed() - all, travel};
                };
        Map<String, Double> measures = new LinkedHashMap<>();
        measures.put("served", Numbers.tidy(all));
        measures.put("centres", (double) open.size());
        measures.put("mean_km", all == 0 ? 0 : Numbers.tidy(travel / all));
        return new Evaluation(DoubleStream.of(levels).map(Numbers::tidy).toArray(), measures, tally.violations());
    }

    @Override
    public SitingPlan idlePlan() {
        return SitingPlan.IDLE;
    }

    @Override
    public List<Conflict> evidentConflicts() {
        long possible = data.centres().list().stream()
                .filter(centre -> !centre.allowed().isEmpty())
                .count();
        if (data.centres().leastOpen() > (double) possible) {
            return List.of(new Conflict(
                    TableUse.SETTINGS,
                    0,
                    CentreModel.MIN_OPEN.name(),
                    data.centres().leastOpen(),
                    (double) possible,
                    true,
                    "there are not so many centres that may open"));
        }
        long forced = data.centres().list().stream().filter(Facility::forced).count();
        return (double) forced > data.centres().mostOpen()
                ? Stream.concat(
                                data.pins().conflicts().stream(),
                                Stream.of(new Conflict(
                                        TableUse.SETTINGS,
                                        0,
                                        Facilities.MAX_OPEN.name(),
                                        data.centres().mostOpen(),
                                        (double) forced,
                                        true,
                                        "the pins force more centres open")))
                        .toList()
                : List.of();
    }

    @Override
    public SitingPlan trimmed(SitingPlan plan) {
        return plan.withoutIdleOpenings(this);
    }

    @Override
    public Map<String, List<Map<String, Object>>> writePlan(SitingPlan plan) {
        Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>();
        tables.put(
                OpeningRows.NAME,
                plan.openings().stream()
                        .map(opening -> OpeningRows.write(data.network(), data.centres(), opening))
                        .toList());
        tables.put(
                ASSIGNMENTS,
                plan.flows().stream()
                        .map(flow ->
                                Dataset.row("site", id(flow.to()), "centre", id(flow.from()), "amount", flow.amount()))
                        .toList());
        return tables;
    }

    @Override
    public SitingPlan readPlan(
            Map<String, List<Map<String, Object>>> tables, Faults faults, List<Violation> violations) {
        Network network = data.network();
        Sheets sheets = TableReader.readAlone(
                tables,
                List.of(
                        TableUse.needs(OpeningRows.NAME, Catalog.SITE).with(OpeningRows.SIZE),
                        TableUse.needs(ASSIGNMENTS, Catalog.SITE, CENTRE, OpeningRows.AMOUNT)),
                Map.of(Catalog.SITES, network.siteIds()),
                faults);
        faults.throwIfAny();
        return SitingPlan.of(
                sheets.rows(OpeningRows.NAME).stream()
                        .flatMap(
                                row -> OpeningRows.read(network, data.centres(), row, Flow.ALWAYS, violations).stream())
                        .toList(),
                sheets.rows(ASSIGNMENTS).stream()
                        .map(row -> Flow.assignment(
                                network.indexOf(row.text(CENTRE)),
                                network.indexOf(row.text(Catalog.SITE)),
                                OpeningRows.amount(row, row.text(Catalog.SITE), violations)))
                        .toList());
    }

    @Override
    public Report report(SitingPlan plan) {
        return new CentreReport(data, plan).report();
    }

    @Override
    public List<Charge> charges(SitingPlan plan) {
        List<Charge> charges = new ArrayList<>();
        Set<Integer> served = plan.flows().stream().map(Flow::to).collect(Collectors.toSet());
        charges.add(
                data.splitsSites()
                        ? Charge.overall("service missed", 0, check(plan).levels()[0])
                        : Charge.overall("unserved", 0, 0));
        IntStream.of(data.sitesInNeed())
                .filter(site -> !data.splitsSites() && !served.contains(site))
                .forEach(site -> charges.add(new Charge("unserved", 0, id(site), data.demand(site))));
        boolean priced = data.model() == CentreModel.COST;
        plan.openings().stream()
                .filter(opening -> !data.splitsSites())
                .forEach(opening -> charges.add(new Charge(
                        priced ? "opening cost" : "centres",
                        1,
                        id(opening.site()),
                        priced ? data.centres().sizeOf(opening).openCost() : 1)));
        for (Flow flow : plan.flows()) {
            double supplying = flow.amount() * data.unitCost(flow.from(), 0);
            String walk = id(flow.to()) + " to " + id(flow.from());
            charges.add(new Charge(
                    priced ? "collect cost" : "travel",
                    levelNames().size() - 1,
                    walk,
                    flow.amount() * data.unitCost(flow.from(), data.km(flow.from(), flow.to())) - supplying));
            if (priced) {
                charges.add(new Charge("supply cost", 1, id(flow.from()), supplying));
            }
        }
        return charges;
    }

    @Override
    public Map<String, List<Map<String, Object>>> options() {
        return Map.of(
                OpeningRows.NAME,
                data.centres().list().stream()
                        .map(centre -> Dataset.row("site", id(centre.site())))
                        .toList());
    }

    @Override
    public Playout playout(SitingPlan plan) {
        return new CentrePlayout(data, plan);
    }

    @Override
    public Set<Peril> perils() {
        return Double.isFinite(data.supply())
                ? Set.of(Peril.DEMAND, Peril.SUPPLY, Peril.SITE_LOSS, Peril.LINK_LOSS, Peril.GROUP_LOSS)
                : Set.of(Peril.DEMAND, Peril.SITE_LOSS, Peril.LINK_LOSS, Peril.GROUP_LOSS);
    }
}
