package org.reliefplan.constraints.bench;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.reliefplan.constraints.engine.SearchEffort;

/**
 * The commands of one contestant's custom phase. The first makes the run, in a process of its own; each then hands
 * the benchmarker one better plan, with the solver's clock set to when that was found.
 */
final class Playback extends java.time.Clock {
    private static final int STEPS = 60;

    private final Contestant contestant;
    private final Contest.Runner runner;
    private final Map<String, Integer> runsMade = new HashMap<>();
    private Contest.Course course = new Contest.Course(List.of(), 0, SearchEffort.NONE);
    private long start;
    private volatile long now;

    Playback(Contestant contestant, Contest.Runner runner) {
        this.contestant = contestant;
        this.runner = runner;
    }

    List<PhaseCommand<Trial>> commands() {
        return IntStream.rangeClosed(0, STEPS)
                .<PhaseCommand<Trial>>mapToObj(step -> (director, terminated) -> play(step, director))
                .toList();
    }

    private void play(int step, ScoreDirector<Trial> director) {
        Trial trial = director.getWorkingSolution();
        if (step == 0) {
            start = now;
            course = runner.run(
                    contestant,
                    Path.of(trial.instance),
                    contestant.firstSeed() + runsMade.merge(trial.instance, 1, Integer::sum) - 1);
        }
        if (step == STEPS || course.plans().isEmpty()) {
            now = start + Math.round(1000 * course.seconds());
            return;
        }
        Contest.Found found = course.plans().get(step * (course.plans().size() - 1) / (STEPS - 1));
        now = start + Math.round(1000 * found.seconds());
        director.beforeVariableChanged(trial.best, "plan");
        trial.best.plan = Trial.score(0, found.levels());
        director.afterVariableChanged(trial.best, "plan");
        director.triggerVariableListeners();
    }

    @Override
    public Instant instant() {
        return Instant.ofEpochMilli(now);
    }

    @Override
    public ZoneId getZone() {
        return ZoneOffset.UTC;
    }

    @Override
    public Playback withZone(ZoneId zone) {
        return this;
    }
}
