package org.reliefplan.constraints.ledger;

import org.jspecify.annotations.Nullable;
import org.reliefplan.linear.Rule;

/**
 * A sum that has to stay within limits, or that is a level.
 *
 * @param key tells the accounts of one rule apart; for a level, which one it is
 * @param rule null for a level
 */
public record Account(@Nullable Rule rule, int key, double least, double most) {
    /** What a decision adds to an account. */
    public record Entry(Account account, double amount) {}

    public static Account level(int level) {
        return new Account(null, level, 0, 0);
    }

    public Entry of(double amount) {
        return new Entry(this, amount);
    }
}
