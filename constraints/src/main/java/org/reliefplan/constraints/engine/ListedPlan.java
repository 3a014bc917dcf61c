package org.reliefplan.constraints.engine;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.cloner.SolutionCloner;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The planning solution of a model with list variables. */
@PlanningSolution(solutionCloner = ListedPlan.ListCloner.class)
public class ListedPlan extends WorkingPlan {
    @PlanningEntityCollectionProperty
    final List<ListedRoute> routes;

    @PlanningEntityCollectionProperty
    @ValueRangeProvider(id = "stops")
    final List<ListedStop> stops;

    public ListedPlan(WorkingPlan rest, List<ListedRoute> routes, List<ListedStop> stops) {
        super(rest);
        this.routes = routes;
        this.stops = stops;
    }

    /** Copies the routes and their stops, and ties the copies to each other. */
    public static final class ListCloner implements SolutionCloner<ListedPlan> {
        @Override
        public ListedPlan cloneSolution(ListedPlan original) {
            List<ListedRoute> routes = new ArrayList<>(original.routes.size());
            List<ListedStop> stops = new ArrayList<>(original.stops.size());
            for (ListedRoute route : original.routes) {
                ListedRoute copy = route.copy();
                copy.stops = new ArrayList<>(route.stops.size());
                ListedStop before = null;
                for (ListedStop stop : route.stops) {
                    ListedStop own = stop.copy();
                    own.route = copy;
                    own.previous = before;
                    if (before != null) {
                        before.next = own;
                    }
                    copy.stops.add(own);
                    before = own;
                }
                stops.addAll(copy.stops);
                routes.add(copy);
            }
            original.stops.stream().filter(stop -> stop.route == null).forEach(stop -> stops.add(stop.copy()));
            return new ListedPlan(new Cloner().cloneSolution(original), routes, stops);
        }
    }

    @Override
    SolverConfig shaped(SolverConfig config) {
        return config.withSolutionClass(ListedPlan.class)
                .withEntityClasses(Decision.class, ListedRoute.class, ListedStop.class);
    }

    @Override
    public List<Object> contents() {
        return Stream.of(super.contents(), routes, stops)
                .<Object>flatMap(List::stream)
                .toList();
    }
}
