package org.reliefplan.planner.stress;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.risk.Aftermath;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.io.file.Json;
import org.reliefplan.planner.jobs.JobFields;

/** What some draws come to: the figures of each, and sums by site. It is the answer of a job, and all of them add up to one. */
final class DrawSums {
    /** One draw: its levels, then all that is unmet, then the number of sites that go short. */
    record Line(TestedPlan.Answer answer, double[] figures) {}

    private final Aftermath calm;
    private final List<Line> lines = new ArrayList<>();
    /** By site, as are the next three. */
    final double[] needed;

    final double[] unmet;
    final double[] timesShort;
    final double[] timesWorse;

    DrawSums(Aftermath calm) {
        this.calm = calm;
        needed = new double[calm.needed().length];
        unmet = new double[needed.length];
        timesShort = new double[needed.length];
        timesWorse = new double[needed.length];
    }

    static double[] figures(Aftermath found) {
        return DoubleStream.concat(
                        DoubleStream.of(found.levels()),
                        DoubleStream.of(
                                found.allUnmet(),
                                Numbers.tidy(
                                        DoubleStream.of(found.chanceShort()).sum())))
                .toArray();
    }

    void add(TestedPlan.Met met) {
        Aftermath found = met.aftermath();
        lines.add(new Line(met.answer(), figures(found)));
        for (int site = 0; site < needed.length; site++) {
            needed[site] += found.needed()[site];
            unmet[site] += found.unmet()[site];
            timesShort[site] += found.chanceShort()[site];
            timesWorse[site] += found.unmet()[site] > calm.unmet()[site] + Levels.slack(found.needed()[site]) ? 1 : 0;
        }
    }

    Map<String, Object> json() {
        return Dataset.row(
                "answers",
                lines.stream().map(Line::answer).toList(),
                "figures",
                lines.stream().map(Line::figures).toList(),
                "sites",
                IntStream.range(0, needed.length)
                        .filter(site -> needed[site] > 0)
                        .mapToObj(site ->
                                new double[] {site, needed[site], unmet[site], timesShort[site], timesWorse[site]})
                        .toList());
    }

    /** Adds a job's sums by site to these, and returns its draws without keeping them. */
    List<Line> absorb(String answer) {
        Map<String, Object> json = Json.parse(answer, "");
        for (Object row : JobFields.list(json, "sites")) {
            double[] sums = JobFields.numbers(row);
            int site = (int) sums[0];
            needed[site] += sums[1];
            unmet[site] += sums[2];
            timesShort[site] += sums[3];
            timesWorse[site] += sums[4];
        }
        List<String> answers = JobFields.texts(json, "answers");
        return IntStream.range(0, answers.size())
                .mapToObj(at -> new Line(
                        TestedPlan.Answer.valueOf(answers.get(at)),
                        JobFields.numbers(JobFields.list(json, "figures").get(at))))
                .toList();
    }
}
