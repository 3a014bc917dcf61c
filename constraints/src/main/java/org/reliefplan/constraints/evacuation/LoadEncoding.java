package org.reliefplan.constraints.evacuation;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.Decision;
import org.reliefplan.constraints.engine.Encoding;
import org.reliefplan.constraints.location.FacilityOpening;
import org.reliefplan.domain.evacuation.EvacuationPlan;
import org.reliefplan.domain.evacuation.Run;

/** A {@link FacilityOpening} for each dry meeting point, shelter and depot, and the {@link Departures} of each site. */
final class LoadEncoding implements Encoding<LoadDraft, EvacuationPlan> {
    private final Grid grid;
    private final int[] openable;
    private final int[] origins;

    LoadEncoding(Grid grid) {
        this.grid = grid;
        openable = IntStream.of(1, 2, 3)
                .flatMap(layer -> IntStream.of(grid.nodes[layer]))
                .toArray();
        origins = IntStream.of(0, 1, 3)
                .flatMap(layer -> IntStream.of(grid.nodes[layer]))
                .toArray();
    }

    @Override
    public List<Decision<?>> entities(LoadDraft start) {
        return Stream.<Decision<?>>concat(
                        IntStream.of(openable).mapToObj(site -> new FacilityOpening(site, 0, null)),
                        IntStream.of(origins).mapToObj(site -> new Departures(site, List.of())))
                .toList();
    }

    @Override
    public void assign(@Nullable LoadDraft from, LoadDraft to, Values values) {
        BitSet open = new BitSet();
        IntStream.of(to.openings()).forEach(open::set);
        IntStream.range(0, openable.length).forEach(at -> values.set(at, open.get(openable[at]) ? 0 : null));
        Map<Integer, List<Run>> runs =
                to.runs(grid).stream().filter(run -> !run.isEmpty()).collect(Collectors.groupingBy(Run::from));
        IntStream.range(0, origins.length)
                .forEach(at -> values.set(openable.length + at, runs.getOrDefault(origins[at], List.of())));
    }

    @Override
    public EvacuationPlan plan(LoadDraft draft) {
        return draft.plan(grid);
    }

    @Override
    public List<?> facts() {
        return List.of(grid);
    }
}
