package org.reliefplan.constraints.lastmile;

import org.reliefplan.constraints.engine.Analysis;
import org.reliefplan.constraints.engine.Guide;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.constraints.walk.ProgramWalk;
import org.reliefplan.constraints.walk.WalkDraft;
import org.reliefplan.constraints.walk.WalkSearch;
import org.reliefplan.domain.lastmile.LastMilePlan;
import org.reliefplan.domain.lastmile.Rounds;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.programs.lastmile.LastMileProgram;

/** The search for {@code last-mile}. */
public final class LastMileSearch {
    private LastMileSearch() {}

    public static void run(Rounds rounds, SolutionPool<LastMilePlan> pool, SearchBudget budget) {
        LastMileProgram program = new LastMileProgram(rounds);
        new WalkSearch<>(
                        guide -> new LastMileConstraints(rounds, guide),
                        new DriveEncoding(rounds),
                        new ProgramWalk<>(program, new DriveTactics(rounds, program), budget),
                        pool,
                        budget)
                .run();
    }

    public static Analysis analysis(Rounds rounds, LastMilePlan plan) {
        LastMileConstraints streams = new LastMileConstraints(rounds, new Guide<>());
        return Analysis.of(streams, new DriveEncoding(rounds), WalkDraft.of(plan), streams::words);
    }
}
