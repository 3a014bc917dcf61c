package org.reliefplan.programs;

import java.util.List;
import java.util.function.Predicate;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.linear.Expression;

/** A program that says which of its variables pins and limits speak of. */
public interface Choices<P> extends Formulation<P> {
    /**
     * Vehicles that may go together.
     *
     * @param link the row of its link, or 0 if no other joins the same sites
     * @param minute NaN where the time follows from the other moves
     */
    record Trip(String vehicle, int from, int to, int link, double minute, Expression count) {}

    /**
     * A site that may be open.
     *
     * @param minute the start of its window; NaN in a model that has none
     * @param scenario -1 where it opens for all of them
     */
    record Site(int site, double minute, int scenario, Expression open) {}

    /** A link that may be repaired. */
    record Repair(Arc link, int variable) {}

    default List<Trip> trips() {
        return List.of();
    }

    default List<Site> sites() {
        return List.of();
    }

    default List<Repair> repairs() {
        return List.of();
    }

    /**
     * The amounts of the items that must be whole, each in units. It is called once, and may add variables.
     *
     * @param isWhole by the id of an item, which is empty in a model without items
     */
    default List<Expression> amountsOf(Predicate<String> isWhole) {
        return List.of();
    }
}
