package org.reliefplan.domain.model;

import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Text;

/**
 * A cell of the instance that helps to rule out every plan.
 *
 * @param row 0 for a setting
 * @param value NaN where the whole row is at fault, which {@code column} then describes
 * @param nearest the closest value that could be met; NaN if none is known, or this cell alone cannot mend it
 * @param reached whether {@code nearest} can be met, as against it being proven only that nothing closer can
 * @param why the cause in words, or empty
 */
public record Conflict(
        String table, int row, String column, double value, double nearest, boolean reached, String why) {
    public String describe() {
        if (Double.isNaN(value)) {
            return Text.printable(table + (row > 0 ? " row " + row : "") + ", " + column + ": " + why + ".");
        }
        String remedy = Double.isNaN(nearest)
                ? "changing this alone is not known to be enough"
                : reached
                        ? "the nearest value that can be met is " + Numbers.plain(nearest)
                        : "no value nearer than " + Numbers.plain(nearest) + " can be met";
        return Text.printable(table + (row > 0 ? " row " + row : "") + ", " + column + " " + Numbers.plain(value) + ": "
                + (why.isEmpty() ? "" : why + "; ") + remedy + ".");
    }

    public Map<String, Object> fields() {
        Map<String, Object> fields = Dataset.row("table", table, "row", row, "column", column);
        if (!Double.isNaN(value)) {
            fields.put("value", value);
        }
        if (!Double.isNaN(nearest)) {
            fields.putAll(Dataset.row("nearest", nearest, "reached", reached));
        }
        fields.put("why", why);
        return fields;
    }

    public static Conflict of(Map<?, ?> fields) {
        ToDoubleFunction<String> number =
                name -> fields.get(name) instanceof Number found ? found.doubleValue() : Double.NaN;
        return new Conflict(
                String.valueOf(fields.get("table")),
                (int) number.applyAsDouble("row"),
                String.valueOf(fields.get("column")),
                number.applyAsDouble("value"),
                number.applyAsDouble("nearest"),
                Objects.equals(fields.get("reached"), true),
                String.valueOf(fields.get("why")));
    }
}
