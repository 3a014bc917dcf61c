package org.reliefplan.constraints.evacuation;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.reliefplan.domain.evacuation.Objective;
import org.reliefplan.domain.evacuation.Role;

/** All places together, for the rules and goals that span them. */
final class PlanTotals {
    final Grid grid;

    private final List<SiteTotals> places;

    PlanTotals(Grid grid, List<SiteTotals> places) {
        this.grid = grid;
        this.places = places.stream()
                .sorted(Comparator.comparingInt(place -> place.site))
                .toList();
    }

    double sum(ToDoubleFunction<SiteTotals> part) {
        return places.stream().mapToDouble(part).sum();
    }

    double measure(Objective goal) {
        Role timed = goal == Objective.SUPPLY_TIME ? Role.DEPOT : Role.MEETING;
        return goal == Objective.COST
                ? sum(place -> place.preparation + place.response)
                : places.stream()
                        .filter(place -> place.role == timed)
                        .mapToDouble(place -> place.longestIn + place.longestOut)
                        .max()
                        .orElse(0);
    }

    double outOfReach() {
        BitSet covered = new BitSet();
        places.stream().filter(place -> place.open).forEach(place -> IntStream.of(grid.covered[place.site])
                .forEach(covered::set));
        return sum(place -> place.role == Role.AREA && !covered.get(place.site) ? place.leaving : 0);
    }

    @Override
    public String toString() {
        return "the plan";
    }

    /** A time goal as a norm, which also feels the runs that are not the longest. */
    double smoothTime(Role timed, LoadSteering round) {
        return round.norm(places.stream()
                .filter(place -> place.role == timed)
                .mapToDouble(place -> round.norm(place.timesIn.stream().mapToDouble(time -> time))
                        + round.norm(place.timesOut.stream().mapToDouble(time -> time))));
    }
}
