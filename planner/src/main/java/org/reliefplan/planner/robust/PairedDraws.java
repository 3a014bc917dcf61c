package org.reliefplan.planner.robust;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.risk.Luck;
import org.reliefplan.domain.risk.Playout;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.planner.stress.Exposure;

/** The levels of one plan in each of some draws, to set against another plan's in the same draws. Lower is better on each. */
final class PairedDraws {
    /** A gain counts once it is this many standard errors, so that few are accidents of the sample. */
    private static final double ERRORS_FOR_A_GAIN = 2;

    /** A plan that is behind after so many draws gets no more. */
    private static final int FIRST_LOOK = 100;

    private final Exposure exposure;
    private final long seed;
    private final double[][] rankings;

    PairedDraws(Exposure exposure, Playout plan, long seed, int draws) {
        this.exposure = exposure;
        this.seed = seed;
        rankings = new double[draws][];
        Arrays.setAll(rankings, draw -> ranking(plan, draw));
    }

    private double[] ranking(Playout plan, int draw) {
        return exposure.ranking(plan.play(Luck.drawn(exposure.uncertainty(), seed, draw + 1L)));
    }

    /** Takes the rival's place if it is better on the first level on which the two ever differ, and says whether it did. */
    boolean giveWayTo(Playout rival, Deadline deadline) {
        double[][] theirs = new double[rankings.length][];
        SummaryStatistics[] gains = Stream.generate(SummaryStatistics::new)
                .limit(rankings[0].length)
                .toArray(SummaryStatistics[]::new);
        for (int draw = 0; draw < rankings.length; draw++) {
            theirs[draw] = ranking(rival, draw);
            for (int level = 0; level < gains.length; level++) {
                gains[level].addValue(
                        Levels.same(rankings[draw][level], theirs[draw][level])
                                ? 0
                                : rankings[draw][level] - theirs[draw][level]);
            }
            if (deadline.passed() || (draw >= FIRST_LOOK && gains[0].getMean() < -error(gains[0]))) {
                return false;
            }
        }
        boolean better = Stream.of(gains)
                .filter(gain -> gain.getMin() != 0 || gain.getMax() != 0)
                .findFirst()
                .filter(gain -> gain.getMean() > ERRORS_FOR_A_GAIN * error(gain))
                .isPresent();
        if (better) {
            System.arraycopy(theirs, 0, rankings, 0, theirs.length);
        }
        return better;
    }

    private static double error(SummaryStatistics sample) {
        return sample.getStandardDeviation() / Math.sqrt((double) sample.getN());
    }

    int draws() {
        return rankings.length;
    }

    /** As users read it. */
    double mean(int level) {
        return Numbers.tidy(exposure.sign(level)
                * Stream.of(rankings).mapToDouble(draw -> draw[level]).average().orElse(0));
    }

    double worstTenth(int level) {
        return Numbers.tidy(exposure.sign(level)
                * Stream.of(rankings)
                        .mapToDouble(draw -> draw[level])
                        .sorted()
                        .skip(draws() - (draws() + 9L) / 10)
                        .average()
                        .orElse(0));
    }

    /** By how much this plan is the better in each draw. */
    StatisticalSummary gainOver(PairedDraws other, int level) {
        SummaryStatistics gains = new SummaryStatistics();
        IntStream.range(0, draws())
                .forEach(draw -> gains.addValue(other.rankings[draw][level] - rankings[draw][level]));
        return gains;
    }
}
