package org.reliefplan.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.interactions.Actions;
import org.reliefplan.domain.Fixtures;

class DataScreensTest extends Browsed {
    private static final String PASTE = "const data = new DataTransfer(); data.setData('text/plain', arguments[1]);"
            + " arguments[0].dispatchEvent(new ClipboardEvent('paste', {clipboardData: data, bubbles: true, cancelable: true}))";

    private static String cell(int row, String column) {
        return ".line[aria-rowindex='" + (row + 1) + "'] [data-column=" + column + "]";
    }

    private JsonNode draft() throws Exception {
        browser.awaitText(".saved", "Saved.");
        return get("drafts/" + get("library").json().at("/drafts/0/id").asText())
                .json()
                .get("data");
    }

    @Test
    void theChooserOffersEvacuationOnceTheDisasterHasStruck() {
        open("");
        browser.press("Once it has struck");
        assertThat(browser.find("[data-model=evacuation]").isDisplayed()).isTrue();
        assertThat(browser.find("[data-model=stock-coverage]").isDisplayed()).isFalse();
        assertFitsAPhone();
    }

    @Test
    void anAgencysListAndMapFilesBecomeDataOnceTheirColumnsAreCorrected() throws Exception {
        Path list = Files.writeString(
                folder.resolve("camps.csv"),
                "Site name,Latitude,Longitude,Individuals,Recount\n<img class=planted>,"
                        + Documents.MAPPER
                                .readTree(
                                        DATA.resolve("rivertown/people.geojson").toFile())
                                .at("/features/0/geometry/coordinates")
                                .toString()
                                .replaceAll("\\[(.*),(.*)]", "$2,$1")
                        + ",100,250\n");
        drop(list, DATA.resolve("rivertown/roads.geojson"), DATA.resolve("rivertown/schools.geojson"));
        assertThat(browser.find("[data-file='camps.csv'] [name=people]").getDomProperty("value"))
                .isEqualToIgnoringCase("Individuals");
        browser.awaitText(".legend", "Roads: roads.geojson");
        browser.find("[data-file='camps.csv'] [name=people] option:last-child").click();
        assertFitsAPhone();
        browser.press("Preview");
        browser.awaitText(".parts", "250");
        assertThat(get("library").json().get("drafts")).isEmpty();

        browser.fill("[name=title]", "Rivertown");
        browser.press("Make the data");
        browser.find("#solve");
        browser.awaitText(".parts", "250");
        browser.reveal("planted");
        assertThat(browser.find(".details").getText()).contains("<img class=planted>", "Need: 250");
        assertThat(browser.find("h1").getText()).isEqualTo("Rivertown");
        assertThat(browser.count(".planted")).isZero();

        open("data");
        browser.driver.executeScript("window.confirm = () => true");
        browser.find(".uploads button").click();
        browser.await("return !document.querySelector('.uploads')");
        assertThat(folder.resolve("runs/uploads")).isEmptyDirectory();
    }

    @Test
    void aResultWorkbookIsToldFromDataAndOpens() throws Exception {
        send("POST", "instances", ROUNDS);
        solved(ROUNDS).write(folder.resolve("plan.xlsx"));
        drop(folder.resolve("plan.xlsx"));
        browser.awaitText(".card", "plan.xlsx is a finished plan");
        browser.press("Check and open it");
        browser.awaitText(".lead", "2 of 2 needs");
    }

    @Test
    void tablesAreEditedInPlaceAndEditsSurviveAReload() throws Exception {
        open("draft/"
                + send(
                                "POST",
                                "drafts",
                                "{'instance': '"
                                        + send("POST", "instances", ROUNDS).field("id") + "'}")
                        .field("id"));
        browser.press("Need *");
        browser.fill(cell(1, "amount"), "5,000");
        browser.driver.executeScript(PASTE, browser.find(cell(2, "site")), "b\tmany\nport\t7\n");
        browser.driver.navigate().refresh();
        browser.press("Need *");
        assertThat(browser.find(".faulty").getDomProperty("value")).isEqualTo("many");
        assertThat(draft().get("demand").findValuesAsText("amount")).containsExactly("5000", "many", "7");
        assertFitsAPhone();

        browser.fill(".faulty", "9");
        browser.awaitText(".faults", "No faults");
        browser.press("Go on to solve");
        browser.awaitText("header", "Sites: 3");
    }

    @Test
    void aSiteIsAddedAndMovedOnTheMap() throws Exception {
        open("draft/"
                + send(
                                "POST",
                                "drafts",
                                "{'instance': '"
                                        + send("POST", "instances", ROUNDS).field("id") + "'}")
                        .field("id"));
        browser.find(".legend li");
        browser.press("Add a site");
        new Actions(browser.driver)
                .moveToElement(browser.find(".map"), 20, 40)
                .click()
                .perform();
        double before = draft().at("/sites/3/lon").asDouble();
        assertThat(before).isBetween(20.0, 20.05);
        new Actions(browser.driver)
                .moveToElement(browser.find(".handle"), 0, 8)
                .clickAndHold()
                .moveByOffset(20, 0)
                .moveByOffset(30, 0)
                .release()
                .perform();
        assertThat(draft().at("/sites/3/lon").asDouble()).isGreaterThan(before);
    }

    @Test
    void aFigureIsReadByThePagesLanguageAndShownBack() throws Exception {
        String screen =
                "#/instance/" + send("POST", "instances", Fixtures.VALLEY).field("id");
        for (List<String> way : List.of(
                List.of("en", "5,000", "read as 5000"),
                List.of("en", "5.000", "read as 5"),
                List.of("es", "5.000", "leído como 5000"),
                List.of("fr", "5,000", "lu comme 5"))) {
            browser.driver.get("about:blank");
            browser.driver.get(home() + "?language=" + way.get(0) + screen);
            browser.fill("[name=budget]", way.get(1));
            assertThat(browser.find("[name=budget] + .echo").getText()).isEqualTo(way.get(2));
        }
        assertThat(browser.find(".note").getText()).contains("modèle de langage");
    }
}
