package org.reliefplan.domain.supplychain;

import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Row;

/** One row of {@code equity}. A blank {@code minFill} is 0. */
public record EquityRule(int point, Limit minFill, Limit siteGap, Limit itemGap) {
    static EquityRule of(Row row, Clock clock, Faults faults) {
        int point = clock.pointsDown(row.number(ChainTables.BY_MINUTE));
        if (point > clock.last()) {
            faults.warning(
                    row,
                    ChainTables.BY_MINUTE,
                    "is after the last time point, so the rule is held at minute "
                            + Numbers.plain(clock.minute(clock.last())));
        }
        return new EquityRule(
                Math.min(point, clock.last()),
                new Limit(
                        row.table(), row.position(), ChainTables.MIN_FILL.name(), row.number(ChainTables.MIN_FILL, 0)),
                Limit.of(row, ChainTables.SITE_GAP),
                Limit.of(row, ChainTables.ITEM_GAP));
    }

    public boolean limitsGaps() {
        return siteGap.value() < 1 || itemGap.value() < 1;
    }
}
