package org.reliefplan.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

class StudyRoutesTest extends Served {
    private JsonNode study(String instance, String more) throws Exception {
        Reply started = send(
                "POST", "runs", "{'instance': '" + instance + "', 'time_limit': 1, 'method': 'search', " + more + "}");
        assertThat(awaitEnd(started.field("id")).get("state").asText())
                .as(started.text())
                .isEqualTo("done");
        return get("runs/" + started.field("id") + "/view").json();
    }

    @Test
    void explainsARun() throws Exception {
        String run =
                finished(Files.readString(DATA.resolve("luzon-centres.json")).replace("'", ""));
        assertThat(study(get("runs/" + run).field("instance"), "'earlier': '" + run + "', 'study': {'kind': 'explain'}")
                        .toString())
                .contains("Who goes short", "max_open");
    }

    @Test
    void chainsAPlanIntoTheNextModel() throws Exception {
        String next = send("POST", "uploads/" + upload(DATA.resolve("luzon-chain/centres.json")) + "/draft", "")
                .field("id");
        assertThat(study(
                                example("luzon-warehouses"),
                                "'study': {'kind': 'chain', 'scenario': 'typhoon II', 'steps': ['" + next + "']}")
                        .get("points"))
                .extracting(point -> point.at("/plan/model").asText())
                .containsExactly("stock-coverage", "centres-coverage");

        String run = "runs/" + get("runs").json().at("/runs/0/id").asText();
        JsonNode taken = send("POST", run + "/plans/2", "").json();
        assertThat(taken.get("levels").findValues("value"))
                .isNotEmpty()
                .extracting(JsonNode::asDouble)
                .isEqualTo(get(run + "/view").json().at("/points/1/plan/levels").findValues("value").stream()
                        .map(JsonNode::asDouble)
                        .toList());
        assertThat(send("POST", run + "/plans/3", "").status()).isEqualTo(404);
    }

    @Test
    void aStudyThatCannotWorkIsRefusedBeforeItStarts() throws Exception {
        String instance = example("luzon-centres");
        for (String study : List.of(
                "{}",
                "{'kind': 'explain'}",
                "{'kind': 'restock'}",
                "{'kind': 'chain'}",
                "{'kind': 'frontier', 'points': 1}",
                "{'kind': 'sweep', 'vary': 'demand=1..40', 'across': 'supply=1..40'}",
                "{'kind': 'sweep', 'vary': 'nothing=1,2'}")) {
            assertThat(send("POST", "runs", "{'instance': '" + instance + "', 'study': " + study + "}")
                            .status())
                    .as(study)
                    .isIn(400, 422);
        }
        assertThat(get("runs").json().get("runs")).isEmpty();
    }

    @Test
    void aStressTestIsOfAnEarlierPlanAndGivesItsDraws() throws Exception {
        String plan = finished(
                ROUNDS.replace("'supply':", "'uncertainty': [{'what': 'vehicle_loss', 'chance': 0.5}], 'supply':"));
        String order = "{'instance': '" + get("runs/" + plan).field("instance") + "', 'earlier': '" + plan
                + "', 'study': {'kind': 'stress', 'draws': 120}}";

        String run = send("POST", "runs", order).field("id");

        assertThat(awaitEnd(run).get("done").asInt()).isEqualTo(120);
        assertThat(get("runs/" + run + "/result?format=csv").text().lines())
                .hasSize(121)
                .first()
                .asString()
                .startsWith("draw,status,shortfall,deviation,cost");
        assertThat(send("POST", "runs", order.replace("120", "0")).status()).isEqualTo(400);
        assertThat(send("POST", "runs", order.replace("'earlier': '" + plan + "', ", ""))
                        .text())
                .contains("earlier run");
        String certain = finished(ROUNDS);
        assertThat(send(
                                "POST",
                                "runs",
                                "{'instance': '" + get("runs/" + certain).field("instance") + "', 'earlier': '"
                                        + certain + "', 'study': {'kind': 'stress'}}")
                        .text())
                .contains("nothing in it is uncertain")
                .doesNotContain(folder.toString());
    }
}
