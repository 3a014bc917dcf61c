package org.reliefplan.constraints.stock;

import java.util.List;
import org.reliefplan.constraints.engine.Decision;
import org.reliefplan.domain.location.Flow;

/** What one warehouse keeps, item by item. */
final class Holding extends Decision<List<Flow>> {
    private final int site;

    Holding(int site, List<Flow> stock) {
        super(stock);
        this.site = site;
    }

    int site() {
        return site;
    }
}
