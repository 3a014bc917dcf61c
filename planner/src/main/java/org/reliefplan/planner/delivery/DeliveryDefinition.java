package org.reliefplan.planner.delivery;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.reliefplan.constraints.delivery.Constructions;
import org.reliefplan.constraints.delivery.DeliverySearch;
import org.reliefplan.constraints.engine.Analysis;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.domain.delivery.Aspect;
import org.reliefplan.domain.delivery.DeliveryModel;
import org.reliefplan.domain.delivery.DeliveryPlan;
import org.reliefplan.domain.delivery.DeliveryProblem;
import org.reliefplan.domain.delivery.Operation;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.pins.Closures;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.exact.delivery.DeliveryProver;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.planner.frontier.Goals;
import org.reliefplan.planner.frontier.TradeOffs;
import org.reliefplan.planner.robust.Hedges;
import org.reliefplan.planner.solve.ModelDefinition;
import org.reliefplan.planner.solve.Preparation;
import org.reliefplan.planner.solve.Restart;
import org.reliefplan.planner.stress.Exposure;
import org.reliefplan.programs.WholeProgram;
import org.reliefplan.programs.delivery.StopProgram;
import org.reliefplan.programs.delivery.Workload;

/** The parts of {@code delivery}. */
public final class DeliveryDefinition
        implements ModelDefinition<DeliveryProblem, DeliveryPlan>, TradeOffs, Hedges.Source<DeliveryPlan> {
    @Override
    public Model model() {
        return new DeliveryModel();
    }

    @Override
    public Class<DeliveryProblem> problemClass() {
        return DeliveryProblem.class;
    }

    @Override
    public void search(
            DeliveryProblem problem, Closures closures, SolutionPool<DeliveryPlan> pool, SearchBudget budget) {
        new DeliverySearch(problem.operation(), pool, budget).run();
    }

    @Override
    public Analysis analysis(DeliveryProblem problem, DeliveryPlan plan) {
        return DeliverySearch.analysis(problem.operation(), plan);
    }

    @Override
    public void prove(DeliveryProblem problem, Driver<DeliveryPlan> driver) {
        new DeliveryProver(problem, driver, new Constructions(problem.operation(), driver.random(), driver.deadline()))
                .run();
    }

    @Override
    public WholeProgram<DeliveryPlan> program(DeliveryProblem problem) {
        Operation operation = problem.operation();
        List<Workload> groups = Workload.ofGroups(operation);
        int legs = StopProgram.likelyLegs(operation, groups);
        return new WholeProgram<>(
                StopProgram.size(groups, legs),
                (moves, best, level) -> new StopProgram(
                        operation, groups, legs, false, level > 0 ? best.levels()[DeliveryProblem.SHORTFALL] : 0),
                plan -> WholeProgram.Moves.ALL);
    }

    @Override
    public String programLimit(DeliveryProblem problem) {
        Operation operation = problem.operation();
        return "It holds the plans with at most "
                + (1 + StopProgram.likelyLegs(operation, Workload.ofGroups(operation)))
                + " stops for each vehicle, so its optimum is no bound on the instance."
                + (operation.ambition(Aspect.WAITING).counts()
                        ? " The goal waiting is exact only where --from holds the shortfall."
                        : "");
    }

    @Override
    public Preparation preparation() {
        return new Preparation() {
            @Override
            public Dataset restore(Dataset data, Map<String, Object> result, Faults faults) {
                return DeliveryRestart.stored(result, faults)
                        .map(known -> known.applyTo(data, faults))
                        .orElse(data);
            }
        };
    }

    @Override
    public Optional<Restart> restart(Dataset data, Map<String, Object> result, OptionalDouble now, Faults faults) {
        return Optional.of(new DeliveryRestart(data, result, now, faults));
    }

    @Override
    public Goals goals(Dataset data) {
        return new DeliveryGoals(data);
    }

    @Override
    public Hedges<DeliveryPlan> hedges(Exposure exposure) {
        return new DeliveryHedges(exposure);
    }
}
