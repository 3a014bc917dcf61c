package org.reliefplan.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.interactions.Actions;
import org.reliefplan.domain.Fixtures;

class RunScreensTest extends Browsed {
    @Test
    void closingARoadClosesAllItsRows() throws Exception {
        open("run/"
                + finished(Fixtures.edit(
                        Fixtures.VALLEY,
                        "'links': [",
                        "'links': [{'from': 'hub', 'to': 'port', 'km': 11, 'kmh': 60}, ")));
        browser.reveal("port – hub");
        browser.press("Close this road");
        browser.fill("[name=time_limit]", "1");
        browser.press("Solve again");
        browser.awaitText("header", "Changed: Close");
        assertThat(get("instances/" + get("runs").json().at("/runs/0/instance").asText() + "/file")
                        .json()
                        .get("links"))
                .extracting(link -> link.path("closed").asBoolean())
                .containsExactly(true, true, false, false);
    }

    @Test
    void aPinnedSiteSaysSoWhenItIsOpenedAgain() throws Exception {
        open("instance/" + example("centres-cost-small"));
        String centre = Documents.MAPPER
                .readTree(DATA.resolve("centres-cost-small.json").toFile())
                .get("sites")
                .valueStream()
                .filter(site -> site.path("role").asText().equals("centre"))
                .findFirst()
                .orElseThrow()
                .get("id")
                .asText();
        browser.reveal(centre);
        browser.press("Must open");
        browser.driver.navigate().refresh();
        browser.reveal(centre);
        assertThat(browser.find(".details").getText())
                .contains("Noted: " + centre + " must open")
                .doesNotContain("Must open");
        assertFitsAPhone();
    }

    @Test
    void openPagesFollowTheRunsThroughARestart() throws Exception {
        open("runs");
        browser.awaitText(".card", "Nothing has been solved yet");
        String run = send(
                        "POST",
                        "runs",
                        "{'instance': '" + example("dispatch-small") + "', 'method': 'search', 'time_limit': 600}")
                .field("id");
        browser.awaitText("tbody", "Solving");
        assertFitsAPhone();

        open("run/" + run);
        browser.find(".live .legend li");
        stop();
        browser.find(".lost");
        start();
        browser.awaitText(".fate", "The server stopped during this run");
        assertThat(browser.find(".lead").getText()).startsWith("Delivered");
    }

    @Test
    void aComparisonThatCannotBeMadeGivesAReasonAndAWayOn() throws Exception {
        String rounds = finished(ROUNDS);
        String impossible = send(
                        "POST",
                        "runs",
                        "{'instance': '" + example("stock-impossible") + "', 'method': 'exact', 'time_limit': 120}")
                .field("id");
        awaitEnd(impossible);
        String deleted = finished(ROUNDS);
        finished(ROUNDS);
        send("DELETE", "runs/" + deleted, "");
        for (List<String> other : List.of(
                List.of(impossible, "No plan can keep every rule"),
                List.of(finished(Fixtures.VALLEY), "They decide different things"),
                List.of(deleted, "has been deleted"))) {
            open("compare/" + other.get(0) + "/" + rounds);
            browser.awaitText(".card", other.get(1));
        }
        browser.press("Compare with this one instead");
        browser.awaitText(".changes", "rank the same");
        assertFitsAPhone();
    }

    @Test
    void aSweepShowsItsProgressAndKeepsWhatIsFinishedWhenStopped() throws Exception {
        open("instance/" + send("POST", "instances", Fixtures.VALLEY).field("id"));
        browser.find("[name=vary] [value=budget]").click();
        browser.fill("[name=values]", "1..900");
        browser.press("Start");
        browser.await("return document.querySelector('progress')?.value > 0");
        browser.press("Stop, and keep what is finished");
        browser.find(".multiples svg");
        assertThat(browser.find("header").getText()).contains("Stopped");

        browser.press("Go on with this plan");
        browser.awaitText("header", "plan 1 of a study");
        assertThat(browser.find("[name=budget]").getDomProperty("value")).matches("\\d{1,2}");
    }

    @Test
    void aFrontierHasNoMorePlansThanAskedFor() throws Exception {
        open("instance/" + send("POST", "instances", Fixtures.VALLEY).field("id"));
        browser.press("Trade-offs");
        browser.find("[name=goal]:not(:checked)").click();
        browser.fill("[name=points]", "3");
        browser.press("Start");
        browser.find(".multiples svg");
        assertThat(get("runs/" + get("runs").json().at("/runs/0/id").asText() + "/view")
                        .json()
                        .get("points"))
                .hasSizeBetween(1, 3);
    }

    @Test
    void whatHasLeftStaysWhenATimeIsGiven() throws Exception {
        String first = finished(Fixtures.VALLEY);
        open("run/" + first);
        browser.fill("[name=now]", "10");
        browser.fill("[name=time_limit]", "1");
        browser.press("Solve again");
        browser.await("return !location.hash.includes(arguments[0])", first);
        String run = get("runs").json().at("/runs/0/id").asText();
        awaitEnd(run);
        assertThat(get("runs/" + run + "/result").field("now")).isEqualTo("10");
    }

    @Test
    void aWeightIsChangedBeforeASolve() throws Exception {
        open("instance/" + send("POST", "instances", Fixtures.VALLEY).field("id"));
        browser.find(".weights summary").click();
        browser.fill("[name='weight.time']", "7");
        browser.press("Solve");
        browser.awaitText("header", "Weight of Time 7");
        assertThat(get("instances/" + get("runs").json().at("/runs/0/instance").asText())
                        .json()
                        .at("/weights/time")
                        .asInt())
                .isEqualTo(7);
    }

    private static void dragToTheBike(String stop) {
        new Actions(browser.driver)
                .clickAndHold(browser.find(".stop.drops[title*='" + stop + "']"))
                .moveByOffset(0, 10)
                .moveToElement(browser.find(".lane[aria-label^=bike] .track"))
                .release()
                .perform();
    }

    @Test
    void aStopIsDraggedToAnotherVehicleAndABreakdownIsReplanned() throws Exception {
        open("run/" + finished(ROUNDS));
        browser.press("Dispatch and replan");
        dragToTheBike("DP10");
        browser.awaitText(".answer-of-move", "breaks these rules");
        dragToTheBike("DP1.");
        browser.awaitText(".answer-of-move", "Cost rises");
        browser.press("Keep this change");
        browser.find(".lane[aria-label^=bike] .stop.drops");
        assertFitsAPhone();

        browser.find("[name=event] [value=breakdown]").click();
        browser.driver
                .findElement(By.xpath("//select[@name='vehicle']/option[starts-with(., 'van')]"))
                .click();
        browser.press("Record it");
        browser.press("Replan from now");
        browser.awaitText(".answer", "Who goes short");
        assertThat(browser.find("header").getText()).contains("A vehicle broke down");
    }

    @Test
    void aPlanIsPutToAStressTestAndSweptTwoWays() throws Exception {
        String plan = finished(ROUNDS.replace(
                "'supply':", "'uncertainty': [{'what': 'site_loss', 'site': 'b', 'chance': 0.3}], 'supply':"));
        open("run/" + plan);
        for (String study : List.of("What if", "Trade-offs", "Stress test")) {
            browser.press(study);
            browser.await(
                    """
                    const form = document.querySelector('form.study').getBoundingClientRect();
                    return [...document.querySelectorAll('form.study label:not([hidden])')]
                        .map(label => label.getBoundingClientRect())
                        .every(label => label.left >= form.left - 1 && label.right <= form.right + 1)
                    """);
        }
        browser.await("return !document.querySelector('[name=each]').checkVisibility()");
        browser.find("[name=replan]").click();
        browser.await("return document.querySelector('[name=each]').checkVisibility()");
        browser.await("return document.querySelector('[name=draws]').value === '50'");
        browser.find("[name=replan]").click();
        browser.fill("[name=draws]", "200");
        browser.press("Start");
        browser.awaitText("main", "200 draws with seed 0.");
        browser.awaitText(".legend", "Site whose loss hurts most");
        browser.awaitText(".legend", "In 25–50% of draws");
        assertFitsAPhone();

        open("run/" + plan);
        browser.fill("[name=values]", "50%; 100%");
        browser.find("[name=across] option[value=supply]").click();
        browser.fill("[name=across_values]", "25%");
        browser.press("Start");
        browser.awaitText("main", "Heat maps");
        browser.await(
                "return [...document.querySelectorAll('.chart svg text')].some(text => text.textContent === '6')");
    }
}
