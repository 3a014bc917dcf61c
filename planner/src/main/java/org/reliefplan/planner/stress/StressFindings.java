package org.reliefplan.planner.stress;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.risk.Aftermath;
import org.reliefplan.domain.risk.Asset;
import org.reliefplan.domain.risk.Peril;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Text;

/** What a stress test found, as tables. {@link StressStudy} fills it in. */
public final class StressFindings {
    private final StressStudy test;
    private final Exposure exposure;
    private final Aftermath calm;
    private final List<Loss> losses;
    final List<String> lossFailures;
    final DrawSums sums;
    final List<Spread> spreads = new ArrayList<>();
    final Map<TestedPlan.Answer, Integer> answers = new EnumMap<>(TestedPlan.Answer.class);
    /** By cause, the number of draws. */
    final Map<String, Integer> failures = new LinkedHashMap<>();

    StressFindings(StressStudy test, TestedPlan plan, List<Loss> losses, List<String> lossFailures) {
        this.test = test;
        this.losses = losses;
        this.lossFailures = lossFailures;
        exposure = plan.exposure();
        calm = plan.calm();
        sums = new DrawSums(calm);
    }

    public StressStudy test() {
        return test;
    }

    public Exposure exposure() {
        return exposure;
    }

    /** The levels, and then what every model has. */
    public List<String> names() {
        return Stream.concat(exposure.problem().levelNames().stream(), Stream.of("unmet", "sites_short"))
                .toList();
    }

    int sign(int figure) {
        return figure < calm.levels().length ? exposure.sign(figure) : 1;
    }

    /** In the order of {@link #names}; none if no draw is finished. */
    public List<Spread> spreads() {
        return spreads;
    }

    public List<Loss> losses() {
        return losses;
    }

    public int finished() {
        return answers.values().stream().mapToInt(count -> count).sum();
    }

    public int failed() {
        return failures.values().stream().mapToInt(count -> count).sum();
    }

    /** In a stock model a site's planned shortage is a mean over the scenarios, which no single draw compares with. */
    public boolean comparesSites() {
        return !exposure.perils().containsKey(Peril.SCENARIO);
    }

    public List<Map<String, Object>> figureRows() {
        double[] planned = DrawSums.figures(calm);
        return IntStream.range(0, spreads.size())
                .mapToObj(at -> {
                    Spread spread = spreads.get(at);
                    Map<String, Object> row = Dataset.row(
                            "name",
                            names().get(at),
                            "sense",
                            sign(at) < 0 ? "max" : "min",
                            "planned",
                            planned[at],
                            "mean",
                            Numbers.tidy(spread.mean()));
                    if (!Double.isNaN(spread.margin())) {
                        row.putAll(Dataset.row(
                                "low",
                                Numbers.tidy(Math.max(0, spread.mean() - spread.margin())),
                                "high",
                                Numbers.tidy(spread.mean() + spread.margin())));
                    }
                    row.putAll(Dataset.row(
                            "worst_tenth",
                            Numbers.tidy(spread.worstTenth()),
                            "worst_tenth_from",
                            spread.tenthFrom(),
                            "worst",
                            sign(at) < 0 ? spread.least() : spread.most()));
                    return row;
                })
                .toList();
    }

    /** Each site with a need, the likeliest to go short first. */
    public List<Map<String, Object>> siteRows() {
        return IntStream.range(0, sums.needed.length)
                .filter(site -> sums.needed[site] > 0)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(site -> -sums.timesShort[site])
                        .thenComparingDouble(site -> -sums.unmet[site]))
                .map(site -> {
                    Map<String, Object> row = exposure.network()
                            .site(site)
                            .row("short_chance", Numbers.tidy(sums.timesShort[site] / finished()));
                    if (comparesSites()) {
                        row.put("worse_than_planned_chance", Numbers.tidy(sums.timesWorse[site] / finished()));
                    }
                    row.putAll(Dataset.row(
                            "mean_need",
                            Numbers.tidy(sums.needed[site] / finished()),
                            "mean_unmet",
                            Numbers.tidy(sums.unmet[site] / finished()),
                            "planned_unmet",
                            Numbers.tidy(calm.unmet()[site])));
                    return row;
                })
                .toList();
    }

    public List<Map<String, Object>> lossRows(List<Loss> chosen) {
        boolean robberies = losses.stream().anyMatch(loss -> loss.robbery() > 0);
        return chosen.stream()
                .map(loss -> {
                    Map<String, Object> row = Dataset.row(
                            "kind", Text.dashed(loss.asset().kind()), "name", loss.label(), "chance", loss.chance());
                    if (robberies) {
                        row.put(
                                "robbery_chance",
                                loss.asset().kind() == Asset.Kind.ROAD ? (Object) loss.robbery() : "");
                    }
                    row.putAll(Dataset.row("harm", loss.harm(), "more_unmet", loss.unmet()));
                    loss.harmReplanned().ifPresent(harm -> row.put("harm_after_replanning", harm));
                    return row;
                })
                .toList();
    }

    public Map<String, Object> json() {
        return Dataset.row(
                "format",
                Dataset.FORMAT,
                "model",
                exposure.data().model(),
                "instance",
                exposure.data().name(),
                "seed",
                test.seed(),
                "replan",
                test.replanning().isPresent(),
                "draws",
                test.draws(),
                "finished",
                finished(),
                "failed",
                failed(),
                "levels",
                figureRows(),
                "sites",
                siteRows(),
                "losses",
                lossRows(Loss.shown(losses)));
    }
}
