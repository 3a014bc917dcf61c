package org.reliefplan.domain.delivery;

import java.util.ArrayList;
import java.util.List;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.table.Moments;

/** Takes out of a plan what serves no purpose: idle vehicles, idle stops, and waits away from the base. */
final class Tidying {
    /** Each try checks the whole plan. */
    private static final int MOST_TRIES = 200;

    private final DeliveryProblem problem;
    private final Operation operation;
    private final double[] levels;
    private DeliveryPlan plan;
    private int tries;

    Tidying(DeliveryProblem problem, DeliveryPlan plan) {
        this.problem = problem;
        this.plan = plan;
        operation = problem.operation();
        levels = problem.check(plan).levels();
    }

    DeliveryPlan tidied() {
        for (Journey given : plan.journeys()) {
            Journey journey = given;
            boolean counts = journey.stops().stream()
                    .flatMap(stop -> stop.drops().stream())
                    .anyMatch(drop -> operation.orders().get(drop.order()).urgency() > 0);
            if (!counts && replace(journey, List.of())) {
                continue;
            }
            for (int at = journey.stops().size() - 1; at > 0; at--) {
                List<Stopover> fewer = new ArrayList<>(journey.stops());
                if (!fewer.remove(at).isServed()
                        && holdsAlone(new Journey(journey.truck(), fewer))
                        && replace(journey, fewer)) {
                    journey = new Journey(journey.truck(), fewer);
                }
            }
        }
        DeliveryPlan later = new DeliveryPlan(
                plan.journeys().stream().map(this::withoutEarlyStarts).toList());
        Evaluation found = problem.check(later);
        return found.valid() && Levels.compare(found.levels(), levels) <= 0 ? later : plan;
    }

    /** A driver who would wait at the next stop stays at the base instead, and loads just before leaving. No drop moves. */
    private Journey withoutEarlyStarts(Journey journey) {
        Truck truck = operation.trucks().get(journey.truck());
        List<Stopover> stops = new ArrayList<>(journey.stops());
        for (int at = stops.size() - 2; at >= 0; at--) {
            Stopover stop = stops.get(at);
            Stopover next = stops.get(at + 1);
            double wait = next.start() - next.arrive();
            boolean keepsItsDay =
                    !truck.type().shift().hasNights() || Moments.dayOf(stop.depart()) == Moments.dayOf(next.start());
            if (stop.site() == truck.base() && stop.drops().isEmpty()) {
                double depart = stop.depart() + (keepsItsDay ? wait : 0);
                Hours hours = operation.hours(stop.site());
                double start = stop.isServed()
                        ? Math.max(stop.start(), truck.type().shift().lastStart(depart - hours.service(), hours))
                        : at == 0 ? depart : stop.start();
                stops.set(
                        at,
                        new Stopover(
                                stop.site(),
                                at == 0 ? start : stop.arrive(),
                                start,
                                depart,
                                stop.loads(),
                                stop.drops()));
                stops.set(
                        at + 1,
                        new Stopover(
                                next.site(),
                                keepsItsDay ? next.start() : next.arrive(),
                                next.start(),
                                next.depart(),
                                next.loads(),
                                next.drops()));
            }
        }
        Journey later = new Journey(journey.truck(), stops);
        return holdsAlone(later) ? later : journey;
    }

    private boolean holdsAlone(Journey journey) {
        List<Violation> violations = new ArrayList<>();
        return new JourneyCheck(operation, journey, violations).cost() >= 0 && violations.isEmpty();
    }

    private boolean replace(Journey journey, List<Stopover> stops) {
        if (tries++ >= MOST_TRIES) {
            return false;
        }
        DeliveryPlan other = new DeliveryPlan(plan.journeys().stream()
                .map(each -> each.truck() == journey.truck() ? new Journey(each.truck(), stops) : each)
                .filter(each -> !each.stops().isEmpty())
                .toList());
        Evaluation found = problem.check(other);
        boolean holds = found.valid() && Levels.compare(found.levels(), levels) <= 0;
        plan = holds ? other : plan;
        return holds;
    }
}
