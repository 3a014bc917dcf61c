package org.reliefplan.domain.transport;

import java.util.List;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.replan.RecordTable;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.TableUse;

/** A vehicle that stands at a site at a time point, and never leaves it again. */
public record Withdrawal(int type, int number, int site, int point) {
    private static final Column MINUTE =
            Column.number("minute", "minutes", "From when it is out of service. It must stand at the site then.");
    public static final TableUse TABLE = TableUse.accepts("withdrawals", Catalog.VEHICLE, Catalog.SITE, MINUTE)
            .with(RecordTable.NUMBER.ifBlank("any"));

    static List<Withdrawal> of(Sheets sheets, Transport data) {
        return sheets.rows(TABLE.name()).stream()
                .filter(row -> !row.faulty())
                .map(row -> new Withdrawal(
                        data.indexOfType(row.text(Catalog.VEHICLE)),
                        (int) row.number(RecordTable.NUMBER, 0),
                        data.network().indexOf(row.text(Catalog.SITE)),
                        (int) Math.min(
                                1e9,
                                Tolerances.roundUp(
                                        row.number(MINUTE) / sheets.settings().number(Catalog.PERIOD_MINUTES)))))
                .toList();
    }
}
