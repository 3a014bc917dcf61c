package org.reliefplan.io.layers;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.reliefplan.io.file.XmlPart;

/** The placemarks of a KML file. Each folder is a layer, and {@code all} takes them together. Links to other files are not followed. */
final class KmlLayer {
    private static final String ALL = "all";
    private static final int LONGEST_VALUE = 50_000_000;
    private static final Pattern TUPLE = Pattern.compile("([^\\s,]++)\\s*,\\s*([^\\s,]++)(?:\\s*,\\s*[^\\s,]++)?");

    /** A point, a line or a polygon, with the text of its coordinates or of each of its rings. */
    private record Drawing(String kind, List<String> runs) {}

    private record Placemark(String folder, Map<String, Object> properties, List<Drawing> drawings) {}

    private final XmlPart xml;
    private final String file;
    private final List<Placemark> placemarks = new ArrayList<>();
    private long letters;

    private KmlLayer(XmlPart xml, String file) {
        this.xml = xml;
        this.file = file;
    }

    static LayerDraft read(Path path, String file, LayerChoice choice) throws IOException {
        List<Placemark> placemarks;
        try (InputStream in = new BufferedInputStream(Files.newInputStream(path));
                XmlPart xml = new XmlPart(in, file, LONGEST_VALUE)) {
            KmlLayer reader = new KmlLayer(xml, file);
            reader.folder(ALL);
            placemarks = reader.placemarks;
        } catch (XMLStreamException e) {
            throw XmlPart.broken(file, e);
        }
        List<String> folders =
                placemarks.stream().map(Placemark::folder).distinct().toList();
        String chosen = folders.isEmpty()
                ? ALL
                : choice.among(
                        file,
                        folders.size() == 1
                                ? folders
                                : Stream.concat(folders.stream(), Stream.of(ALL))
                                        .distinct()
                                        .toList());
        LayerDraft layer = new LayerDraft(file);
        placemarks.stream()
                .filter(placemark -> chosen.equals(ALL) || placemark.folder.equals(chosen))
                .forEach(placemark -> layer.add(
                        placemark.properties,
                        parts -> placemark.drawings.forEach(drawing -> parts.add(geometry(drawing)))));
        return layer;
    }

    private void folder(String outer) throws XMLStreamException {
        String name = outer;
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            if (xml.is("Folder") || xml.is("Document")) {
                folder(name);
            } else if (xml.is("Placemark")) {
                placemarks.add(placemark(name));
            } else if (xml.is("name") && xml.depth() == own + 1) {
                name = xml.text().strip();
            }
        }
    }

    private Placemark placemark(String folder) throws XMLStreamException {
        Placemark placemark = new Placemark(folder, new LinkedHashMap<>(), new ArrayList<>());
        String key = "";
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            if (xml.is("Data")) {
                key = xml.attribute("name");
            } else if (xml.is("value") || xml.is("SimpleData") || xml.is("name")) {
                placemark.properties.put(
                        xml.is("value") ? key : xml.is("name") ? "name" : xml.attribute("name"),
                        xml.text().strip());
            } else if (xml.is("Point") || xml.is("LineString") || xml.is("Polygon")) {
                placemark.drawings.add(new Drawing(
                        xml.is("Point") ? "point" : xml.is("Polygon") ? "polygon" : "line", new ArrayList<>()));
            } else if (xml.is("coordinates") && !placemark.drawings.isEmpty()) {
                String text = xml.text();
                letters += text.length();
                placemark.drawings.get(placemark.drawings.size() - 1).runs.add(text);
            }
        }
        LayerDraft.requireWithinLimits(file, placemarks.size(), letters / 40);
        return placemark;
    }

    private static Geometry geometry(Drawing drawing) {
        List<Coordinate[]> runs = drawing.runs.stream().map(KmlLayer::points).toList();
        if (runs.isEmpty() || runs.get(0).length == 0) {
            throw new IllegalArgumentException("lacks its coordinates");
        }
        return switch (drawing.kind) {
            case "point" -> Layer.GEOMETRY.createPoint(runs.get(0)[0]);
            case "line" -> LayerDraft.line(runs.get(0));
            default ->
                Layer.GEOMETRY.createPolygon(
                        LayerDraft.ring(runs.get(0)),
                        runs.stream().skip(1).map(LayerDraft::ring).toArray(LinearRing[]::new));
        };
    }

    private static Coordinate[] points(String text) {
        try {
            return TUPLE.matcher(text)
                    .results()
                    .map(tuple ->
                            new Coordinate(Double.parseDouble(tuple.group(1)), Double.parseDouble(tuple.group(2))))
                    .toArray(Coordinate[]::new);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("a position must be two numbers, as lon,lat", e);
        }
    }
}
