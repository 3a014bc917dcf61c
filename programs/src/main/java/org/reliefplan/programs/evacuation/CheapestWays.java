package org.reliefplan.programs.evacuation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.reliefplan.domain.evacuation.Craft;
import org.reliefplan.domain.evacuation.Kit;
import org.reliefplan.domain.evacuation.Objective;
import org.reliefplan.domain.evacuation.Role;
import org.reliefplan.domain.evacuation.Stage;
import org.reliefplan.domain.evacuation.Town;
import org.reliefplan.domain.numeric.Tolerances;

/**
 * Bounds that take one pass over the legs, for a town of any size. Everyone goes the cheapest way in a full vehicle, the
 * cheapest beds are filled, and no one is quicker than a single vehicle on the quickest legs.
 */
public final class CheapestWays {
    /** So many people or beds, at a price for each. */
    private record Batch(double count, double price) {}

    private final Town town;
    private final List<Batch> fares = new ArrayList<>();
    private final List<Batch> journeys = new ArrayList<>();
    private final List<Batch> beds = new ArrayList<>();
    private final List<Batch> deliveries = new ArrayList<>();

    /** By site: the least that one person's trips on from there cost, and their fewest minutes. */
    private final double[] fare;

    private final double[] minutes;

    public CheapestWays(Town town) {
        this.town = town;
        fare = new double[town.network().size()];
        minutes = new double[fare.length];
        IntStream.of(town.sites(Role.SHELTER)).forEach(this::addShelter);
        IntStream.of(town.sites(Role.MEETING)).forEach(meeting -> goOn(meeting, Stage.TRANSFER));
        for (int area : town.sites(Role.AREA)) {
            goOn(area, Stage.GATHER);
            if (Double.isFinite(fare[area])
                    && IntStream.of(town.sites(Role.MEETING)).anyMatch(meeting -> town.isInReach(area, meeting))) {
                fares.add(new Batch(town.people(area), fare[area]));
                journeys.add(new Batch(town.people(area), minutes[area]));
            }
        }
    }

    private double perPerson(ToDoubleFunction<Kit> ofUnit) {
        return town.kits().stream()
                .mapToDouble(kit -> ofUnit.applyAsDouble(kit) / kit.peoplePerUnit())
                .sum();
    }

    private void addShelter(int shelter) {
        double perKg = town.kits().isEmpty() ? 0 : Double.POSITIVE_INFINITY;
        double quickest = perKg;
        for (int depot : town.sites(Role.DEPOT)) {
            for (int type = 0; type < town.crafts().size(); type++) {
                Craft craft = town.crafts().get(type);
                double trip = town.allowedMinutes(type, depot, shelter);
                if (Double.isFinite(trip) && craft.count() > 0) {
                    perKg = Math.min(perKg, craft.tripCost(trip) / craft.payload());
                    quickest = Math.min(quickest, trip);
                }
            }
        }
        double kg = perPerson(Kit::kg);
        double room = Math.min(Math.floor(town.capacity(shelter)), (double) town.everyone());
        if (room > 0 && (kg == 0 || Double.isFinite(perKg))) {
            beds.add(new Batch(
                    room, town.openCost(shelter) / room + perPerson(Kit::unitCost) + (kg == 0 ? 0 : kg * perKg)));
            deliveries.add(new Batch(room, kg == 0 ? 0 : quickest));
        } else {
            fare[shelter] = Double.POSITIVE_INFINITY;
            minutes[shelter] = Double.POSITIVE_INFINITY;
        }
    }

    private void goOn(int from, Stage stage) {
        fare[from] = Double.POSITIVE_INFINITY;
        minutes[from] = Double.POSITIVE_INFINITY;
        for (int type = 0; type < town.crafts().size(); type++) {
            Craft craft = town.crafts().get(type);
            for (int to : craft.count() > 0 ? town.sites(stage.to()) : new int[0]) {
                double trip = town.allowedMinutes(type, from, to);
                if (Double.isFinite(trip)) {
                    fare[from] = Math.min(fare[from], craft.tripCost(trip) / craft.seats() + fare[to]);
                    minutes[from] = Math.min(minutes[from], trip + minutes[to]);
                }
            }
        }
    }

    public double leastLeft() {
        return (double) town.everyone()
                - Math.min(
                        fares.stream().mapToDouble(Batch::count).sum(),
                        beds.stream().mapToDouble(Batch::count).sum());
    }

    /** Of the plans that leave no more than so many behind. */
    public double least(Objective goal, double left) {
        double moved = (double) town.everyone() - left;
        double least =
                switch (goal) {
                    case COST -> leastFares(left) + leastShelter(left);
                    case EVACUATION_TIME -> town.crowding() * cheapest(journeys, moved, Math::max, false);
                    case SUPPLY_TIME -> town.crowding() * cheapest(deliveries, moved, Math::max, false);
                };
        return least * (1 - Tolerances.ROUNDING);
    }

    /** What the trips of people cost. */
    public double leastFares(double left) {
        return cheapest(fares, (double) town.everyone() - left, Double::sum, true) * (1 - Tolerances.ROUNDING);
    }

    /** What shelters, kits and their trips cost. */
    public double leastShelter(double left) {
        return cheapest(beds, (double) town.everyone() - left, Double::sum, true) * (1 - Tolerances.ROUNDING);
    }

    /** Combines the prices of the cheapest batches that hold so many, each once or {@code forEach} that it holds. */
    private static double cheapest(List<Batch> batches, double count, DoubleBinaryOperator combine, boolean forEach) {
        double left = count;
        double result = 0;
        for (Batch batch : batches.stream()
                .sorted(Comparator.comparingDouble(Batch::price))
                .toList()) {
            double taken = Math.min(left, batch.count);
            if (taken > 0) {
                result = combine.applyAsDouble(result, batch.price * (forEach ? taken : 1));
            }
            left -= taken;
        }
        return result;
    }
}
