package org.reliefplan.domain.model;

import java.util.List;
import java.util.function.BiFunction;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.TableUse;

/** A model that has no goals table and no named heuristics. */
public record PlainModel(String name, List<TableUse> tables, BiFunction<Sheets, Faults, Problem<?>> reader)
        implements Model {
    @Override
    public List<String> goals() {
        return List.of();
    }

    @Override
    public Problem<?> read(Sheets sheets, Faults faults) {
        return reader.apply(sheets, faults);
    }
}
