package org.reliefplan.app.web;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** How long large tables and maps take to answer. Its name keeps it out of the tests; docs/benchmarks.md says how to run it. */
class PageBenchmark extends Browsed {
    private static final int TRIES = 9;
    private static final int SIDE = 160;

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining(","));
    }

    private static String site(int at, int side, boolean isCentre) {
        return String.format(
                Locale.ROOT,
                "{'id': 's%d', 'lat': %.4f, 'lon': %.4f%s}",
                at,
                Math.floorDiv(at, side) / 500.0,
                at % side / 500.0,
                isCentre ? ", 'role': 'centre'" : "");
    }

    /** From the action until the browser has drawn its result. The script gets the number of the try as {@code turn}. */
    private static void time(String what, String action) {
        double[] millis = IntStream.range(0, TRIES)
                .mapToDouble(turn -> ((Number) browser.driver.executeAsyncScript(
                                "const [turn, done] = arguments; const $ = (selector) => document.querySelector(selector); const start = performance.now(); "
                                        + action
                                        + "; requestAnimationFrame(() => requestAnimationFrame(() => done(performance.now() - start)))",
                                turn))
                        .doubleValue())
                .toArray();
        Arrays.sort(millis);
        System.out.printf(
                Locale.ROOT,
                "%s: %.0f ms at the median, %.0f ms at most%n",
                what,
                millis[TRIES / 2],
                millis[TRIES - 1]);
    }

    @Test
    void tablesOf100000Rows() throws Exception {
        String instance = "{'model': 'centres-cost', 'sites': [" + rows(100_000, at -> site(at, 316, at % 10_007 == 0))
                + "], 'demand': [" + rows(100_000, at -> "{'site': 's" + at + "', 'amount': 1}") + "]}";
        solved(instance).write(folder.resolve("plan.html"));
        open("draft/"
                + send(
                                "POST",
                                "drafts",
                                "{'instance': '"
                                        + send("POST", "instances", instance).field("id") + "'}")
                        .field("id"));
        browser.awaitText(".faults", "No faults");
        time("Editor, scroll", "$('.grid').scrollTop = 300000 * (turn + 1)");
        time("Editor, choose a cell", "document.querySelectorAll('.grid input')[40 + turn].focus()");

        browser.driver.get(folder.resolve("plan.html").toUri().toString());
        browser.press("Walks");
        browser.awaitText(".data", "100,000");
        time("Report table, scroll", "$('.data .scroll').scrollTop = 1e9");
        time("Report table, click a row", "document.querySelectorAll('.data tr.leads')[turn].click()");
        time("Report table, sort", "document.querySelectorAll('.data .sort')[turn % 3].click()");
    }

    @Test
    void aMapOf50000Links() throws Exception {
        open("instance/"
                + send(
                                "POST",
                                "instances",
                                "{'model': 'centres-cost', 'sites': ["
                                        + rows(SIDE * SIDE, at -> site(at, SIDE, at % 1009 == 0)) + "], 'links': ["
                                        + rows(2 * SIDE * (SIDE - 1), at -> {
                                            int line = at / 2 / (SIDE - 1);
                                            int step = at / 2 % (SIDE - 1);
                                            int from = at % 2 == 0 ? line * SIDE + step : step * SIDE + line;
                                            return "{'from': 's" + from + "', 'to': 's"
                                                    + (from + (at % 2 == 0 ? 1 : SIDE)) + "', 'km': 0.25}";
                                        })
                                        + "], 'demand': ["
                                        + rows(500, at -> "{'site': 's" + 51 * at + "', 'amount': 1}") + "]}")
                        .field("id"));
        browser.find(".legend li");
        String mouse =
                "const box = $('.map').getBoundingClientRect(); const mouse = (kind, x) => $('.map').dispatchEvent("
                        + "new MouseEvent(kind, {bubbles: true, clientX: box.x + box.width / 2 + x, clientY: box.y + box.height / 2 + 60})); ";
        time("Map, click", mouse + "mouse('click', 7 * turn)");
        time(
                "Map, drag",
                mouse + "mouse('mousedown', 0); mouse('mousemove', turn % 2 ? 30 : -30); mouse('mouseup', 0)");
        time("Map, zoom", "$(turn % 2 ? '.leaflet-control-zoom-out' : '.leaflet-control-zoom-in').click()");
    }
}
