package org.reliefplan.constraints.centres;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.Joiners;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.reliefplan.constraints.engine.Guide;
import org.reliefplan.constraints.engine.Scale;
import org.reliefplan.constraints.engine.Scores;
import org.reliefplan.constraints.engine.Steering;
import org.reliefplan.constraints.location.FacilityOpening;
import org.reliefplan.constraints.location.SitingConstraints;
import org.reliefplan.domain.centres.Catchment;
import org.reliefplan.domain.centres.CentreModel;
import org.reliefplan.domain.location.Facilities;
import org.reliefplan.domain.location.Flow;

/** The rules and levels of the centre models. */
final class CentreConstraints extends SitingConstraints {
    private final Catchment data;
    private final Scale people;

    CentreConstraints(Catchment data, Guide<Steering> guide) {
        super(guide);
        this.data = data;
        people = Scale.upTo(2 * data.allDemand());
    }

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        UniConstraintStream<Flow> walks = walks(factory);
        UniConstraintStream<Load> loads = loads(walks);
        UniConstraintStream<Double> served = served(factory);
        Stream<Constraint> levels =
                switch (data.model()) {
                    case COST ->
                        Stream.of(unserved(factory), openingCost(factory), collectCost(walks), supplyCost(walks));
                    case FEWEST -> Stream.of(unserved(factory), centres(factory), travel(walks));
                    case COVERAGE -> Stream.of(serviceMissed(served), travel(walks));
                };
        return guide.with(
                factory,
                Stream.concat(
                                Stream.of(
                                        oneSize(factory),
                                        openCount(factory),
                                        pins(factory),
                                        openBeforeUse(loads),
                                        capacity(loads),
                                        range(walks),
                                        demand(factory),
                                        supply(served)),
                                levels)
                        .toArray(Constraint[]::new));
    }

    @Override
    protected Facilities facilities(int scenario) {
        return data.centres();
    }

    @Override
    protected UniConstraintStream<Flow> forbiddenFlows(ConstraintFactory factory) {
        return factory.forEach(Assignment.class)
                .filter(assignment -> !data.pins().isEmpty())
                .flattenLast(Assignment::value)
                .filter(flow -> !data.pins().allowsAssignment(flow.to(), flow.from(), ""));
    }

    /** Each is the people of one site who go to one centre. */
    static UniConstraintStream<Flow> walks(ConstraintFactory factory) {
        return factory.forEach(Assignment.class).flattenLast(Assignment::value);
    }

    record Load(int centre, double people) {}

    UniConstraintStream<Load> loads(UniConstraintStream<Flow> walks) {
        return walks.groupBy(Flow::from, ConstraintCollectors.sumLong(flow -> people.scaled(flow.amount())))
                .map((centre, sum) -> new Load(centre, people.amount(sum)));
    }

    UniConstraintStream<Double> served(ConstraintFactory factory) {
        return factory.forEach(Assignment.class)
                .groupBy(ConstraintCollectors.sumLong(assignment -> people.scaled(assignment.served())))
                .map(people::amount);
    }

    Constraint openBeforeUse(UniConstraintStream<Load> loads) {
        return Scores.rule(
                "open before use",
                loads.ifNotExists(FacilityOpening.class, Joiners.equal(Load::centre, FacilityOpening::site)),
                Load::people);
    }

    Constraint capacity(UniConstraintStream<Load> loads) {
        return Scores.rule(
                "capacity",
                loads.join(FacilityOpening.class, Joiners.equal(Load::centre, FacilityOpening::site))
                        .map((load, opening) ->
                                Scores.excess(load.people(), size(opening).capacity())),
                excess -> excess);
    }

    Constraint range(UniConstraintStream<Flow> walks) {
        return Scores.rule("range", walks, flow -> data.band(flow.from(), flow.to()) < 0 ? 1 : 0);
    }

    /** A site gets no more than it needs: whole or not at all, or else from each band only those who walk so far. */
    Constraint demand(ConstraintFactory factory) {
        return Scores.rule("demand", factory.forEach(Assignment.class), assignment -> {
            double demand = data.demand(assignment.site());
            double excess = Scores.excess(assignment.served(), demand);
            double[] inBand = new double[data.bands().size()];
            for (Flow flow : assignment.value()) {
                int band = data.band(flow.from(), flow.to());
                if (!data.splitsSites()) {
                    excess += Scores.excess(demand, flow.amount());
                } else if (band >= 0) {
                    inBand[band] += flow.amount();
                }
            }
            for (int band = 0; band < inBand.length; band++) {
                excess += Scores.excess(inBand[band], data.bands().get(band).share() * demand);
            }
            return excess;
        });
    }

    Constraint supply(UniConstraintStream<Double> served) {
        return Scores.rule("supply and stock", served, all -> Scores.excess(all, data.supply()));
    }

    Constraint unserved(ConstraintFactory factory) {
        return guide.measure(
                "unserved",
                0,
                factory.forEach(Assignment.class)
                        .filter(assignment -> assignment.value().isEmpty()),
                assignment -> data.demand(assignment.site()));
    }

    Constraint serviceMissed(UniConstraintStream<Double> served) {
        double most = data.mostServed();
        return guide.measure("service missed", 0, served, all -> most - all);
    }

    Constraint centres(ConstraintFactory factory) {
        return guide.measure("centres", 1, factory.forEach(FacilityOpening.class), opening -> 1);
    }

    Constraint openingCost(ConstraintFactory factory) {
        return guide.measure("opening cost", 1, factory.forEach(FacilityOpening.class), opening -> size(opening)
                .openCost());
    }

    Constraint travel(UniConstraintStream<Flow> walks) {
        return guide.measure(
                "travel",
                data.model() == CentreModel.FEWEST ? 2 : 1,
                walks,
                flow -> flow.amount() * data.km(flow.from(), flow.to()));
    }

    Constraint collectCost(UniConstraintStream<Flow> walks) {
        return guide.measure(
                "collect cost",
                1,
                walks,
                flow -> flow.amount()
                        * (data.unitCost(flow.from(), data.km(flow.from(), flow.to()))
                                - data.unitCost(flow.from(), 0)));
    }

    Constraint supplyCost(UniConstraintStream<Flow> walks) {
        return guide.measure("supply cost", 1, loads(walks), load -> load.people() * data.unitCost(load.centre(), 0));
    }

    /** Names the subject of a match. */
    String words(Object subject) {
        IntFunction<String> id = site -> data.network().site(site).id();
        if (subject instanceof Flow flow) {
            return id.apply(flow.to()) + " to " + id.apply(flow.from());
        }
        if (subject instanceof Assignment assignment) {
            return id.apply(assignment.site());
        }
        return subject instanceof FacilityOpening opening
                ? id.apply(opening.site())
                : subject instanceof Load load ? id.apply(load.centre()) : "";
    }
}
