package org.reliefplan.domain.network;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Row;

/** How a plan's rows name an arc: by its ends, and by the link's row where several links join the same sites. */
public final class ArcRows {
    public static final Column LINK = Column.whole(
                    "link", "", "The link's row in `links`, where several join the same two sites.")
            .ifBlank("the first that fits");

    private ArcRows() {}

    public static Map<String, Object> write(Network network, Arc arc) {
        Map<String, Object> row = Dataset.row(
                "from",
                network.site(arc.from()).id(),
                "to",
                network.site(arc.to()).id());
        if (network.between(arc.from(), arc.to()).size() > 1
                || network.between(arc.to(), arc.from()).size() > 1) {
            row.put(LINK.name(), arc.row().position());
        }
        return row;
    }

    /** The arc that a row names; of several, the first that is {@code preferred}. */
    public static Optional<Arc> read(Network network, Row row, Predicate<Arc> preferred) {
        return among(
                network.between(network.indexOf(row.text(Catalog.FROM)), network.indexOf(row.text(Catalog.TO))),
                row,
                preferred);
    }

    public static Optional<Arc> among(List<Arc> arcs, Row row, Predicate<Arc> preferred) {
        List<Arc> named = arcs.stream()
                .filter(arc -> !row.has(LINK) || row.number(LINK) == arc.row().position())
                .toList();
        return named.stream().filter(preferred).findFirst().or(() -> named.stream()
                .findFirst());
    }

    public static String label(Row row) {
        return row.text(Catalog.FROM) + " -> " + row.text(Catalog.TO);
    }

    public static Violation noLink(Row row, double amount) {
        return Violation.onLink("no link", label(row), amount, "no open link runs this way");
    }
}
