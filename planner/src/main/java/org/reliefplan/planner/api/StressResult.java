package org.reliefplan.planner.api;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.reliefplan.io.file.Csv;
import org.reliefplan.io.file.Json;
import org.reliefplan.io.file.OutputFile;
import org.reliefplan.planner.page.StressPage;
import org.reliefplan.planner.page.StudySheet;
import org.reliefplan.planner.result.PlainText;
import org.reliefplan.planner.stress.StressFindings;
import org.reliefplan.planner.stress.StressSummary;

/** What became of a plan over the draws. The rows of its tables are those of the files. */
public final class StressResult {
    /**
     * One level over the finished draws.
     *
     * @param margin half the width of the mean's 95% confidence interval; NaN after one draw
     * @param worstTenth the mean of the worst 10% of the draws
     */
    public record Figure(double mean, double margin, double worstTenth, double least, double most) {}

    private final StressFindings findings;

    StressResult(StressFindings findings) {
        this.findings = findings;
    }

    /** By name: the levels, then {@code unmet} and {@code sites_short}. None if no draw is finished. */
    public Map<String, Figure> figures() {
        Map<String, Figure> figures = new LinkedHashMap<>();
        findings.spreads()
                .forEach(spread -> figures.put(
                        findings.names().get(figures.size()),
                        new Figure(
                                spread.mean(), spread.margin(), spread.worstTenth(), spread.least(), spread.most())));
        return figures;
    }

    /** Each site with a need, with its {@code short_chance}. */
    public List<Map<String, Object>> sites() {
        return findings.siteRows();
    }

    /** The roads, sites, vehicles and groups whose loss alone hurts, the worst of each kind first. */
    public List<Map<String, Object>> losses() {
        return findings.lossRows(findings.losses());
    }

    public int finished() {
        return findings.finished();
    }

    /** The draws whose jobs failed. They are in no figure. */
    public int failed() {
        return findings.failed();
    }

    public boolean complete() {
        return finished() == findings.test().draws();
    }

    public String summary() {
        return PlainText.of(StressSummary.of(findings));
    }

    public String toJson() {
        return Json.pretty(findings.json());
    }

    StudySheet page() {
        return new StressPage(findings);
    }

    void write(Path folder) {
        OutputFile.write(folder.resolve("sites.csv"), Csv.write(sites()));
        OutputFile.write(folder.resolve("losses.csv"), Csv.write(losses()));
        OutputFile.write(folder.resolve("stress.json"), toJson());
        OutputFile.write(folder.resolve("stress.html"), page().html());
    }
}
