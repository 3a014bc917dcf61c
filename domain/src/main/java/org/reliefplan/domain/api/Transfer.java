package org.reliefplan.domain.api;

/**
 * Aid or people that go from one site to another. In a centre model it is from the centre to the site that it serves.
 *
 * @param item empty in a model with one kind of aid, and {@code people} for evacuees
 * @param scenario empty in a model that has none
 */
public record Transfer(Place from, Place to, String item, String scenario, double amount) {
    @Override
    public String toString() {
        return from + " -> " + to;
    }
}
