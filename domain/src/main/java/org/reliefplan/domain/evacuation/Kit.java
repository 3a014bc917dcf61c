package org.reliefplan.domain.evacuation;

import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Row;

/** An item that sheltered people need. */
public record Kit(String id, double peoplePerUnit, double kg, double size, double unitCost) {
    static Kit of(Row row) {
        return new Kit(
                row.text(Catalog.ID),
                row.number(EvacuationTables.PEOPLE_PER_UNIT),
                row.number(Catalog.KG),
                row.number(Catalog.SIZE),
                row.number(Catalog.UNIT_COST));
    }

    public int unitsFor(int people) {
        return (int) Tolerances.roundUp(people / peoplePerUnit);
    }
}
