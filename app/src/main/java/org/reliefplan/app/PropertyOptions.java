package org.reliefplan.app;

import java.util.HashMap;
import java.util.Map;
import picocli.CommandLine.Option;

/** The files' own names for what a road or a point has. */
final class PropertyOptions {
    final Map<String, String> names = new HashMap<>();

    @Option(
            names = "--from-property",
            paramLabel = "NAME",
            description = "A road's first node (default: u, from, source).")
    void from(String property) {
        names.put("from", property);
    }

    @Option(names = "--to-property", paramLabel = "NAME", description = "Its last node (default: v, to, target).")
    void to(String property) {
        names.put("to", property);
    }

    @Option(
            names = "--speed-property",
            paramLabel = "NAME",
            description = "Its km/h (default: kmh, speed, avgspeed, maxspeed).")
    void speed(String property) {
        names.put("speed", property);
    }

    @Option(
            names = "--class-property",
            paramLabel = "NAME",
            description = "Its class (default: highway, fclass, class, type).")
    void roadClass(String property) {
        names.put("class", property);
    }

    @Option(names = "--one-way-property", paramLabel = "NAME", description = "Whether it is one-way (default: oneway).")
    void oneWay(String property) {
        names.put("one-way", property);
    }

    @Option(names = "--street-property", paramLabel = "NAME", description = "Its name (default: name, street, ref).")
    void street(String property) {
        names.put("street", property);
    }

    @Option(names = "--id-property", paramLabel = "NAME", description = "A point's id (default: id).")
    void id(String property) {
        names.put("id", property);
    }

    @Option(names = "--name-property", paramLabel = "NAME", description = "Its name (default: name).")
    void name(String property) {
        names.put("name", property);
    }

    @Option(
            names = "--people-property",
            paramLabel = "NAME",
            description = "Its people (default: people, population, pop).")
    void people(String property) {
        names.put("people", property);
    }

    @Option(names = "--capacity-property", paramLabel = "NAME", description = "Its capacity (default: capacity, beds).")
    void capacity(String property) {
        names.put("capacity", property);
    }

    @Option(
            names = "--cost-property",
            paramLabel = "NAME",
            description = "Its opening cost (default: open_cost, cost).")
    void cost(String property) {
        names.put("cost", property);
    }

    @Option(
            names = "--lat-property",
            paramLabel = "NAME",
            description = "In a list of points, its latitude or northing.")
    void lat(String property) {
        names.put("lat", property);
    }

    @Option(names = "--lon-property", paramLabel = "NAME", description = "Its longitude or easting.")
    void lon(String property) {
        names.put("lon", property);
    }
}
