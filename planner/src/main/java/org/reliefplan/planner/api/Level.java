package org.reliefplan.planner.api;

import java.util.List;
import java.util.OptionalDouble;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.planner.solve.Standing;

/** One level of a plan's ranking, as the checker computed it. */
public final class Level {
    private final Standing standing;

    private Level(Standing standing) {
        this.standing = standing;
    }

    static List<Level> of(List<Standing> standings) {
        return standings.stream().map(Level::new).toList();
    }

    public String name() {
        return standing.name();
    }

    /** {@code min} or {@code max}. */
    public String sense() {
        return standing.sense();
    }

    public double value() {
        return standing.value();
    }

    /** Holds for every plan that is at least as good as this one on each earlier level. Empty if nothing is proven. */
    public OptionalDouble bound() {
        return standing.bound();
    }

    /** |value - bound| / max(|value|, |bound|), or 0 where they are equal. */
    public OptionalDouble gap() {
        return standing.gap();
    }

    @Override
    public String toString() {
        return name() + " " + Numbers.brief(value());
    }
}
