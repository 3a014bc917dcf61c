package org.reliefplan.domain.network;

import org.reliefplan.domain.table.Row;

/**
 * One direction of an open link.
 *
 * @param link the link's number among the open links, the same for both directions
 * @param km NaN if the file gives neither a length nor coordinates
 * @param row the link's row, for the columns that only some models read
 */
public record Arc(int index, int link, int from, int to, double km, Row row) {}
