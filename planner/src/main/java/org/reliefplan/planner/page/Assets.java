package org.reliefplan.planner.page;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reliefplan.io.file.TextFile;

/** The scripts and styles of pages. */
public final class Assets {
    private static final String WEBJARS = "/META-INF/resources/webjars/";
    private static final String LEAFLET = WEBJARS + "leaflet/1.9.4/dist/leaflet";
    private static final String ECHARTS = WEBJARS + "echarts/5.3.1/dist/echarts.min.js";

    private Assets() {}

    /** Leaflet, ECharts and the functions that draw views, with the libraries' licence headers. */
    public static String script() {
        return joined(
                        LEAFLET + ".js",
                        ECHARTS,
                        "dom.js",
                        "tables.js",
                        "charts.js",
                        "map.js",
                        "player.js",
                        "plan.js",
                        "study.js",
                        "sketch.js",
                        "bench.js")
                .replaceAll("(?m)^//# sourceMappingURL=.*$", "");
    }

    /** Leaflet's pictures are for markers and controls that no page uses. */
    public static String style() {
        return joined(LEAFLET + ".css", "page.css").replaceAll("[\\w-]+: url\\([^)]*\\);", "");
    }

    static String joined(String... names) {
        return Stream.of(names)
                .map(name -> TextFile.resource(Assets.class, name))
                .collect(Collectors.joining("\n"))
                .replace("\r", "");
    }
}
