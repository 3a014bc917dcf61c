package org.reliefplan.constraints.api;

import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import java.util.function.ToDoubleFunction;
import org.reliefplan.domain.api.Handout;
import org.reliefplan.domain.api.Place;
import org.reliefplan.domain.api.RoadRepair;
import org.reliefplan.domain.api.RouteDrive;
import org.reliefplan.domain.api.SiteOpening;
import org.reliefplan.domain.api.Stockpile;
import org.reliefplan.domain.api.Transfer;
import org.reliefplan.domain.api.VehicleDeparture;
import org.reliefplan.domain.api.VehicleStop;

/** The streams that rules start from, and the place where they are entered. A stream is empty in a model that has no such decision. */
public interface RuleBook {
    /** Such as {@code centres-cost}. */
    String model();

    /** Every site of the instance, whatever the plan does with it. */
    UniConstraintStream<Place> sites();

    UniConstraintStream<SiteOpening> openings();

    UniConstraintStream<RoadRepair> repairs();

    UniConstraintStream<VehicleDeparture> departures();

    UniConstraintStream<RouteDrive> drives();

    UniConstraintStream<VehicleStop> stops();

    UniConstraintStream<Transfer> transfers();

    UniConstraintStream<Handout> handouts();

    UniConstraintStream<Stockpile> stock();

    /** A hard rule: a plan may have no match. */
    default <A> void forbid(String name, UniConstraintStream<A> matches) {
        forbid(name, matches, match -> 1);
    }

    /** A hard rule that a match breaks by an amount above 0. The amount tells the search how far it still has to go. */
    <A> void forbid(String name, UniConstraintStream<A> matches, ToDoubleFunction<A> brokenBy);

    /**
     * Makes a level worse by each match's amount, which may not be negative.
     *
     * @param level as results name it, such as {@code cost}
     */
    <A> void penalise(String name, String level, UniConstraintStream<A> matches, ToDoubleFunction<A> amount);
}
