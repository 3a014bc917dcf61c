package org.reliefplan.planner.evacuation;

import org.reliefplan.constraints.engine.Analysis;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.constraints.evacuation.EvacuationAnalysis;
import org.reliefplan.constraints.evacuation.EvacuationSearch;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.evacuation.EvacuationModel;
import org.reliefplan.domain.evacuation.EvacuationPlan;
import org.reliefplan.domain.evacuation.EvacuationProblem;
import org.reliefplan.domain.evacuation.Role;
import org.reliefplan.domain.evacuation.Town;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.pins.Closures;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.exact.evacuation.EvacuationProver;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.planner.frontier.Goals;
import org.reliefplan.planner.frontier.TradeOffs;
import org.reliefplan.planner.solve.ModelDefinition;
import org.reliefplan.planner.solve.Preparation;
import org.reliefplan.programs.WholeProgram;
import org.reliefplan.programs.evacuation.EvacuationProgram;

/** The parts of {@code evacuation}. */
public final class EvacuationDefinition implements ModelDefinition<EvacuationProblem, EvacuationPlan>, TradeOffs {
    @Override
    public Model model() {
        return new EvacuationModel();
    }

    @Override
    public Class<EvacuationProblem> problemClass() {
        return EvacuationProblem.class;
    }

    @Override
    public void search(
            EvacuationProblem problem, Closures closures, SolutionPool<EvacuationPlan> pool, SearchBudget budget) {
        new EvacuationSearch(problem, pool, budget).run();
    }

    @Override
    public Analysis analysis(EvacuationProblem problem, EvacuationPlan plan) {
        return EvacuationAnalysis.of(problem, plan);
    }

    @Override
    public void prove(EvacuationProblem problem, Driver<EvacuationPlan> driver) {
        new EvacuationProver(problem, driver).run();
    }

    @Override
    public WholeProgram<EvacuationPlan> program(EvacuationProblem problem) {
        Town town = problem.town();
        double legs = (double) town.sites(Role.MEETING).length * town.sites(Role.AREA).length
                + (double) town.sites(Role.SHELTER).length
                        * (town.sites(Role.MEETING).length + town.sites(Role.DEPOT).length);
        return WholeProgram.of(legs * (1 + town.crafts().size()), () -> EvacuationProgram.whole(problem));
    }

    @Override
    public Preparation preparation() {
        return new Ideals();
    }

    @Override
    public Goals goals(Dataset data) {
        return new EvacuationGoals((EvacuationProblem) Models.read(data));
    }
}
