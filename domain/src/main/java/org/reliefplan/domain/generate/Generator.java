package org.reliefplan.domain.generate;

import java.util.function.BiConsumer;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;

/**
 * Makes up instances of one model.
 *
 * @param small the number of sites of the size small
 * @param fill adds the tables for so many sites
 */
public record Generator(int small, int large, BiConsumer<Land, Integer> fill) {
    public static final int LEAST_SITES = 8;
    private static final int MOST_SITES = 50_000;

    public Dataset make(String model, String size, long seed) {
        long sites =
                switch (size) {
                    case "small" -> small;
                    case "medium" -> Math.round(Math.sqrt((double) small * large));
                    case "large" -> large;
                    default ->
                        size.matches("\\d{1,9}")
                                ? Long.parseLong(size)
                                : size.matches("\\d{1,6}(\\.\\d+)?x")
                                        ? Math.round(large * Double.parseDouble(size.replace("x", "")))
                                        : 0;
                };
        if (sites < LEAST_SITES || sites > MOST_SITES) {
            Faults faults = new Faults("");
            faults.error(
                    "",
                    0,
                    "--size",
                    size,
                    "must be small, medium, large, a multiple of large such as 10x, or from " + LEAST_SITES + " to "
                            + MOST_SITES + " sites");
            faults.throwIfAny();
        }
        Land land = new Land(seed);
        fill.accept(land, (int) sites);
        land.tables().values().forEach(rows -> rows.forEach(row -> row.values().removeIf(Cells::isBlank)));
        return new Dataset(
                "",
                model,
                model + "-" + sites + "-" + seed,
                "Made up by reliefplan generate, with " + sites + " sites and seed " + seed
                        + ". It describes no real place.",
                land.tables());
    }
}
