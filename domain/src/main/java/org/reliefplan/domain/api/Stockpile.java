package org.reliefplan.domain.api;

/**
 * Goods that are placed at a site beforehand.
 */
public record Stockpile(Place site, String item, double amount) {
    @Override
    public String toString() {
        return item + " at " + site;
    }
}
