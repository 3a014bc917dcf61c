package org.reliefplan.planner.stock;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.Analysis;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.constraints.stock.StockSearch;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.centres.CentreModel;
import org.reliefplan.domain.delivery.DeliveryModel;
import org.reliefplan.domain.lastmile.LastMileModel;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.pins.Closures;
import org.reliefplan.domain.stock.StockModel;
import org.reliefplan.domain.stock.StockProblem;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.exact.location.StockProver;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.planner.frontier.Axis;
import org.reliefplan.planner.frontier.Dials;
import org.reliefplan.planner.solve.Findings;
import org.reliefplan.planner.solve.ModelDefinition;
import org.reliefplan.planner.solve.Outcome;
import org.reliefplan.planner.solve.Preparation;
import org.reliefplan.planner.solve.Prepared;
import org.reliefplan.planner.solve.Solvers;
import org.reliefplan.planner.study.Feeder;
import org.reliefplan.planner.study.Handover;
import org.reliefplan.programs.WholeProgram;
import org.reliefplan.programs.stock.StockProgram;

/** The parts of a stock model. */
public record StockDefinition(StockModel model) implements ModelDefinition<StockProblem, SitingPlan>, Feeder, Dials {
    @Override
    public Class<StockProblem> problemClass() {
        return StockProblem.class;
    }

    @Override
    public void search(StockProblem problem, Closures closures, SolutionPool<SitingPlan> pool, SearchBudget budget) {
        StockSearch.run(problem, pool, budget);
    }

    @Override
    public Analysis analysis(StockProblem problem, SitingPlan plan) {
        return StockSearch.analysis(problem.region(), plan);
    }

    @Override
    public void prove(StockProblem problem, Driver<SitingPlan> driver) {
        new StockProver(problem, driver).run();
    }

    @Override
    public WholeProgram<SitingPlan> program(StockProblem problem) {
        return WholeProgram.of((double) problem.region().pairs(), () -> StockProgram.of(problem));
    }

    @Override
    public boolean feeds(String next) {
        return next.equals(LastMileModel.NAME)
                || next.equals(DeliveryModel.NAME)
                || Stream.of(CentreModel.values())
                        .anyMatch(centres -> centres.word().equals(next));
    }

    @Override
    public void requireScenario(Dataset data, @Nullable String scenario) {
        StockHandover.struck(((StockProblem) Models.read(data)).region(), scenario);
    }

    @Override
    public void handOver(Handover handover, @Nullable String scenario) {
        StockProblem problem = (StockProblem) Models.read(handover.before());
        StockHandover.fromStock(handover, problem, StockHandover.struck(problem.region(), scenario));
    }

    @Override
    public List<Axis> axes() {
        return StockDials.axes(model);
    }

    @Override
    public List<Dial> dials(Outcome own) {
        return StockDials.all(own);
    }

    @Override
    public Map<String, Double> moreMeasures(Dataset data, Map<String, List<Map<String, Object>>> plan) {
        return StockDials.measures((StockProblem) Models.read(data), plan);
    }

    @Override
    public String caveat(Dataset data) {
        return StockDials.caveat(((StockProblem) Models.read(data)).region());
    }

    @Override
    public Preparation preparation() {
        return new Preparation() {
            @Override
            public Prepared prepare(Dataset data, Solvers solvers, Deadline deadline, Findings findings) {
                return Prepared.asGiven(Models.completed(data));
            }

            @Override
            public Dataset restore(Dataset data, Map<String, Object> result, Faults faults) {
                return Models.completed(data);
            }
        };
    }
}
