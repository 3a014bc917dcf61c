package org.reliefplan.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.io.InstanceFiles;
import org.reliefplan.io.file.OutputFile;

/** What goes out is what was asked for, and is not lost. */
class OutputsTest {

    @TempDir
    Path folder;

    private Path valley() throws IOException {
        return Files.writeString(folder.resolve("valley.json"), Fixtures.json(Fixtures.VALLEY));
    }

    private List<JsonNode> geometries(Path instance, String layer) throws IOException {
        Path map = folder.resolve("plan.geojson");
        assertThat(Run.of("solve", instance, "--method", "search", "--step-limit", 100, "--out", map)
                        .code())
                .isZero();
        List<JsonNode> found = new ArrayList<>();
        new ObjectMapper().readTree(map.toFile()).get("features").forEach(feature -> {
            if (feature.at("/properties/layer").asText().equals(layer)) {
                found.add(feature.get("geometry"));
            }
        });
        return found;
    }

    /** The folder goes while the solve runs. */
    private Run solveWhileRemoving(Path doomed, Object... more) throws IOException {
        Files.createDirectories(doomed);
        return Run.in(
                new Session(false, () -> Duration.ZERO, cancel -> OutputFile.deleteTree(doomed)),
                Stream.concat(Stream.of("solve", valley(), "--method", "search", "--step-limit", 50), Stream.of(more))
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "restock,r.xlsx",
        "restock,r/",
        "sequential,r.html",
        "solve,r.pdf",
        "solve,r.xlsm",
        "convert,r.geojson",
        "convert,r.html"
    })
    void aNameThatAsksForAnotherFormatIsRefused(String command, String name) throws IOException {
        Run run = Run.of(command, valley(), "--out", folder + "/" + name);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(command + " cannot write that");
        assertThat(folder.resolve(name)).doesNotExist();
    }

    @Test
    void aStudyIsNotGivenAFolderNamedLikeAWorkbook() throws IOException {
        assertThat(Run.of("frontier", valley(), "--out", folder.resolve("f.xlsx"))
                        .err())
                .contains("writes a folder");
        assertThat(folder.resolve("f.xlsx")).doesNotExist();
    }

    @Test
    void oneOutputThatFailsLeavesTheOthers() throws IOException {
        Run run = solveWhileRemoving(
                folder.resolve("gone"),
                "--out",
                folder.resolve("gone/a.json"),
                "--out",
                folder.resolve("b.json"),
                "--out",
                folder.resolve("gone/tables") + "/");
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("a.json: cannot be written");
        assertThat(Run.of("check", valley(), folder.resolve("b.json")).code()).isZero();
        assertThat(Run.of("check", valley(), folder.resolve("gone/tables")).code())
                .isZero();
    }

    @Test
    void aPlanThatCanGoNowhereIsKeptElsewhere() throws IOException {
        Run run = solveWhileRemoving(folder.resolve("gone"), "--out", folder.resolve("gone/a.xlsx"));
        Path kept = Files.move(
                Path.of(run.err().replaceAll("(?s).*kept in (.*) instead.*", "$1")), folder.resolve("kept.json"));
        assertThat(Run.of("check", valley(), kept).code()).isZero();
    }

    @Test
    void theParallelLinkThatIsUsedIsDrawn() throws IOException {
        Path instance = Fixtures.hardInput("parallel-roads.json", folder);
        String shape = InstanceFiles.read(instance, new Faults(""))
                .rows("links")
                .get(1)
                .get("shape")
                .toString();
        assertThat(geometries(instance, "moves")).isNotEmpty().allSatisfy(line -> assertThat(
                        line.at("/coordinates/1/1").asDouble())
                .isEqualTo(Double.parseDouble(shape.split("[ ;]+", -1)[1])));
    }

    @Test
    void aDriveRunsFromTheDepotAndBack() throws IOException {
        Path instance = folder.resolve("rounds.json");
        Run.of("generate", "last-mile", "--size", "small", "--out", instance);
        assertThat(geometries(instance, "drives")).isNotEmpty().allSatisfy(line -> {
            JsonNode points = line.get("coordinates");
            assertThat(points.size()).isGreaterThan(2);
            assertThat(points.get(0)).isEqualTo(points.get(points.size() - 1));
        });
    }

    @Test
    void aLineIsCutAt180Degrees() throws IOException {
        assertThat(geometries(Fixtures.hardInput("date-line.json", folder), "flows"))
                .extracting(line -> line.get("type").asText())
                .containsExactlyInAnyOrder("LineString", "MultiLineString", "LineString");
    }

    @Test
    void namesInAProgramStayWithinAHundredCharacters() throws IOException {
        String padding = "_of_the_lower_valley_by_the_river";
        Path instance = Files.writeString(
                folder.resolve("long.json"),
                Fixtures.json(
                        Fixtures.VALLEY.replaceAll("'(port|hub|camp|village|truck|jeep)'", "'$1" + padding + "'")));
        assertThat(Run.of("export", instance, "--out", folder.resolve("p.lp")).code())
                .isZero();
        assertThat(Files.readString(folder.resolve("p.lp")))
                .contains("truck_of_the")
                .doesNotContainPattern("\\w{101}");
    }
}
