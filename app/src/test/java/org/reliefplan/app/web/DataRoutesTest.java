package org.reliefplan.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.reliefplan.domain.Fixtures;

class DataRoutesTest extends Served {
    private String draft() throws Exception {
        return "drafts/"
                + send("POST", "drafts", "{'model': 'centres-cost', 'example': true}")
                        .field("id");
    }

    @Test
    void aBatchOfEditsIsAppliedWholeOrNotAtAll() throws Exception {
        String draft = draft();
        JsonNode before = get(draft).json();
        for (String bad : List.of(
                "null",
                "{'table': 'sites', 'row': 99}",
                "{'table': 'sites', 'row': -1}",
                "{'table': 'name'}",
                "{'cells': {'sites': 'x'}}",
                "{'table': 'sites', 'cells': {'id': {}}}")) {
            assertThat(send(
                                    "POST",
                                    draft + "/edits",
                                    "{'revision': 0, 'edits': [{'table': 'sites', 'row': 0, 'remove': true}, " + bad
                                            + "]}")
                            .status())
                    .as(bad)
                    .isEqualTo(400);
        }
        assertThat(get(draft).json()).isEqualTo(before);

        String edit = "{'revision': 0, 'edits': [{'table': 'demand', 'row': 0, 'cells': {'amount': 'many'}}]}";
        assertThat(send("POST", draft + "/edits", edit).field("revision")).isEqualTo("1");
        assertThat(send("POST", draft + "/edits", edit).status()).isEqualTo(409);
        assertThat(get(draft + "/faults").json().at("/faults/0").toString()).contains("demand", "amount", "many");
        assertThat(send("POST", draft + "/instance", "").status()).isEqualTo(422);
    }

    @Test
    void namesInARecipeReachNoOtherFile() throws Exception {
        String upload = "uploads/" + upload(DATA.resolve("rivertown/people.geojson"));
        Files.copy(DATA.resolve("rivertown/people.geojson"), folder.resolve("outside.geojson"));
        send(
                "POST",
                upload + "/recipe",
                "{'model': 'centres-cost', 'layers': [{'file': '../../../../outside.geojson', 'use': 'area'}]}");
        assertThat(get(upload + "/preview").status()).isEqualTo(404);
        assertThat(send("POST", upload + "/recipe", "{'layers': [{'file': 'people.geojson', 'crs': '../outside.prj'}]}")
                        .status())
                .isEqualTo(400);
        send("POST", upload + "/files?name=../../../../escaped.json", "{}");
        assertThat(folder.resolve("escaped.json")).doesNotExist();
        assertThat(get("drafts/..%2F..%2Foutside").status()).isIn(400, 404);
    }

    @Test
    void extractsAndGridsAreDrawnAndOtherFilesAreToldWhatIsRead() throws Exception {
        Path extract = Files.writeString(
                folder.resolve("a.osm"),
                """
                <osm version="0.6"><node id="1" lat="1" lon="2"/><node id="2" lat="1" lon="2.01"/>
                <node id="3" lat="1.001" lon="2"><tag k="amenity" v="school"/></node>
                <way id="4"><nd ref="1"/><nd ref="2"/><tag k="highway" v="primary"/></way></osm>""");
        JsonNode files = get("uploads/"
                        + upload(
                                extract,
                                DATA.resolve("rivertown/elevation.asc"),
                                Files.writeString(folder.resolve("notes.doc"), "Dear all")))
                .json()
                .get("files");
        assertThat(files.at("/0/layers"))
                .extracting(layer ->
                        layer.get("layer").asText() + ":" + layer.get("use").asText())
                .containsExactly(":roads", "schools:");
        assertThat(List.of(files.at("/0/layers/0"), files.at("/0/layers/1"), files.at("/1/layers/0")))
                .noneMatch(layer -> layer.get("drawing").asText().isEmpty());
        assertThat(files.at("/2/layers/0/problem").asText()).contains("of no kind that is read");
    }

    @Test
    void dataGoesWithItsLastRun() throws Exception {
        Path file = Files.writeString(folder.resolve("rounds.json"), Fixtures.json(ROUNDS));
        String instance = send(
                        "POST",
                        "drafts/"
                                + send("POST", "uploads/" + upload(file) + "/draft", "")
                                        .field("id") + "/instance",
                        "")
                .field("id");
        solved(ROUNDS).write(folder.resolve("plan.json"));
        String plan = "uploads/" + upload(folder.resolve("plan.json"));
        String opening = "{'file': 'plan.json', 'instance': '" + instance + "'}";
        List<String> runs = List.of(
                send("POST", plan + "/run", opening).field("id"),
                send("POST", plan + "/run", opening).field("id"));
        send("DELETE", plan, "");

        assertThat(send("DELETE", "instances/" + instance, "").status()).isEqualTo(409);
        send("DELETE", "runs/" + runs.get(0), "");
        assertThat(get("library").json()).hasSize(3).allMatch(list -> list.size() == 1);
        send("DELETE", "runs/" + runs.get(1), "");
        assertThat(get("library").json()).allMatch(JsonNode::isEmpty);
    }
}
