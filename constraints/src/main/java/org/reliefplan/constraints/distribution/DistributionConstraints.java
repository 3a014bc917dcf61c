package org.reliefplan.constraints.distribution;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.bi.BiConstraintStream;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintCollector;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.reliefplan.constraints.engine.Guide;
import org.reliefplan.constraints.transport.Delivery;
import org.reliefplan.constraints.transport.TransportConstraints;
import org.reliefplan.constraints.transport.TransportFacts;
import org.reliefplan.constraints.transport.VehicleMove;
import org.reliefplan.domain.distribution.DistributionProblem;
import org.reliefplan.domain.transport.Goal;

/** The rules and goals of {@code distribution}. */
public class DistributionConstraints extends TransportConstraints<Prices> {
    DistributionConstraints(Guide<Prices> guide) {
        super(guide);
    }

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        belowTheFloor(factory);
        aim(factory);
        effort(factory);
        return withShared(
                factory,
                horizon(factory),
                vehicleContinuity(factory),
                aidOnHand(factory),
                timeGoal(factory),
                latenessGoal(factory));
    }

    public Constraint horizon(ConstraintFactory factory) {
        return rule(
                "horizon",
                factory.forEach(VehicleMove.class),
                move -> move.arrival() - problem(move.facts()).periods());
    }

    /** A vehicle leaves only from where it is, and only once it has arrived there. */
    public Constraint vehicleContinuity(ConstraintFactory factory) {
        return rule("vehicle continuity", journeys(factory), Journey::breaks);
    }

    /** No aid leaves a site, or is delivered there, before it has come. */
    public Constraint aidOnHand(ConstraintFactory factory) {
        return aidOnHand(factory, move -> 2 * move.period() + 1, move -> 2 * move.arrival());
    }

    public Constraint timeGoal(ConstraintFactory factory) {
        return goal(
                Goal.TIME,
                lastArrival(factory)
                        .map((facts, last) ->
                                new Total(facts, last * problem(facts).periodMinutes())));
    }

    public Constraint latenessGoal(ConstraintFactory factory) {
        return goal(
                Goal.LATENESS,
                lastArrival(factory).map((facts, last) -> new Total(facts, lateness(problem(facts), last))));
    }

    @Override
    protected boolean steersBy(Goal goal) {
        return false;
    }

    /** Stands in for the equity goal. */
    Constraint belowTheFloor(ConstraintFactory factory) {
        return guide.add(
                "aid below the floor",
                factory.forEach(ChosenAim.class)
                        .join(Delivery.class)
                        .map((aim, delivery) -> aim.value().share() * delivery.demand() - delivery.value()),
                (prices, lacking) -> prices.missing() * lacking);
    }

    /** The goals as they will be once the aim is reached. */
    Constraint aim(ConstraintFactory factory) {
        return guide.add(
                "aim",
                factory.forEach(ChosenAim.class),
                (prices, aim) -> prices.deviation() * aim.facts.deviationAt(aim.value()));
    }

    Constraint effort(ConstraintFactory factory) {
        return guide.add("time under way", journeys(factory), (prices, journey) -> prices.effort() * journey.effort());
    }

    private static UniConstraintStream<Journey> journeys(ConstraintFactory factory) {
        return factory.forEach(VehicleMove.class).groupBy(VEHICLE, LEGS).map(AS_JOURNEY);
    }

    private static BiConstraintStream<TransportFacts, Integer> lastArrival(ConstraintFactory factory) {
        return factory.forEach(VehicleMove.class).groupBy(FACTS, LATEST);
    }

    private static final Function<VehicleMove, Integer> VEHICLE = VehicleMove::slot;
    private static final UniConstraintCollector<VehicleMove, ?, List<VehicleMove>> LEGS = ConstraintCollectors.toList();
    private static final BiFunction<Integer, List<VehicleMove>, Journey> AS_JOURNEY = Journey::new;
    private static final Function<VehicleMove, TransportFacts> FACTS = VehicleMove::facts;
    private static final UniConstraintCollector<VehicleMove, ?, Integer> LATEST =
            ConstraintCollectors.<VehicleMove, Integer>max(VehicleMove::arrival);

    /** The sum of squares in closed form: n points, the first of them {@code first} minutes late. */
    private static double lateness(DistributionProblem problem, int last) {
        double step = problem.periodMinutes();
        double target = problem.data().target(Goal.LATENESS).value();
        double firstLate = Math.floor(target / step) + 1;
        double n = Math.max(0, last - firstLate + 1);
        double first = firstLate * step - target;
        return step * (n * first * first + first * step * n * (n - 1) + step * step * (n - 1) * n * (2 * n - 1) / 6);
    }

    private static DistributionProblem problem(TransportFacts facts) {
        return ((DistributionFacts) facts).problem;
    }

    private record Journey(int vehicle, List<VehicleMove> moves) {
        double effort() {
            int last = 0;
            for (VehicleMove move : moves) {
                last = Math.max(last, move.arrival());
            }
            return last * moves.get(0).facts().data().type(moves.get(0).type()).capacity();
        }

        double breaks() {
            List<VehicleMove> ordered = new ArrayList<>(moves);
            ordered.sort(Comparator.comparingInt(VehicleMove::period));
            int site = ((DistributionFacts) ordered.get(0).facts()).homeOf[vehicle];
            int time = 0;
            int breaks = 0;
            for (VehicleMove move : ordered) {
                breaks += move.value().from() != site || move.period() < time ? 1 : 0;
                site = move.value().to();
                time = move.arrival();
            }
            return breaks;
        }
    }
}
