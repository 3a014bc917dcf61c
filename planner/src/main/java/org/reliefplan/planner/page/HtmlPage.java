package org.reliefplan.planner.page;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.text.StringEscapeUtils;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.io.file.Json;
import org.reliefplan.planner.result.PlainText;
import org.reliefplan.planner.result.Summary;
import org.reliefplan.planner.solve.Outcome;

/** One file that holds its data, scripts and styles. Its policy lets it fetch nothing but the tiles that a reader asks for. */
public final class HtmlPage {
    private static final String SHELL =
            """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'sha256-%s'; \
            style-src 'unsafe-inline'; img-src data: https: http:; base-uri 'none'; form-action 'none'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">
            <title>%s</title>
            <style>%s</style>
            </head>
            <body>
            <main id="page"><pre class="plain">%s</pre></main>
            <script id="data" type="application/json">%s</script>
            <script>%s</script>
            </body>
            </html>
            """;

    private static final int MOST_PLAIN = 1_000_000;

    private HtmlPage() {}

    public static boolean isPage(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.html?");
    }

    public static String ofPlan(Outcome outcome) {
        return of(outcome.prepared().data().name(), Summary.of(outcome), "plan", PlanView.of(outcome));
    }

    /** The {@code text} stands in where scripts do not run, as in a mail preview. */
    public static String of(String title, List<Report.Section> text, String kind, Map<String, Object> view) {
        String script = Assets.script(Assets.class, "start.js");
        return SHELL.formatted(
                sha256(script),
                StringEscapeUtils.escapeHtml4(title),
                Assets.style(),
                StringEscapeUtils.escapeHtml4(PlainText.of(text)),
                packed(Json.compact(Dataset.row("kind", kind, "view", view))),
                script);
    }

    /** Large data becomes one JSON string, of gzip in base 64. Small data stays plain, which older browsers can read too. */
    private static String packed(String json) {
        if (json.length() <= MOST_PLAIN) {
            return json.replace("<", "\\u003c");
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(json.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return '"' + Base64.getEncoder().encodeToString(bytes.toByteArray()) + '"';
    }

    private static String sha256(String text) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
