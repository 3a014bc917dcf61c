package org.reliefplan.programs.evacuation;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.evacuation.Craft;
import org.reliefplan.domain.evacuation.EvacuationPlan;
import org.reliefplan.domain.evacuation.EvacuationProblem;
import org.reliefplan.domain.evacuation.EvacuationTables;
import org.reliefplan.domain.evacuation.Kit;
import org.reliefplan.domain.evacuation.Objective;
import org.reliefplan.domain.evacuation.Priorities;
import org.reliefplan.domain.evacuation.Role;
import org.reliefplan.domain.evacuation.Run;
import org.reliefplan.domain.evacuation.Stage;
import org.reliefplan.domain.evacuation.Town;
import org.reliefplan.domain.network.Site;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.programs.Choices;
import org.reliefplan.programs.Names;

/** The whole model over some of the legs. With all of them, its bounds hold for the instance. */
public final class EvacuationProgram implements Choices<EvacuationPlan> {
    private final Town town;
    private final Mip mip = new Mip();
    private final List<Expression> levels;
    private final Map<Integer, Integer> open = new LinkedHashMap<>();
    private final Map<Long, Columns> columns = new LinkedHashMap<>();
    private final Map<Integer, Expression> arriving = new HashMap<>();
    private final Map<Integer, Expression> leaving = new HashMap<>();
    private final Map<List<Integer>, Expression> kitsReceived = new HashMap<>();
    private final Map<Integer, int[]> longestInAndOut = new HashMap<>();
    private final Expression[] fleet;
    private final Expression preparation = new Expression();
    private final Expression response = new Expression();
    private final int evacuationTime;
    private final int supplyTime;
    private final double[] caps;

    /** A leg's variables; -1 for a type that cannot go, and for the people on a leg of supply. */
    private record Columns(CandidateLeg leg, int[] trips, int people, int[] kits) {}

    /** The caps on the two time goals must not cut off the plans that are sought. */
    public EvacuationProgram(
            EvacuationProblem problem, List<CandidateLeg> legs, double evacuationCap, double supplyCap) {
        town = problem.town();
        caps = new double[] {evacuationCap, supplyCap};
        fleet = Stream.generate(Expression::new).limit(town.crafts().size()).toArray(Expression[]::new);
        evacuationTime = mip.amount(evacuationCap);
        supplyTime = mip.amount(supplyCap);
        for (Role role : List.of(Role.MEETING, Role.SHELTER, Role.DEPOT)) {
            for (int site : town.sites(role)) {
                open.put(
                        site,
                        mip.variable(
                                town.pins().forcesOpen(site) ? 1 : 0,
                                town.pins().forbidsOpen(site) ? 0 : 1,
                                true));
                preparation.plus(openAt(site), town.openCost(site));
            }
        }
        for (int meeting : town.sites(Role.MEETING)) {
            int[] longest = {mip.amount(evacuationCap), mip.amount(evacuationCap)};
            longestInAndOut.put(meeting, longest);
            mip.atMost(Expression.of(longest[0]).plus(longest[1], 1).plus(evacuationTime, -1), 0);
        }
        legs.forEach(this::addLeg);
        Expression left = addAreas();
        addSites();
        IntStream.range(0, fleet.length)
                .forEach(type -> mip.atMost(fleet[type], town.crafts().get(type).count()));
        Expression cost = new Expression().plus(preparation, 1).plus(response, 1);
        Priorities goals = problem.goals();
        mip.atMost(preparation, town.setting(Catalog.PREPARATION_BUDGET));
        mip.atMost(response, town.setting(Catalog.RESPONSE_BUDGET));
        mip.atMost(cost, goals.limit(Objective.COST));
        Expression weighted = new Expression()
                .plus(evacuationTime, goals.rate(Objective.EVACUATION_TIME))
                .plus(supplyTime, goals.rate(Objective.SUPPLY_TIME))
                .plus(cost, goals.rate(Objective.COST));
        levels = List.of(left, weighted, cost).subList(0, problem.levelNames().size());
    }

    private int openAt(int site) {
        return requireNonNull(open.get(site));
    }

    private static <K> Expression at(Map<K, Expression> sums, K key) {
        return sums.computeIfAbsent(key, any -> new Expression());
    }

    private double beds(int shelter) {
        return Math.min(Math.floor(town.capacity(shelter)), (double) town.everyone());
    }

    private void addLeg(CandidateLeg leg) {
        boolean supply = leg.stage() == Stage.SUPPLY;
        boolean loadable = town.allowsLoad(leg.from(), leg.to());
        Expression load = new Expression();
        int people = -1;
        int[] kits = new int[supply ? town.kits().size() : 0];
        double mostLoad = 0;
        if (supply) {
            double quota = IntStream.of(town.sites(Role.DEPOT))
                    .mapToDouble(town::leastFill)
                    .sum();
            for (int item = 0; item < kits.length; item++) {
                Kit kit = town.kits().get(item);
                double most = !loadable
                        ? 0
                        : Math.min(
                                Math.floor(town.capacity(leg.from()) / kit.size() + Tolerances.EQUALITY),
                                Math.max(kit.unitsFor((int) beds(leg.to())), Math.ceil(quota / kit.size())));
                kits[item] = mip.variable(0, most, true);
                load.plus(kits[item], kit.kg());
                mostLoad += most * kit.kg();
                preparation.plus(kits[item], kit.unitCost());
                at(leaving, leg.from()).plus(kits[item], kit.size());
                at(kitsReceived, List.of(leg.to(), item)).plus(kits[item], 1);
                needsOpenEnds(leg, kits[item], most);
            }
        } else {
            mostLoad = !loadable ? 0 : leg.stage() == Stage.GATHER ? town.people(leg.from()) : beds(leg.to());
            people = mip.variable(0, mostLoad, true);
            load.plus(people, 1);
            at(leaving, leg.from()).plus(people, 1);
            at(arriving, leg.to()).plus(people, 1);
            needsOpenEnds(leg, people, mostLoad);
        }
        columns.put(leg.key(), new Columns(leg, addTrips(leg, load, mostLoad), people, kits));
    }

    private int[] addTrips(CandidateLeg leg, Expression load, double mostLoad) {
        int[] trips = new int[fleet.length];
        Expression flowTime = new Expression();
        Expression count = new Expression();
        for (int type = 0; type < trips.length; type++) {
            Craft craft = town.crafts().get(type);
            int least = town.leastTrips(type, leg.from(), leg.to());
            double most = Math.max(
                    least,
                    Math.min(
                            leg.mostTrips(town, type, caps[leg.stage() == Stage.SUPPLY ? 1 : 0]),
                            Math.ceil(mostLoad / Tolerances.positive(craft.room(leg.stage())))));
            trips[type] = most == 0 || Double.isInfinite(leg.minutes()[type]) ? -1 : mip.variable(least, most, true);
            if (trips[type] >= 0) {
                load.plus(trips[type], -Math.min(mostLoad, craft.room(leg.stage())));
                flowTime.plus(trips[type], town.crowding() * leg.minutes()[type]);
                count.plus(trips[type], 1);
                fleet[type].plus(trips[type], 1);
                response.plus(trips[type], craft.tripCost(leg.minutes()[type]));
                needsOpenEnds(leg, trips[type], most);
            }
        }
        mip.atMost(load, 0);
        mip.atMost(count, town.setting(EvacuationTables.MAX_VEHICLES_PER_LEG));
        mip.atMost(
                flowTime.plus(
                        switch (leg.stage()) {
                            case GATHER -> requireNonNull(longestInAndOut.get(leg.to()))[0];
                            case TRANSFER -> requireNonNull(longestInAndOut.get(leg.from()))[1];
                            case SUPPLY -> supplyTime;
                        },
                        -1),
                0);
        return trips;
    }

    private void needsOpenEnds(CandidateLeg leg, int variable, double most) {
        IntStream.of(leg.from(), leg.to())
                .filter(open::containsKey)
                .forEach(end -> mip.atMost(Expression.of(variable).plus(openAt(end), -most), 0));
    }

    private Expression addAreas() {
        Expression left = new Expression().plusConstant((double) town.everyone());
        for (int area : town.sites(Role.AREA)) {
            left.plus(at(leaving, area), -1);
            mip.atMost(at(leaving, area), town.people(area));
            Expression reach = new Expression().plus(at(leaving, area), 1);
            IntStream.of(town.sites(Role.MEETING))
                    .filter(meeting -> town.isInReach(area, meeting))
                    .forEach(meeting -> reach.plus(openAt(meeting), -town.people(area)));
            mip.atMost(reach, 0);
        }
        return left;
    }

    private void addSites() {
        for (int meeting : town.sites(Role.MEETING)) {
            mip.exactly(new Expression().plus(at(arriving, meeting), 1).plus(at(leaving, meeting), -1), 0);
        }
        for (int shelter : town.sites(Role.SHELTER)) {
            Expression people = at(arriving, shelter);
            mip.atMost(new Expression().plus(people, 1).plus(openAt(shelter), -beds(shelter)), 0);
            mip.atLeast(
                    new Expression()
                            .plus(people, 1)
                            .plus(openAt(shelter), -Tolerances.roundUp(town.leastFill(shelter))),
                    0);
            for (int item = 0; item < town.kits().size(); item++) {
                mip.atLeast(
                        new Expression()
                                .plus(
                                        at(kitsReceived, List.of(shelter, item)),
                                        town.kits().get(item).peoplePerUnit())
                                .plus(people, -1),
                        0);
            }
        }
        Expression count = new Expression();
        Expression beyondQuota = new Expression();
        for (int depot : town.sites(Role.DEPOT)) {
            count.plus(openAt(depot), 1);
            beyondQuota.plus(at(leaving, depot), 1).plus(openAt(depot), -town.leastFill(depot));
            if (Double.isFinite(town.capacity(depot))) {
                mip.atMost(new Expression().plus(at(leaving, depot), 1).plus(openAt(depot), -town.capacity(depot)), 0);
            }
        }
        mip.atMost(count, town.setting(EvacuationTables.MAX_DEPOTS));
        mip.atLeast(beyondQuota, 0);
    }

    /** Holds the legs that are not {@code free} to the plan's trips. */
    public void fix(EvacuationPlan plan, Predicate<CandidateLeg> free) {
        for (Run run : plan.runs()) {
            Columns leg = columns.get(CandidateLeg.key(run.from(), run.to()));
            if (leg != null && !free.test(leg.leg())) {
                IntStream.range(0, fleet.length)
                        .filter(type -> leg.trips()[type] >= 0)
                        .forEach(type -> mip.restrict(leg.trips()[type], run.trips()[type], run.trips()[type]));
                if (leg.people() >= 0) {
                    mip.restrict(leg.people(), run.people(), run.people());
                }
            }
        }
    }

    @Override
    public Mip mip() {
        return mip;
    }

    @Override
    public List<Expression> levels() {
        return levels;
    }

    @Override
    public EvacuationPlan plan(double[] values) {
        IntUnaryOperator whole = variable -> variable < 0 ? 0 : (int) Math.round(values[variable]);
        return EvacuationPlan.of(
                open.keySet().stream()
                        .filter(site -> whole.applyAsInt(openAt(site)) > 0)
                        .toList(),
                columns.values().stream()
                        .map(leg -> new Run(
                                leg.leg().from(),
                                leg.leg().to(),
                                IntStream.of(leg.trips()).map(whole).toArray(),
                                whole.applyAsInt(leg.people()),
                                Arrays.copyOf(
                                        IntStream.of(leg.kits()).map(whole).toArray(),
                                        town.kits().size())))
                        .toList());
    }

    @Override
    public double @Nullable [] wholeValues(EvacuationPlan plan) {
        double[] values = new double[mip.size()];
        plan.openings().forEach(site -> values[openAt(site)] = 1);
        for (Run run : plan.runs()) {
            Columns leg = columns.get(CandidateLeg.key(run.from(), run.to()));
            if (leg == null
                    || IntStream.range(0, fleet.length)
                            .anyMatch(type -> run.trips()[type] > 0 && leg.trips()[type] < 0)) {
                return null;
            }
            IntStream.range(0, fleet.length)
                    .filter(type -> leg.trips()[type] >= 0)
                    .forEach(type -> values[leg.trips()[type]] = run.trips()[type]);
            IntStream.range(0, leg.kits().length).forEach(item -> values[leg.kits()[item]] = run.kits()[item]);
            if (leg.people() >= 0) {
                values[leg.people()] = run.people();
            }
        }
        return values;
    }

    public static EvacuationProgram whole(EvacuationProblem problem) {
        return new EvacuationProgram(
                problem,
                CandidateLeg.allOf(problem.town()),
                problem.goals().limit(Objective.EVACUATION_TIME),
                problem.goals().limit(Objective.SUPPLY_TIME));
    }

    @Override
    public void name(Names names) {
        names.put(evacuationTime, Objective.EVACUATION_TIME.word());
        names.put(supplyTime, Objective.SUPPLY_TIME.word());
        open.forEach((site, variable) -> names.put(variable, "open", names.site(site)));
        for (Columns own : columns.values()) {
            String from = names.site(own.leg().from());
            String to = names.site(own.leg().to());
            names.put(own.people(), "people", from, to);
            IntStream.range(0, own.trips().length)
                    .forEach(type -> names.put(
                            own.trips()[type], "trips", town.crafts().get(type).id(), from, to));
            IntStream.range(0, own.kits().length)
                    .forEach(item -> names.put(own.kits()[item], "kits", names.id(Catalog.ITEMS, item), from, to));
        }
    }

    @Override
    public List<Site> sites() {
        return open.entrySet().stream()
                .map(site -> new Site(site.getKey(), Double.NaN, -1, Expression.of(site.getValue())))
                .toList();
    }
}
