package org.reliefplan.domain.location;

/**
 * A site that is open.
 *
 * @param size its place among the site's sizes
 * @param scenario {@link Flow#ALWAYS} unless it is a hub
 */
public record Opening(int site, int size, int scenario) {}
