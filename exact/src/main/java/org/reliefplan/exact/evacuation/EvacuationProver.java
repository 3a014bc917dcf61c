package org.reliefplan.exact.evacuation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.evacuation.EvacuationPlan;
import org.reliefplan.domain.evacuation.EvacuationProblem;
import org.reliefplan.domain.evacuation.Objective;
import org.reliefplan.domain.evacuation.Role;
import org.reliefplan.domain.evacuation.Run;
import org.reliefplan.domain.evacuation.Stage;
import org.reliefplan.domain.evacuation.Town;
import org.reliefplan.domain.model.Bound;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Refutation;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.exact.mip.Answer;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.linear.Mip;
import org.reliefplan.programs.evacuation.CandidateLeg;
import org.reliefplan.programs.evacuation.CheapestWays;
import org.reliefplan.programs.evacuation.EvacuationProgram;
import org.reliefplan.programs.evacuation.FullLoads;

/** Proves a small instance outright. A large one gets the bounds of {@link FullLoads}, and small programs around the best plan. */
public final class EvacuationProver {
    private static final int BRANCHABLE_LEGS = 600;

    /** Beyond this the relaxations would not be solved in any usual time. */
    private static final int MOST_LEGS = 600_000;

    private final EvacuationProblem problem;
    private final Town town;
    private final Driver<EvacuationPlan> driver;
    private final SolutionPool<EvacuationPlan> pool;
    private final Deadline deadline;
    private final List<CandidateLeg> legs;
    private final boolean tooLarge;
    private final CheapestWays ways;
    private double regionSize = 8;

    public EvacuationProver(EvacuationProblem problem, Driver<EvacuationPlan> driver) {
        this.problem = problem;
        this.driver = driver;
        town = problem.town();
        pool = driver.pool();
        deadline = driver.deadline();
        long pairs = Stream.of(Stage.values())
                .mapToLong(stage -> (long) town.sites(stage.from()).length * town.sites(stage.to()).length)
                .sum();
        tooLarge = pairs > MOST_LEGS;
        legs = tooLarge ? List.of() : CandidateLeg.allOf(town);
        ways = new CheapestWays(town);
    }

    public void run() {
        driver.prove(pool.best(), 0, ways.leastLeft());
        boundByCheapestWays(ways.leastLeft());
        pool.onPlan(best -> boundByCheapestWays(best.levels()[0]));
        boundByCheapestWays(pool.best().levels()[0]);
        if (tooLarge) {
            // The bounds follow the search's plans for as long as this waits.
            driver.awaitPlan(() -> driver.alone() || driver.isProven(0), deadline);
            return;
        }
        if (!driver.alone()) {
            driver.awaitPlan(pool::hasAnswer, deadline.share(0.2));
        }
        if (!driver.isProven(0)) {
            FullLoads all = FullLoads.whole(town, legs, problem.goals(), Mip.UNLIMITED);
            double leastLeft = driver.backend()
                    .relax(all.mip(), all.leftBehind(), deadline.share(0.4))
                    .bound();
            driver.prove(pool.best(), 0, Math.ceil(leastLeft - Tolerances.EQUALITY * (double) (1 + town.everyone())));
        }
        if (legs.size() <= BRANCHABLE_LEGS) {
            prove(legs.size() <= BRANCHABLE_LEGS / 6 ? deadline : deadline.share(0.6));
        }
        // A bound on a later level holds only for plans that leave no more behind, so the first level has to settle.
        improve(deadline.share(driver.alone() ? 0.6 : 0.2).orWhen(() -> driver.isProven(0)));
        if (pool.hasPlan()) {
            resupply(deadline.share(0.25));
            boundWeighted(deadline.share(driver.alone() ? 0.5 : 0.8));
            resupply(deadline.share(0.7));
            boundCost(deadline.share(0.5));
        }
        improve(deadline);
    }

    private void boundByCheapestWays(double left) {
        if (left < Bound.NO_CAP) {
            pool.prove(new Bound(
                    new double[] {left},
                    Stream.of(Objective.values())
                            .mapToDouble(goal -> problem.goals().rate(goal) * ways.least(goal, left))
                            .sum()));
            if (driver.levelCount() > 2) {
                pool.prove(new Bound(new double[] {left, Bound.NO_CAP}, ways.least(Objective.COST, left)));
            }
        }
    }

    private void prove(Deadline until) {
        for (int level = 0; level < driver.levelCount() && !until.passed(); level++) {
            if (!driver.isProven(level)) {
                Incumbent<EvacuationPlan> best = pool.best();
                Answer answer = driver.branch(program(legs, best, level), best, level, until);
                if (answer.bound() == Double.POSITIVE_INFINITY && !pool.hasPlan()) {
                    pool.refute(new Refutation(town.pins().conflicts(), true));
                    return;
                }
                driver.prove(
                        level == 0 ? pool.best() : best,
                        level,
                        level == 0 ? Math.ceil(answer.bound() - Tolerances.SOLVER_SLACK) : answer.bound());
            }
        }
    }

    private EvacuationProgram program(List<CandidateLeg> over, Incumbent<EvacuationPlan> best, int level) {
        return new EvacuationProgram(
                problem,
                over,
                longest(Objective.EVACUATION_TIME, best, level),
                longest(Objective.SUPPLY_TIME, best, level));
    }

    /** No plan that is as good as the best takes longer. */
    private double longest(Objective goal, Incumbent<EvacuationPlan> best, int level) {
        double rate = problem.goals().rate(goal);
        double weighted = best.levels()[EvacuationProblem.WEIGHTED];
        return Math.min(
                problem.goals().limit(goal),
                level == 0 || rate == 0 || !best.isPlan()
                        ? Mip.UNLIMITED
                        : (weighted + 3 * Levels.slack(weighted)) / rate);
    }

    private void boundWeighted(Deadline until) {
        Incumbent<EvacuationPlan> best = pool.best();
        Evaluation found = problem.check(best.plan());
        double left = best.levels()[0];
        BiFunction<Objective, DoubleFunction<FullLoads>, TimeBound> side = (goal, program) -> new TimeBound(
                problem.goals().rate(goal),
                problem.goals().rate(Objective.COST),
                found.measure(goal.word()),
                ways.least(goal, left),
                longest(goal, best, 1),
                goal == Objective.SUPPLY_TIME ? ways.leastShelter(left) : ways.leastFares(left),
                program);
        List<TimeBound> sides = List.of(
                side.apply(Objective.EVACUATION_TIME, cap -> FullLoads.people(town, legs, cap, left)),
                side.apply(Objective.SUPPLY_TIME, cap -> FullLoads.supplies(town, legs, cap, left)));
        while (!until.passed() && !driver.isProven(1)) {
            TimeBound next = Collections.min(sides, Comparator.comparingDouble(TimeBound::spent));
            if (Double.isInfinite(next.spent())) {
                break;
            }
            next.refine(driver.backend(), until);
            driver.prove(best, 1, sides.stream().mapToDouble(TimeBound::value).sum());
        }
    }

    private void boundCost(Deadline until) {
        Incumbent<EvacuationPlan> best = pool.best();
        if (driver.levelCount() > 2) {
            FullLoads all = FullLoads.whole(town, legs, problem.goals(), best.levels()[0]);
            double least = driver.backend().relax(all.mip(), all.cost(), until).bound() * (1 - Tolerances.FEASIBILITY);
            if (least <= best.levels()[2]) {
                pool.prove(new Bound(new double[] {best.levels()[0], Bound.NO_CAP}, least));
            }
        }
    }

    /** The slowest delivery falls only once depots change for many shelters at a time, which no region allows. People stay as they are. */
    private void resupply(Deadline until) {
        Incumbent<EvacuationPlan> best = pool.best();
        Set<Long> used = best.plan().runs().stream()
                .map(run -> CandidateLeg.key(run.from(), run.to()))
                .collect(Collectors.toSet());
        Predicate<CandidateLeg> free =
                leg -> leg.stage() == Stage.SUPPLY && best.plan().openings().contains(leg.to());
        if (!until.passed()
                && town.pins().isEmpty()
                && legs.stream().filter(free).count() <= BRANCHABLE_LEGS) {
            EvacuationProgram program = program(
                    legs.stream()
                            .filter(free.or(leg -> used.contains(leg.key())))
                            .toList(),
                    best,
                    1);
            program.fix(best.plan(), free);
            driver.branch(program, best, 1, until);
        }
    }

    /** Frees the legs among a few sites of each role, near to one area, and keeps the rest of the best plan. */
    private void improve(Deadline until) {
        int[] areas = town.sites(Role.AREA);
        while (!until.passed() && areas.length > 0) {
            Incumbent<EvacuationPlan> best = pool.best();
            int level = driver.isProven(0)
                            || (best.isPlan()
                                    && !driver.alone()
                                    && driver.random().nextInt(3) == 0)
                    ? 1
                    : 0;
            Set<Integer> region = region(best.plan(), level);
            Predicate<CandidateLeg> free = leg -> region.contains(leg.from()) && region.contains(leg.to());
            Set<Long> used = best.plan().runs().stream()
                    .map(run -> CandidateLeg.key(run.from(), run.to()))
                    .collect(Collectors.toSet());
            EvacuationProgram program = program(
                    legs.stream()
                            .filter(leg -> free.test(leg)
                                    || used.contains(leg.key())
                                    || !town.pins().at(leg.from()).isEmpty())
                            .toList(),
                    best,
                    level);
            program.fix(best.plan(), free);
            boolean finished =
                    driver.branch(program, best, level, until.atMost(2)).finished();
            regionSize = Math.max(3, Math.min(town.network().size(), regionSize * (finished ? 1.2 : 0.8)));
        }
    }

    private Set<Integer> region(EvacuationPlan plan, int level) {
        Map<Integer, Integer> moved =
                plan.runs().stream().collect(Collectors.toMap(Run::from, Run::people, Integer::sum));
        List<Integer> areas =
                IntStream.of(town.sites(Role.AREA)).boxed().collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(areas, driver.random());
        int centre = areas.stream()
                .filter(area -> level > 0 || moved.getOrDefault(area, 0) < town.people(area))
                .findFirst()
                .orElse(areas.get(0));
        Set<Integer> region = new HashSet<>(List.of(centre));
        grow(region, Stage.GATHER, CandidateLeg::from, CandidateLeg::to);
        grow(region, Stage.GATHER, CandidateLeg::to, CandidateLeg::from);
        grow(region, Stage.TRANSFER, CandidateLeg::from, CandidateLeg::to);
        IntStream.of(town.sites(Role.DEPOT)).forEach(region::add);
        return region;
    }

    private void grow(
            Set<Integer> region, Stage stage, ToIntFunction<CandidateLeg> inside, ToIntFunction<CandidateLeg> outside) {
        Map<Integer, Double> nearness = legs.stream()
                .filter(leg -> leg.stage() == stage && region.contains(inside.applyAsInt(leg)))
                .collect(Collectors.toMap(
                        outside::applyAsInt,
                        leg -> (1 + leg.quickest()) * (1 + driver.random().nextDouble()),
                        Math::min));
        nearness.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .limit((long) regionSize)
                .forEach(site -> region.add(site.getKey()));
    }
}
