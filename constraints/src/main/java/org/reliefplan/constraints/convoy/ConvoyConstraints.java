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
import org.reliefplan.constraints.engine.Scale;
import org.reliefplan.constraints.transport.Delivery;
import org.reliefplan.constraints.transport.TransportConstraints;
import org.reliefplan.constraints.transport.TransportFacts;
import org.reliefplan.constraints.transport.VehicleMove;
import org.reliefplan.domain.transport.Goal;

/** The rules and goals of {@code convoy}. */
public class ConvoyConstraints extends TransportConstraints {

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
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
                moves.map(move -> new Depot(move.facts(), move.made().from(), move.type()), move -> move.made()
                                .count())
                        .concat(moves.map(
                                move -> new Depot(move.facts(), move.made().to(), move.type()),
                                move -> -move.made().count()))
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
                        .map(delivery -> new Total(delivery.facts(), delivery.getAmount() / delivery.demand())));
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
