package org.reliefplan.domain.evacuation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.ReportTable;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Text;

/** An evacuation plan in the planner's words. */
final class EvacuationReport {
    private static final int MOST_IN_SUMMARY = 8;

    private final Town town;
    private final Priorities goals;
    private final EvacuationPlan plan;
    private final Totals totals;

    EvacuationReport(Town town, Priorities goals, EvacuationPlan plan) {
        this.town = town;
        this.goals = goals;
        this.plan = plan;
        this.totals = new Totals(town, plan);
    }

    Report report() {
        ReportTable left = leftBehind();
        ReportTable vehicles = vehicles();
        ReportTable costs = costs();
        List<ReportTable> details = List.of(ways(), shelters(), depots());
        List<Report.Section> handouts =
                new ArrayList<>(details.stream().map(ReportTable::section).toList());
        if (left.rows().size() > MOST_IN_SUMMARY) {
            handouts.add(left.section());
        }
        double tonnes = totals.kg / 1000;
        double ngo = tonnes * town.setting(EvacuationTables.NGO_SHARE);
        ReportTable tonnage = new ReportTable(
                "tonnage",
                "",
                List.of(
                        Dataset.row("sender", "government", "tonnes", Numbers.tidy(tonnes - ngo)),
                        Dataset.row("sender", "NGOs", "tonnes", Numbers.tidy(ngo))));
        List<String> headline = List.of(
                Numbers.brief((double) (town.everyone() - totals.leftBehind)) + " of "
                        + Numbers.brief((double) town.everyone()) + " people reach a shelter"
                        + (totals.leftBehind > 0
                                ? "; " + Numbers.brief((double) totals.leftBehind) + " are left behind."
                                : "."),
                "Open: " + Numbers.counted(open(Role.MEETING).count(), "meeting point") + ", "
                        + Numbers.counted(open(Role.SHELTER).count(), "shelter") + " and "
                        + Numbers.counted(open(Role.DEPOT).count(), "depot") + ".",
                "Evacuation time " + Numbers.brief(totals.evacuationTime) + " min, supply time "
                        + Numbers.brief(totals.supplyTime) + " min, cost "
                        + Numbers.brief(totals.measure(Objective.COST)) + ".",
                "Kits: " + Numbers.brief(tonnes) + " t, of which the government sends " + Numbers.brief(tonnes - ngo)
                        + " t and NGOs " + Numbers.brief(ngo) + " t.");
        return new Report(
                List.of(
                        Report.Section.of(headline),
                        left.section(MOST_IN_SUMMARY),
                        vehicles.section(),
                        costs.section()),
                handouts,
                ReportTable.byName(Stream.concat(Stream.of(left, vehicles, costs, tonnage), details.stream())
                        .toList()));
    }

    private IntStream open(Role role) {
        return IntStream.of(town.sites(role)).filter(totals.open::get);
    }

    private String label(int site) {
        return town.network().site(site).label();
    }

    private ReportTable leftBehind() {
        Stranding stranding = new Stranding(town, goals, totals);
        return new ReportTable(
                "unserved",
                "Left behind",
                IntStream.of(town.sites(Role.AREA))
                        .filter(area -> totals.leaving[area] < town.people(area))
                        .boxed()
                        .sorted(Comparator.comparingLong(area -> totals.leaving[area] - town.people(area)))
                        .map(area -> town.network()
                                .site(area)
                                .row(
                                        "unserved",
                                        town.people(area) - totals.leaving[area],
                                        "of",
                                        town.people(area),
                                        "reason",
                                        stranding.reason(area)))
                        .toList());
    }

    /** Keeps each area's people together as far as the legs allow. */
    private ReportTable ways() {
        Map<Integer, List<Run>> onward = plan.runs().stream()
                .filter(run -> town.role(run.from()) == Role.MEETING && run.people() > 0)
                .collect(Collectors.groupingBy(Run::from));
        Map<Run, Integer> taken = new HashMap<>();
        List<Map<String, Object>> rows = new ArrayList<>();
        for (Run gather : plan.runs()) {
            int waiting = gather.people();
            for (Run transfer : onward.getOrDefault(gather.to(), List.of())) {
                int people = Math.min(waiting, transfer.people() - taken.getOrDefault(transfer, 0));
                if (people > 0) {
                    taken.merge(transfer, people, Integer::sum);
                    waiting -= people;
                    rows.add(Dataset.row(
                            "area",
                            label(gather.from()),
                            "people",
                            people,
                            "by",
                            types(gather),
                            "meeting_point",
                            label(gather.to()),
                            "shelter",
                            label(transfer.to())));
                }
            }
        }
        return new ReportTable("areas", "Who goes where", rows);
    }

    private String types(Run run) {
        return IntStream.range(0, run.trips().length)
                .filter(type -> run.trips()[type] > 0)
                .mapToObj(type -> town.crafts().get(type).id())
                .collect(Collectors.joining(", "));
    }

    private ReportTable shelters() {
        return new ReportTable(
                "shelters",
                "Shelters",
                open(Role.SHELTER)
                        .mapToObj(shelter -> {
                            Map<String, Object> row =
                                    withUse(shelter, "people", (double) totals.arriving[shelter], "fill");
                            row.put(
                                    "kits",
                                    IntStream.range(0, town.kits().size())
                                            .mapToObj(item -> totals.kitsReceived[item][shelter] + " "
                                                    + town.kits().get(item).id())
                                            .collect(Collectors.joining(", ")));
                            return row;
                        })
                        .toList());
    }

    private ReportTable depots() {
        return new ReportTable(
                "depots",
                "Depots",
                open(Role.DEPOT)
                        .mapToObj(depot -> withUse(depot, "shipped", totals.sizeShipped[depot], "use"))
                        .toList());
    }

    private Map<String, Object> withUse(int site, String what, double amount, String share) {
        Map<String, Object> row = town.network().site(site).row(what, Numbers.tidy(amount));
        if (Double.isFinite(town.capacity(site)) && town.capacity(site) > 0) {
            row.putAll(Dataset.row("capacity", town.capacity(site), share, Numbers.tidy(amount / town.capacity(site))));
        }
        return row;
    }

    private ReportTable vehicles() {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (int each = 0; each < town.crafts().size(); each++) {
            int type = each;
            Craft craft = town.crafts().get(type);
            Map<String, Object> row = Dataset.row("vehicle", craft.id());
            for (Stage stage : Stage.values()) {
                row.put(
                        Text.keyword(stage.words()),
                        plan.runs().stream()
                                .filter(run -> town.stageFrom(run.from()) == stage)
                                .mapToInt(run -> run.trips()[type])
                                .sum());
            }
            if (Double.isFinite(craft.count()) && craft.count() > 0) {
                row.putAll(Dataset.row(
                        "fleet", craft.count(), "use", Numbers.tidy((double) totals.trips[type] / craft.count())));
            }
            rows.add(row);
        }
        return new ReportTable("vehicles", "Trips", rows);
    }

    private ReportTable costs() {
        return new ReportTable(
                "costs",
                "Cost",
                List.of(
                        part(
                                "meeting points",
                                open(Role.MEETING).mapToDouble(town::openCost).sum()),
                        part(
                                "shelters",
                                open(Role.SHELTER).mapToDouble(town::openCost).sum()),
                        part(
                                "depots",
                                open(Role.DEPOT).mapToDouble(town::openCost).sum()),
                        part("kits", totals.kitCost),
                        part("trips", totals.tripCost)));
    }

    private static Map<String, Object> part(String name, double cost) {
        return Dataset.row("part", name, "cost", Numbers.tidy(cost));
    }
}
