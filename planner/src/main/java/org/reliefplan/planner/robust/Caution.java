package org.reliefplan.planner.robust;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.reliefplan.domain.risk.Luck;
import org.reliefplan.domain.risk.Uncertainty;

/**
 * How far a candidate gives in to the risks. Each part is from 0 to 1.
 *
 * @param risk how much the chance of a loss counts against length and cost
 * @param margin how much room is left for delays, more demand and less supply
 * @param style which of the model's ways to hedge is taken
 * @param degree how far that way is taken
 */
public record Caution(double risk, double margin, double style, double degree) {
    private static final List<Caution> FIRST =
            List.of(new Caution(0.9, 0.6, 0.9, 0.3), new Caution(0.4, 0.9, 0.1, 0.5), new Caution(0.9, 0.2, 0.5, 0.8));

    /** After the first few, half are made anew and half near the best so far. */
    static Caution next(int turn, Optional<Caution> best, Random random) {
        if (turn < FIRST.size()) {
            return FIRST.get(turn);
        }
        DoubleUnaryOperator near = part -> Math.max(0, Math.min(1, part + 0.2 * random.nextGaussian()));
        return best.filter(any -> random.nextBoolean())
                .map(from -> new Caution(
                        near.applyAsDouble(from.risk),
                        near.applyAsDouble(from.margin),
                        near.applyAsDouble(from.style),
                        near.applyAsDouble(from.degree)))
                .orElseGet(() -> new Caution(
                        random.nextDouble(), random.nextDouble(), random.nextDouble(), random.nextDouble()));
    }

    /** The ranges that a plan with this margin is made for. */
    Luck luck(Uncertainty uncertainty) {
        return margin < 0.15 ? Luck.calm(uncertainty) : Luck.dour(uncertainty, Math.max(0.02, 0.8 * (1 - margin)));
    }
}
