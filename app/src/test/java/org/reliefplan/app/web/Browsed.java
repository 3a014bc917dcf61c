package org.reliefplan.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** A server for each test, and one browser for all of a class, since it is slow to start. */
abstract class Browsed extends Served {
    static Browser browser;

    @TempDir
    static Path downloads;

    @BeforeAll
    static void openBrowser() {
        browser = new Browser(downloads);
    }

    @AfterAll
    static void closeBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void noScriptFailed() {
        browser.driver.get("about:blank");
        assertThat(browser.complaints()).allMatch(complaint -> complaint.contains("Failed to load resource"));
    }

    void open(String screen) {
        browser.driver.get("about:blank");
        browser.driver.get(home() + "#/" + screen);
    }

    void drop(Path... files) {
        open("");
        browser.find("input[type=file]")
                .sendKeys(Stream.of(files).map(Path::toString).collect(Collectors.joining("\n")));
    }

    /** Nothing reaches past the side of a phone. */
    static void assertFitsAPhone() {
        browser.driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 380, "height", 700, "deviceScaleFactor", 1, "mobile", false));
        browser.await("return innerWidth === 380 && document.documentElement.scrollWidth <= 380");
        browser.driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }
}
