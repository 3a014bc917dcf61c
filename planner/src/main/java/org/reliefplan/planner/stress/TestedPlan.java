package org.reliefplan.planner.stress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.risk.Aftermath;
import org.reliefplan.domain.risk.Luck;
import org.reliefplan.domain.risk.Peril;
import org.reliefplan.domain.risk.Playable;
import org.reliefplan.domain.risk.Playout;
import org.reliefplan.domain.risk.Remainder;
import org.reliefplan.domain.risk.Stakes;
import org.reliefplan.domain.risk.Struck;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.planner.solve.Outcome;
import org.reliefplan.planner.solve.Standing;

/** A valid plan, and what becomes of it under any luck. Not for several threads. */
public final class TestedPlan {
    /** How a draw was met. */
    enum Answer {
        AS_WRITTEN,
        REPLANNED,
        /** As written, since the solvers found no plan in what was left. */
        NO_NEW_PLAN
    }

    record Met(Answer answer, Aftermath aftermath) {}

    private final Exposure exposure;

    private final Playout playout;
    private final double[] penalties;

    /** What the stated levels have above the model's own is the penalties of the user's rules, which stay as they are. */
    public TestedPlan(Exposure exposure, Map<String, List<Map<String, Object>>> plan, double[] statedLevels) {
        this.exposure = exposure;

        playout = exposure.playout(plan);
        double[] checked = checkedLevels(exposure.problem(), plan);
        penalties = IntStream.range(0, checked.length)
                .mapToDouble(level ->
                        Levels.same(statedLevels[level], checked[level]) ? 0 : statedLevels[level] - checked[level])
                .toArray();
        Aftermath calm = playout.play(Luck.calm(exposure.uncertainty()));
        double scale = DoubleStream.of(calm.needed()).sum();
        if (IntStream.range(0, checked.length)
                .anyMatch(level -> Math.abs(calm.levels()[level] - checked[level])
                        > Tolerances.UNREPORTED * Math.max(1, checked[level]) + Tolerances.EQUALITY * scale)) {
            throw new IllegalStateException("With nothing going wrong the plan comes to "
                    + Arrays.toString(calm.levels()) + ", but the checker finds " + Arrays.toString(checked));
        }
    }

    private static <P> double[] checkedLevels(Problem<P> problem, Map<String, List<Map<String, Object>>> plan) {
        double[] levels = problem.check(problem.readPlan(plan, new Faults(""), new ArrayList<>()))
                .levels();
        return IntStream.range(0, levels.length)
                .mapToDouble(level -> Standing.of(problem, level, levels[level], OptionalDouble.empty())
                        .value())
                .toArray();
    }

    public Exposure exposure() {
        return exposure;
    }

    Stakes stakes() {
        Stakes stakes = new Stakes();
        playout.declare(stakes);
        return stakes;
    }

    public Aftermath calm() {
        return asWritten(Luck.calm(exposure.uncertainty()));
    }

    public Aftermath asWritten(Luck luck) {
        return playout.play(luck).plus(penalties);
    }

    /**
     * Solves again what is not committed, unless the luck leaves the plan untouched. Going on as written remains a choice.
     * That choice is made before the robberies are known.
     */
    Met replanned(Luck luck, Function<Dataset, Outcome> solver) {
        Luck known = luck.foreseen();
        Aftermath goingOn = playout.play(known);
        Aftermath spared = playout.play(luck.spared());
        Optional<Remainder> left = Levels.compare(goingOn.levels(), spared.levels()) == 0
                        && Arrays.equals(goingOn.needed(), spared.needed())
                        && Arrays.equals(goingOn.unmet(), spared.unmet())
                        && !exposure.perils().containsKey(Peril.SUPPLY)
                ? Optional.empty()
                : playout.remainder(new Struck(exposure.data(), known));
        if (left.isEmpty()) {
            return new Met(Answer.AS_WRITTEN, asWritten(luck));
        }
        Outcome found = solver.apply(left.get().toSolve());
        if (found.standings().isEmpty()) {
            return new Met(Answer.NO_NEW_PLAN, asWritten(luck));
        }
        Playout fresh = Exposure.playout((Playable<?>) Models.read(left.get().toScore()), found.plan());
        Function<Luck, Aftermath> anew =
                each -> fresh.play(each.leftOver()).plus(left.get().sunk());
        return Levels.compare(exposure.ranking(anew.apply(known)), exposure.ranking(goingOn)) < 0
                ? new Met(Answer.REPLANNED, anew.apply(luck).plus(penalties))
                : new Met(Answer.AS_WRITTEN, asWritten(luck));
    }
}
