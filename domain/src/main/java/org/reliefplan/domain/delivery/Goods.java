package org.reliefplan.domain.delivery;

import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.table.Numbers;

/** A row of {@code items}. Its name and unit may be empty. */
public record Goods(String id, String name, String unit, double size, double kg, boolean whole) {
    /** The most of this amount that can be handed over. */
    public double rounded(double amount) {
        return whole ? Math.floor(amount + Tolerances.FEASIBILITY) : amount;
    }

    /** Such as "40 bags of rice". */
    public String inWords(double amount) {
        return Numbers.brief(amount) + " " + (unit.isEmpty() ? "" : unit + " of ") + (name.isEmpty() ? id : name);
    }
}
