package org.reliefplan.planner.supplychain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.reliefplan.constraints.engine.Analysis;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.constraints.supplychain.ChainAnalysis;
import org.reliefplan.constraints.supplychain.ChainSearch;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.pins.Closures;
import org.reliefplan.domain.supplychain.Chain;
import org.reliefplan.domain.supplychain.ChainPlan;
import org.reliefplan.domain.supplychain.Clock;
import org.reliefplan.domain.supplychain.SupplyChainModel;
import org.reliefplan.domain.supplychain.SupplyChainProblem;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.exact.supplychain.ChainProver;
import org.reliefplan.planner.edit.Knob;
import org.reliefplan.planner.edit.KnobSource;
import org.reliefplan.planner.frontier.Axis;
import org.reliefplan.planner.frontier.Dials;
import org.reliefplan.planner.solve.ModelDefinition;
import org.reliefplan.planner.solve.Outcome;
import org.reliefplan.planner.solve.Preparation;
import org.reliefplan.planner.solve.RecordedRestart;
import org.reliefplan.planner.solve.Restart;
import org.reliefplan.programs.WholeProgram;
import org.reliefplan.programs.supplychain.ChainProgram;

/** The parts of {@code supply-chain}. */
public final class ChainDefinition implements ModelDefinition<SupplyChainProblem, ChainPlan>, KnobSource, Dials {
    @Override
    public Model model() {
        return new SupplyChainModel();
    }

    @Override
    public Class<SupplyChainProblem> problemClass() {
        return SupplyChainProblem.class;
    }

    @Override
    public void search(
            SupplyChainProblem problem, Closures closures, SolutionPool<ChainPlan> pool, SearchBudget budget) {
        new ChainSearch(problem, closures, pool, budget).run();
    }

    @Override
    public Analysis analysis(SupplyChainProblem problem, ChainPlan plan) {
        return ChainAnalysis.of(problem, plan);
    }

    @Override
    public void prove(SupplyChainProblem problem, Driver<ChainPlan> driver) {
        new ChainProver(problem, driver).run();
    }

    @Override
    public WholeProgram<ChainPlan> program(SupplyChainProblem problem) {
        Chain chain = problem.chain();
        Clock clock = chain.clock();
        return new WholeProgram<>(
                chain.legs().stream()
                        .mapToDouble(leg -> (double) chain.last() / leg.step())
                        .sum(),
                (moves, best, level) ->
                        new ChainProgram(chain, (leg, point) -> moves.allow(leg.from(), leg.to(), clock.minute(point))),
                plan -> WholeProgram.Moves.only(plan.trips().stream()
                        .map(trip -> List.of(trip.leg().from(), trip.leg().to(), clock.minute(trip.depart())))));
    }

    @Override
    public Map<String, Knob> knobs(Dataset data) {
        return ChainKnobs.of(data);
    }

    @Override
    public Optional<Restart> restart(Dataset data, Map<String, Object> result, OptionalDouble now, Faults faults) {
        return RecordedRestart.of(data, result, now, faults);
    }

    @Override
    public Preparation preparation() {
        return new Preparation() {
            @Override
            public Dataset restore(Dataset data, Map<String, Object> result, Faults faults) {
                return RecordedRestart.restore(data, result, faults);
            }
        };
    }

    @Override
    public List<Axis> axes() {
        return ChainDials.AXES;
    }

    @Override
    public List<Dial> dials(Outcome own) {
        return new ChainDials(own.prepared().data()).all();
    }

    @Override
    public Map<String, Double> moreMeasures(Dataset data, Map<String, List<Map<String, Object>>> plan) {
        SupplyChainProblem problem = (SupplyChainProblem) Models.read(data);
        return Map.of(
                ChainDials.EQUITY, problem.meanSiteGap(problem.readPlan(plan, new Faults(""), new ArrayList<>())));
    }
}
