package org.reliefplan.domain.api;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.network.Site;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;

/** A site of the instance. Two are equal if their ids are. */
public final class Place {
    private final Site site;
    private final List<String> groups;
    private final Map<String, Object> cells;

    /** The {@code cells} are its row of {@code sites}. */
    public Place(String id, String name, double lat, double lon, List<String> groups, Map<String, Object> cells) {
        site = new Site(id, name, lat, lon);
        this.groups = List.copyOf(groups);
        this.cells = cells;
    }

    public String id() {
        return site.id();
    }

    public List<String> groups() {
        return groups;
    }

    /** Any column of {@code sites}, such as {@code role} or one of your own; empty if it is blank. */
    public String text(String column) {
        return Cells.textOf(cells, Column.text(column, "")).orElse("");
    }

    /** Any column of {@code sites}; empty if it holds no number. */
    public OptionalDouble number(String column) {
        return Cells.numberOf(cells, Column.number(column, "", "").signed());
    }

    /** By great circle; NaN if either site has no coordinates. */
    public double kmTo(Place other) {
        return site.greatCircleKm(other.site);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Place place && id().equals(place.id());
    }

    @Override
    public int hashCode() {
        return id().hashCode();
    }

    @Override
    public String toString() {
        return id();
    }
}
