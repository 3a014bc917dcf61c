package org.reliefplan.domain.evacuation;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Cause;
import org.reliefplan.domain.pins.Pin;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;

/** Why a plan leaves people in an area. It names the first thing that they lack on their way. */
final class Stranding {
    private final Town town;
    private final Priorities goals;
    private final Totals totals;

    /** Thousands of areas share their meeting points and shelters, and so the answers about those. */
    private final Map<List<Object>, int[]> reached = new HashMap<>();

    private final Map<Integer, Double> cheapestTripTo = new HashMap<>();
    private final BitSet everyType = new BitSet();
    private final BitSet free = new BitSet();

    Stranding(Town town, Priorities goals, Totals totals) {
        this.town = town;
        this.goals = goals;
        this.totals = totals;
        everyType.set(0, totals.trips.length);
        everyType.stream()
                .filter(type -> totals.trips[type] < town.crafts().get(type).count())
                .forEach(free::set);
    }

    String reason(int area) {
        String pinned =
                town.pins().all().stream().anyMatch(pin -> !pin.forces() && pin.decision() != Pin.Decision.ASSIGNMENT)
                        ? " that the pins allow"
                        : "";
        int[] meetings = next(new int[] {area}, Role.MEETING, everyType);
        if (meetings.length == 0) {
            return town.water().cutsOff(area)
                    ? "cut off, and no boat or aircraft" + pinned + " serves it"
                    : "no way to a dry meeting point" + pinned;
        }
        if (IntStream.of(meetings).noneMatch(meeting -> town.isInReach(area, meeting))) {
            return "no dry meeting point within reach_minutes" + pinned;
        }
        int[] shelters = next(meetings, Role.SHELTER, everyType);
        if (shelters.length == 0) {
            return "no way on to a dry shelter" + pinned;
        }

        int[] withRoom = IntStream.of(shelters)
                .filter(shelter -> totals.arriving[shelter] + 1 <= town.capacity(shelter))
                .toArray();
        if (withRoom.length == 0) {
            return "no beds: every shelter that it can reach" + (pinned.isEmpty() ? "" : " under the pins")
                    + " is full";
        }
        int[] seated = next(next(new int[] {area}, Role.MEETING, free), Role.SHELTER, free);
        if (seated.length == 0) {
            return "no seats: every "
                    + IntStream.range(0, totals.trips.length)
                            .filter(type ->
                                    !free.get(type) && town.crafts().get(type).seats() > 0)
                            .mapToObj(type -> town.crafts().get(type).id())
                            .collect(Collectors.joining(" and "))
                    + " is in use";
        }
        return whatElseIsShort(withRoom);
    }

    private String whatElseIsShort(int[] shelters) {
        if (!town.kits().isEmpty()) {
            double size = town.kits().stream().mapToDouble(Kit::size).sum();
            boolean mayOpen = IntStream.of(town.sites(Role.DEPOT))
                            .filter(totals.open::get)
                            .count()
                    < town.setting(EvacuationTables.MAX_DEPOTS);
            int[] depots = IntStream.of(town.sites(Role.DEPOT))
                    .filter(depot -> (mayOpen || totals.open.get(depot))
                            && totals.sizeShipped[depot] + size <= town.capacity(depot))
                    .toArray();
            BitSet supplied = new BitSet();
            IntStream.of(next(depots, Role.SHELTER, free)).forEach(supplied::set);
            if (IntStream.of(shelters).noneMatch(supplied::get)) {
                return depots.length == 0
                        ? "no kits: the depots have no more to ship"
                        : "no kits: no free vehicle can supply a shelter with beds";
            }
        }
        double nextOpening = IntStream.of(shelters)
                .mapToDouble(shelter -> totals.open.get(shelter) ? 0 : town.openCost(shelter))
                .min()
                .orElse(0);

        double cheapestKit =
                town.kits().stream().mapToDouble(Kit::unitCost).min().orElse(0);
        List<String> spent = new ArrayList<>();
        if (totals.openingCost + totals.kitCost + nextOpening + cheapestKit
                > town.setting(Catalog.PREPARATION_BUDGET)) {
            spent.add("preparation_budget");
        }
        if (Double.isFinite(town.setting(Catalog.RESPONSE_BUDGET))
                && totals.tripCost + cheapestTrip(shelters) > town.setting(Catalog.RESPONSE_BUDGET)) {
            spent.add("response_budget");
        }
        if (!spent.isEmpty()) {
            return "no money left in " + String.join(" and ", spent);
        }
        List<String> rules = Stream.concat(
                        Stream.of(Objective.values())
                                .filter(goal -> Double.isFinite(goals.limit(goal)))
                                .map(goal -> "the limit on " + goal.word()),
                        Stream.concat(
                                        Stream.of(
                                                        Catalog.PREPARATION_BUDGET,
                                                        Catalog.RESPONSE_BUDGET,
                                                        EvacuationTables.MAX_VEHICLES_PER_LEG)
                                                .filter(setting -> Double.isFinite(town.setting(setting))),
                                        Stream.of(EvacuationTables.MIN_SHELTER_FILL, EvacuationTables.MIN_DEPOT_FILL)
                                                .filter(setting -> town.setting(setting) > 0))
                                .map(Column::name))
                .toList();
        List<String> inForce = Stream.concat(rules.stream(), Stream.of("pins").filter(word -> !town.pins()
                        .isEmpty()))
                .toList();
        return Cause.SEE_EXPLAIN + (inForce.isEmpty() ? "" : " (in force: " + String.join(", ", inForce) + ")");
    }

    /** No further trip to one of these shelters costs less. */
    private double cheapestTrip(int[] shelters) {
        return IntStream.of(shelters)
                .mapToDouble(shelter -> cheapestTripTo.computeIfAbsent(shelter, this::cheapestTripTo))
                .filter(Double::isFinite)
                .min()
                .orElse(0);
    }

    private double cheapestTripTo(int shelter) {
        double least = Double.POSITIVE_INFINITY;
        for (int type : free.stream().toArray()) {
            for (int meeting : town.sites(Role.MEETING)) {
                double minutes = town.allowedMinutes(type, meeting, shelter);
                if (Double.isFinite(minutes)) {
                    least = Math.min(
                            least, town.crafts().get(type).tripCost(town.legs().minutes(type, meeting, shelter)));
                }
            }
        }
        return least;
    }

    private int[] next(int[] starts, Role role, BitSet types) {
        int[] usable = types.stream().toArray();
        return reached.computeIfAbsent(
                List.of(IntBuffer.wrap(starts), role, types), key -> IntStream.of(town.sites(role))
                        .filter(to -> anyReaches(starts, usable, to))
                        .toArray());
    }

    private boolean anyReaches(int[] starts, int[] types, int to) {
        for (int from : starts) {
            for (int type : types) {
                if (Double.isFinite(town.allowedMinutes(type, from, to))) {
                    return true;
                }
            }
        }
        return false;
    }
}
