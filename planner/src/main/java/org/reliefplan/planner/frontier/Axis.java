package org.reliefplan.planner.frontier;

import java.util.function.DoubleUnaryOperator;

/**
 * One goal of a frontier. Lower badness is better, in logarithms where the model has them.
 *
 * @param badness from the measure as users read it
 * @param typed the way back
 */
public record Axis(String name, DoubleUnaryOperator badness, DoubleUnaryOperator typed) {
    public static Axis low(String name) {
        return new Axis(name, value -> value, value -> value);
    }

    public static Axis high(String name) {
        return new Axis(name, value -> -value, value -> -value);
    }
}
