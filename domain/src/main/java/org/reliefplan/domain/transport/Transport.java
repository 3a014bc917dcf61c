package org.reliefplan.domain.transport;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.replan.FleetRoll;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.Text;

/** The data of a transport instance: roads, fleet, aid and goals. The arrays it hands out are not to be changed. */
public final class Transport {
    public static final List<String> LEVELS = List.of("shortfall", "deviation", "cost");
    public static final int SHORTFALL = 0;
    public static final int DEVIATION = 1;
    public static final int COST = 2;
    public static final int MOST_VEHICLES = 1_000_000;

    private final Network network;
    private final List<VehicleType> types = new ArrayList<>();
    private final int[][] fleet;
    private final double[] supply;
    private final double[] demand;
    private final double quantity;
    private final double budget;
    private final Map<Goal, Target> targets = new EnumMap<>(Goal.class);
    private final double[][] minutes;
    private final double[] km;
    private final FleetRoll roll;
    private final List<Withdrawal> withdrawals;

    public Transport(Sheets sheets, Faults faults) {
        network = new Network(sheets, faults);
        for (Row row : sheets.rows(Catalog.VEHICLES)) {
            types.add(new VehicleType(
                    row.text(Catalog.ID),
                    row.number(Catalog.CAPACITY),
                    row.limit(Catalog.KMH),
                    row.number(Catalog.COST_PER_KM),
                    row.number(TransportTables.COST_PER_UNIT_KM)));
        }
        fleet = new int[types.size()][network.size()];
        readFleet(sheets, faults);
        roll = new FleetRoll(
                sheets.rows(Catalog.FLEET), types.stream().map(VehicleType::id).toList(), Catalog.COUNT);
        supply = network.amounts(sheets.rows(Catalog.SUPPLY));
        demand = network.amounts(sheets.rows(Catalog.DEMAND));
        quantity = sheets.settings().number(TransportTables.QUANTITY, Math.min(sum(supply), sum(demand)));
        budget = sheets.settings().limit(TransportTables.BUDGET);
        readTargets(sheets, faults);
        minutes = new double[types.size()][network.arcs().size()];
        km = network.arcs().stream()
                .mapToDouble(arc -> Double.isNaN(arc.km()) ? 0 : arc.km())
                .toArray();
        timeArcs(faults);
        withdrawals = Withdrawal.of(sheets, this);
    }

    private void readFleet(Sheets sheets, Faults faults) {
        double vehicles = 0;
        for (Row row : sheets.rows(Catalog.FLEET)) {
            int type = indexOfType(row.text(Catalog.VEHICLE));
            int site = network.indexOf(row.text(Catalog.SITE));
            vehicles += row.number(Catalog.COUNT);
            if (vehicles > MOST_VEHICLES) {
                faults.error(row, Catalog.COUNT, "takes the fleet past the limit of " + MOST_VEHICLES + " vehicles");
                return;
            }
            if (type >= 0 && site >= 0) {
                fleet[type][site] += (int) row.number(Catalog.COUNT);
            }
        }
    }

    private void readTargets(Sheets sheets, Faults faults) {
        for (Goal goal : Goal.values()) {
            targets.put(goal, new Target(goal, 1, 0));
        }
        for (Row row : sheets.rows(Catalog.GOALS)) {
            Goal goal = Goal.valueOf(Text.keyword(row.text(Catalog.GOAL)).toUpperCase(Locale.ROOT));
            double target = row.number(TransportTables.TARGET);
            if (goal.isShare() && target > 1) {
                faults.error(row, TransportTables.TARGET, "must be from 0 to 1 for " + goal.word() + "; 40% is 0.4");
            } else if (goal == Goal.WORST_RANSACK && target == 0) {
                faults.error(
                        row,
                        TransportTables.TARGET,
                        "must be above 0, because worst_ransack is compared in logarithms");
            }
            targets.put(goal, new Target(goal, target, row.number(Catalog.WEIGHT)));
        }
    }

    private void timeArcs(Faults faults) {
        BitSet reported = new BitSet();
        for (Arc arc : network.arcs()) {
            List<String> barred = arc.row().list(Catalog.CLOSED_TO);
            for (int type = 0; type < types.size(); type++) {
                VehicleType vehicle = types.get(type);
                minutes[type][arc.index()] =
                        barred.contains(vehicle.id()) ? Double.POSITIVE_INFINITY : network.minutes(arc, vehicle.kmh());
                boolean unpriced = Double.isNaN(arc.km()) && vehicle.cost(1, 1, 1) > 0;
                if ((unpriced || Double.isNaN(minutes[type][arc.index()])) && !reported.get(arc.link())) {
                    reported.set(arc.link());
                    Network.reportUntimed(arc, faults);
                }
            }
        }
    }

    public static double sum(double[] amounts) {
        return Arrays.stream(amounts).sum();
    }

    public Network network() {
        return network;
    }

    public List<VehicleType> types() {
        return types;
    }

    public VehicleType type(int type) {
        return types.get(type);
    }

    /** -1 if there is no such type. */
    public int indexOfType(String id) {
        return IntStream.range(0, types.size())
                .filter(type -> type(type).id().equals(id))
                .findFirst()
                .orElse(-1);
    }

    /** The vehicles of a type that start at each site. */
    public int[] fleet(int type) {
        return fleet[type];
    }

    public int fleetSize(int type) {
        return Arrays.stream(fleet[type]).sum();
    }

    public int fleetSize() {
        return IntStream.range(0, types.size()).map(this::fleetSize).sum();
    }

    FleetRoll roll() {
        return roll;
    }

    List<Withdrawal> withdrawals() {
        return withdrawals;
    }

    public double[] supply() {
        return supply;
    }

    public double[] demand() {
        return demand;
    }

    public double quantity() {
        return quantity;
    }

    public double budget() {
        return budget;
    }

    /** A goal that the instance leaves out has weight 0. */
    public Target target(Goal goal) {
        return requireNonNull(targets.get(goal));
    }

    public boolean counts(Goal goal) {
        return target(goal).weight() > 0;
    }

    public boolean allows(int type, Arc arc) {
        return Double.isFinite(minutes(type, arc));
    }

    /** Infinite where the type is barred. */
    public double minutes(int type, Arc arc) {
        return minutes[type][arc.index()];
    }

    /** 0 for a link with no length, which is allowed only where nothing is paid by the km. */
    public double km(Arc arc) {
        return km[arc.index()];
    }

    public double cost(Move move) {
        return type(move.type()).cost(km(move.arc()), move.count(), move.load());
    }

    public double cost(List<Move> moves) {
        return moves.stream().mapToDouble(this::cost).sum();
    }

    /** The sites to which aid has a road that some vehicle type may use. */
    public BitSet reachedByAid() {
        return network.reachable(site -> supply[site] > 0, arc -> IntStream.range(0, types.size())
                .anyMatch(type -> allows(type, arc)));
    }
}
