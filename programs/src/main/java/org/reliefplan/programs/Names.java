package org.reliefplan.programs;

import org.reliefplan.domain.table.Catalog;

/** Readable names for a program's variables. */
public interface Names {
    /** Gives the variable a name that is made of what it is and whom it concerns. */
    void put(int variable, String kind, Object... parts);

    /** The id in a row of one of the instance's tables, counted from 0. */
    String id(String table, int row);

    default String site(int site) {
        return id(Catalog.SITES, site);
    }
}
