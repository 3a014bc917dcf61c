package org.reliefplan.planner.guide;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.ReportTable;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;

/** The profiles as text, and what a data set lacks for each model. */
public final class ModelTables {
    private static final int WIDTH = 94;

    private ModelTables() {}

    public static List<Report.Section> overview(List<Profile> profiles) {
        return List.of(new ReportTable(
                        "",
                        "",
                        profiles.stream()
                                .map(profile -> Dataset.row(
                                        "model",
                                        profile.model(),
                                        "phase",
                                        profile.phase(),
                                        "task",
                                        profile.task(),
                                        "priority",
                                        profile.priority(),
                                        "for",
                                        profile.aim()))
                                .toList())
                .section());
    }

    /** One column for each profile. */
    public static List<Report.Section> sideBySide(List<Profile> profiles) {
        List<List<String>> table = new ArrayList<>();
        table.add(Stream.concat(Stream.of(""), profiles.stream().map(Profile::model))
                .toList());
        for (String heading : profiles.get(0).parts().keySet()) {
            List<List<String>> cells = profiles.stream()
                    .map(profile -> org.apache.commons.text.WordUtils.wrap(
                                    profile.parts().get(heading), WIDTH / profiles.size(), "\n", false)
                            .lines()
                            .toList())
                    .toList();
            IntStream.range(0, cells.stream().mapToInt(List::size).max().orElse(0))
                    .forEach(line -> table.add(Stream.concat(
                                    Stream.of(line == 0 ? heading : ""),
                                    cells.stream().map(cell -> line < cell.size() ? cell.get(line) : ""))
                            .toList()));
        }
        return List.of(Report.Section.table("", table));
    }

    /** By model, what keeps the data from feeding it; each fault of a kind once. */
    public static Map<String, List<String>> lacks(Dataset data) {
        Map<String, List<String>> lacks = new LinkedHashMap<>();
        for (Profile profile : Profile.ALL) {
            try {
                Models.read(data.withModel(profile.model()), new Faults(""));
                lacks.put(profile.model(), List.of());
            } catch (FaultyInput e) {
                lacks.put(
                        profile.model(),
                        e.faults().stream()
                                .map(fault -> fault.message().startsWith("this table is missing")
                                        ? "the table " + fault.table()
                                        : fault.message().equals("a value is needed here")
                                                ? fault.table() + "." + fault.column()
                                                : fault.table() + "." + fault.column() + " ("
                                                        + fault.message().replaceAll(";.*", "") + ")")
                                .distinct()
                                .toList());
            }
        }
        return lacks;
    }
}
