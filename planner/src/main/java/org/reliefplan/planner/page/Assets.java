package org.reliefplan.planner.page;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reliefplan.io.file.TextFile;

/** The scripts and styles of pages. */
public final class Assets {
    private static final String WEBJARS = "/META-INF/resources/webjars/";
    private static final String LEAFLET = WEBJARS + "leaflet/1.9.4/dist/leaflet";
    private static final String ECHARTS = WEBJARS + "echarts/5.3.1/dist/echarts.min.js";

    private static final Map<List<Object>, String> LINKED = new ConcurrentHashMap<>();

    private Assets() {}

    /** Leaflet and ECharts with their licence headers, and then a module with all that it imports. */
    public static String script(Class<?> beside, String entry) {
        return LINKED.computeIfAbsent(
                List.of(beside, entry),
                key -> joined(LEAFLET + ".js", ECHARTS).replaceAll("(?m)^//# sourceMappingURL=.*$", "") + "\n"
                        + Scripts.linked(beside, entry));
    }

    /** Leaflet's pictures are for markers and controls that no page uses. */
    public static String style() {
        return joined(LEAFLET + ".css", "page.css", "print.css").replaceAll("[\\w-]+: url\\([^)]*\\);", "");
    }

    private static String joined(String... names) {
        return Stream.of(names)
                .map(name -> TextFile.resource(Assets.class, name))
                .collect(Collectors.joining("\n"))
                .replace("\r", "");
    }
}
