package org.reliefplan.planner.stock;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.ReportTable;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.stock.Readiness;
import org.reliefplan.domain.stock.Region;
import org.reliefplan.domain.stock.StockProblem;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.planner.result.Summary;
import org.reliefplan.planner.solve.Outcome;

/** Today's stock beside its best placement, in the measures that ESUPS uses. */
public final class RestockReport {
    private static final int MOST_DEPOTS = 30;

    private final Restock study;
    private final Map<String, Double> today;
    private final Map<String, Double> placed;
    private final List<Map<String, Object>> unitValues;
    private final double shareToMove;

    public RestockReport(Restock study) {
        this.study = study;
        StockProblem problem =
                (StockProblem) Models.read(study.today().prepared().data());
        Region region = problem.region();
        today = measures(problem, study.today());
        placed = measures(problem, study.placed());
        unitValues = new UnitValues(region).rows();
        shareToMove = study.transfers().stream()
                        .mapToDouble(transfer ->
                                Cells.numberOf(transfer, Catalog.AMOUNT).orElse(0))
                        .sum()
                / Tolerances.positive(IntStream.range(0, region.items().size())
                        .mapToDouble(region::held)
                        .sum());
    }

    private static Map<String, Double> measures(StockProblem problem, Outcome outcome) {
        Map<String, Double> measures = new LinkedHashMap<>();
        if (!outcome.standings().isEmpty()) {
            Readiness found =
                    Readiness.of(problem.region(), problem.readPlan(outcome.plan(), new Faults(""), new ArrayList<>()));
            measures.put("demand_met_share", Numbers.tidy(found.demandMet()));
            measures.put("disasters_fully_met_share", Numbers.tidy(found.disastersMet()));
            if (Double.isFinite(found.hours())) {
                measures.put("mean_hours_to_respond", Numbers.tidy(found.hours()));
            }
            measures.put("mean_cost_to_respond", Numbers.tidy(found.cost()));
        }
        return measures;
    }

    public Map<String, Double> today() {
        return today;
    }

    public Map<String, Double> placed() {
        return placed;
    }

    public List<Map<String, Object>> unitValues() {
        return unitValues;
    }

    /** Today's mean cost to respond over the best placement's, or its mean time where moving costs nothing. Empty if neither is known. */
    public OptionalDouble balance() {
        return Stream.of("mean_cost_to_respond", "mean_hours_to_respond")
                .filter(name -> today.containsKey(name) && placed.getOrDefault(name, 0.0) > 0)
                .mapToDouble(name -> Numbers.tidy(today.getOrDefault(name, 0.0) / placed.getOrDefault(name, 1.0)))
                .findFirst();
    }

    public Map<String, Object> json() {
        Map<String, Object> json =
                Dataset.row("today", today, "best_placed", placed, "share_to_move", Numbers.tidy(shareToMove));
        balance().ifPresent(balance -> json.put("balance", balance));
        return json;
    }

    public List<Report.Section> sections() {
        Outcome now = study.today();
        Outcome best = study.placed();
        if (now.standings().isEmpty() || best.standings().isEmpty()) {
            return Summary.of(now.standings().isEmpty() ? now : best);
        }
        List<List<String>> table = new ArrayList<>(List.of(List.of("", "Today", "Best placed")));
        today.forEach((name, value) -> {
            DoubleFunction<String> shown = name.endsWith("_share") ? Numbers::percent : Numbers::brief;
            table.add(List.of(
                    name.replaceFirst("_share$", "").replace('_', ' '),
                    shown.apply(value),
                    shown.apply(placed.getOrDefault(name, Double.NaN))));
        });
        IntStream.range(0, now.standings().size())
                .forEach(level -> table.add(List.of(
                        now.standings().get(level).name(),
                        Numbers.brief(now.standings().get(level).value()),
                        Numbers.brief(best.standings().get(level).value()))));
        now.measures()
                .forEach((name, value) -> table.add(List.of(
                        name,
                        Numbers.brief(value),
                        Numbers.brief(requireNonNull(best.measures().get(name))))));
        table.add(List.of("gap", Summary.gapInBrief(now), Summary.gapInBrief(best)));
        List<String> sentences = new ArrayList<>(study.notes());
        balance()
                .ifPresent(balance -> sentences.add("Balance: " + Numbers.brief(balance)
                        + ". A unit's way today is that many times as dear or as long as from the best placement."));
        if (!study.transfers().isEmpty()) {
            sentences.add("The transfers move " + Numbers.percent(shareToMove) + " of the stock.");
        }
        return List.of(
                Report.Section.table("", table),
                Report.Section.of(sentences),
                study.transfers().isEmpty()
                        ? Report.Section.of(List.of("No transfer was found that does better."))
                        : new ReportTable("", "Transfers; their own cost is not counted above", study.transfers())
                                .section(),
                new ReportTable(
                                "",
                                "What one more unit at a depot changes in the mean disaster, with today's stock",
                                unitValues)
                        .section(MOST_DEPOTS));
    }
}
