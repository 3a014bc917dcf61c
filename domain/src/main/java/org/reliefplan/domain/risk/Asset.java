package org.reliefplan.domain.risk;

/**
 * Something that can be lost.
 *
 * @param number a road's row in {@code links}, a site's index, or a vehicle's number within its type
 * @param name a vehicle's type, or the group
 */
public record Asset(Kind kind, int number, String name) {
    public enum Kind {
        ROAD,
        SITE,
        VEHICLE,
        GROUP
    }

    public static Asset road(int row) {
        return new Asset(Kind.ROAD, row, "");
    }

    public static Asset site(int site) {
        return new Asset(Kind.SITE, site, "");
    }

    public static Asset vehicle(String type, int number) {
        return new Asset(Kind.VEHICLE, number, type);
    }

    public static Asset group(String name) {
        return new Asset(Kind.GROUP, 0, name);
    }
}
