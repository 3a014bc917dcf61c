package org.reliefplan.planner.output;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.reliefplan.domain.model.Track;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Text;
import org.reliefplan.planner.solve.Outcome;

/** The drivers' days as GPX 1.1, for a phone: each has a route through its stops, and a track along the roads. */
final class Gpx {
    private static final String NAMESPACE = "http://www.topografix.com/GPX/1/1";

    /** What XML 1.0 cannot hold. */
    private static final Pattern UNWRITABLE =
            Pattern.compile("[^\\x{20}-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

    private final Courses courses;
    private final XMLStreamWriter xml;

    private Gpx(Courses courses, XMLStreamWriter xml) {
        this.courses = courses;
        this.xml = xml;
    }

    /** Throws if the model has no drivers' days, or a stop has no place on the globe. */
    static String of(Outcome outcome, Path file) {
        Courses courses = new Courses(outcome);
        List<Track> tracks = outcome.tracks();
        if (tracks.isEmpty()) {
            throw new FaultyInput(
                    file,
                    "GPX holds drivers' days, and only a plan of delivery with some work in it has them; write .geojson instead");
        }
        List<String> unplaced = tracks.stream()
                .flatMap(track -> track.waypoints().stream())
                .filter(stop -> courses.position(stop.site()).contains(Double.NaN))
                .map(Track.Waypoint::name)
                .distinct()
                .toList();
        if (!unplaced.isEmpty()) {
            throw new FaultyInput(
                    file, "GPX needs lat and lon for every stop, and these have none: " + Text.some(unplaced, 8));
        }
        StringWriter text = new StringWriter();
        try {
            new Gpx(courses, XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text))
                    .write(outcome.prepared().data().name(), tracks);
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return text + "\n";
    }

    /** The schema asks for all routes before all tracks. */
    private void write(String name, List<Track> tracks) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        open("gpx");
        xml.writeDefaultNamespace(NAMESPACE);
        xml.writeAttribute("version", "1.1");
        xml.writeAttribute("creator", "reliefplan");
        open("metadata");
        field("name", name);
        xml.writeEndElement();
        for (Track track : tracks) {
            open("rte");
            field("name", track.title());
            for (Track.Waypoint stop : track.waypoints()) {
                point("rtept", courses.position(stop.site()));
                field("name", stop.time() + " " + stop.name());
                field("desc", stop.task());
                xml.writeEndElement();
            }
            xml.writeEndElement();
        }
        for (Track track : tracks) {
            open("trk");
            field("name", track.title());
            open("trkseg");
            for (List<Double> place : courses.along(track)) {
                point("trkpt", place);
                xml.writeEndElement();
            }
            xml.writeEndElement();
            xml.writeEndElement();
        }
        xml.writeEndDocument();
        xml.close();
    }

    private void open(String element) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
    }

    private void point(String element, List<Double> place) throws XMLStreamException {
        open(element);
        xml.writeAttribute("lat", Numbers.plain(place.get(1)));
        xml.writeAttribute("lon", Numbers.plain(place.get(0) >= 180 ? place.get(0) - 360 : place.get(0)));
    }

    private void field(String element, String text) throws XMLStreamException {
        xml.writeStartElement(element);
        xml.writeCharacters(UNWRITABLE.matcher(text).replaceAll(" "));
        xml.writeEndElement();
    }
}
