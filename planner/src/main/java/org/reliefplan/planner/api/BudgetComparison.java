package org.reliefplan.planner.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.reliefplan.domain.recovery.RecoveryModel;
import org.reliefplan.io.file.Json;
import org.reliefplan.io.file.OutputFile;
import org.reliefplan.planner.recovery.BudgetTable;
import org.reliefplan.planner.recovery.Sequential;
import org.reliefplan.planner.result.PlainText;
import org.reliefplan.planner.solve.Settings;
import org.reliefplan.planner.solve.Solvers;
import org.reliefplan.planner.study.Variation;

/** A {@link SequentialComparison} at each of some repair budgets. */
public final class BudgetComparison {
    private final BudgetTable table;
    private final Method method;

    private BudgetComparison(BudgetTable table, Method method) {
        this.table = table;
        this.method = method;
    }

    /**
     * Starts the comparisons, one after another. The time limit is for each.
     *
     * @param budgets a list or a range, such as {@code 0..6}
     * @param ownPayoff as in {@link SequentialComparison#startWithOwnPayoff}
     * @param listener gets each budget as its turn comes
     * @throws BadInputException unless the instance is of the {@code recovery} model, some goal counts, and the budgets can be read
     */
    public static Solving<BudgetComparison> start(
            Instance instance, String budgets, boolean ownPayoff, SolveOptions options, Consumer<String> listener) {
        Variation variation = BadInputException.translating(() -> {
            Sequential.requireFit(instance.data());
            return Variation.of(instance.data(), RecoveryModel.REPAIR_BUDGET.name() + "=" + budgets, "--budgets");
        });
        Settings settings = options.settingsFor(instance.data());
        return new Solving<>(cancellation -> {
            try (Solvers solvers = new Solvers(settings)) {
                return new BudgetComparison(
                        BudgetTable.of(
                                variation,
                                ownPayoff,
                                solvers,
                                cancellation,
                                options.timeLimit().toMillis() / 1e3,
                                listener),
                        options.method());
            }
        });
    }

    /** Each has the {@code budget}, and where there are plans what is {@code served}, each criterion's share, their {@code mean}, and whether all is {@code proven}. */
    public List<Map<String, Object>> rows() {
        return table.rows();
    }

    public boolean hasPlans() {
        return table.comparisons().stream().anyMatch(Sequential::hasPlans);
    }

    public String summary() {
        return PlainText.of(table.sections());
    }

    /**
     * Writes the table and every comparison as JSON.
     *
     * @throws BadInputException if the file cannot be written
     */
    public void write(Path file) {
        BadInputException.run(() -> OutputFile.write(file, Json.pretty(table.json(method.toString()))));
    }
}
