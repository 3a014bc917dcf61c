package org.reliefplan.app.web;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium. Without one the tests are skipped, unless {@code -Dbrowser=required}. */
final class Browser implements AutoCloseable {
    private static final int MOST_LOOKS = 2400;

    final ChromeDriver driver;

    Browser(Path downloads) {
        Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<File> chromedriver = onPath("chromedriver");
        if ((chromium.isEmpty() || chromedriver.isEmpty()) && !"required".equals(System.getProperty("browser"))) {
            System.out.println("Skipped the browser tests: chromium and chromedriver are not on the PATH.");
            Assumptions.abort("no browser");
        }
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.orElseThrow())
                .addArguments(
                        "--headless",
                        "--lang=en",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--window-size=1400,1000")
                .setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        if (System.getProperty("user.name").equals("root")) {
            // Chromium refuses to start as root otherwise.
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL", LogType.PERFORMANCE, "ALL"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver.orElseThrow())
                        .build(),
                options);
        driver.manage().timeouts().implicitlyWait(Duration.ofMinutes(2));
    }

    private static Optional<File> onPath(String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    void press(String label) {
        driver.findElement(By.xpath("//button[normalize-space()='" + label + "']"))
                .sendKeys(Keys.ENTER);
    }

    /** Waits until the first element that fits has this text in it. */
    void awaitText(String selector, String text) {
        await("return document.querySelector(arguments[0])?.innerText.includes(arguments[1]) ?? false", selector, text);
    }

    void await(String script, Object... arguments) {
        for (int look = 0; !Boolean.TRUE.equals(driver.executeScript(script, arguments)); look++) {
            if (look == MOST_LOOKS) {
                throw new AssertionError(script + " " + List.of(arguments) + " never held on: "
                        + find("body").getText());
            }
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
    }

    /** Types over what a field holds, and leaves it. */
    void fill(String selector, String text) {
        find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), text, Keys.TAB);
    }

    /** Opens the details of a site or a road on the first map. */
    void reveal(String name) {
        find(".legend li");
        find(".finder").sendKeys(Keys.chord(Keys.CONTROL, "a"), name, Keys.ENTER);
    }

    long count(String selector) {
        return (Long) driver.executeScript("return document.querySelectorAll(arguments[0]).length", selector);
    }

    /** Since the last call. */
    List<String> complaints() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    /** Those over the network, since the last call. */
    List<String> requests() {
        return driver.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(event -> event.contains("\"Network.requestWillBeSent\""))
                .flatMap(event -> Pattern.compile("\"url\":\"(https?:[^\"]*)")
                        .matcher(event)
                        .results()
                        .map(url -> url.group(1)))
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
