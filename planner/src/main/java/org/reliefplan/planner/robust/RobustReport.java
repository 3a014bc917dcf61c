package org.reliefplan.planner.robust;

import static org.reliefplan.domain.table.Cells.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.planner.result.StoredResult;
import org.reliefplan.planner.solve.Outcome;
import org.reliefplan.planner.solve.Prepared;
import org.reliefplan.planner.stress.Exposure;
import org.reliefplan.planner.stress.Spread;

/** What a robust plan gains over the plain one on fresh draws, and what it costs when nothing goes wrong. */
record RobustReport(
        Exposure exposure,
        Outcome plain,
        Outcome robust,
        boolean differs,
        PairedDraws plainDraws,
        PairedDraws robustDraws,
        long seed) {
    /** The robust plan's outcome, with the comparison among its notes and in its result. */
    Outcome outcome() {
        Prepared own = robust.prepared();
        List<Map<String, Object>> levels =
                IntStream.range(0, plain.standings().size()).mapToObj(this::row).toList();
        return robust.under(new Prepared(
                own.data(),
                Dataset.withCell(
                        own.recorded(),
                        StoredResult.ROBUST,
                        Dataset.row("draws", plainDraws.draws(), "seed", seed, "differs", differs, "levels", levels)),
                Stream.concat(own.notes().stream(), sections(levels).stream()).toList(),
                own.proven()));
    }

    private Map<String, Object> row(int level) {
        StatisticalSummary gain = robustDraws.gainOver(plainDraws, level);
        return Dataset.row(
                "name",
                plain.standings().get(level).name(),
                "plain_planned",
                plain.standings().get(level).value(),
                "robust_planned",
                robust.standings().get(level).value(),
                "plain_mean",
                plainDraws.mean(level),
                "robust_mean",
                robustDraws.mean(level),
                "gain",
                Numbers.tidy(gain.getMean()),
                "gain_margin",
                Numbers.tidy(Spread.marginOf(gain)),
                "plain_worst_tenth",
                plainDraws.worstTenth(level),
                "robust_worst_tenth",
                robustDraws.worstTenth(level));
    }

    private List<Report.Section> sections(List<Map<String, Object>> levels) {
        List<List<String>> table = new ArrayList<>(
                List.of(List.of("Level", "Plan", "Planned", "Mean", "Worst tenth", "Mean gain, with 95% interval")));
        for (Map<String, Object> level : levels) {
            for (String plan : differs ? List.of("plain", "robust") : List.of("plain")) {
                table.add(List.of(
                        String.valueOf(level.get("name")),
                        plan,
                        Numbers.brief(figure(level, plan + "_planned")),
                        Numbers.brief(figure(level, plan + "_mean")),
                        Numbers.brief(figure(level, plan + "_worst_tenth")),
                        plan.equals("plain")
                                ? ""
                                : Numbers.brief(figure(level, "gain")) + " ± "
                                        + Numbers.brief(figure(level, "gain_margin"))));
            }
        }
        return List.of(
                Report.Section.table("On " + plainDraws.draws() + " fresh draws, carried out as written", table),
                Report.Section.of(
                        List.of(
                                verdict(levels),
                                "The bounds below are on the levels when nothing goes wrong. Nothing is proven about how well any plan can do over the draws.")));
    }

    private String verdict(List<Map<String, Object>> levels) {
        if (!differs) {
            return "No plan was found that does better over the draws than the plain one, so this is the plain plan.";
        }
        String gain = levels.stream()
                .filter(level -> figure(level, "gain") != 0)
                .findFirst()
                .filter(level -> figure(level, "gain") > figure(level, "gain_margin"))
                .map(level -> "On average this plan is better than the plain one by "
                        + Numbers.brief(figure(level, "gain")) + " on " + level.get("name") + ".")
                .orElse("The fresh draws do not confirm that this plan is better than the plain one.");
        List<String> changes = levels.stream()
                .filter(level -> !Levels.same(figure(level, "plain_planned"), figure(level, "robust_planned")))
                .map(level -> level.get("name") + " goes from " + Numbers.brief(figure(level, "plain_planned")) + " to "
                        + Numbers.brief(figure(level, "robust_planned")))
                .toList();
        return gain + " When nothing goes wrong, "
                + (changes.isEmpty() ? "it is as good" : String.join(", and ", changes)) + ".";
    }
}
