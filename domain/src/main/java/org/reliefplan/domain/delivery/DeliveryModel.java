package org.reliefplan.domain.delivery;

import java.util.List;
import java.util.stream.Stream;
import org.reliefplan.domain.generate.Generator;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.replan.VehicleName;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.TableUse;

/** Reads {@code delivery} instances. */
public final class DeliveryModel implements Model {
    public static final String NAME = "delivery";

    @Override
    public String word() {
        return NAME;
    }

    @Override
    public List<TableUse> tables() {
        return DeliveryTables.ALL;
    }

    @Override
    public DeliveryProblem read(Sheets sheets, Faults faults) {
        return new DeliveryProblem(new Operation(sheets, faults));
    }

    @Override
    public Generator generator() {
        return new Generator(8, 500, DeliveryGenerator::fill);
    }

    @Override
    public List<String> goals() {
        return Stream.of(Aspect.values()).map(Aspect::word).toList();
    }

    @Override
    public boolean hasClock() {
        return true;
    }

    @Override
    public void warnOfSlips(Sheets sheets, Faults faults) {
        for (Row row : sheets.rows(Catalog.FLEET)) {
            int names = VehicleName.listedIn(row).size();
            if (names > 1 && names != row.number(DeliveryTables.COUNT)) {
                faults.warning(
                        row,
                        VehicleName.NAMES,
                        "lists " + names + " names, but count is " + Numbers.plain(row.number(DeliveryTables.COUNT)));
            }
        }
    }

    @Override
    public boolean keepsGoodsWhole() {
        return true;
    }
}
