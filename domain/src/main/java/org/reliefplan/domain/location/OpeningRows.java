package org.reliefplan.domain.location;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Row;

/** The {@code openings} table of a plan. */
public final class OpeningRows {
    public static final String NAME = "openings";
    public static final Column SIZE = Column.text("size", "The size in which it opens.");
    public static final Column AMOUNT = Catalog.AMOUNT.signed();

    private OpeningRows() {}

    public static Map<String, Object> write(Network network, Facilities facilities, Opening opening) {
        Map<String, Object> row =
                Dataset.row("site", network.site(opening.site()).id());
        if (!facilities.sizeOf(opening).id().isEmpty()) {
            row.put(SIZE.name(), facilities.sizeOf(opening).id());
        }
        return row;
    }

    public static Optional<Opening> read(
            Network network, Facilities facilities, Row row, int scenario, List<Violation> violations) {
        int site = network.indexOf(row.text(Catalog.SITE));
        List<String> sizes = facilities.has(site)
                ? facilities.get(facilities.placeOfSite()[site]).sizes().stream()
                        .map(Size::id)
                        .toList()
                : List.of();
        int size = sizes.size() == 1 && !row.has(SIZE) ? 0 : sizes.indexOf(row.text(SIZE));
        if (size < 0) {
            violations.add(Violation.atSite(
                    "opening",
                    row.text(Catalog.SITE),
                    1,
                    sizes.isEmpty()
                            ? "the site's role does not open here"
                            : sizes.get(0).isEmpty()
                                    ? "the site has no sizes"
                                    : "its size must be one of " + String.join(", ", sizes)));
        }
        return size < 0 ? Optional.empty() : Optional.of(new Opening(site, size, scenario));
    }

    /** The row's amount, or 0 and a violation if that is negative. */
    public static double amount(Row row, String site, List<Violation> violations) {
        if (Levels.exceeds(0, row.number(AMOUNT))) {
            violations.add(Violation.atSite(
                    "negative amount", site, -row.number(AMOUNT), "an amount of " + Numbers.plain(row.number(AMOUNT))));
        }
        return Math.max(0, row.number(AMOUNT));
    }
}
