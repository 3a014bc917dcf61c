package org.reliefplan.planner.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.planner.edit.Knob;
import org.reliefplan.planner.jobs.SolveJob;

/**
 * The solves of a sweep over one or two things, with each point repeated. A point's runs stand together, and the first thing changes slowest.
 *
 * @param variations each with its name and values
 * @param size of the instances to generate; empty to solve the given one
 * @param instances how many to generate
 */
public record SweepPlan(Dataset base, List<Variation> variations, int seeds, String size, int instances) {
    public static final int MOST_SOLVES = 100_000;

    /** Validates every point before any is solved. */
    public static SweepPlan of(Dataset base, List<String> vary, int seeds, String size, int instances) {
        Faults faults = new Faults("");
        if (vary.isEmpty() || vary.size() > 2) {
            faults.error("", 0, "--vary", String.join(" ", vary), "a sweep varies one thing or two");
        }
        requireCount("--seeds", seeds, faults);
        requireCount("--instances", instances, faults);
        faults.throwIfAny();
        Dataset first = size.isEmpty() ? base : Models.generate(base.model(), size, 1);
        SweepPlan plan = new SweepPlan(
                base, vary.stream().map(text -> Variation.of(first, text)).toList(), seeds, size, instances);
        if (plan.names().stream().distinct().count() < vary.size()) {
            faults.error("", 0, "--vary", plan.names().get(0), "is varied twice");
        }
        if ((long) plan.points() * plan.repeats() > MOST_SOLVES) {
            faults.error("this sweep has " + Numbers.brief((double) plan.points() * plan.repeats())
                    + " solves; the limit is " + Numbers.brief(MOST_SOLVES));
        }
        faults.throwIfAny();
        for (int run = 0; run < plan.runs() && faults.errorCount() < 10; run += seeds) {
            SolveJob job = plan.job(run, 0);
            try {
                Models.read(job.applyTo(base));
            } catch (FaultyInput e) {
                faults.error(
                        "",
                        0,
                        "--vary",
                        String.join(" ", job.turns()),
                        e.faults().get(0).describe());
            }
        }
        faults.throwIfAny();
        return plan;
    }

    private static void requireCount(String option, int count, Faults faults) {
        if (count < 1 || count > 10_000) {
            faults.error("", 0, option, count, "must be from 1 to 10000");
        }
    }

    public List<String> names() {
        return variations.stream().map(Variation::name).toList();
    }

    public int points() {
        return variations.stream()
                .mapToInt(variation -> variation.values().size())
                .reduce(1, Math::multiplyExact);
    }

    public int repeats() {
        return seeds * instances;
    }

    public int runs() {
        return points() * repeats();
    }

    /** One for each thing that is varied. */
    public List<String> valuesAt(int point) {
        List<String> last = variations.get(variations.size() - 1).values();
        return variations.size() == 1
                ? List.of(last.get(point))
                : List.of(variations.get(0).values().get(point / last.size()), last.get(point % last.size()));
    }

    public SolveJob job(int run, double seconds) {
        List<String> values = valuesAt(run / repeats());
        return new SolveJob(
                size,
                1 + run % repeats() / seeds,
                IntStream.range(0, values.size())
                        .mapToObj(at -> names().get(at) + "=" + values.get(at))
                        .toList(),
                Map.of(),
                run % seeds,
                seconds);
    }

    /** The first cells of a point's rows. */
    Map<String, Object> row(int point) {
        Map<String, Object> row = new LinkedHashMap<>();
        valuesAt(point).forEach(value -> row.put(names().get(row.size()), Knob.typed(value, true)));
        return row;
    }

    public static String fileStem(int run) {
        return String.format(Locale.ROOT, "%06d", run + 1);
    }
}
