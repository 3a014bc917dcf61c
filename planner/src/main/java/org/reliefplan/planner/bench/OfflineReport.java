package org.reliefplan.planner.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.reliefplan.io.file.OutputFile;
import org.reliefplan.io.file.TextFile;

/** Makes Timefold's report work with no network. */
final class OfflineReport {
    private static final String WEBJARS = "/META-INF/resources/webjars/";

    /** By the file name that the report links to. */
    private static final Map<String, String> LIBRARIES = Map.of(
            "bootstrap.min.css", "bootstrap/5.2.3/css/bootstrap.min.css",
            "bootstrap.bundle.min.js", "bootstrap/5.2.3/js/bootstrap.bundle.min.js",
            "jquery-3.6.4.min.js", "jquery/3.6.4/jquery.min.js",
            "chart.umd.min.js", "chart.js/4.3.3/dist/chart.umd.js");

    private OfflineReport() {}

    static void rewrite(Path folder) throws IOException {
        String page = Files.readString(folder.resolve("index.html"));
        for (Map.Entry<String, String> library : LIBRARIES.entrySet()) {
            OutputFile.write(
                    folder.resolve("website").resolve(library.getKey()),
                    TextFile.resource(OfflineReport.class, WEBJARS + library.getValue()));
            page = page.replaceAll("https://[^\"]*/" + Pattern.quote(library.getKey()), "website/" + library.getKey());
        }
        OutputFile.write(
                folder.resolve("index.html"),
                page.replaceAll("<script src=\"https?:[^>]*></script>|<link href=\"https?:[^>]*>", "")
                        .replaceAll("<i class=\"[^\"]*fa-download[^\"]*\"></i>", "CSV"));
        try (Stream<Path> scripts = Files.list(folder.resolve("website").resolve("js"))) {
            for (Path script : scripts.toList()) {
                // Box plots need a plug-in that has no Maven artifact, so they become bars from the least to the most.
                String text = Files.readString(script);
                if (text.contains("'boxplot'")) {
                    OutputFile.write(
                            script,
                            text.replace("'boxplot'", "'bar'")
                                    .replaceAll("\\{\\s*min: (\\S+),\\s*max: (\\S+),[^}]*}", "[$1, $2]"));
                }
            }
        }
    }
}
