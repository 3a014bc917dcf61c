package org.reliefplan.domain.location;

/**
 * One way in which a site can open.
 *
 * @param id empty where the site has no sizes but its own columns
 * @param quota the row of {@code sizes} from 0, whose openings are counted together; -1 for none
 */
public record Size(String id, double capacity, double openCost, int quota) {}
