package org.reliefplan.domain.supplychain;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Row;

/**
 * One site's demand for one item.
 *
 * @param arisen all demand up to each time point
 * @param weight what one unmet unit adds to the waiting at each time point; 0 at the last
 */
public record Need(int index, int site, int item, double[] arisen, double[] weight) {
    public double total() {
        return arisen[arisen.length - 1];
    }

    /** The waiting that one unit saves if it is handed out at each time point. */
    public double[] savings() {
        double[] savings = weight.clone();
        for (int point = savings.length - 2; point >= 0; point--) {
            savings[point] += savings[point + 1];
        }
        return savings;
    }

    static Need of(int index, int site, int item, List<Row> rows, Clock clock) {
        double[] arisen = new double[clock.last() + 1];
        double[] weight = new double[clock.last() + 1];
        double hours = clock.periodMinutes() / 60;
        Arrays.fill(weight, 0, clock.last(), hours);
        for (Row row : rows.stream()
                .sorted(Comparator.comparingDouble(each -> each.number(ChainTables.MINUTE)))
                .toList()) {
            int from = clock.pointsUp(row.number(ChainTables.MINUTE));
            arisen[from] += row.number(Catalog.AMOUNT);
            if (row.has(ChainTables.URGENCY)) {
                Arrays.fill(weight, from, clock.last(), hours * row.number(ChainTables.URGENCY));
            }
        }
        for (int point = 1; point < arisen.length; point++) {
            arisen[point] += arisen[point - 1];
        }
        return new Need(index, site, item, arisen, weight);
    }
}
