package org.reliefplan.planner.distribution;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.reliefplan.constraints.distribution.DistributionAnalysis;
import org.reliefplan.constraints.distribution.DistributionSearch;
import org.reliefplan.constraints.engine.Analysis;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.constraints.transport.Reloading;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.distribution.DistributionModel;
import org.reliefplan.domain.distribution.DistributionProblem;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.pins.Closures;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.transport.TransportPlan;
import org.reliefplan.exact.distribution.DistributionProver;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.planner.frontier.Goals;
import org.reliefplan.planner.frontier.TradeOffs;
import org.reliefplan.planner.robust.Hedges;
import org.reliefplan.planner.solve.ModelDefinition;
import org.reliefplan.planner.solve.Preparation;
import org.reliefplan.planner.solve.RecordedRestart;
import org.reliefplan.planner.solve.Restart;
import org.reliefplan.planner.stress.Exposure;
import org.reliefplan.planner.transport.TransportGoals;
import org.reliefplan.planner.transport.TransportHedges;
import org.reliefplan.programs.WholeProgram;
import org.reliefplan.programs.distribution.HorizonProgram;

/** The parts of {@code distribution}. */
public final class DistributionDefinition
        implements ModelDefinition<DistributionProblem, TransportPlan>, TradeOffs, Hedges.Source<TransportPlan> {
    @Override
    public Model model() {
        return new DistributionModel();
    }

    @Override
    public Class<DistributionProblem> problemClass() {
        return DistributionProblem.class;
    }

    @Override
    public void search(
            DistributionProblem problem, Closures closures, SolutionPool<TransportPlan> pool, SearchBudget budget) {
        new DistributionSearch(problem, closures, pool, budget).run();
    }

    @Override
    public Analysis analysis(DistributionProblem problem, TransportPlan plan) {
        return DistributionAnalysis.of(problem, plan);
    }

    @Override
    public void prove(DistributionProblem problem, Driver<TransportPlan> driver) {
        new DistributionProver(problem, driver).run();
    }

    @Override
    public WholeProgram<TransportPlan> program(DistributionProblem problem) {
        return new WholeProgram<>(
                (double) problem.periods()
                        * problem.data().types().size()
                        * problem.data().network().arcs().size(),
                (moves, best, level) -> new HorizonProgram(
                        problem,
                        (type, arc, depart) -> moves.allow(arc.from(), arc.to(), depart * problem.periodMinutes())),
                plan -> WholeProgram.Moves.only(plan.moves().stream()
                        .map(move -> List.of(move.arc().from(), move.arc().to(), problem.departMinute(move)))));
    }

    @Override
    public Preparation preparation() {
        return new Horizon();
    }

    @Override
    public List<TransportPlan> reloaded(DistributionProblem problem, TransportPlan plan) {
        return Reloading.of(problem, plan);
    }

    @Override
    public Goals goals(Dataset data) {
        return new TransportGoals(data, Models.read(data));
    }

    @Override
    public Optional<Restart> restart(Dataset data, Map<String, Object> result, OptionalDouble now, Faults faults) {
        return RecordedRestart.of(data, result, now, faults);
    }

    @Override
    public Hedges<TransportPlan> hedges(Exposure exposure) {
        return new TransportHedges(exposure);
    }
}
