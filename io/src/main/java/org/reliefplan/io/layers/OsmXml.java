package org.reliefplan.io.layers;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.io.file.XmlPart;

/** An OpenStreetMap XML file, as the website, Overpass and JOSM write it. */
record OsmXml(Path path, String file) implements OsmFile {
    /** A way has at most 2,000 nodes, and a relation 32,000 members. */
    private static final int MOST_CHILDREN = 100_000;

    @Override
    public void scan(Elements elements) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(path));
                XmlPart xml = new XmlPart(in, file)) {
            while (xml.nextWithin(0)) {
                if (xml.is("remark") && xml.text().contains("error")) {
                    throw new FaultyInput(
                            file,
                            "ends in an error of the server that made it, so it is not whole; download a smaller area");
                }
                if (xml.is("node") || xml.is("way") || xml.is("relation")) {
                    element(xml, elements);
                }
            }
        } catch (XMLStreamException e) {
            throw XmlPart.broken(file, e);
        } catch (NumberFormatException e) {
            throw new FaultyInput(file, "has an element whose id, lat or lon is no number; download it again");
        }
    }

    private void element(XmlPart xml, Elements elements) throws XMLStreamException {
        if (xml.attribute("action").equals("delete") || xml.attribute("visible").equals("false")) {
            return;
        }
        boolean node = xml.is("node");
        boolean way = xml.is("way");
        long id = Long.parseLong(xml.attribute("id"));
        double lon = node ? Double.parseDouble(xml.attribute("lon")) : 0;
        double lat = node ? Double.parseDouble(xml.attribute("lat")) : 0;
        Map<String, String> tags = new HashMap<>();
        java.util.stream.LongStream.Builder members = java.util.stream.LongStream.builder();
        for (int own = xml.depth(), children = 0; xml.nextWithin(own); children++) {
            if (children > MOST_CHILDREN) {
                throw new FaultyInput(
                        file, "has an element with more parts than the limit of " + Numbers.brief(MOST_CHILDREN));
            } else if (xml.is("tag")) {
                tags.put(xml.attribute("k"), xml.attribute("v"));
            } else if ((way && xml.is("nd"))
                    || (xml.is("member") && xml.attribute("type").equals("way"))) {
                members.add(Long.parseLong(xml.attribute("ref")));
            }
        }
        if (way) {
            elements.way(id, members.build().toArray(), () -> tags);
        } else if (!node) {
            elements.relation(members.build().toArray(), () -> tags);
        } else if (elements.wantsNodes()) {
            elements.node(id, lon, lat, () -> tags);
        }
    }
}
