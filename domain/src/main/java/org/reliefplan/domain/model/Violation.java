package org.reliefplan.domain.model;

import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Text;

/**
 * A broken rule. Parts that do not apply are empty or null.
 *
 * @param link its two ends, as "A -> B"
 * @param amount by how much the rule is broken
 */
public record Violation(String rule, String site, String link, @Nullable Double minute, double amount, String message) {

    public static Violation overall(String rule, double amount, String message) {
        return new Violation(rule, "", "", null, amount, message);
    }

    public static Violation atSite(String rule, String site, double amount, String message) {
        return new Violation(rule, site, "", null, amount, message);
    }

    public static Violation onLink(String rule, String link, double amount, String message) {
        return new Violation(rule, "", link, null, amount, message);
    }

    public Violation atMinute(double when) {
        return new Violation(rule, site, link, when, amount, message);
    }

    public String describe() {
        return Text.printable(rule
                + (site.isEmpty() ? "" : ", site " + site)
                + (link.isEmpty() ? "" : ", link " + link)
                + (minute == null ? "" : ", minute " + Numbers.plain(minute))
                + ": " + message);
    }
}
