package org.reliefplan.planner.api;

import java.util.List;
import java.util.Map;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.ReportTable;
import org.reliefplan.planner.result.Breakdown;
import org.reliefplan.planner.result.PlainText;

/** What each named constraint adds to a plan's score, from Timefold's score analysis. */
public final class ConstraintReport {
    private final ReportTable table;

    private ConstraintReport(ReportTable table) {
        this.table = table;
    }

    /**
     * Analyses a result's plan.
     *
     * @throws IllegalArgumentException if it has none
     */
    public static ConstraintReport of(Result result) {
        if (!result.status().hasPlan()) {
            throw new IllegalArgumentException("The result has no plan to analyse.");
        }
        return new ConstraintReport(Breakdown.analysed(result.outcome()));
    }

    /** Each has its {@code constraint}, {@code level}, {@code weight}, {@code set_by}, {@code score}, {@code share} and {@code largest_matches}. */
    public List<Map<String, Object>> rows() {
        return table.rows();
    }

    public String summary() {
        return PlainText.of(
                List.of(
                        table.section(),
                        Report.Section.of(
                                List.of(
                                        "A share is of the constraint's own level. --weight NAME=VALUE takes the names under Set by; a hard rule has no weight."))));
    }
}
