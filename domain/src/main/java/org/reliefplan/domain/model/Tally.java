package org.reliefplan.domain.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.reliefplan.domain.table.Numbers;

/** Gathers the limits that a plan passes. Names are worked out only for those, since most plans pass none. */
public final class Tally {
    private final List<Violation> violations = new ArrayList<>();

    public void atMost(String rule, double value, double limit, Supplier<String> what) {
        atMost(rule, "", value, limit, what);
    }

    public void atMost(String rule, String site, double value, double limit, Supplier<String> what) {
        if (Levels.exceeds(value, limit)) {
            violations.add(Violation.atSite(
                    rule,
                    site,
                    value - limit,
                    Numbers.plain(value) + " " + what.get() + ", above the limit of " + Numbers.plain(limit)));
        }
    }

    public void atLeast(String rule, String site, double value, double least, Supplier<String> what) {
        if (Levels.exceeds(least, value)) {
            violations.add(Violation.atSite(
                    rule,
                    site,
                    least - value,
                    Numbers.plain(value) + " " + what.get() + ", where " + Numbers.plain(least) + " are needed"));
        }
    }

    public void require(boolean holds, String rule, String site, Supplier<String> otherwise) {
        if (!holds) {
            violations.add(Violation.atSite(rule, site, 1, otherwise.get()));
        }
    }

    public List<Violation> violations() {
        return violations;
    }
}
