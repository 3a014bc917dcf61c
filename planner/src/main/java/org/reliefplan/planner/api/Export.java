package org.reliefplan.planner.api;

import java.nio.file.Path;
import java.util.List;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Text;
import org.reliefplan.planner.export.ProgramFile;
import org.reliefplan.planner.solve.Solve;
import org.reliefplan.planner.solve.Solvers;
import org.reliefplan.planner.solve.Standing;

/** An instance as a mixed-integer program in a file. */
public final class Export {
    private static final double SECONDS_TO_PREPARE = 20;

    private final Dataset data;
    private final List<Standing> standings;

    private Export(Dataset data, List<Standing> standings) {
        this.data = data;
        this.standings = standings;
    }

    /** A blank horizon or blank scales are first worked out, as a solve would. */
    public static Export of(Instance instance) {
        return BadInputException.translating(() -> {
            try (Solvers solvers = new Solvers(SolveOptions.defaults().settings())) {
                return new Export(
                        new Solve(instance.data(), solvers, Deadline.never(), SECONDS_TO_PREPARE, 0).prepared(),
                        List.of());
            }
        });
    }

    /** With the result's horizon and scales. The levels before the one that is optimised are held at the result's. */
    public static Export of(Result result) {
        return new Export(result.outcome().prepared().data(), result.outcome().standings());
    }

    /**
     * Writes free MPS for {@code .mps}, and the LP format for {@code .lp}.
     *
     * @param level the one to optimise; empty for the first
     * @return how the file carries the levels, as its head also says
     * @throws BadInputException if the level is unknown or follows one that no result holds, or the file cannot be written
     */
    public String write(Path file, String level) {
        return BadInputException.translating(() -> ProgramFile.write(
                file,
                data,
                Text.keyword(level),
                standings.stream().mapToDouble(Standing::value).toArray()));
    }
}
