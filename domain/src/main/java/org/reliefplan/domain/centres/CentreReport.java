package org.reliefplan.domain.centres;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.location.Opening;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.location.Size;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.ReportTable;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;

/** Which centres open, who walks where, and who goes without. */
final class CentreReport {
    private final Catchment data;
    private final SitingPlan plan;
    private final double[] load;
    private final double[] served;

    CentreReport(Catchment data, SitingPlan plan) {
        this.data = data;
        this.plan = plan;
        load = new double[data.network().size()];
        served = new double[load.length];
        for (Flow flow : plan.flows()) {
            load[flow.from()] += flow.amount();
            served[flow.to()] += flow.amount();
        }
    }

    Report report() {
        CentreReasons reasons = new CentreReasons(data, plan, load);
        ReportTable centres = new ReportTable(
                "centres", "Centres", plan.openings().stream().map(this::centre).toList());
        ReportTable walks = new ReportTable(
                "walks",
                "Who walks where",
                plan.flows().stream()
                        .map(flow -> data.network()
                                .site(flow.to())
                                .row(
                                        "centre",
                                        data.network().site(flow.from()).label(),
                                        "amount",
                                        flow.amount(),
                                        "km",
                                        Numbers.tidy(data.km(flow.from(), flow.to()))))
                        .toList());
        ReportTable unserved = new ReportTable(
                "unserved",
                "Unserved",
                IntStream.of(data.sitesInNeed())
                        .filter(site -> Levels.exceeds(data.demand(site), served[site]))
                        .boxed()
                        .sorted(Comparator.comparingDouble(site -> served[site] - data.demand(site)))
                        .map(site -> data.network()
                                .site(site)
                                .row(
                                        "unserved",
                                        Numbers.tidy(data.demand(site) - served[site]),
                                        "of",
                                        data.demand(site),
                                        "reason",
                                        reasons.of(site)))
                        .toList());
        double all = DoubleStream.of(served).sum();
        double travel = plan.flows().stream()
                .mapToDouble(flow -> flow.amount() * data.km(flow.from(), flow.to()))
                .sum();
        List<String> headline = new ArrayList<>(List.of(Numbers.brief(all) + " of " + Numbers.brief(data.allDemand())
                + " are served, from " + Numbers.counted(plan.openings().size(), "centre") + "."));
        if (all > 0) {
            headline.add("They walk " + Numbers.brief(travel / all) + " km on average, and at most "
                    + Numbers.brief(plan.flows().stream()
                            .mapToDouble(flow -> data.km(flow.from(), flow.to()))
                            .max()
                            .orElse(0))
                    + " km.");
        }
        return new Report(
                List.of(Report.Section.of(headline), centres.section(12), unserved.section(8)),
                List.of(centres.section(), walks.section(), unserved.section()),
                ReportTable.byName(List.of(centres, walks, unserved)));
    }

    private Map<String, Object> centre(Opening opening) {
        Size size = data.centres().sizeOf(opening);
        Map<String, Object> row = size.id().isEmpty()
                ? data.network().site(opening.site()).row()
                : data.network().site(opening.site()).row("size", size.id());
        row.put("served", Numbers.tidy(load[opening.site()]));
        if (Double.isFinite(size.capacity()) && size.capacity() > 0) {
            row.putAll(Dataset.row(
                    "capacity", size.capacity(), "use", Numbers.tidy(load[opening.site()] / size.capacity())));
        }
        return row;
    }
}
