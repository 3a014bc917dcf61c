package org.reliefplan.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;

class ReportScreensTest extends Browsed {
    private void openReport() {
        solved(ROUNDS).write(folder.resolve("plan.html"));
        browser.driver.get(folder.resolve("plan.html").toUri().toString());
        browser.find(".legend li");
    }

    @Test
    void labelsAreWholeAndRowsAndTheMapFindEachOther() {
        openReport();
        assertThat(browser.driver.findElements(By.cssSelector(".map .label")))
                .allMatch(
                        label -> label.findElement(By.tagName("span")).getRect().getWidth()
                                <= label.getRect().getWidth())
                .extracting(label -> label.getText())
                .containsExactlyInAnyOrder("Harbour", "DP1", "DP10 Léogâne");

        browser.press("Stops");
        browser.fill(".data input", "leogane");
        assertThat(browser.count(".data tbody tr")).isEqualTo(1);
        browser.press("DP10 Léogâne");
        browser.awaitText(".details", "Receives 9");
        browser.reveal("Harbour");
        browser.press("Its rows in Stops");
        assertThat(browser.find(".data tbody").getText()).contains("Harbour").doesNotContain("DP1");
        assertFitsAPhone();
    }

    @Test
    void aSheetPrintsAloneAndATableWithAllItsRows() {
        openReport();
        browser.press("Stops");
        browser.fill(".data input", "leogane");
        browser.driver.executeScript("window.print = () => dispatchEvent(new Event('beforeprint')); print()");
        try {
            media("print");
            assertThat(browser.find("div.paper").getText()).contains("Harbour", "DP10");
            media("");
            browser.press("Print this sheet");
            media("print");
            assertThat(browser.find("body").getText())
                    .startsWith("van #1")
                    .contains("Pétion-Ville 北", "Printed", "Depot", "Load", "Way back")
                    .doesNotContain("Tables");
        } finally {
            media("");
        }
    }

    private static void media(String kind) {
        browser.driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", kind));
    }

    @Test
    void aDownloadKeepsTheLettersOfItsName() throws Exception {
        open("run/" + finished(ROUNDS));
        browser.driver.executeScript(
                "HTMLAnchorElement.prototype.click = function () { window.saved = this.download }");
        browser.press("Workbook");
        browser.await("return Boolean(window.saved)");
        assertThat(String.valueOf(browser.driver.executeScript("return saved"))).matches("Pétion-Ville.北-plan.xlsx");
    }

    @Test
    void tilesComeFromTheUsersAddressWithAReferrerAndAFailureIsSaid() throws Exception {
        List<String> referrers = new CopyOnWriteArrayList<>();
        HttpServer tiles = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        tiles.createContext("/tiles/", exchange -> {
            referrers.add(String.valueOf(exchange.getRequestHeaders().getFirst("Referer")));
            byte[] tile = "<svg xmlns='http://www.w3.org/2000/svg' width='256' height='256'/>"
                    .getBytes(StandardCharsets.UTF_8);
            exchange.getResponseHeaders().add("Content-Type", "image/svg+xml");
            exchange.sendResponseHeaders(200, tile.length);
            exchange.getResponseBody().write(tile);
            exchange.close();
        });
        tiles.start();
        try {
            String mock = "http://127.0.0.1:" + tiles.getAddress().getPort();
            open("run/" + finished(ROUNDS));
            browser.find(".legend li");
            browser.driver.executeScript(
                    "document.querySelector('[name=tile_address]').value = arguments[0]", mock + "/tiles/{z}/{x}/{y}");
            browser.find("[name=tiles]").click();
            browser.find(".leaflet-tile-loaded");
            assertThat(referrers).isNotEmpty().containsOnly(home());
            browser.fill("[name=tile_address]", mock + "/none/{z}/{x}/{y}");
            browser.awaitText(".tile-address", "cannot be loaded");
        } finally {
            tiles.stop(0);
        }
    }
}
