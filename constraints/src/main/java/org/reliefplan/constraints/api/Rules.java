package org.reliefplan.constraints.api;

/**
 * Rules of your own, as constraint streams. For {@code --rules}, the class must be public and have a public constructor
 * without arguments.
 *
 * <pre>{@code
 * public void define(RuleBook book) {
 *     book.forbid("no schools", book.openings().filter(opening -> opening.site().groups().contains("school")));
 *     book.penalise("long walks", "cost", book.transfers().filter(walk -> walk.from().kmTo(walk.to()) > 5), Transfer::amount);
 * }
 * }</pre>
 */
public interface Rules {
    /** Is called several times, perhaps on several threads, and must define the same rules each time. */
    void define(RuleBook book);
}
