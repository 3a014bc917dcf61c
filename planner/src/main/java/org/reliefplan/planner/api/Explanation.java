package org.reliefplan.planner.api;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.ReportTable;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.planner.explain.Why;
import org.reliefplan.planner.output.ResultFiles;
import org.reliefplan.planner.result.Audit;
import org.reliefplan.planner.result.PlainText;
import org.reliefplan.planner.solve.Settings;
import org.reliefplan.planner.solve.Solvers;

/** Why a plan leaves people short, which limits bind, and what one more of each thing would buy. */
public final class Explanation {
    private final Why why;

    private Explanation(Why why) {
        this.why = why;
    }

    /**
     * Starts to solve the instance again with each change. The time limit is for each solve.
     *
     * @param listener hears what is being tried
     * @throws BadInputException if the result cannot be read, or its plan breaks a rule
     */
    public static Solving<Explanation> start(
            Instance instance, Path result, Reading reading, SolveOptions options, Consumer<String> listener) {
        Settings settings = options.settingsFor(instance.data());
        return BadInputException.translating(() -> {
            Faults faults = new Faults(result.toString());
            Map<String, Object> json = new LinkedHashMap<>(ResultFiles.read(result, reading.dialect, faults));
            json.remove("levels");
            Audit audit = Audit.of(instance.data(), json, faults);
            audit.violations().forEach(violation -> faults.error("the plan does not hold: " + violation.describe()));
            faults.throwIfAny();
            Dataset data = Audit.solved(instance.data(), json, faults);
            return new Solving<>(cancellation -> {
                try (Solvers solvers = new Solvers(settings)) {
                    return new Explanation(Why.of(
                            data,
                            audit,
                            solvers,
                            cancellation,
                            options.timeLimit().toMillis() / 1e3,
                            listener));
                }
            });
        });
    }

    /** The tables {@code unserved}, {@code binding} and {@code gains}. */
    public Map<String, List<Map<String, Object>>> tables() {
        return ReportTable.byName(why.tables());
    }

    public String summary() {
        return PlainText.of(why.sections());
    }

    List<Report.Section> sections() {
        return why.sections();
    }
}
