package org.reliefplan.constraints.transport;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintCollector;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.reliefplan.constraints.engine.Guide;
import org.reliefplan.constraints.engine.Scores;
import org.reliefplan.constraints.engine.Steering;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.transport.Goal;
import org.reliefplan.domain.transport.Transport;

/** The rules and goals of both transport models. */
public abstract class TransportConstraints<S extends Steering> implements ConstraintProvider {
    protected final Guide<S> guide;

    protected TransportConstraints(Guide<S> guide) {
        this.guide = guide;
    }

    /** The constraints of this class, for a model to add its own to. */
    protected final Constraint[] withShared(ConstraintFactory factory, Constraint... own) {
        return guide.with(
                factory,
                Stream.concat(
                                Stream.of(
                                        vehicleCapacity(factory),
                                        closedLink(factory),
                                        withinDemand(factory),
                                        withinQuantity(factory),
                                        withinBudget(factory),
                                        shortfall(factory),
                                        costGoal(factory),
                                        equityGoal(factory),
                                        cost(factory)),
                                Stream.of(own))
                        .toArray(Constraint[]::new));
    }

    public Constraint vehicleCapacity(ConstraintFactory factory) {
        return rule(
                "vehicle capacity",
                factory.forEach(VehicleMove.class),
                move -> excess(
                        move.value().load(),
                        move.value().count()
                                * move.facts().data().type(move.type()).capacity()));
    }

    public Constraint closedLink(ConstraintFactory factory) {
        return rule("closed link", factory.forEach(VehicleMove.class), move -> {
            int barred = 0;
            for (Arc arc : move.value().arcs()) {
                barred += move.facts().data().allows(move.type(), arc) ? 0 : 1;
            }
            return barred;
        });
    }

    public Constraint withinDemand(ConstraintFactory factory) {
        return rule("demand", factory.forEach(Delivery.class), delivery -> excess(delivery.value(), delivery.demand()));
    }

    public Constraint withinQuantity(ConstraintFactory factory) {
        return rule(
                "quantity",
                delivered(factory),
                total -> excess(total.value(), total.data().quantity()));
    }

    public Constraint withinBudget(ConstraintFactory factory) {
        return rule(
                "budget",
                spent(factory),
                total -> excess(total.value(), total.data().budget()));
    }

    public Constraint shortfall(ConstraintFactory factory) {
        return guide.measure(
                "shortfall",
                Transport.SHORTFALL,
                delivered(factory),
                total -> total.data().quantity() - total.value());
    }

    public Constraint costGoal(ConstraintFactory factory) {
        return goal(Goal.COST, spent(factory));
    }

    public Constraint equityGoal(ConstraintFactory factory) {
        return goal(
                Goal.EQUITY,
                factory.forEach(Delivery.class)
                        .filter(delivery -> delivery.demand() > 0)
                        .groupBy(
                                Delivery::facts,
                                ConstraintCollectors.max(
                                        (Delivery delivery) -> 1 - delivery.value() / delivery.demand()))
                        .map(Total::new));
    }

    public Constraint cost(ConstraintFactory factory) {
        return guide.measure("cost", Transport.COST, spent(factory), Total::value);
    }

    /** Aid leaves a site and comes to the next at these steps, and is delivered after all of them. */
    protected static Constraint aidOnHand(
            ConstraintFactory factory, ToIntFunction<VehicleMove> leaves, ToIntFunction<VehicleMove> arrives) {
        UniConstraintStream<VehicleMove> loaded =
                factory.forEach(VehicleMove.class).filter(move -> move.value().load() > 0);
        return rule(
                "aid on hand",
                loaded.map(move -> new StockChange(
                                move.facts(),
                                move.value().from(),
                                leaves.applyAsInt(move),
                                -move.value().load()))
                        .concat(loaded.map(move -> new StockChange(
                                move.facts(),
                                move.value().to(),
                                arrives.applyAsInt(move),
                                move.value().load())))
                        .concat(factory.forEach(Delivery.class)
                                .map(delivery -> new StockChange(
                                        delivery.facts(), delivery.site(), Integer.MAX_VALUE, -delivery.value())))
                        .groupBy(StockChange::site, StockProfile.collector())
                        .map((site, low) -> low),
                StockProfile.Low::overdraft);
    }

    /** A measure of the whole plan. */
    public record Total(TransportFacts facts, double value) {
        static Total ofAmounts(TransportFacts facts, long sum) {
            return new Total(facts, facts.amounts().amount(sum));
        }

        static Total ofMoney(TransportFacts facts, long sum) {
            return new Total(facts, facts.money().amount(sum));
        }

        public Transport data() {
            return facts.data();
        }

        @Override
        public String toString() {
            return "the whole plan";
        }
    }

    private static UniConstraintStream<Total> delivered(ConstraintFactory factory) {
        return factory.forEach(Delivery.class)
                .groupBy(SITE_FACTS, SUM_OF_AMOUNTS)
                .map(AS_AMOUNT);
    }

    private static UniConstraintStream<Total> spent(ConstraintFactory factory) {
        return factory.forEach(VehicleMove.class)
                .groupBy(MOVE_FACTS, SUM_OF_COSTS)
                .map(AS_MONEY);
    }

    // Timefold shares a node between constraints only if it is built from the very same objects.
    private static final Function<Delivery, TransportFacts> SITE_FACTS = Delivery::facts;
    private static final Function<VehicleMove, TransportFacts> MOVE_FACTS = VehicleMove::facts;
    private static final UniConstraintCollector<Delivery, ?, Long> SUM_OF_AMOUNTS =
            ConstraintCollectors.sumLong(delivery -> delivery.facts().amounts().scaled(delivery.value()));
    private static final UniConstraintCollector<VehicleMove, ?, Long> SUM_OF_COSTS =
            ConstraintCollectors.sumLong(move -> move.facts().money().scaled(move.cost()));
    private static final BiFunction<TransportFacts, Long, Total> AS_AMOUNT = Total::ofAmounts;
    private static final BiFunction<TransportFacts, Long, Total> AS_MONEY = Total::ofMoney;

    /** Whether the guide follows a goal as it is. For the others the model has a smooth stand-in. */
    protected abstract boolean steersBy(Goal goal);

    protected Constraint goal(Goal goal, UniConstraintStream<Total> measure) {
        String name = goal.word().replace('_', ' ') + " goal";
        ToDoubleFunction<Total> deviation = total -> total.data().target(goal).deviation(total.value());
        return steersBy(goal)
                ? guide.measure(name, Transport.DEVIATION, measure, deviation)
                : Scores.measure(name, Transport.DEVIATION, measure, deviation);
    }

    protected static <A> Constraint rule(String name, UniConstraintStream<A> subjects, ToDoubleFunction<A> brokenBy) {
        return Scores.rule(name, subjects, brokenBy);
    }

    protected static double excess(double value, double limit) {
        return Scores.excess(value, limit);
    }
}
