package org.reliefplan.domain.stock;

import java.util.function.Supplier;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.model.PlainModel;
import org.reliefplan.domain.table.Text;

/** Reads the instances of one stock model. */
public enum StockModel implements Supplier<Model> {
    COVERAGE,
    TWO_ECHELON,
    RELIABILITY;

    public String word() {
        return "stock-" + Text.dashed(this);
    }

    @Override
    public Model get() {
        return new PlainModel(
                word(), StockTables.of(this), (sheets, faults) -> new StockProblem(new Region(this, sheets, faults)));
    }
}
