package org.reliefplan.constraints.engine;

import java.util.List;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** For a model whose drafts become routes with lists of stops. */
public interface ListEncoding<D extends Draft, P> extends Encoding<D, P> {
    /** New routes, all empty. */
    List<ListedRoute> routes();

    /** Enough new stops for every move of a round that starts from this draft. */
    List<ListedStop> spareStops(D start);

    /** Hands over the values of the stops of each route in which the drafts may differ, with the route's place in its list. */
    void assignStops(@Nullable D from, D to, ObjIntConsumer<List<?>> routes);

    @Override
    default List<Decision<?>> entities(D start) {
        return List.of();
    }

    @Override
    default void assign(@Nullable D from, D to, Values values) {}

    @Override
    default WorkingPlan workingPlan(D draft, List<Decision<?>> entities, List<?> facts) {
        List<ListedRoute> routes = routes();
        List<ListedStop> stops = spareStops(draft);
        int[] used = {0};
        assignStops(null, draft, (values, route) -> {
            routes.get(route).fill(stops.subList(used[0], used[0] + values.size()), values);
            used[0] += values.size();
        });
        return new ListedPlan(new WorkingPlan(entities, facts, weights()), routes, stops);
    }
}
