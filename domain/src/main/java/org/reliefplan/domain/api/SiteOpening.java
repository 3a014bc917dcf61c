package org.reliefplan.domain.api;

/**
 * A site that is open.
 *
 * @param size empty if the site comes in one size
 * @param scenario empty unless it is a hub
 * @param minute the start of its window in {@code supply-chain}, and else 0
 */
public record SiteOpening(Place site, String size, String scenario, double minute) {
    @Override
    public String toString() {
        return site + (scenario.isEmpty() ? "" : " in " + scenario);
    }
}
