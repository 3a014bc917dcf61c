package org.reliefplan.exact.recovery;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.recovery.Forest;
import org.reliefplan.domain.recovery.RecoveryPlan;
import org.reliefplan.domain.recovery.Roads;
import org.reliefplan.exact.mip.Answer;
import org.reliefplan.exact.mip.CuttingPlanes;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.exact.steiner.DirectedCuts;
import org.reliefplan.linear.Expression;
import org.reliefplan.programs.recovery.ShortcutProgram;

/**
 * Bounds the longest way in a large network by asking who can be reached within a time. Where that is fewer people than
 * the best plan serves, every plan that serves as many takes longer.
 */
final class TimeThreshold {
    /** Of the way from the bound to the best plan's time. Short times are the quickest to rule out. */
    private static final double[] STEPS = {0.6, 0.75, 1};

    private final Roads roads;
    private final Driver<RecoveryPlan> driver;

    TimeThreshold(Roads roads, Driver<RecoveryPlan> driver) {
        this.roads = roads;
        this.driver = driver;
    }

    /** Hands on rising bounds, up to {@code enough}, on the minutes of the plans that leave at most so much unserved. */
    void raise(double unserved, double enough, Deadline until, DoubleConsumer bounds) {
        double bound = 0;
        for (double step : STEPS) {
            double minutes = bound + step * (enough - bound);
            if (!rulesOut(minutes, unserved + 10 * Levels.slack(unserved), until)) {
                return;
            }
            bound = minutes;
            bounds.accept(bound);
        }
    }

    private boolean rulesOut(double minutes, double unserved, Deadline until) {
        ShortcutProgram program = new ShortcutProgram(roads);
        Expression objective = program.levels().get(0);
        DirectedCuts connected = new DirectedCuts(program.core.graph, program.core.used, program.core.served);
        DetourCuts quick = new DetourCuts(roads, program, minutes);
        CuttingPlanes.Separator both =
                values -> Stream.concat(connected.brokenBy(values).stream(), quick.brokenBy(values).stream())
                        .toList();
        while (!until.passed()) {
            Answer answer = CuttingPlanes.solve(
                    program.mip(),
                    objective,
                    values -> objective.value(values) > unserved ? List.of() : both.brokenBy(values),
                    program.mip(),
                    until,
                    bound -> {});
            if (answer.bound() <= unserved) {
                answer = driver.backend()
                        .branch(program.mip(), objective, null, unserved + Levels.slack(unserved), until);
            }
            double[] values = answer.values();
            if (answer.bound() > unserved || values == null) {
                return answer.bound() > unserved;
            }
            List<Expression> broken = both.brokenBy(values);
            if (broken.isEmpty()) {
                driver.offerIfValid(Forest.over(
                        roads, link -> program.repaired[link] >= 0 && values[program.repaired[link]] > 0.5));
                return false;
            }
            broken.forEach(cut -> program.mip().atLeast(cut, 0));
        }
        return false;
    }
}
