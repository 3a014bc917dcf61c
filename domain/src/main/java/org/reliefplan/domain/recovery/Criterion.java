package org.reliefplan.domain.recovery;

import java.util.Locale;
import org.reliefplan.domain.network.Chances;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Text;

/**
 * What a set of used roads is judged by. Inside the program each is a badness: 0 at best, lower is better, and in
 * logarithms where chances multiply.
 */
public enum Criterion {
    TIME(0),
    WORST_RANSACK(1),
    SECURITY(2),
    WORST_RELIABILITY(3),
    RELIABILITY(4);

    private final int index;

    Criterion(int index) {
        this.index = index;
    }

    /** Its place in arrays by criterion. */
    public int index() {
        return index;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Criterion named(String word) {
        return valueOf(Text.keyword(word).toUpperCase(Locale.ROOT));
    }

    /** Whether the badness is the sum over the used links. */
    public boolean adds() {
        return this == SECURITY || this == RELIABILITY;
    }

    /** Whether the badness is that of the worst used link. */
    public boolean takesWorst() {
        return this == WORST_RANSACK || this == WORST_RELIABILITY;
    }

    public boolean wantedHigh() {
        return this != TIME && this != WORST_RANSACK;
    }

    /** From minutes or a probability. */
    public double badness(double typed) {
        return adds() ? 0 - Chances.log(typed) : wantedHigh() ? 1 - typed : typed;
    }

    /** To minutes or a probability. */
    public double typed(double badness) {
        return adds()
                ? Math.max(Double.MIN_NORMAL, Math.exp(-badness))
                : Numbers.tidy(wantedHigh() ? 1 - badness : badness);
    }

    public String shown(double typed) {
        return Numbers.brief(typed) + (this == TIME ? " min" : "");
    }
}
