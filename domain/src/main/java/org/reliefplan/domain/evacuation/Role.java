package org.reliefplan.domain.evacuation;

import java.util.stream.Stream;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Text;

/** What a site is in an evacuation. */
public enum Role {
    AREA,
    MEETING,
    SHELTER,
    DEPOT,
    JUNCTION;

    /** The roles of other models make junctions. */
    public static Role of(Row site) {
        return Stream.of(values())
                .filter(role -> Text.dashed(role).equals(site.text(Catalog.ROLE)))
                .findFirst()
                .orElse(JUNCTION);
    }

    public boolean opens() {
        return this != AREA && this != JUNCTION;
    }
}
