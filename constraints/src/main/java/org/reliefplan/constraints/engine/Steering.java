package org.reliefplan.constraints.engine;

/** What one round of annealing cares for. */
public interface Steering {
    /** What one unit of a level adds to the guide. */
    double rate(int level);

    static Steering of(double... rates) {
        return level -> rates[level];
    }
}
