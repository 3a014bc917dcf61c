package org.reliefplan.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.planner.api.Bench;
import org.reliefplan.planner.api.BenchResult;
import org.reliefplan.planner.api.Formats;
import org.reliefplan.planner.api.ModelGuide;
import org.reliefplan.planner.api.Solving;

class TuningCommandsTest {
    private static final Path DATA = Path.of("..", "data");

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void aWeightMeansTheSameToExactCheckAndConstraints() throws IOException {
        Path valley = file("valley.json", Fixtures.json(Fixtures.VALLEY));
        Path plain = folder.resolve("plain.json");
        Path weighed = folder.resolve("weighed.json");
        assertThat(Run.of("solve", valley, "--out", plain).code()).isZero();
        assertThat(Run.of(
                                "solve",
                                valley,
                                "--weights",
                                file("w.txt", "\uFEFF# mine\r\nTime = 3\r\ncost=9\r\n"),
                                "--weight",
                                "cost=0",
                                "--out",
                                weighed)
                        .code())
                .isZero();
        assertThat(Files.readString(weighed)).contains("\"weights\": {\"cost\": 0, \"time\": 3}");
        assertThat(Run.of("check", valley, weighed).code()).isZero();
        assertThat(Run.of("check", valley, plain, "--weight", "time=3").code()).isEqualTo(ExitCode.BROKEN_RULE);
        assertThat(Run.of("constraints", valley, weighed).out())
                .containsPattern("time goal +deviation +3 +time")
                .containsPattern("vehicle capacity +hard");
        assertThat(Run.of("compare", plain, weighed).out())
                .contains("Measures", "time goal", "weights or scales differ");
    }

    @Test
    void anEmptyFileOfWeightsIsRefused() throws IOException {
        Run run = Run.of("solve", DATA.resolve("centres-cost-small.json"), "--weights", file("w.txt", "\r\n"));

        assertThat(run.code()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(run.err()).contains("w.txt", "is empty");
    }

    @Test
    void aFactorOnAPartOfTheCostScalesThatPartForEveryMethod() throws IOException {
        Path centres = DATA.resolve("centres-cost-small.json");
        Path plan = folder.resolve("plan.json");
        Run exact = Run.of(
                "solve", centres, "--method", "exact", "--time-limit", 120, "--weight", "supply_cost=0", "--out", plan);
        assertThat(exact.out()).contains("proven on every level");
        assertThat(Files.readString(plan))
                .contains("{\"constraint\": \"supply cost\", \"level\": \"cost\", \"score\": 0}");
        assertThat(Run.of("check", centres, plan).code()).isZero();
        String cost = exact.out()
                .lines()
                .filter(line -> line.startsWith("  cost "))
                .findFirst()
                .orElseThrow()
                .split(" +", -1)[2];
        assertThat(Run.of("solve", centres, "--method", "search", "--step-limit", 300, "--weight", "supply_cost=0")
                        .out())
                .containsPattern("cost +" + cost);
        assertThat(Run.of(
                                "solve",
                                centres,
                                "--method",
                                "exact",
                                "--time-limit",
                                120,
                                "--backend",
                                "cp-sat,glop",
                                "--weight",
                                "supply_cost=0")
                        .out())
                .containsPattern("cost +" + cost + " +" + cost + " +proven");
    }

    @ParameterizedTest
    @CsvSource({
        "--weight,budget=0,never a hard rule",
        "--weight,transport_cost=0,counts against budget",
        "--weight,time=-1,from 0",
        "--weight,tmie=1,did you mean",
        "--backend,highs,as its bound",
        "--backend,cbc,overruns",
        "--backend,cp-sat,continuous amounts",
        "--solver-config,missing.xml,missing.xml"
    })
    void refusesWithTheReason(String option, String value, String reason) {
        Run run = Run.of("solve", DATA.resolve("dispatch-small.json"), option, value);
        assertThat(run.code()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(run.err()).contains(reason);
    }

    @Test
    void generatesTheSameValidInstanceFromTheSameSeed() throws IOException {
        for (String model : ModelGuide.ofAllModels().models()) {
            for (String size : List.of("8", "medium")) {
                assertThat(Formats.generate(model, size, 1).warnings())
                        .as(model)
                        .allMatch(warning -> warning.toString().contains("rounded up to a period"));
            }
        }
        List<String> texts = new ArrayList<>();
        for (int seed : new int[] {1, 1, 2}) {
            Run.of("generate", "convoy", "--size", 30, "--seed", seed, "--out", folder.resolve("made.json"));
            texts.add(Files.readString(folder.resolve("made.json")));
        }
        assertThat(texts.get(0)).contains("Made up").isEqualTo(texts.get(1)).isNotEqualTo(texts.get(2));
        assertThat(Run.of("generate", "convoy", "--size", "huge", "--out", folder.resolve("made.json"))
                        .code())
                .isEqualTo(ExitCode.BAD_INPUT);
    }

    @Test
    void aBenchmarkShowsAFailedContestantAndGoesOnWhereItStopped() throws IOException {
        String method =
                "<solverBenchmark><name>%s</name><solver><customPhase><customPhaseCommandClass>org.reliefplan.constraints.bench.MethodPhase</customPhaseCommandClass>"
                        + "<customProperties><property name='method' value='exact'/><property name='backend' value='%s'/></customProperties></customPhase></solver></solverBenchmark>";
        Path xml = file(
                "mine.xml",
                "<plannerBenchmark><solverBenchmark><name>built</name><solver><constructionHeuristic/></solver></solverBenchmark>"
                        + String.format(method, "exact", "scip") + String.format(method, "unfit", "cbc")
                        + "</plannerBenchmark>");
        Path out = folder.resolve("out");
        Path instance = DATA.resolve("luzon-centres.json");
        AtomicReference<Solving<BenchResult>> work = new AtomicReference<>();
        work.set(Bench.of(xml).withInstances(List.of(instance)).start(out, line -> work.get()
                .cancel()));
        assertThat(work.get().await().rows()).hasSize(1);

        Run again = Run.of("bench", xml, instance, "--out", out);
        assertThat(again.err()).containsOnlyOnce("kept from before").contains("overruns");
        assertThat(Files.readString(out.resolve("summary.csv")))
                .contains("exact,optimal,served 1950; travel 4235,0,0,", "unfit,failed,,,");
        assertThat(Files.readString(out.resolve("timefold/index.html")))
                .contains("built")
                .doesNotContainPattern("(src|<link href)=\"http");
        assertThat(Files.readString(out.resolve("method.json"))).containsPattern("\"timefold\": \"1\\.");
    }

    @Test
    void timefoldsReportCountsTheMovesOfTheSearch() throws IOException {
        Path xml = file(
                "counted.xml",
                "<plannerBenchmark><solverBenchmark><name>built</name><solver><constructionHeuristic/></solver></solverBenchmark>"
                        + "<solverBenchmark><name>searched</name><solver><termination><moveCountLimit>600</moveCountLimit></termination></solver></solverBenchmark></plannerBenchmark>");
        Path out = folder.resolve("counted");

        assertThat(Run.of("bench", xml, DATA.resolve("convoy-small.json"), "--out", out)
                        .code())
                .isZero();
        List<Long> moves = Pattern.compile("<moveEvaluationCount>(\\d+)")
                .matcher(Files.readString(out.resolve("timefold/plannerBenchmarkResult.xml")))
                .results()
                .map(count -> Long.valueOf(count.group(1)))
                .toList();
        assertThat(moves).hasSize(2);
        assertThat(moves.get(0)).isLessThan(100);
        assertThat(moves.get(1)).isBetween(400L, 700L);
    }

    @Test
    void everyShippedConfigurationCanBeRead() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("..", "benchmark-configs"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".xml"))
                            .map(Bench::of)
                            .map(Bench::mostTime)
                            .toList())
                    .hasSizeGreaterThan(7)
                    .allMatch(time -> !time.isZero());
        }
        assertThat(Run.of(
                                "solve",
                                DATA.resolve("dispatch-small.json"),
                                "--method",
                                "search",
                                "--step-limit",
                                20,
                                "--solver-config",
                                "../benchmark-configs/solvers/late-acceptance.xml")
                        .code())
                .isZero();
    }
}
