package org.reliefplan.planner.lastmile;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.reliefplan.constraints.engine.Analysis;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.constraints.lastmile.LastMileSearch;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.lastmile.LastMileModel;
import org.reliefplan.domain.lastmile.LastMilePlan;
import org.reliefplan.domain.lastmile.LastMileProblem;
import org.reliefplan.domain.lastmile.Rounds;
import org.reliefplan.domain.lastmile.Tour;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.pins.Closures;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.exact.lastmile.LastMileProver;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.planner.solve.ModelDefinition;
import org.reliefplan.programs.WholeProgram;
import org.reliefplan.programs.lastmile.LastMileProgram;

/** The parts of {@code last-mile}. */
public final class LastMileDefinition implements ModelDefinition<LastMileProblem, LastMilePlan> {
    @Override
    public Model model() {
        return new LastMileModel();
    }

    @Override
    public Class<LastMileProblem> problemClass() {
        return LastMileProblem.class;
    }

    @Override
    public void search(
            LastMileProblem problem, Closures closures, SolutionPool<LastMilePlan> pool, SearchBudget budget) {
        LastMileSearch.run(problem.rounds(), pool, budget);
    }

    @Override
    public Analysis analysis(LastMileProblem problem, LastMilePlan plan) {
        return LastMileSearch.analysis(problem.rounds(), plan);
    }

    @Override
    public void prove(LastMileProblem problem, Driver<LastMilePlan> driver) {
        driver.blamePinsUnless(
                new LastMileProver(problem.rounds(), driver).run(),
                problem.rounds().pins());
    }

    @Override
    public WholeProgram<LastMilePlan> program(LastMileProblem problem) {
        Rounds rounds = problem.rounds();
        return WholeProgram.of(
                (double) rounds.days()
                        * rounds.tours().size()
                        * rounds.vans().stream().mapToInt(Rounds.Van::count).sum(),
                () -> new LastMileProgram(rounds));
    }

    @Override
    public Map<String, List<String>> routes(Dataset data) {
        Rounds rounds = ((LastMileProblem) Models.read(data)).rounds();
        return rounds.tours().stream()
                .collect(Collectors.toMap(
                        Tour::id,
                        tour -> rounds.sitesOn(tour).stream()
                                .map(site -> rounds.network().site(site).id())
                                .toList(),
                        (first, again) -> first));
    }
}
