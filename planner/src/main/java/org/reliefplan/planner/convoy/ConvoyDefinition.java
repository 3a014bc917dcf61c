package org.reliefplan.planner.convoy;

import java.util.List;
import org.reliefplan.constraints.convoy.ConvoyAnalysis;
import org.reliefplan.constraints.convoy.ConvoySearch;
import org.reliefplan.constraints.engine.Analysis;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.constraints.transport.Reloading;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.convoy.ConvoyModel;
import org.reliefplan.domain.convoy.ConvoyProblem;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.pins.Closures;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.transport.TransportPlan;
import org.reliefplan.exact.convoy.ConvoyProver;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.planner.frontier.Goals;
import org.reliefplan.planner.frontier.TradeOffs;
import org.reliefplan.planner.robust.Hedges;
import org.reliefplan.planner.solve.ModelDefinition;
import org.reliefplan.planner.stress.Exposure;
import org.reliefplan.planner.transport.TransportGoals;
import org.reliefplan.planner.transport.TransportHedges;
import org.reliefplan.programs.WholeProgram;
import org.reliefplan.programs.convoy.ConvoyProgram;

/** The parts of {@code convoy}. */
public final class ConvoyDefinition
        implements ModelDefinition<ConvoyProblem, TransportPlan>, TradeOffs, Hedges.Source<TransportPlan> {
    @Override
    public Model model() {
        return new ConvoyModel();
    }

    @Override
    public Class<ConvoyProblem> problemClass() {
        return ConvoyProblem.class;
    }

    @Override
    public void search(
            ConvoyProblem problem, Closures closures, SolutionPool<TransportPlan> pool, SearchBudget budget) {
        new ConvoySearch(problem, pool, budget).run();
    }

    @Override
    public Analysis analysis(ConvoyProblem problem, TransportPlan plan) {
        return ConvoyAnalysis.of(problem, plan);
    }

    @Override
    public void prove(ConvoyProblem problem, Driver<TransportPlan> driver) {
        new ConvoyProver(problem, driver).run();
    }

    @Override
    public WholeProgram<TransportPlan> program(ConvoyProblem problem) {
        return new WholeProgram<>(
                (double) problem.data().types().size()
                        * problem.data().network().arcs().size(),
                (moves, best, level) ->
                        new ConvoyProgram(problem, arc -> moves.allow(arc.from(), arc.to(), Double.NaN), best, level),
                plan -> WholeProgram.Moves.only(plan.moves().stream()
                        .map(move -> List.of(move.arc().from(), move.arc().to(), Double.NaN))));
    }

    @Override
    public List<TransportPlan> reloaded(ConvoyProblem problem, TransportPlan plan) {
        return Reloading.of(problem, plan);
    }

    @Override
    public Goals goals(Dataset data) {
        return new TransportGoals(data, Models.read(data));
    }

    @Override
    public Hedges<TransportPlan> hedges(Exposure exposure) {
        return new TransportHedges(exposure);
    }
}
