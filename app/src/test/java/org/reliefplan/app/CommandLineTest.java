package org.reliefplan.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.supplychain.Relay;

class CommandLineTest {
    @TempDir
    Path folder;

    private Path file(String name, String singleQuoted, String... edits) throws IOException {
        return Files.writeString(folder.resolve(name), Fixtures.json(Fixtures.edit(singleQuoted, edits)));
    }

    @Test
    void solvesWritesAndChecks() throws IOException {
        Path instance = file("valley.json", Fixtures.VALLEY);
        Path result = folder.resolve("result.json");
        Run solve = Run.of("solve", instance, "--time-limit", 300, "--out", result);
        assertThat(solve.code()).isZero();
        assertThat(solve.out())
                .contains(
                        "truck #1, starting at port",
                        "Delivered 6 of 8 needed (75%)",
                        "This is the best possible plan");
        assertThat(solve.err()).contains("shortfall").doesNotContain("\r", "\u001b");
        assertThat(Files.readString(result))
                .contains(
                        "\"status\": \"optimal\"",
                        "{\"name\": \"cost\", \"sense\": \"min\", \"value\": 108, \"bound\": 108, \"gap\": 0}");
        assertThat(Run.of("check", instance, result).code()).isZero();

        Files.writeString(result, Files.readString(result).replace("\"value\": 108", "\"value\": 100"));
        Run check = Run.of("check", instance, result);
        assertThat(check.code()).isEqualTo(4);
        assertThat(check.out()).contains("misstated level: cost is 108, not 100");
    }

    @Test
    void checksAPlanThatAPersonWrote() throws IOException {
        Path instance = file("valley.json", Fixtures.VALLEY);
        String plan = "{'plan': " + Fixtures.VALLEY_PLAN + "}";
        assertThat(Run.of("check", instance, file("good.json", plan)).out())
                .contains("cost 108", "The plan keeps every rule.");
        Run broken = Run.of("check", instance, file("bad.json", plan, "'load': 4", "'load': 7"));
        assertThat(broken.code()).isEqualTo(4);
        assertThat(broken.out()).contains("capacity, link hub -> camp, minute 20", "aid, site hub");
        Run unreadable = Run.of("check", instance, file("typo.json", plan, "'jeep'", "'jep'"));
        assertThat(unreadable.code()).isEqualTo(2);
        assertThat(unreadable.err()).contains("table moves, row 3, column vehicle, value \"jep\"");
    }

    @Test
    void badInputExitsTwoWithNoStackTrace() throws IOException {
        Path good = file("valley.json", Fixtures.VALLEY);
        List<Run> runs = List.of(
                Run.of("solve", file("bad.json", Fixtures.VALLEY, "'amount': 4", "'amount': -4")),
                Run.of("solve", folder.resolve("missing.json")),
                Run.of("solve", good, "--out", folder.resolve("missing/plan.json")),
                Run.of("solve", good, "--out", good),
                Run.of("solve", good, "--time-limit", "NaN"),
                Run.of("solve", good, "--method", "magic"),
                Run.of("sovle", good));
        assertThat(runs).allSatisfy(run -> {
            assertThat(run.code()).isEqualTo(2);
            assertThat(run.out()).isEmpty();
            assertThat(run.err()).startsWith("error: ").doesNotContain("Exception", "\tat ");
        });
        assertThat(runs.get(0).err()).contains("row 1", "row 2", "2 faults.");
    }

    @Test
    void importsASteinerTreeAndSweepsIt() throws IOException {
        Path source = file(
                "line.stp",
                "SECTION Graph\nNodes 3\nEdges 2\nE 1 2 2\nE 2 3 3\nEND\nSECTION Terminals\nTerminals 3\nT 1\nT 2\nT 3\nEND\nEOF\n");
        Path instance = folder.resolve("line.json");
        assertThat(Run.of("import", "steinlib", source, "--out", instance).code())
                .isZero();
        Run sweep = Run.of(
                "sweep",
                instance,
                "--vary",
                "repair_budget=0,2,5,9",
                "--method",
                "search",
                "--step-limit",
                50,
                "--out",
                folder.resolve("out"));
        assertThat(sweep.out()).contains("From a budget of 5 on, more repairs buy nothing");
        assertThat(folder.resolve("out").toFile().list())
                .hasSize(11)
                .contains("sweep.html", "sweep.csv", "sweep.json", "003-5.result.json");
    }

    @Test
    void namesCannotSteerTheTerminal() throws IOException {
        Run run = Run.of(
                "solve",
                file("valley.json", Fixtures.VALLEY, "North camp", "\\u001b[2Jcamp"),
                "--method",
                "search",
                "--step-limit",
                400);
        assertThat(run.out()).contains("?[2Jcamp").doesNotContain("\u001b");
    }

    @Test
    void aTerminalGetsOneLineThatIsRedrawn() throws IOException {
        Run run = Run.in(
                new Session(true, () -> Duration.ZERO, cancel -> {}),
                "solve",
                file("valley.json", Fixtures.VALLEY),
                "--method",
                "search",
                "--step-limit",
                50);
        assertThat(run.err()).contains("\r", "shortfall").doesNotContain("\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "check", "sweep", "sequential", "import"})
    void helpHasAnExample(String command) {
        assertThat(Run.of(command, "--help").out()).contains("Example", "  reliefplan " + command + " ");
    }

    @Test
    void anImpossibleEquityRowIsNamedAndExitsWithThree() throws IOException {
        Path file = Files.writeString(
                folder.resolve("relay.json"),
                Fixtures.json(Fixtures.edit(Relay.INSTANCE, "'min_fill': 0.3", "'min_fill': 0.8")));
        Run proven = Run.of("solve", file, "--out", folder.resolve("none.json"));
        assertThat(proven.code()).isEqualTo(3);
        assertThat(proven.out()).contains("equity row 1, min_fill 0.8: the nearest value that can be met is 0.5.");
        assertThat(folder.resolve("none.json")).content().contains("\"infeasible\"");

        Run searched =
                Run.of("solve", file, "--method", "search", "--step-limit", 100, "--out", folder.resolve("none.json"));
        assertThat(searched.code()).isEqualTo(3);
        assertThat(folder.resolve("none.json")).content().contains("\"no-plan\"");
        assertThat(Run.of("solve", file, "--heuristic", "by-perod").err()).contains("by-period");
    }

    @Test
    void stressWritesItsFolderAndRefusesBadInputBeforeAnyWork(@TempDir Path place) {
        Path instance = Path.of("..", "data", "convoy-small.json");
        Path plan = place.resolve("plan.json");
        Path out = place.resolve("stress");
        assertThat(Run.of(
                                "solve",
                                instance,
                                "--robust",
                                "--premium",
                                "50%",
                                "--method",
                                "search",
                                "--step-limit",
                                5,
                                "--out",
                                plan)
                        .out())
                .contains("fresh draws");

        assertThat(Run.of("stress", instance, plan, "--draws", 0, "--out", out).err())
                .contains("--draws");
        assertThat(Run.of("stress", instance, plan, "--on", "spark://127.0.0.1:1", "--out", out)
                        .err())
                .contains("needs the Spark add-on");
        assertThat(Run.of("stress", Path.of("..", "data", "repairs-small.json"), plan, "--out", out)
                        .code())
                .isEqualTo(ExitCode.BAD_INPUT);
        assertThat(Run.of("solve", instance, "--premium", "20%").code()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(out).doesNotExist();

        Run run = Run.of("stress", instance, plan, "--draws", 50, "--out", out);
        assertThat(run.code()).isEqualTo(ExitCode.OK);
        assertThat(run.out()).contains("50 draws", "95% interval", "Worst tenth", "The losses that hurt most");
        assertThat(out.toFile().list())
                .containsExactlyInAnyOrder("draws.csv", "sites.csv", "losses.csv", "stress.json", "stress.html");
    }
}
