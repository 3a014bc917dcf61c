package org.reliefplan.constraints.evacuation;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.constraints.engine.Bags;
import org.reliefplan.constraints.engine.Journal;
import org.reliefplan.domain.evacuation.Kit;
import org.reliefplan.domain.evacuation.Objective;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.pins.Pin;
import org.reliefplan.domain.table.Catalog;

/** The plan that the moves work on: each leg's load and trips. Every change goes through the journal. */
final class Loads {
    static final int ANY_TYPE = -1;

    final Grid grid;
    final Journal journal = new Journal();
    final Stations sites;
    final FlowTimes times;

    /** The legs in use: by head, by tail, and by layer. */
    final Bags ins;

    final Bags outs;
    final Bags used;

    final int[] load;
    final int[] trips;

    /** Units of the filler beyond what people need. */
    final int[] surplus;

    final int[] fleetUsed;
    Rates rates;

    private final int[] inUse;
    private final int[] allSurplus = new int[1];
    private final double[] tripCost = new double[1];
    private final double responseBudget;
    private final double costLimit;

    Loads(Grid grid) {
        this.grid = grid;
        int legs = grid.tail.length;
        sites = new Stations(grid, journal);
        ins = new Bags(
                journal, Stream.of(grid.entering).mapToInt(each -> each.length).toArray(), legs);
        outs = new Bags(
                journal, Stream.of(grid.leaving).mapToInt(each -> each.length).toArray(), legs);
        used = new Bags(
                journal,
                IntStream.range(0, 3)
                        .map(layer -> grid.nodes[layer].length * grid.nodes[layer + 1].length)
                        .toArray(),
                legs);
        times = new FlowTimes(grid, journal, ins, outs);
        load = new int[legs];
        trips = new int[legs * grid.types];
        surplus = new int[legs];
        inUse = new int[legs];
        fleetUsed = new int[grid.types];
        responseBudget = FlowTimes.lenient(grid.town.setting(Catalog.RESPONSE_BUDGET));
        costLimit = FlowTimes.lenient(grid.goals.limit(Objective.COST));
        rates = Rates.plain(grid, 0, 0);
        grid.town.pins().forced(Pin.Decision.OPENING).forEach(pin -> sites.keep(pin.site(), Stations.PINNED));
        for (int slot = 0; slot < trips.length; slot++) {
            if (grid.leastTrips[slot] > 0) {
                setTrips(slot / grid.types, slot % grid.types, grid.leastTrips[slot]);
                refresh(slot / grid.types);
            }
        }
        journal.commit();
    }

    int[] legsInUse() {
        return IntStream.range(0, 3)
                .flatMap(layer -> IntStream.of(used.toArray(layer)))
                .toArray();
    }

    /** In seats or kg, with so many more people. */
    double needed(int leg, int more) {
        return grid.layerOfLeg(leg) != Grid.SUPPLY
                ? load[leg] + more
                : grid.kg(load[leg] + more) + (surplus[leg] == 0 ? 0 : surplus[leg] * filler().kg());
    }

    double offered(int leg) {
        double[] room = grid.craftRoom[grid.layerOfLeg(leg)];
        double sum = Tolerances.ROUNDING;
        for (int type = 0; type < room.length; type++) {
            sum += trips[leg * room.length + type] * room[type];
        }
        return sum;
    }

    Kit filler() {
        return grid.town.kits().get(grid.filler);
    }

    /** How many more trips of a type the fleet and the leg allow. */
    double spareTrips(int leg, int type) {
        double onLeg = grid.mostPerLeg;
        for (int each = 0; each < grid.types; each++) {
            onLeg -= trips[leg * grid.types + each];
        }
        return grid.takes(leg, type) ? Math.min(onLeg, grid.fleet[type] - fleetUsed[type]) : 0;
    }

    /** Changes the load, and the trips with it, first those of the type. After false, the journal must undo it. */
    boolean change(int leg, int people, int type) {
        if (people > 0 && !grid.loadable[leg]) {
            return false;
        }
        setLoad(leg, load[leg] + people, load[leg] + people == 0 ? 0 : surplus[leg]);
        return fitTrips(leg, type);
    }

    boolean changeSurplus(int leg, int units) {
        setLoad(leg, load[leg], surplus[leg] + units);
        return fitTrips(leg, ANY_TYPE);
    }

    /** Has some trips of one type give way to another. */
    boolean retype(int leg, int from, int count, int to) {
        setTrips(leg, from, Math.max(grid.leastTrips[leg * grid.types + from], trips[leg * grid.types + from] - count));
        return fitTrips(leg, to);
    }

    /** Takes a leg over from a plan that is known to be valid. */
    void put(int leg, int people, int units, IntUnaryOperator tripsOfType) {
        setLoad(leg, people, units);
        for (int type = 0; type < grid.types; type++) {
            setTrips(leg, type, Math.max(grid.leastTrips[leg * grid.types + type], tripsOfType.applyAsInt(type)));
        }
        refresh(leg);
    }

    void clear() {
        IntStream.of(legsInUse()).forEach(leg -> put(leg, 0, 0, type -> 0));
        IntStream.of(grid.nodes[1])
                .filter(meeting -> sites.kept[meeting] == Stations.FOR_REACH)
                .forEach(meeting -> sites.keep(meeting, 0));
    }

    private void setLoad(int leg, int people, int units) {
        int layer = grid.layerOfLeg(leg);
        double size = layer != Grid.SUPPLY
                ? 0
                : grid.size(people)
                        - grid.size(load[leg])
                        + (units == surplus[leg] ? 0 : (units - surplus[leg]) * filler().size());
        sites.change(grid.head[leg], people - load[leg], size, 0);
        if (layer == Grid.GATHER) {
            sites.change(grid.tail[leg], people - load[leg], 0, 0);
        }
        journal.add(allSurplus, 0, units - surplus[leg]);
        journal.set(surplus, leg, units);
        journal.set(load, leg, people);
    }

    private boolean fitTrips(int leg, int preferred) {
        double[] room = grid.craftRoom[grid.layerOfLeg(leg)];
        double missing = needed(leg, 0) - offered(leg);
        boolean grows = missing > 0;
        int type = preferred >= 0 && spareTrips(leg, preferred) > 0 ? preferred : ANY_TYPE;
        while (missing > 0) {
            type = type >= 0 ? type : cheapestSpareType(leg, missing);
            if (type < 0) {
                return false;
            }
            int more = (int) Math.min(spareTrips(leg, type), Math.ceil(missing / room[type]));
            setTrips(leg, type, trips[leg * room.length + type] + more);
            missing -= more * room[type];
            type = ANY_TYPE;
        }
        for (int turn = 0; turn < room.length; turn++) {
            int each = (Math.max(0, preferred) + turn) % room.length;
            int optional = trips[leg * room.length + each] - grid.leastTrips[leg * room.length + each];
            if (optional > 0 && room[each] <= -missing) {
                int fewer = (int) Math.min(optional, -missing / room[each]);
                setTrips(leg, each, trips[leg * room.length + each] - fewer);
                missing += fewer * room[each];
            }
        }
        refresh(leg);
        return !grows || times.allows(leg, times.of(leg));
    }

    private int cheapestSpareType(int leg, double missing) {
        int best = ANY_TYPE;
        double least = Double.POSITIVE_INFINITY;
        for (int type = 0; type < grid.types; type++) {
            double cost = Math.ceil(missing / grid.craftRoom[grid.layerOfLeg(leg)][type])
                    * rates.ofTrip(type, grid.tripCost[leg * grid.types + type]);
            if (cost < least && spareTrips(leg, type) > 0) {
                least = cost;
                best = type;
            }
        }
        return best;
    }

    private void setTrips(int leg, int type, int count) {
        int slot = leg * grid.types + type;
        if (count != trips[slot]) {
            journal.add(fleetUsed, type, count - trips[slot]);
            journal.add(tripCost, 0, (count - trips[slot]) * grid.tripCost[slot]);
            journal.set(trips, slot, count);
        }
    }

    private void refresh(int leg) {
        double flowTime = 0;
        int active = load[leg] > 0 ? 1 : 0;
        for (int slot = leg * grid.types; slot < (leg + 1) * grid.types; slot++) {
            if (trips[slot] > 0) {
                flowTime += trips[slot] * grid.flowTime[slot];
                active = 1;
            }
        }
        if (active != inUse[leg]) {
            sites.change(grid.tail[leg], 0, 0, active - inUse[leg]);
            sites.change(grid.head[leg], 0, 0, active - inUse[leg]);
            journal.set(inUse, leg, active);
            enter(ins, grid.head[leg], leg);
            enter(outs, grid.tail[leg], leg);
            enter(used, grid.layerOfLeg(leg), leg);
        }
        if (flowTime != times.of(leg)) {
            times.set(leg, flowTime);
        }
    }

    private void enter(Bags bags, int bag, int leg) {
        if (inUse[leg] > 0) {
            bags.add(bag, leg);
        } else {
            bags.remove(bag, leg);
        }
    }

    int allSurplus() {
        return allSurplus[0];
    }

    private double surplusCost() {
        return allSurplus[0] == 0 ? 0 : allSurplus[0] * filler().unitCost();
    }

    double preparationCost() {
        return sites.spent() + surplusCost();
    }

    double responseCost() {
        return tripCost[0];
    }

    /** By how much the depots ship too little; negative if they ship more than they must. */
    double sizeOwed() {
        return sites.isRelaxed() ? 0 : sites.sizeOwed() - (allSurplus[0] == 0 ? 0 : allSurplus[0] * filler().size());
    }

    /** Whether the rules hold that more people can only make worse. */
    boolean fits() {
        return sites.fit(surplusCost())
                && tripCost[0] <= responseBudget
                && preparationCost() + tripCost[0] <= costLimit;
    }

    boolean isValid() {
        return fits() && !sites.anyUnderfilled() && !sites.anyUncovered() && sizeOwed() <= Tolerances.DUST;
    }

    /** The guide, but for the people left behind. */
    double price() {
        double price = rates.evacuation() * times.evacuation.value()
                + rates.supply() * times.supply.value()
                + rates.preparation() * (preparationCost() + sites.bent())
                + rates.response() * tripCost[0];
        for (int type = 0; type < grid.types; type++) {
            price += rates.vehicle()[type] * fleetUsed[type];
        }
        return price;
    }

    double measure(Objective goal) {
        return goal == Objective.COST
                ? preparationCost() + tripCost[0]
                : times.longestAmong(grid.nodes[goal == Objective.SUPPLY_TIME ? 2 : 1]);
    }

    double weighted() {
        return Stream.of(Objective.values())
                .mapToDouble(goal -> grid.goals.rate(goal) * measure(goal))
                .sum();
    }
}
