package org.reliefplan.planner.recovery;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.Analysis;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.constraints.recovery.RecoveryAnalysis;
import org.reliefplan.constraints.recovery.RecoverySearch;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.convoy.ConvoyModel;
import org.reliefplan.domain.delivery.DeliveryModel;
import org.reliefplan.domain.distribution.DistributionModel;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.pins.Closures;
import org.reliefplan.domain.recovery.Criterion;
import org.reliefplan.domain.recovery.RecoveryModel;
import org.reliefplan.domain.recovery.RecoveryPlan;
import org.reliefplan.domain.recovery.RecoveryProblem;
import org.reliefplan.domain.recovery.Roads;
import org.reliefplan.domain.recovery.Span;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.exact.recovery.RecoveryProver;
import org.reliefplan.planner.frontier.Goals;
import org.reliefplan.planner.frontier.TradeOffs;
import org.reliefplan.planner.robust.Hedges;
import org.reliefplan.planner.solve.ModelDefinition;
import org.reliefplan.planner.solve.Outcome;
import org.reliefplan.planner.solve.Preparation;
import org.reliefplan.planner.solve.RepairBudget;
import org.reliefplan.planner.solve.Standing;
import org.reliefplan.planner.stress.Exposure;
import org.reliefplan.planner.study.Feeder;
import org.reliefplan.planner.study.Handover;
import org.reliefplan.programs.Choices;
import org.reliefplan.programs.WholeProgram;
import org.reliefplan.programs.recovery.FlowProgram;
import org.reliefplan.programs.recovery.RepairProgram;

/** The parts of {@code recovery}. */
public final class RecoveryDefinition
        implements ModelDefinition<RecoveryProblem, RecoveryPlan>,
                TradeOffs,
                Feeder,
                RepairBudget,
                Hedges.Source<RecoveryPlan> {
    @Override
    public Model model() {
        return new RecoveryModel();
    }

    @Override
    public Class<RecoveryProblem> problemClass() {
        return RecoveryProblem.class;
    }

    @Override
    public void search(
            RecoveryProblem problem, Closures closures, SolutionPool<RecoveryPlan> pool, SearchBudget budget) {
        new RecoverySearch(problem, pool, budget).run();
    }

    @Override
    public Analysis analysis(RecoveryProblem problem, RecoveryPlan plan) {
        return RecoveryAnalysis.of(problem, plan);
    }

    @Override
    public void prove(RecoveryProblem problem, Driver<RecoveryPlan> driver) {
        new RecoveryProver(problem, driver).run();
    }

    @Override
    public WholeProgram<RecoveryPlan> program(RecoveryProblem problem) {
        return WholeProgram.of(problem.roads().network().arcs().size(), () -> new RepairProgram(problem));
    }

    @Override
    public Preparation preparation() {
        return new PayoffTable();
    }

    @Override
    public Predicate<Arc> damaged(Dataset data) {
        Roads roads = read(data).roads();
        return link -> roads.isDamaged(link.link());
    }

    @Override
    public Goals goals(Dataset data) {
        return new RecoveryGoals(read(data));
    }

    @Override
    public double firstSolveFactor() {
        return 2;
    }

    @Override
    public boolean feeds(String model) {
        return model.equals(DistributionModel.NAME)
                || model.equals(ConvoyModel.NAME)
                || model.equals(DeliveryModel.NAME);
    }

    @Override
    public void handOver(Handover handover, @Nullable String scenario) {
        RecoveryHandover.fromRepairs(handover, read(handover.before()));
    }

    @Override
    public Column repairBudget() {
        return RecoveryModel.REPAIR_BUDGET;
    }

    @Override
    public double usualRepair(Dataset data) {
        Roads roads = read(data).roads();
        double[] costs = roads.network().links().stream()
                .filter(link -> roads.isDamaged(link.link()))
                .mapToDouble(link -> roads.repairCost(link.link()))
                .sorted()
                .toArray();
        return costs.length == 0 ? 1 : costs[costs.length / 2];
    }

    /** More served; or a better ideal; or, measured on the larger budget's scales, a better compromise. */
    @Override
    public boolean buysSomething(Outcome more, Outcome less) {
        RecoveryProblem problem = read(more.prepared().data());
        Map<Criterion, Span> before = read(less.prepared().data()).spans();
        Evaluation old = problem.check(problem.readPlan(less.plan(), new Faults(""), new ArrayList<>()));
        double[] now = more.standings().stream().mapToDouble(Standing::value).toArray();
        if (!Levels.same(now[0], old.levels()[0])) {
            return now[0] < old.levels()[0];
        }
        return problem.spans().entrySet().stream()
                        .anyMatch(span -> Levels.exceeds(
                                requireNonNull(before.get(span.getKey())).ideal(),
                                span.getValue().ideal()))
                || Levels.compare(Arrays.copyOf(now, 3), Arrays.copyOf(old.levels(), 3)) < 0;
    }

    private static RecoveryProblem read(Dataset data) {
        return (RecoveryProblem) Models.read(data);
    }

    @Override
    public Optional<Choices<RecoveryPlan>> amountsProgram(RecoveryProblem problem, Incumbent<RecoveryPlan> plan) {
        return Optional.of(new FlowProgram(problem.roads(), plan.plan()));
    }

    @Override
    public Hedges<RecoveryPlan> hedges(Exposure exposure) {
        return new RecoveryHedges(exposure);
    }
}
