package org.reliefplan.domain.delivery;

import java.util.List;

/** One stop of a vehicle. Its drops come before its loads. */
public record Stopover(int site, double arrive, double start, double depart, List<Load> loads, List<Drop> drops) {
    /** Goods that go on board. */
    public record Load(int item, double amount) {}

    /** Goods that are handed over for one {@link Order}. */
    public record Drop(int order, double amount) {}

    /** Whether it takes the site's service time. */
    public boolean isServed() {
        return !loads.isEmpty() || !drops.isEmpty();
    }
}
