package org.reliefplan.planner.page;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.risk.Asset;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.file.Json;
import org.reliefplan.planner.stress.Loss;
import org.reliefplan.planner.stress.Spread;
import org.reliefplan.planner.stress.StressFindings;
import org.reliefplan.planner.stress.StressSummary;

/** A stress test as a page. */
public record StressPage(StressFindings findings) implements StudySheet {
    private String title() {
        return findings.exposure().data().name() + ": stress test";
    }

    private Map<String, Object> view() {
        Network network = findings.exposure().network();
        Map<String, Object> plan = PlanView.of(findings.test().plan());
        plan.keySet().retainAll(Set.of("map", "open", "repairs", "loads", "flows"));
        return Dataset.row(
                "name",
                title(),
                "stress",
                Dataset.row(
                        "overview",
                        PlanView.sections(StressSummary.overview(findings)),
                        "details",
                        PlanView.sections(StressSummary.details(findings)),
                        "plan",
                        plan,
                        "level",
                        findings.names().get(0),
                        "compares",
                        findings.comparesSites(),
                        "sites",
                        findings.siteRows().stream()
                                .map(row ->
                                        Dataset.withCell(row, "site", network.indexOf(String.valueOf(row.get("site")))))
                                .toList(),
                        "losses",
                        Loss.shown(findings.losses()).stream().map(this::drawn).toList(),
                        "spreads",
                        IntStream.range(0, findings.spreads().size())
                                .mapToObj(at -> {
                                    Spread spread = findings.spreads().get(at);
                                    return Dataset.row(
                                            "name",
                                            findings.names().get(at),
                                            "least",
                                            spread.least(),
                                            "most",
                                            spread.most(),
                                            "counts",
                                            spread.counts());
                                })
                                .toList()));
    }

    private Map<String, Object> drawn(Loss loss) {
        Set<Asset> members = loss.asset().kind() == Asset.Kind.GROUP
                ? findings.exposure().uncertainty().membersOf(loss.asset().name())
                : Set.of(loss.asset());
        Function<Asset.Kind, List<Integer>> numbers = kind -> members.stream()
                .filter(member -> member.kind() == kind)
                .map(Asset::number)
                .sorted()
                .toList();
        return Dataset.row(
                "kind",
                Text.dashed(loss.asset().kind()),
                "label",
                loss.label(),
                "chance",
                loss.chance(),
                "harm",
                loss.harm(),
                "rows",
                numbers.apply(Asset.Kind.ROAD),
                "sites",
                numbers.apply(Asset.Kind.SITE),
                "route",
                loss.route());
    }

    @Override
    public String json() {
        return Json.compact(view());
    }

    @Override
    public String html() {
        return HtmlPage.of(title(), StressSummary.of(findings), "study", view());
    }
}
