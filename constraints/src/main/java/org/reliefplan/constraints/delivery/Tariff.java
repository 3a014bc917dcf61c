package org.reliefplan.constraints.delivery;

import org.reliefplan.constraints.engine.Steering;
import org.reliefplan.domain.delivery.Ambition;
import org.reliefplan.domain.delivery.DeliveryProblem;
import org.reliefplan.domain.delivery.Operation;
import org.reliefplan.domain.delivery.TruckType;

/**
 * What one unit of each level adds to the guide, in money.
 *
 * @param shortfall for the score; a walk of steps sets its own
 */
record Tariff(double shortfall, double deviation) implements Steering {
    private static final double LATENESS_SHARE = 0.3;

    @Override
    public double rate(int level) {
        return level == DeliveryProblem.SHORTFALL ? shortfall : level == DeliveryProblem.DEVIATION ? deviation : 1;
    }

    /** Stands in for the goal on time, which only the last vehicle moves. */
    static double lateness(Ambition goal, double lastDrop) {
        return LATENESS_SHARE * goal.deviation(lastDrop);
    }

    /** Stands in for the goal on equity, which only the worst-served site moves. */
    static double unfairness(Ambition goal, double share) {
        return goal.deviation(share) * (share - goal.target()) / 2;
    }

    /** Where driving costs nothing, the guide gives a minute this price, so that routes still leave room for more work. */
    static double drivingRate(Operation operation) {
        if (operation.types().stream().anyMatch(type -> type.perKm() + type.perMinute() > 0)) {
            return 0;
        }
        double fixed = operation.types().stream()
                .mapToDouble(TruckType::fixedCost)
                .max()
                .orElse(0);
        return fixed > 0 ? fixed / 5000 : 1;
    }
}
