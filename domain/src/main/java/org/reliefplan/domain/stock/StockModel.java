package org.reliefplan.domain.stock;

import java.util.List;
import org.reliefplan.domain.generate.Generator;
import org.reliefplan.domain.model.LimitTable;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.domain.table.Text;

/** Reads the instances of one stock model. */
public enum StockModel implements Model {
    COVERAGE,
    TWO_ECHELON,
    RELIABILITY;

    @Override
    public String word() {
        return "stock-" + Text.dashed(this);
    }

    @Override
    public List<TableUse> tables() {
        return LimitTable.addedTo(StockTables.of(this));
    }

    @Override
    public StockProblem read(Sheets sheets, Faults faults) {
        return new StockProblem(new Region(this, sheets, faults));
    }

    @Override
    public Generator generator() {
        return switch (this) {
            case COVERAGE -> new Generator(16, 212, StockGenerator::coverage);
            case TWO_ECHELON -> new Generator(16, 115, StockGenerator::twoEchelon);
            case RELIABILITY -> new Generator(10, 30, StockGenerator::reliability);
        };
    }

    @Override
    public List<String> openingRoles() {
        return this == TWO_ECHELON ? List.of("warehouse", "hub") : List.of("warehouse");
    }

    @Override
    public Dataset completed(Dataset data, Faults faults) {
        return Disasters.spelledOut(data, faults);
    }
}
