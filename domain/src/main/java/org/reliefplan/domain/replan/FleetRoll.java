package org.reliefplan.domain.replan;

import java.util.ArrayList;
import java.util.List;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Row;

/** The number and the name of every vehicle. Those of a type are counted through the rows of {@code fleet}, whatever a plan does with them. */
public final class FleetRoll {
    /** The vehicles of one row. */
    public record Intake(int type, int first, int count, Row row) {}

    private final List<String> types;
    private final List<Intake> intakes = new ArrayList<>();

    public FleetRoll(List<Row> fleet, List<String> types, Column count) {
        this.types = types;
        int[] counted = new int[types.size()];
        for (Row row : fleet) {
            int type = types.indexOf(row.text(Catalog.VEHICLE));
            if (type >= 0 && row.number(count, 0) > 0) {
                intakes.add(new Intake(type, counted[type] + 1, (int) row.number(count), row));
                counted[type] += (int) row.number(count);
            }
        }
    }

    public List<Intake> intakes() {
        return intakes;
    }

    public VehicleName name(int type, int number) {
        String name = intakes.stream()
                .filter(intake -> intake.type() == type
                        && number >= intake.first()
                        && number < intake.first() + intake.count()
                        && intake.row().has(VehicleName.NAMES))
                .map(intake -> VehicleName.namesOf(intake.row(), intake.count()).get(number - intake.first()))
                .findFirst()
                .orElse("");
        return new VehicleName(types.get(type), number, name);
    }
}
