package org.reliefplan.constraints.evacuation;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.solution.cloner.SolutionCloner;
import ai.timefold.solver.core.api.domain.valuerange.CountableValueRange;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.Draft;
import org.reliefplan.constraints.engine.DraftSlot;
import org.reliefplan.constraints.engine.DraftedSolution;
import org.reliefplan.constraints.engine.OpenRange;
import org.reliefplan.constraints.engine.Round;
import org.reliefplan.constraints.location.FacilityOpening;
import org.reliefplan.domain.evacuation.EvacuationPlan;
import org.reliefplan.domain.evacuation.Run;

/** A {@link FacilityOpening} for each dry meeting point, shelter and depot, and the {@link Departures} of each site. */
@PlanningSolution(solutionCloner = EvacuationSolution.Cloner.class)
public class EvacuationSolution implements DraftedSolution<LoadDraft, EvacuationPlan> {
    static final List<Class<?>> ENTITIES = List.of(FacilityOpening.class, Departures.class, DraftSlot.class);

    private final Round<LoadDraft> round;

    @ProblemFactProperty
    private final Grid grid;

    @PlanningEntityCollectionProperty
    private final List<FacilityOpening> openings = new ArrayList<>();

    @PlanningEntityCollectionProperty
    private final List<Departures> departures = new ArrayList<>();

    @PlanningEntityProperty
    private final DraftSlot slot;

    @PlanningScore(bendableHardLevelsSize = 1, bendableSoftLevelsSize = 4)
    private @Nullable BendableLongScore score;

    EvacuationSolution(Grid grid, Round<LoadDraft> round) {
        this.grid = grid;
        this.round = round;
        slot = round.newSlot();
        IntStream.of(1, 2, 3)
                .flatMap(layer -> IntStream.of(grid.nodes[layer]))
                .forEach(site -> openings.add(new FacilityOpening(site, 0, null)));
        IntStream.of(0, 1, 3)
                .flatMap(layer -> IntStream.of(grid.nodes[layer]))
                .forEach(site -> departures.add(new Departures(site, List.of())));
        listChanges(round.start(), round.start(), (entity, variable, setter) -> setter.run());
    }

    private EvacuationSolution(EvacuationSolution original) {
        grid = original.grid;
        round = original.round;
        slot = original.slot.copy();
        score = original.score;
        original.openings.forEach(each -> openings.add(each.copy()));
        original.departures.forEach(each -> departures.add(new Departures(each.site(), each.list())));
    }

    /** Much quicker than cloning by reflection. */
    public static final class Cloner implements SolutionCloner<EvacuationSolution> {
        @Override
        public EvacuationSolution cloneSolution(EvacuationSolution original) {
            return new EvacuationSolution(original);
        }
    }

    @ValueRangeProvider(id = "sizes")
    public List<Integer> getSizes() {
        return List.of(0);
    }

    @ValueRangeProvider(id = "runs")
    public CountableValueRange<Departures.Runs> getRuns() {
        return new OpenRange<>(new Departures.Runs(List.of()));
    }

    @ValueRangeProvider(id = "drafts")
    public CountableValueRange<Draft> getDrafts() {
        return new OpenRange<>(slot.getDraft());
    }

    @Override
    public Round<LoadDraft> round() {
        return round;
    }

    @Override
    public DraftSlot slot() {
        return slot;
    }

    @Override
    public BendableLongScore score() {
        return requireNonNull(score);
    }

    @Override
    public final void listChanges(LoadDraft from, LoadDraft to, Changes changes) {
        BitSet open = new BitSet();
        IntStream.of(to.openings()).forEach(open::set);
        openings.forEach(opening -> opening.listChange(open.get(opening.site()), changes));
        Map<Integer, List<Run>> runs =
                to.runs(grid).stream().filter(run -> !run.isEmpty()).collect(Collectors.groupingBy(Run::from));
        for (Departures each : departures) {
            List<Run> next = runs.getOrDefault(each.site(), List.of());
            if (!next.equals(each.list())) {
                changes.add(each, "runs", () -> each.setRuns(new Departures.Runs(next)));
            }
        }
    }

    @Override
    public EvacuationPlan plan() {
        return EvacuationPlan.of(
                openings.stream()
                        .filter(FacilityOpening::isOpen)
                        .map(FacilityOpening::site)
                        .toList(),
                departures.stream().flatMap(each -> each.list().stream()).toList());
    }
}
