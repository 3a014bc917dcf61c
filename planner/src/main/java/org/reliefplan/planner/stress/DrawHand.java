package org.reliefplan.planner.stress;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.api.Rules;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.risk.Aftermath;
import org.reliefplan.domain.risk.Asset;
import org.reliefplan.domain.risk.Luck;
import org.reliefplan.domain.risk.Uncertainty;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.io.file.Json;
import org.reliefplan.planner.jobs.JobFields;
import org.reliefplan.planner.jobs.JobHand;
import org.reliefplan.planner.solve.Solve;
import org.reliefplan.planner.solve.Solvers;

/** Does the jobs of a stress test: a run of draws, or one loss with its replanning. */
public final class DrawHand implements JobHand {
    private final TestedPlan plan;
    private final Aftermath calm;
    private final long seed;
    private final double seconds;
    private final @Nullable Solvers solvers;

    public DrawHand(Map<String, Object> shared, List<Rules> rules) {
        plan = new TestedPlan(
                new Exposure(JobFields.instance(shared, rules)),
                JobFields.tables(shared.get("plan")),
                JobFields.numbers(shared.get("levels")));
        calm = plan.calm();
        seed = JobFields.number(shared, "seed").longValue();
        seconds = JobFields.number(shared, "seconds").doubleValue();
        solvers = shared.containsKey("settings") ? new Solvers(JobFields.settings(shared)).besideOthers() : null;
    }

    static String drawsJob(int first, int last) {
        return Json.compact(Dataset.row("first", first, "last", last));
    }

    static String lossJob(Asset asset) {
        return Json.compact(Dataset.row("kind", asset.kind(), "number", asset.number(), "name", asset.name()));
    }

    private TestedPlan.Met meet(Luck luck, Deadline cancellation) {
        Solvers ready = solvers;
        return ready == null
                ? new TestedPlan.Met(TestedPlan.Answer.AS_WRITTEN, plan.asWritten(luck))
                : plan.replanned(luck, data -> new Solve(data, ready, cancellation, seconds, 0).run(snapshot -> {}));
    }

    @Override
    public Optional<Map<String, Object>> answer(Map<String, Object> job, Deadline cancellation) {
        Uncertainty uncertainty = plan.exposure().uncertainty();
        DrawSums sums = new DrawSums(calm);
        if (job.containsKey("kind")) {
            Asset asset = new Asset(
                    Asset.Kind.valueOf(JobFields.text(job, "kind")),
                    JobFields.number(job, "number").intValue(),
                    JobFields.text(job, "name"));
            sums.add(meet(Luck.losing(uncertainty, asset), cancellation));
        } else {
            for (int draw = JobFields.number(job, "first").intValue();
                    draw <= JobFields.number(job, "last").intValue() && !cancellation.passed();
                    draw++) {
                sums.add(meet(Luck.drawn(uncertainty, seed, draw), cancellation));
            }
        }
        return cancellation.passed() ? Optional.empty() : Optional.of(sums.json());
    }

    @Override
    public void close() {
        Optional.ofNullable(solvers).ifPresent(Solvers::close);
    }
}
