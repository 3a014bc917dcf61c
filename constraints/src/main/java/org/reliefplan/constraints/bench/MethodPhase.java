package org.reliefplan.constraints.bench;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import java.util.function.BooleanSupplier;

/**
 * Names a method in benchmark XML, by the custom property {@code method}: {@code exact} or {@code auto}. The property
 * {@code backend} chooses OR-Tools' back ends. {@link Contest} puts the real run in this command's place.
 */
public final class MethodPhase implements PhaseCommand<Trial> {
    @Override
    public void changeWorkingSolution(ScoreDirector<Trial> director, BooleanSupplier terminated) {
        throw new UnsupportedOperationException("This configuration runs only through reliefplan bench");
    }
}
