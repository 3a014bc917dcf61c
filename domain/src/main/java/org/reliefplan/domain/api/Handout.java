package org.reliefplan.domain.api;

/**
 * What a site in need receives.
 *
 * @param time the minute in {@code supply-chain}, the day in {@code last-mile}, and else 0
 */
public record Handout(Place site, String item, double time, double amount) {
    @Override
    public String toString() {
        return site.id();
    }
}
