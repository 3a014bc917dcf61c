package org.reliefplan.planner.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Report;
import org.reliefplan.io.file.OutputFile;
import org.reliefplan.planner.page.StudyPage;

/** Any study as a page. Its JSON is for this release's {@link Views#script} alone. */
public final class StudyView {
    private final StudyPage page;

    private StudyView(StudyPage page) {
        this.page = page;
    }

    public static StudyView of(SweepResult sweep) {
        return new StudyView(sweep.page());
    }

    public static StudyView of(FrontierResult frontier) {
        return new StudyView(frontier.page());
    }

    public static StudyView of(String title, Explanation explanation) {
        return new StudyView(StudyPage.of(title, explanation.sections(), List.of()));
    }

    public static StudyView of(String title, StockComparison stock) {
        return new StudyView(StudyPage.of(
                title,
                stock.sections(),
                List.of(
                        Map.entry("Today", stock.today().outcome()),
                        Map.entry("Best placed", stock.bestPlaced().outcome()))));
    }

    public static StudyView of(String title, SequentialComparison repairs) {
        return new StudyView(StudyPage.of(
                title,
                repairs.sections(),
                repairs.hasPlans()
                        ? List.of(Map.entry("Coordinated", repairs.coordinated().outcome()))
                        : List.of()));
    }

    /** The steps of a chain, with what was noted between them. */
    public static StudyView of(String title, List<Result> steps, List<String> notes) {
        return new StudyView(StudyPage.of(
                title,
                List.of(Report.Section.of(notes)),
                IntStream.range(0, steps.size())
                        .mapToObj(step -> Map.entry(
                                (step + 1) + ". "
                                        + steps.get(step)
                                                .outcome()
                                                .prepared()
                                                .data()
                                                .name(),
                                steps.get(step).outcome()))
                        .toList()));
    }

    public String toJson() {
        return page.json();
    }

    /**
     * Writes a self-contained page.
     *
     * @throws BadInputException if the file cannot be written
     */
    public void writePage(Path file) {
        BadInputException.run(() -> OutputFile.write(file, page.html()));
    }
}
