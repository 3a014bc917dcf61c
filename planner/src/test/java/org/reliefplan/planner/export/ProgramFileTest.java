package org.reliefplan.planner.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.RandomInstances;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.exact.mip.Backend;
import org.reliefplan.io.file.InstanceJson;
import org.reliefplan.io.file.Json;
import org.reliefplan.planner.solve.Outcome;
import org.reliefplan.planner.solve.Settings;
import org.reliefplan.planner.solve.Solve;
import org.reliefplan.planner.solve.Solvers;
import org.reliefplan.planner.solve.Standing;

/** An exported file, read back by OR-Tools, has the optimum that the exact method proves. */
class ProgramFileTest {
    @TempDir
    Path folder;

    private static double optimum(Path file) throws IOException {
        Backend.load();
        ModelBuilder model = new ModelBuilder();
        assertThat(model.importFromMpsString(Files.readString(file))).isTrue();
        ModelSolver solver = new ModelSolver("scip");
        solver.setSolverSpecificParameters("limits/gap = 0");
        assertThat(solver.solve(model)).isEqualTo(SolveStatus.OPTIMAL);
        return solver.getObjectiveValue();
    }

    @Test
    void everyLevelOfEveryModelHasItsProvenOptimum() throws IOException {
        Path file = folder.resolve("program.mps");
        try (Solvers solvers =
                new Solvers(new Settings(false, true, 0, SearchBudget.NO_STEP_LIMIT, false, List.of()))) {
            for (Dataset data : Stream.of(1, 2)
                    .flatMap(seed -> RandomInstances.ofEveryModel(seed).stream())
                    .toList()) {
                Outcome best = new Solve(data, solvers, Deadline.never(), 120, 0).run(snapshot -> {});
                for (Standing level : best.standings()) {
                    ProgramFile.write(
                            file,
                            best.prepared().data(),
                            level.name(),
                            best.standings().stream()
                                    .mapToDouble(Standing::value)
                                    .toArray());
                    assertThat((level.maximised() ? -1 : 1) * optimum(file))
                            .as(data.name() + " " + level.name())
                            .isCloseTo(level.value(), within(1e-3 * (1 + level.value())));
                }
            }
        }
    }

    @Test
    void namesSayWhatAVariableIs() throws IOException {
        Path file = folder.resolve("program.lp");
        Dataset valley = InstanceJson.read(
                Json.parse(Fixtures.json(Fixtures.VALLEY).replace("village", "São Tomé: 2"), ""), "", new Faults(""));
        ProgramFile.write(file, valley, "", new double[0]);
        assertThat(Files.readString(file))
                .contains("objective: + level_shortfall", "0 <= move_jeep_hub_Sao_Tome_2_20 <= 1");
        assertThatThrownBy(() -> ProgramFile.write(file, valley, "cost", new double[0]))
                .hasMessageContaining("--from");
    }
}
