package org.reliefplan.constraints.transport;

import java.util.stream.IntStream;
import org.reliefplan.constraints.engine.Scale;
import org.reliefplan.domain.transport.Transport;

/** What the constraints need to know of the instance. Compared by identity, as it serves as a group key. */
public class TransportFacts {
    private final Transport data;
    private final Scale amounts;
    private final Scale money;

    /** No plan makes more than {@code mostCrossings} crossings with one vehicle. */
    public TransportFacts(Transport data, int mostCrossings) {
        this.data = data;
        double longest =
                data.network().arcs().stream().mapToDouble(data::km).max().orElse(0);
        double supply = Transport.sum(data.supply());
        double dearestStep = IntStream.range(0, data.types().size())
                .mapToDouble(type -> data.type(type).cost(longest, data.fleetSize(type), supply))
                .sum();
        this.amounts = Scale.upTo(supply + Transport.sum(data.demand()));
        this.money = Scale.upTo(dearestStep * mostCrossings);
    }

    public Transport data() {
        return data;
    }

    public Scale amounts() {
        return amounts;
    }

    public Scale money() {
        return money;
    }

    public String siteId(int site) {
        return data.network().site(site).id();
    }
}
