package org.reliefplan.constraints.distribution;

import org.reliefplan.constraints.engine.Steering;
import org.reliefplan.domain.transport.Transport;

/**
 * The guide's exchange rates, in money.
 *
 * @param missing for each unit not delivered
 * @param deviation for one unit of the time and equity goals' deviation
 * @param effort for each period that a vehicle drives with room for one unit, which matters where roads are free
 */
record Prices(double missing, double deviation, double effort) implements Steering {
    @Override
    public double rate(int level) {
        return level == Transport.SHORTFALL ? missing : level == Transport.DEVIATION ? deviation : 1;
    }
}
