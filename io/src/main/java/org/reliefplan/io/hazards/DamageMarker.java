package org.reliefplan.io.hazards;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.io.layers.MapFiles;

/** Closes or slows the links that damage lies near. */
final class DamageMarker {
    private static final double USUAL_KMH = 30;

    private final DamageMaps maps;
    private final DamageSurvey survey;
    private final Column closing;
    private final double usualKmh;
    final List<Coordinate[]> slowed = new ArrayList<>();
    private int closed;

    DamageMarker(DamageMaps maps, MapFiles files, Dataset data, Envelope extent) {
        this.maps = maps;
        survey = new DamageSurvey(maps, files, extent);
        closing = Models.of(data).floodedMark().orElse(Catalog.CLOSED);
        usualKmh = Stream.concat(data.rows(Catalog.VEHICLES).stream(), data.rows(TableUse.SETTINGS).stream())
                .flatMapToDouble(row -> Cells.numberOf(row, Catalog.KMH).stream())
                .max()
                .orElse(USUAL_KMH);
    }

    void mark(Map<String, Object> cells, Arc link, Coordinate[] line) {
        DamageSurvey.Finding found = maps.files().isEmpty() ? new DamageSurvey.Finding(false, 0) : survey.along(line);
        if (found.closed()) {
            cells.put(closing.name(), true);
            closed++;
        } else if (found.slowShare() > 0) {
            double kmh = link.row().has(Catalog.MINUTES)
                    ? 60 * link.km() / link.row().number(Catalog.MINUTES)
                    : link.row().number(Catalog.KMH, usualKmh);
            double slower = 1 / ((1 - found.slowShare()) / kmh + found.slowShare() / Math.min(kmh, maps.slowKmh()));
            if (slower < kmh - Tolerances.EQUALITY && link.km() > 0) {
                cells.put(
                        link.row().has(Catalog.MINUTES) ? "minutes" : "kmh",
                        Math.max(
                                1e-3,
                                Math.round(1000 * (link.row().has(Catalog.MINUTES) ? 60 * link.km() / slower : slower))
                                        / 1000.0));
                slowed.add(line);
            }
        }
    }

    List<String> sentences() {
        return maps.files().isEmpty()
                ? List.of()
                : List.of("Damage within " + Numbers.brief(maps.withinMetres()) + " m marks "
                        + Numbers.counted(closed, "link") + " as " + closing.name() + ", and slows " + slowed.size()
                        + " to " + Numbers.brief(maps.slowKmh()) + " km/h where it lies beside them.");
    }
}
