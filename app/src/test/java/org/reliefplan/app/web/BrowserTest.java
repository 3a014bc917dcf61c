package org.reliefplan.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.planner.api.Frontier;
import org.reliefplan.planner.api.Instance;
import org.reliefplan.planner.api.Method;
import org.reliefplan.planner.api.ModelGuide;
import org.reliefplan.planner.api.Planner;
import org.reliefplan.planner.api.SolveOptions;
import org.reliefplan.planner.api.Sweep;

class BrowserTest {
    private static final String MARKUP = "</script><img src=x class=planted>";
    private static final SolveOptions BRIEF =
            SolveOptions.defaults().withMethod(Method.SEARCH).withStepLimit(60).withTimeLimit(Duration.ofMinutes(2));

    @TempDir
    Path folder;

    private Instance example(String name) {
        return Instance.load(Path.of("..", "data", name + ".json"));
    }

    private void assertOpensOffline(Browser browser, Path page, String drawn) {
        browser.driver.get(page.toUri().toString());
        browser.find(drawn);
        assertThat(browser.complaints()).as(page.toString()).isEmpty();
        assertThat(browser.requests()).isEmpty();
    }

    @Test
    void goesFromUploadToSolveToMapToDownload() throws Exception {
        Path workbook = folder.resolve("valley.xlsx");
        Instance.parse(Fixtures.json(Fixtures.VALLEY).replace("\"village\"", "\"" + MARKUP + "\""), "valley")
                .write(workbook);
        try (Browser browser = new Browser(folder);
                Server server = new Server(new Server.Setup(folder.resolve("runs"), "127.0.0.1", 0, "", List.of()))) {
            String home = "http://127.0.0.1:" + server.port() + "/";
            browser.driver.get(home);
            browser.find("input[type=file]").sendKeys(workbook.toString());
            browser.press("Solve");
            assertThat(browser.find(".verdict").getText()).contains("best possible plan");

            browser.reveal("hub – </script>");
            assertThat(browser.find(".details").getText()).contains(MARKUP);
            browser.press("Close this road");
            browser.press("Solve again");
            browser.press("Compare with the plan before");
            browser.find(".sides .card:last-child .legend li");
            assertThat(browser.find(".sides .card:last-child").getText()).contains("Closed road");
            assertThat(browser.find(".changes").getText())
                    .contains("Lost: Shortfall rises by 2", "Roads that are now closed: hub", "Newly closed");
            assertThat(browser.count(".planted")).isZero();

            browser.find(".sides a").click();
            browser.press("Report");
            Path report = folder.resolve("valley-plan.html");
            for (int look = 0; look < 600 && !Files.exists(report); look++) {
                Thread.sleep(100);
            }
            assertThat(browser.complaints()).isEmpty();
            assertThat(browser.requests()).isNotEmpty().allMatch(url -> url.startsWith(home));

            assertOpensOffline(browser, report, ".legend li");
            assertThat(browser.find(".map").getText()).contains(MARKUP.substring(0, 20));
            browser.find("input[type=range]").sendKeys(Keys.ARROW_RIGHT);
            assertThat(browser.find("output").getText()).matches("Minute 0: [1-9] under way");
            assertThat(browser.count(".planted")).isZero();
        }
    }

    @Test
    void everyModelsReportAndEveryStudyOpensWithNoErrorAndNoRequest() {
        try (Browser browser = new Browser(folder)) {
            for (Map<String, Object> profile : ModelGuide.ofAllModels().profiles()) {
                Path page = folder.resolve(profile.get("model") + ".html");
                Planner.solve(example((String) profile.get("example")), BRIEF.withStepLimit(3))
                        .write(page);
                assertOpensOffline(browser, page, ".legend li");
                assertThat(browser.find(".lead").getText()).containsPattern("\\d");
                assertThat(browser.count(".sheets .sheet") > 0)
                        .as(page.toString())
                        .isEqualTo(!String.valueOf(profile.get("model")).matches("stock-.*|centres-.*|recovery"));
            }

            Path sweep = folder.resolve("sweep.html");
            Sweep.of(example("luzon-centres"), "max_open=1,2")
                    .start(BRIEF, soFar -> {})
                    .await()
                    .writePage(sweep);
            assertOpensOffline(browser, sweep, ".chart svg");
            browser.press("Most sites open 2");
            assertThat(browser.find(".lead").getText()).contains("2 centres");
            browser.press("Walks");
            browser.press("Distance (km)");
            assertThat(browser.driver.findElements(By.cssSelector(".data td:last-child")).stream()
                            .map(cell -> Double.valueOf(cell.getText()))
                            .toList())
                    .hasSizeGreaterThan(2)
                    .isSorted();
            browser.find(".data input[type=search]").sendKeys("san gab");
            assertThat(browser.count(".data tbody tr")).isEqualTo(1);

            Path frontier = folder.resolve("frontier.html");
            Frontier.of(Instance.parse(Fixtures.json(Fixtures.VALLEY), "valley"))
                    .withGoals(List.of("cost", "time"))
                    .withPoints(2)
                    .start(BRIEF, soFar -> {})
                    .await()
                    .writePage(frontier);
            assertOpensOffline(browser, frontier, ".multiples svg");
        }
    }
}
