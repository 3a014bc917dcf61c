package org.reliefplan.planner.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Report;
import org.reliefplan.io.InstanceFiles;
import org.reliefplan.io.file.OutputFile;
import org.reliefplan.planner.page.StudyPage;
import org.reliefplan.planner.page.StudySheet;

/** Any study as a page. Its JSON is for this release's {@link Views#script} alone. */
public final class StudyView {
    private final StudySheet page;

    private final List<Result> plans;

    private StudyView(StudySheet page, List<Result> plans) {
        this.plans = plans;
        this.page = page;
    }

    public static StudyView of(SweepResult sweep) {
        return new StudyView(sweep.page(), List.copyOf(sweep.results().values()));
    }

    public static StudyView of(SweepGridResult sweep) {
        return new StudyView(sweep.page(), sweep.shownPlans());
    }

    public static StudyView of(StressResult stress) {
        return new StudyView(stress.page(), List.of());
    }

    public static StudyView of(FrontierResult frontier) {
        return new StudyView(frontier.page(), frontier.results());
    }

    public static StudyView of(String title, Explanation explanation) {
        return new StudyView(StudyPage.of(title, explanation.sections(), List.of()), List.of());
    }

    public static StudyView of(String title, StockComparison stock) {
        return new StudyView(
                StudyPage.of(
                        title,
                        stock.sections(),
                        List.of(
                                Map.entry("Today", stock.today().outcome()),
                                Map.entry("Best placed", stock.bestPlaced().outcome()))),
                List.of(stock.today(), stock.bestPlaced()));
    }

    public static StudyView of(String title, SequentialComparison repairs) {
        return new StudyView(
                StudyPage.of(
                        title,
                        repairs.sections(),
                        repairs.hasPlans()
                                ? List.of(Map.entry(
                                        "Coordinated", repairs.coordinated().outcome()))
                                : List.of()),
                repairs.hasPlans() ? List.of(repairs.coordinated()) : List.of());
    }

    /** The steps of a chain, with what was noted between them. */
    public static StudyView of(String title, List<Result> steps, List<String> notes) {
        return new StudyView(
                StudyPage.of(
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
                                .toList()),
                List.copyOf(steps));
    }

    /**
     * Writes each plan as {@code N.result.json}, beside the instance that it is for as {@code N.json}. They count from 1, in the page's order.
     *
     * @throws BadInputException if a file cannot be written
     */
    public void writePlans(Path folder) {
        BadInputException.run(() -> {
            OutputFile.createFolder(folder);
            for (int number = 1; number <= plans.size(); number++) {
                InstanceFiles.write(
                        folder.resolve(number + ".json"),
                        plans.get(number - 1).outcome().prepared().data());
                plans.get(number - 1).write(folder.resolve(number + ".result.json"));
            }
        });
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
