package org.reliefplan.programs.evacuation;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.evacuation.EvacuationTables;
import org.reliefplan.domain.evacuation.Kit;
import org.reliefplan.domain.evacuation.Objective;
import org.reliefplan.domain.evacuation.Priorities;
import org.reliefplan.domain.evacuation.Role;
import org.reliefplan.domain.evacuation.Stage;
import org.reliefplan.domain.evacuation.Town;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;

/**
 * Linear relaxations in which every vehicle is full, so a leg needs no variable for its load. Caps on the time goals
 * limit a leg to a whole number of trips, which the linear relaxation of the whole model cannot see.
 */
public final class FullLoads {
    private static final int MOST_GROUP_FLOWS = 5000;
    private static final int MOST_KIT_FLOWS = 3000;

    private final Town town;
    private final List<CandidateLeg> legs;
    private final Mip mip = new Mip();
    private final Map<Integer, Integer> open = new HashMap<>();
    private final Map<Integer, Expression> arriving = new HashMap<>();
    private final Map<Integer, Expression> leaving = new HashMap<>();
    private final Map<Integer, Expression> kgReceived = new HashMap<>();
    private final Expression[] fleet;
    private final Expression preparation = new Expression();
    private final Expression response = new Expression();
    private final int left;

    private FullLoads(Town town, List<CandidateLeg> legs, double mostLeft) {
        this.town = town;
        this.legs = legs;
        fleet = Stream.generate(Expression::new).limit(town.crafts().size()).toArray(Expression[]::new);
        left = mip.amount(mostLeft);
    }

    /** All three stages. */
    public static FullLoads whole(Town town, List<CandidateLeg> legs, Priorities goals, double mostLeft) {
        FullLoads program = new FullLoads(town, legs, mostLeft);
        double cap = goals.limit(Objective.EVACUATION_TIME);
        program.gather(cap, false);
        program.of(Stage.TRANSFER).forEach(leg -> program.carry(leg, cap));
        IntStream.of(town.sites(Role.MEETING))
                .forEach(meeting -> program.passOn(meeting, at(program.leaving, meeting)));
        program.shelter(shelter -> at(program.arriving, shelter), goals.limit(Objective.SUPPLY_TIME), false);
        program.mip.atMost(program.cost(), goals.limit(Objective.COST));
        return program.closed();
    }

    /** Meeting points and the trips of people. Each goes on by the cheapest leg of its type. */
    public static FullLoads people(Town town, List<CandidateLeg> legs, double cap, double mostLeft) {
        FullLoads program = new FullLoads(town, legs, mostLeft);
        program.gather(cap, true);
        Map<Integer, List<CandidateLeg>> onward =
                program.of(Stage.TRANSFER).collect(Collectors.groupingBy(CandidateLeg::from));
        for (int meeting : town.sites(Role.MEETING)) {
            Expression seats = new Expression();
            for (int each = 0; each < program.fleet.length; each++) {
                int type = each;
                onward.getOrDefault(meeting, List.of()).stream()
                        .mapToDouble(leg -> leg.minutes()[type])
                        .filter(Double::isFinite)
                        .min()
                        .ifPresent(minutes -> seats.plus(
                                program.trips(type, minutes, Mip.UNLIMITED),
                                town.crafts().get(type).seats()));
            }
            program.passOn(meeting, seats);
        }
        return program.closed();
    }

    /** Shelters, depots, kits and their trips. People get for nothing to any shelter that they can reach. */
    public static FullLoads supplies(Town town, List<CandidateLeg> legs, double cap, double mostLeft) {
        FullLoads program = new FullLoads(town, legs, mostLeft);
        Map<BitSet, Double> groups = program.peopleBySheltersInReach();
        if (groups.keySet().stream().mapToInt(BitSet::cardinality).sum() > MOST_GROUP_FLOWS) {
            program.shelter(shelter -> Expression.of(program.mip.amount(Mip.UNLIMITED)), cap, true);
            return program.closed();
        }
        groups.forEach((shelters, people) -> {
            Expression gone = new Expression();
            shelters.stream().forEach(shelter -> {
                int going = program.mip.amount(people);
                gone.plus(going, 1);
                at(program.arriving, shelter).plus(going, 1);
            });
            program.mip.atMost(gone, people);
        });
        program.shelter(shelter -> at(program.arriving, shelter), cap, true);
        return program.closed();
    }

    /** Water cuts a town into parts, and each part's people need its own shelters, however far from the depots. */
    private Map<BitSet, Double> peopleBySheltersInReach() {
        Map<Integer, BitSet> inReach = new LinkedHashMap<>();
        of(Stage.TRANSFER).forEach(leg -> inReach.computeIfAbsent(leg.from(), site -> new BitSet())
                .set(leg.to()));
        of(Stage.GATHER).forEach(leg -> inReach.computeIfAbsent(leg.from(), site -> new BitSet())
                .or(inReach.getOrDefault(leg.to(), new BitSet())));
        Map<BitSet, Double> groups = new LinkedHashMap<>();
        IntStream.of(town.sites(Role.AREA))
                .forEach(area -> groups.merge(
                        inReach.getOrDefault(area, new BitSet()), (double) town.people(area), Double::sum));
        return groups;
    }

    public Mip mip() {
        return mip;
    }

    public Expression leftBehind() {
        return Expression.of(left);
    }

    public Expression cost() {
        return new Expression().plus(preparation, 1).plus(response, 1);
    }

    private FullLoads closed() {
        IntStream.range(0, fleet.length)
                .forEach(type -> mip.atMost(fleet[type], town.crafts().get(type).count()));
        mip.atMost(preparation, town.setting(Catalog.PREPARATION_BUDGET));
        mip.atMost(response, town.setting(Catalog.RESPONSE_BUDGET));
        return this;
    }

    private Stream<CandidateLeg> of(Stage stage) {
        return legs.stream().filter(leg -> leg.stage() == stage && town.allowsLoad(leg.from(), leg.to()));
    }

    private static Expression at(Map<Integer, Expression> sums, int site) {
        return sums.computeIfAbsent(site, any -> new Expression());
    }

    private int opening(int site) {
        return open.computeIfAbsent(site, any -> {
            int variable = mip.variable(town.pins().forcesOpen(site) ? 1 : 0, 1, true);
            preparation.plus(variable, town.openCost(site));
            return variable;
        });
    }

    private int trips(int type, double minutes, double most) {
        int variable = mip.amount(most);
        fleet[type].plus(variable, 1);
        response.plus(variable, town.crafts().get(type).tripCost(minutes));
        return variable;
    }

    /** What a leg carries and how long that takes, with the most that its own limits allow of each. */
    private record Carried(Expression load, Expression flowTime, double mostLoad, double mostTime) {}

    private Carried carry(CandidateLeg leg, double cap) {
        Expression load = new Expression();
        Expression flowTime = new Expression();
        double mostLoad = 0;
        double mostTime = 0;
        for (int type = 0; type < fleet.length; type++) {
            double most = leg.mostTrips(town, type, cap);
            if (most > 0) {
                int trips = trips(type, leg.minutes()[type], most);
                load.plus(trips, town.crafts().get(type).room(leg.stage()));
                flowTime.plus(trips, town.crowding() * leg.minutes()[type]);
                mostLoad += most * town.crafts().get(type).room(leg.stage());
                mostTime += leg.minutes()[type] == 0 ? 0 : most * town.crowding() * leg.minutes()[type];
            }
        }
        at(leaving, leg.from()).plus(load, 1);
        at(leg.stage() == Stage.SUPPLY ? kgReceived : arriving, leg.to()).plus(load, 1);
        return new Carried(load, flowTime, mostLoad, Math.min(mostTime, cap + 2 * Levels.slack(cap)));
    }

    /** One row for a leg: by its time where the cap is what limits it, and else by its load. */
    private void link(Carried carried, double mostLoad, int site) {
        if (carried.mostLoad() > 0) {
            boolean timed =
                    carried.mostTime() > 0 && Double.isFinite(carried.mostTime()) && carried.mostLoad() < 8 * mostLoad;
            mip.atMost(
                    timed
                            ? carried.flowTime().plus(opening(site), -carried.mostTime())
                            : carried.load().plus(opening(site), -mostLoad),
                    0);
        }
    }

    private void gather(double cap, boolean linked) {
        Map<Integer, Double> quickestOnward =
                of(Stage.TRANSFER).collect(Collectors.toMap(CandidateLeg::from, CandidateLeg::quickest, Math::min));
        of(Stage.GATHER).filter(leg -> quickestOnward.containsKey(leg.to())).forEach(leg -> {
            Carried carried = carry(leg, cap - town.crowding() * requireNonNull(quickestOnward.get(leg.to())));
            if (linked) {
                link(carried, town.people(leg.from()), leg.to());
            }
        });
        Expression moved = Expression.of(left);
        for (int area : town.sites(Role.AREA)) {
            boolean inReach = IntStream.of(town.sites(Role.MEETING)).anyMatch(meeting -> town.isInReach(area, meeting));
            mip.atMost(at(leaving, area), inReach ? town.people(area) : 0);
            moved.plus(at(leaving, area), 1);
        }
        mip.atLeast(moved, (double) town.everyone());
    }

    private void passOn(int meeting, Expression onward) {
        mip.exactly(new Expression().plus(at(arriving, meeting), 1).plus(onward, -1), 0);
        mip.atMost(
                new Expression().plus(at(arriving, meeting), 1).plus(opening(meeting), (double) -town.everyone()), 0);
    }

    private double perPerson(ToDoubleFunction<Kit> ofUnit) {
        return town.kits().stream()
                .mapToDouble(kit -> ofUnit.applyAsDouble(kit) / kit.peoplePerUnit())
                .sum();
    }

    private void shelter(IntFunction<Expression> peopleIn, double cap, boolean linked) {
        double kg = perPerson(Kit::kg);
        Set<Integer> supplied = new HashSet<>();
        Map<Integer, Expression> sizeShipped = new TreeMap<>();
        Map<List<Integer>, Expression> kitsReceived = new HashMap<>();
        boolean byKit = linked && of(Stage.SUPPLY).count() * town.kits().size() <= MOST_KIT_FLOWS;
        double densest = town.kits().stream()
                .mapToDouble(kit -> kit.kg() / kit.size())
                .max()
                .orElse(0);
        of(Stage.SUPPLY).forEach(leg -> {
            supplied.add(leg.to());
            Carried carried = carry(leg, cap);
            if (byKit && carried.mostLoad() > 0) {
                itemise(leg, carried, at(sizeShipped, leg.from()), kitsReceived);
            } else if (!byKit && densest > 0) {
                at(sizeShipped, leg.from()).plus(carried.load(), 1 / densest);
            }
            if (linked) {
                link(carried, kg * beds(leg.to()), leg.from());
            }
        });
        Expression sheltered = new Expression();
        for (int shelter : town.sites(Role.SHELTER)) {
            Expression people = peopleIn.apply(shelter);
            sheltered.plus(people, 1);
            boolean usable = (town.kits().isEmpty() || supplied.contains(shelter))
                    && town.leastFill(shelter) <= beds(shelter) + Tolerances.EQUALITY;
            mip.atMost(new Expression().plus(people, 1).plus(opening(shelter), usable ? -beds(shelter) : 0), 0);
            mip.atLeast(new Expression().plus(at(kgReceived, shelter), 1).plus(people, -kg), 0);
            for (int kit = 0; byKit && kit < town.kits().size(); kit++) {
                Expression received = kitsReceived.getOrDefault(List.of(shelter, kit), new Expression());
                mip.atLeast(received.plus(people, -1.0 / town.kits().get(kit).peoplePerUnit()), 0);
            }
        }
        int all = mip.amount(Mip.UNLIMITED);
        mip.exactly(sheltered.plus(all, -1), 0);
        mip.atLeast(Expression.of(all).plus(left, 1), (double) town.everyone());
        preparation.plus(all, perPerson(Kit::unitCost));
        double size = perPerson(Kit::size);
        Expression count = new Expression();
        Expression room = new Expression().plus(all, -size);
        for (int depot : town.sites(Role.DEPOT)) {
            count.plus(opening(depot), 1);
            mip.atMost(
                    at(sizeShipped, depot)
                            .plus(opening(depot), -Math.min(town.capacity(depot), size * (double) town.everyone())),
                    0);
            room.plus(opening(depot), Math.min(town.capacity(depot), size * (double) town.everyone()));
        }
        mip.atMost(count, town.setting(EvacuationTables.MAX_DEPOTS));
        mip.atLeast(room, 0);
    }

    /** The kits on a leg, which may be split between depots in any way. */
    private void itemise(
            CandidateLeg leg, Carried carried, Expression sizeShipped, Map<List<Integer>, Expression> received) {
        Expression kg = new Expression().plus(carried.load(), -1);
        for (int each = 0; each < town.kits().size(); each++) {
            Kit kit = town.kits().get(each);
            int units = mip.amount(beds(leg.to()) / kit.peoplePerUnit());
            kg.plus(units, kit.kg());
            sizeShipped.plus(units, kit.size());
            received.computeIfAbsent(List.of(leg.to(), each), key -> new Expression())
                    .plus(units, 1);
        }
        mip.atMost(kg, 0);
    }

    private double beds(int shelter) {
        return Math.min(Math.floor(town.capacity(shelter)), (double) town.everyone());
    }
}
