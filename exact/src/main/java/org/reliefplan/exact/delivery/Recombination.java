package org.reliefplan.exact.delivery;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.reliefplan.domain.delivery.DeliveryPlan;
import org.reliefplan.domain.delivery.DeliveryProblem;
import org.reliefplan.domain.delivery.Journey;
import org.reliefplan.domain.delivery.Stopover;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.exact.mip.Answer;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.programs.delivery.JourneyPartition;

/** Gathers the journeys of the plans that it is shown, and has set partitioning make a better plan of them. */
final class Recombination {
    private static final int FIRST_COLUMNS = 2500;
    private static final int LEAST_NEWS = 20;

    /** A journey, with the levels of the best plan that had it. */
    private record Column(Journey journey, double cost, double[] levels) {}

    private final DeliveryProblem problem;
    private final Driver<DeliveryPlan> driver;
    private final Queue<DeliveryPlan> shown = new ConcurrentLinkedQueue<>();

    /** By the group and what is loaded and dropped. Of those that differ only in their order, the cheapest is kept. */
    private final Map<List<Object>, Column> columns = new HashMap<>();

    private double most = FIRST_COLUMNS;
    private int news;

    Recombination(DeliveryProblem problem, Driver<DeliveryPlan> driver) {
        this.problem = problem;
        this.driver = driver;
        driver.pool().onShown(shown::add);
        driver.pool().onPlan(best -> shown.add(best.plan()));
    }

    /** The {@code source} makes more plans where no search shows any. */
    void run(Supplier<DeliveryPlan> source) {
        double seconds = driver.deadline().secondsLeft();
        while (!driver.deadline().passed()) {
            Deadline gathering = driver.deadline().atMost(Math.min(2, 0.05 * seconds));
            do {
                if (driver.alone()) {
                    shown.add(source.get());
                } else {
                    driver.awaitPlan(() -> !shown.isEmpty(), driver.deadline());
                }
                gather();
            } while (!gathering.passed()
                    || (news < LEAST_NEWS && !driver.deadline().passed()));
            partition(driver.deadline().atMost(Math.max(2, 0.1 * seconds)));
        }
    }

    private void gather() {
        for (DeliveryPlan plan = shown.poll(); plan != null; plan = shown.poll()) {
            Evaluation found = problem.check(plan);
            if (found.valid()) {
                driver.pool().offer(plan);
                plan.journeys()
                        .forEach(journey ->
                                add(JourneyPartition.forGroup(problem.operation(), journey), found.levels()));
            }
        }
    }

    private void add(Journey journey, double[] levels) {
        Map<Object, Double> work = new HashMap<>();
        for (Stopover stop : journey.stops()) {
            stop.drops().forEach(drop -> work.merge(drop.order(), drop.amount(), Double::sum));
            stop.loads().forEach(load -> work.merge(List.of(stop.site(), load.item()), load.amount(), Double::sum));
        }
        Column next = new Column(journey, problem.costOf(journey), levels);
        news += columns.containsKey(List.of(journey.truck(), work)) ? 0 : 1;
        columns.merge(List.of(journey.truck(), work), next, (old, any) -> {
            Column kept = next.cost < old.cost - Tolerances.ROUNDING ? next : old;
            return new Column(kept.journey, kept.cost, Arrays.compare(levels, old.levels) < 0 ? levels : old.levels);
        });
    }

    private void partition(Deadline until) {
        Incumbent<DeliveryPlan> best = driver.pool().best();
        if (until.passed() || best.plan().journeys().isEmpty()) {
            return;
        }
        news = 0;
        List<Journey> journeys = Stream.concat(
                        problem.trimmed(best.plan()).journeys().stream()
                                .map(journey -> JourneyPartition.forGroup(problem.operation(), journey)),
                        columns.values().stream()
                                .sorted(Comparator.comparing(Column::levels, Arrays::compare))
                                .limit((long) most)
                                .map(Column::journey))
                .toList();
        int level = best.levels()[DeliveryProblem.DEVIATION] > 0 ? DeliveryProblem.DEVIATION : DeliveryProblem.COST;
        Answer answer = driver.branch(
                new JourneyPartition(problem, journeys, best.levels()[DeliveryProblem.SHORTFALL]), best, level, until);
        most = answer.finished()
                ? Math.max(most, 1.4 * Math.min(most, columns.size()))
                : Math.max(200, 0.6 * Math.min(most, columns.size()));
    }
}
