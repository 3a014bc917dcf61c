package org.reliefplan.planner.centres;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.centres.CentreSearch;
import org.reliefplan.constraints.engine.Analysis;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.domain.centres.Catchment;
import org.reliefplan.domain.centres.CentreModel;
import org.reliefplan.domain.centres.CentreProblem;
import org.reliefplan.domain.delivery.DeliveryModel;
import org.reliefplan.domain.lastmile.LastMileModel;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.pins.Closures;
import org.reliefplan.exact.location.CentreProver;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.planner.frontier.Axis;
import org.reliefplan.planner.frontier.Dials;
import org.reliefplan.planner.robust.Hedges;
import org.reliefplan.planner.solve.ModelDefinition;
import org.reliefplan.planner.solve.Outcome;
import org.reliefplan.planner.stress.Exposure;
import org.reliefplan.planner.study.Feeder;
import org.reliefplan.planner.study.Handover;
import org.reliefplan.programs.WholeProgram;
import org.reliefplan.programs.centres.CentreProgram;

/** The parts of a centre model. */
public record CentreDefinition(CentreModel model)
        implements ModelDefinition<CentreProblem, SitingPlan>, Feeder, Dials, Hedges.Source<SitingPlan> {
    @Override
    public Class<CentreProblem> problemClass() {
        return CentreProblem.class;
    }

    @Override
    public void search(CentreProblem problem, Closures closures, SolutionPool<SitingPlan> pool, SearchBudget budget) {
        CentreSearch.run(problem.data(), pool, budget);
    }

    @Override
    public Analysis analysis(CentreProblem problem, SitingPlan plan) {
        return CentreSearch.analysis(problem.data(), plan);
    }

    @Override
    public void prove(CentreProblem problem, Driver<SitingPlan> driver) {
        driver.blamePinsUnless(
                new CentreProver(problem.data(), driver).run(), problem.data().pins());
    }

    @Override
    public WholeProgram<SitingPlan> program(CentreProblem problem) {
        Catchment data = problem.data();
        return WholeProgram.of(
                (double) data.centres().count() * data.sitesInNeed().length,
                () -> new CentreProgram(data, data.wholeMarket()));
    }

    @Override
    public boolean feeds(String next) {
        return next.equals(LastMileModel.NAME) || next.equals(DeliveryModel.NAME);
    }

    @Override
    public void handOver(Handover handover, @Nullable String scenario) {
        CentreHandover.fromCentres(handover);
    }

    @Override
    public Hedges<SitingPlan> hedges(Exposure exposure) {
        return new CentreHedges(exposure);
    }

    @Override
    public List<Axis> axes() {
        return CentreDials.axes(model);
    }

    @Override
    public List<Dial> dials(Outcome own) {
        return new CentreDials(own).all();
    }
}
