package org.reliefplan.constraints.centres;

import java.util.List;
import org.reliefplan.constraints.engine.Decision;
import org.reliefplan.domain.location.Flow;

/** The centres that serve one site, each with its amount; none while it is unserved. */
final class Assignment extends Decision<List<Flow>> {
    private final int site;

    Assignment(int site, List<Flow> flows) {
        super(flows);
        this.site = site;
    }

    int site() {
        return site;
    }

    double served() {
        double served = 0;
        for (Flow flow : value()) {
            served += flow.amount();
        }
        return served;
    }
}
