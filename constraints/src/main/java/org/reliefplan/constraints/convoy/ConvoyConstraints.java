package org.reliefplan.constraints.convoy;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintCollector;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.reliefplan.constraints.engine.Guide;
import org.reliefplan.constraints.engine.Scale;
import org.reliefplan.constraints.transport.Delivery;
import org.reliefplan.constraints.transport.TransportConstraints;
import org.reliefplan.constraints.transport.TransportFacts;
import org.reliefplan.constraints.transport.VehicleMove;
import org.reliefplan.domain.transport.Goal;

/** The rules and goals of {@code convoy}. */
public class ConvoyConstraints extends TransportConstraints<ConvoyJudge> {
    ConvoyConstraints(Guide<ConvoyJudge> guide) {
        super(guide);
    }

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        belowTheFloor(factory);
        floors(factory);
        lateSites(factory);
        riskyConvoys(factory);
        return withShared(
                factory,
                convoySize(factory),
                vehiclesOnHand(factory),
                aidOnHand(factory),
                noCycle(factory),
                timeGoal(factory),
                priorityGoal(factory),
                worstReliabilityGoal(factory),
                reliabilityGoal(factory),
                worstRansackGoal(factory),
                securityGoal(factory));
    }

    public Constraint convoySize(ConstraintFactory factory) {
        return rule(
                "convoy size",
                convoys(factory),
                convoy -> convoy.size() - convoy.problem().maxConvoy());
    }

    public Constraint vehiclesOnHand(ConstraintFactory factory) {
        UniConstraintStream<VehicleMove> moves = factory.forEach(VehicleMove.class);
        return rule(
                "vehicles on hand",
                moves.map(move -> new Depot(move.facts(), move.value().from(), move.type()), move -> move.value()
                                .count())
                        .concat(moves.map(
                                move -> new Depot(move.facts(), move.value().to(), move.type()),
                                move -> -move.value().count()))
                        .groupBy(
                                (depot, count) -> depot,
                                ConstraintCollectors.sum((Depot depot, Integer count) -> count))
                        .map(Departures::new),
                out -> out.count()
                        - out.depot()
                                .facts()
                                .data()
                                .fleet(out.depot().type())[out.depot().site()]);
    }

    public Constraint aidOnHand(ConstraintFactory factory) {
        return aidOnHand(factory, move -> 0, move -> 0);
    }

    public Constraint noCycle(ConstraintFactory factory) {
        return rule("no cycle", timetable(factory), Timetable::stuck);
    }

    public Constraint timeGoal(ConstraintFactory factory) {
        return goal(
                Goal.TIME, timetable(factory).map(timetable -> new Total(timetable.facts(), timetable.lastArrival())));
    }

    public Constraint priorityGoal(ConstraintFactory factory) {
        return goal(
                Goal.PRIORITY,
                factory.forEach(Delivery.class)
                        .filter(delivery -> delivery.site() == ((ConvoyFacts) delivery.facts()).problem.prioritySite())
                        .map(delivery -> new Total(delivery.facts(), delivery.value() / delivery.demand())));
    }

    public Constraint worstReliabilityGoal(ConstraintFactory factory) {
        return goal(
                Goal.WORST_RELIABILITY,
                convoys(factory)
                        .groupBy(Convoy::facts, ConstraintCollectors.min((Convoy convoy) -> convoy.problem()
                                .reliability(convoy.arc())))
                        .map(Total::new));
    }

    public Constraint reliabilityGoal(ConstraintFactory factory) {
        return goal(
                Goal.RELIABILITY, sumOfLogs(factory, convoy -> convoy.problem().logReliability(convoy.arc())));
    }

    public Constraint worstRansackGoal(ConstraintFactory factory) {
        return goal(
                Goal.WORST_RANSACK,
                convoys(factory)
                        .groupBy(
                                Convoy::facts,
                                ConstraintCollectors.max((Convoy convoy) ->
                                        convoy.size() * convoy.problem().logRansack(convoy.arc())))
                        .map(Total::new));
    }

    public Constraint securityGoal(ConstraintFactory factory) {
        return goal(
                Goal.SECURITY,
                sumOfLogs(
                        factory,
                        convoy -> convoy.problem().logSafety(convoy.arc())
                                * (2.0 * convoy.problem().maxConvoy() - convoy.size())
                                / convoy.problem().maxConvoy()));
    }

    @Override
    protected boolean steersBy(Goal goal) {
        return goal != Goal.EQUITY && goal != Goal.PRIORITY;
    }

    /** Stands in for the equity and priority goals. */
    Constraint belowTheFloor(ConstraintFactory factory) {
        return guide.add(
                "aid below the floor",
                factory.forEach(ChosenFloors.class)
                        .join(Delivery.class)
                        .map((floors, delivery) ->
                                floors.value().of((ConvoyFacts) delivery.facts(), delivery.site()) - delivery.value()),
                (judge, lacking) -> judge.missingPrice() * lacking);
    }

    /** Those two goals as they will be once the floors are reached. */
    Constraint floors(ConstraintFactory factory) {
        return guide.add("floors", factory.forEach(ChosenFloors.class), (judge, floors) -> floors.value()
                .deviation(judge.facts().data()));
    }

    /** The time goal sees only the last arrival, and this sees them all. */
    Constraint lateSites(ConstraintFactory factory) {
        return guide.add("late sites", timetable(factory), (judge, timetable) -> judge.lateness(timetable.ready()));
    }

    /** Likewise for the goals on the worst road. */
    Constraint riskyConvoys(ConstraintFactory factory) {
        return guide.add(
                "risky convoys", convoys(factory), (judge, convoy) -> judge.risk(convoy.index(), convoy.size()));
    }

    private static UniConstraintStream<Total> sumOfLogs(ConstraintFactory factory, ToDoubleFunction<Convoy> logarithm) {
        return convoys(factory)
                .groupBy(
                        Convoy::facts,
                        ConstraintCollectors.sumLong(convoy -> Scale.LOGS.scaled(logarithm.applyAsDouble(convoy))))
                .map((facts, sum) -> new Total(facts, Scale.LOGS.amount(sum)));
    }

    private static UniConstraintStream<Convoy> convoys(ConstraintFactory factory) {
        return factory.forEach(VehicleMove.class).groupBy(ARC, TYPES).map(AS_CONVOY);
    }

    private static UniConstraintStream<Timetable> timetable(ConstraintFactory factory) {
        return convoys(factory).groupBy(ALL).map(AS_TIMETABLE);
    }

    // Timefold shares a node between constraints only if it is built from the very same objects.
    private static final Function<VehicleMove, Integer> ARC = VehicleMove::slot;
    private static final UniConstraintCollector<VehicleMove, ?, List<VehicleMove>> TYPES =
            ConstraintCollectors.toList();
    private static final BiFunction<Integer, List<VehicleMove>, Convoy> AS_CONVOY = Convoy::of;
    private static final UniConstraintCollector<Convoy, ?, List<Convoy>> ALL = ConstraintCollectors.toList();
    private static final Function<List<Convoy>, Timetable> AS_TIMETABLE = Timetable::of;

    private record Depot(TransportFacts facts, int site, int type) {}

    private record Departures(Depot depot, int count) {}
}
