package org.reliefplan.linear;

/** The kinds of rows, by which a broken one is named. */
public enum Rule {
    ONE_SIZE("one size for a site"),
    OPEN_COUNT("number of open sites"),
    OPEN_BEFORE_USE("open before use"),
    CAPACITY("capacity"),
    DEMAND("demand"),
    SUPPLY("supply and stock"),
    BUDGET("budgets"),
    BALANCE("balance"),
    ONE_SOURCE("one source"),
    RELIABILITY("reliability"),
    DAY_MINUTES("day_minutes"),
    PIN("pins"),

    /** Follows from the others once the whole variables are whole, and tightens the relaxation. */
    IMPLIED("");

    private final String words;

    Rule(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }
}
