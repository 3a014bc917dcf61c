package org.reliefplan.constraints.engine;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The part of a move that gives routes other stops. A route keeps its entities as far as it can, and they take new values. */
final class Relisting {
    private record Change(ListedRoute route, List<ListedStop> added, List<?> values) {}

    private final ListedPlan plan;
    private final List<Change> changes = new ArrayList<>();
    private int nextSpare;

    Relisting(ListedPlan plan) {
        this.plan = plan;
    }

    void set(List<?> values, int place) {
        ListedRoute route = plan.routes.get(place);
        List<ListedStop> added = new ArrayList<>();
        while (route.stops.size() + added.size() < values.size()) {
            ListedStop stop = plan.stops.get(nextSpare++);
            if (stop.route == null) {
                added.add(stop);
            }
        }
        changes.add(new Change(route, added, values));
    }

    Stream<ListedRoute> routes() {
        return changes.stream().map(Change::route);
    }

    void apply(ScoreDirector<WorkingPlan> director) {
        for (Change change : changes) {
            ListedRoute route = change.route;
            int size = change.values.size();
            director.beforeListVariableChanged(route, ListedRoute.VARIABLE, 0, route.stops.size());
            while (route.stops.size() > size) {
                ListedStop last = route.stops.get(route.stops.size() - 1);
                director.beforeListVariableElementUnassigned(route, ListedRoute.VARIABLE, last);
                route.stops.remove(route.stops.size() - 1);
                director.afterListVariableElementUnassigned(route, ListedRoute.VARIABLE, last);
                setValue(director, last, null);
            }
            for (ListedStop stop : change.added) {
                director.beforeListVariableElementAssigned(route, ListedRoute.VARIABLE, stop);
                route.stops.add(stop);
                director.afterListVariableElementAssigned(route, ListedRoute.VARIABLE, stop);
            }
            for (int at = 0; at < size; at++) {
                setValue(director, route.stops.get(at), change.values.get(at));
            }
            director.afterListVariableChanged(route, ListedRoute.VARIABLE, 0, size);
        }
    }

    private static void setValue(ScoreDirector<WorkingPlan> director, ListedStop stop, @Nullable Object value) {
        director.beforeVariableChanged(stop, ListedStop.VARIABLE);
        stop.value = value;
        director.afterVariableChanged(stop, ListedStop.VARIABLE);
    }
}
