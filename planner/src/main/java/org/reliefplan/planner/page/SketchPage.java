package org.reliefplan.planner.page;

import java.util.List;
import java.util.Map;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.io.file.Imported;
import org.reliefplan.io.file.MapSketch;
import org.reliefplan.io.geo.Degrees;

/** The account of an import or a flood as a page, with a map of what it did. */
public final class SketchPage {
    private SketchPage() {}

    public static String of(Imported imported, List<Report.Section> account) {
        return HtmlPage.of(imported.data().name(), account, "sketch", view(imported, account));
    }

    public static Map<String, Object> view(Imported imported, List<Report.Section> account) {
        MapSketch sketch = imported.sketch();
        return Dataset.row(
                "name", imported.data().name(),
                "model", imported.data().model(),
                "account", PlanView.sections(account),
                "strokes",
                        sketch.strokes().stream()
                                .map(strokes -> Dataset.row(
                                        "look", strokes.look(), "lines", Polylines.encoded(strokes.lines())))
                                .toList(),
                "spots",
                        sketch.spots().stream()
                                .map(spot -> Dataset.row(
                                        "role",
                                        spot.role(),
                                        "at",
                                        List.of(Degrees.rounded(spot.place().y), Degrees.rounded(spot.place().x)),
                                        "name",
                                        spot.name(),
                                        "people",
                                        spot.people(),
                                        "trouble",
                                        spot.trouble(),
                                        "details",
                                        spot.details()))
                                .toList());
    }
}
