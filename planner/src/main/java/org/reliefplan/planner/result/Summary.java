package org.reliefplan.planner.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.reliefplan.domain.limits.Limited;
import org.reliefplan.domain.model.Refutation;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Text;
import org.reliefplan.planner.solve.Outcome;
import org.reliefplan.planner.solve.Standing;

/** The one-screen summary of a solve. */
public final class Summary {
    private static final int MOST_PINS_NAMED = 10;

    private Summary() {}

    public static List<Report.Section> of(Outcome outcome) {
        Dataset data = outcome.prepared().data();
        List<Report.Section> sections = new ArrayList<>();
        sections.add(Report.Section.of(List.of("Summary of " + data.name() + " (" + data.model() + ", "
                + String.format(Locale.ROOT, "%.1f s)", outcome.seconds()))));
        sections.addAll(findings(outcome));
        if (outcome.standings().isEmpty()) {
            return sections;
        }
        List<List<String>> table = new ArrayList<>(List.of(List.of("Ranked by", "Plan", "Best possible", "Gap")));
        for (Standing level : outcome.standings()) {
            table.add(List.of(
                    level.name(),
                    Numbers.brief(level.value()),
                    level.bound().isEmpty()
                            ? "unknown"
                            : Numbers.brief(level.bound().getAsDouble())
                                    + (level.proven() ? "" : level.maximised() ? " or less" : " or more"),
                    level.proven()
                            ? "proven"
                            : level.gap().isEmpty() ? "" : atMost(level.gap().getAsDouble())));
        }
        sections.add(Report.Section.table("", table));
        sections.add(Report.Section.of(List.of(verdict(outcome))));
        return sections;
    }

    /** What the plan does, or why there is none. */
    public static List<Report.Section> findings(Outcome outcome) {
        if (outcome.refutation().isPresent()) {
            return impossible(outcome.refutation().get());
        }
        List<Report.Section> sections = new ArrayList<>();
        if (outcome.standings().isEmpty()) {
            sections.add(Report.Section.of(List.of(outcome.whyNoPlan())));
        }
        sections.addAll(outcome.report().summary());
        if (!outcome.standings().isEmpty()) {
            sections.addAll(outcome.prepared().notes());
        }
        return sections;
    }

    private static List<Report.Section> impossible(Refutation proof) {
        int count = proof.conflicts().size();
        return List.of(
                Report.Section.of(List.of("No plan can keep every rule: this is proven. "
                        + (!proof.complete()
                                ? "Time ran out before the cause was narrowed down further than to these:"
                                : count == 1 ? "The cause:" : "The cause lies in these:"))),
                Report.Section.table(
                        "",
                        proof.conflicts().stream()
                                .map(conflict -> List.of(conflict.describe()))
                                .toList()));
    }

    /** The gap on the first level that is not proven. */
    public static String gapInBrief(Outcome outcome) {
        return outcome.standings().stream()
                .filter(level -> !level.proven())
                .findFirst()
                .map(level ->
                        level.gap().isPresent() ? atMost(level.gap().getAsDouble()) + " on " + level.name() : "unknown")
                .orElse(
                        outcome.refutation().isPresent()
                                ? "impossible"
                                : outcome.standings().isEmpty()
                                        ? "no plan"
                                        : outcome.proven() ? "proven" : "scales not proven");
    }

    /** Rounded up, so that "at most" stays true. */
    public static String atMost(double gap) {
        double steps = gap < 0.001 ? 10_000 : 1000;
        return Numbers.plain(100 * Tolerances.roundUp(gap * steps) / steps) + "%";
    }

    public static String verdict(Outcome outcome) {
        return certificate(outcome) + conditions(outcome);
    }

    /** A plan that is the best under pins may be a poor one without them. */
    private static String conditions(Outcome outcome) {
        List<Map<String, Object>> pins = outcome.prepared().data().rows(PinTable.NAME);
        String pinned = pins.isEmpty()
                ? ""
                : " This holds under " + Numbers.counted(pins.size(), "pin") + ": "
                        + pins.stream()
                                .limit(MOST_PINS_NAMED)
                                .map(PinTable::describe)
                                .collect(Collectors.joining("; "))
                        + (pins.size() > MOST_PINS_NAMED ? "; and " + (pins.size() - MOST_PINS_NAMED) + " more." : ".");
        List<String> rules =
                RecordedRules.of(outcome).stream().map(RecordedRules::name).toList();
        pinned += rules.isEmpty()
                ? ""
                : " These rules of your own were in force: " + Text.some(rules, MOST_PINS_NAMED) + ".";
        pinned += Limited.applies(outcome.prepared().data()) ? " The limits on groups were in force." : "";
        return pinned
                + (outcome.prepared().recorded().get(Past.FIELD) instanceof Number now
                        ? " It keeps what happened before now = " + Numbers.plain(now.doubleValue()) + "."
                        : "");
    }

    private static String certificate(Outcome outcome) {
        List<String> proven = outcome.standings().stream()
                .takeWhile(Standing::proven)
                .map(Standing::name)
                .toList();
        if (proven.size() == outcome.standings().size()) {
            return outcome.proven()
                    ? "This is the best possible plan: proven on every level."
                    : "This is the best possible plan on these scales.";
        }
        Standing open = outcome.standings().get(proven.size());
        String before = proven.isEmpty() ? "" : "; no plan does better on " + String.join(" or ", proven);
        return open.gap().isPresent()
                ? "At most " + atMost(open.gap().getAsDouble()) + " from the best possible plan, on " + open.name()
                        + before + "."
                : "Nothing is proven about " + open.name() + before
                        + ". The methods auto and exact prove bounds, given time.";
    }
}
