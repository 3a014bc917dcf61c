package org.reliefplan.io.layers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.geo.Placing;
import org.reliefplan.io.sheets.Dialect;
import org.reliefplan.io.sheets.Page;
import org.reliefplan.io.sheets.Pages;
import org.reliefplan.io.sheets.SiteList;

/** Points from a CSV file or a sheet, whose columns are found as for a list of sites. A column of well-known text may hold any shape. */
final class SheetLayer {
    private SheetLayer() {}

    static LayerDraft read(
            Path path,
            String file,
            LayerChoice choice,
            Map<String, String> named,
            Placing placing,
            Consumer<SiteList.Listing> onList) {
        LayerDraft layer = new LayerDraft(file);
        List<Page> pages = Pages.read(path, Dialect.UNKNOWN, layer.faults).stream()
                .filter(page -> !page.hidden() && !page.rows().isEmpty())
                .toList();
        List<Page> lists = pages.stream().anyMatch(SiteList::hasPlaces)
                ? pages.stream().filter(SiteList::hasPlaces).toList()
                : pages;
        if (lists.isEmpty()) {
            throw noPlaces(file);
        }
        List<String> names = lists.stream()
                .map(page -> page.name().replaceAll("(?i)\\.(csv|tsv|txt)$", ""))
                .toList();
        List<String> unplaced = new ArrayList<>();
        SiteList.Listing list =
                SiteList.rowsOf(lists.get(names.indexOf(choice.among(file, names))), named, layer.faults);
        onList.accept(list);
        Optional<String> shape = Stream.of("wkt", "geometry", "geom")
                .filter(list.columns()::contains)
                .findFirst();
        boolean byPoints = list.taken().containsKey("lat") && list.taken().containsKey("lon");
        if (!byPoints && shape.isEmpty()) {
            throw noPlaces(file);
        }
        list.rows().forEach((row, cells) -> {
            if (!byPoints) {
                layer.add(cells, parts -> addShape(String.valueOf(cells.get(shape.orElseThrow())), parts));
            } else if (cells.get("lat") instanceof Double lat
                    && cells.get("lon") instanceof Double lon
                    && (lat != 0 || lon != 0)) {
                layer.add(cells, parts -> parts.add(Layer.GEOMETRY.createPoint(new Coordinate(lon, lat))));
            } else {
                unplaced.add(String.valueOf(row));
            }
        });
        placing.note(
                file,
                "gives "
                        + list.taken().entrySet().stream()
                                .map(each -> each.getKey() + " in \"" + each.getValue() + '"')
                                .collect(Collectors.joining(", "))
                        + (byPoints ? "" : " and shapes in \"" + shape.orElseThrow() + '"'));
        if (!unplaced.isEmpty()) {
            placing.note(
                    file,
                    "has no coordinates in " + Numbers.counted(unplaced.size(), "row") + ", left out: "
                            + Text.some(unplaced, 10));
        }
        return layer;
    }

    private static FaultyInput noPlaces(String file) {
        return new FaultyInput(
                file,
                "has no columns of coordinates; head them lat and lon, or name them with --lat-property and --lon-property");
    }

    private static void addShape(String text, List<Geometry> parts) {
        try {
            LayerDraft.flatten(new WKTReader(Layer.GEOMETRY).read(text), parts);
        } catch (ParseException | StackOverflowError e) {
            throw new IllegalArgumentException("must be well-known text, such as POINT (20.1 10.3)", e);
        }
    }
}
