package org.reliefplan.constraints.ledger;

import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.model.Charge;
import org.reliefplan.linear.Rule;

/**
 * A sum that has to stay within limits, or that is a level.
 *
 * @param key tells the accounts of one rule apart; for a level, which one it is
 * @param rule null for a level
 * @param item where a level is kept item by item, which one this is
 */
public record Account(@Nullable Rule rule, int key, double least, double most, @Nullable Charge item) {
    public Account(@Nullable Rule rule, int key, double least, double most) {
        this(rule, key, least, most, null);
    }

    /** What a decision adds to an account. */
    public record Entry(Account account, double amount) {}

    public static Account level(int level) {
        return new Account(null, level, 0, 0);
    }

    public Entry of(double amount) {
        return new Entry(this, amount);
    }
}
