package org.reliefplan.domain.model;

import java.util.List;

/**
 * How the exact method is to work.
 *
 * @param alone whether no search is posting plans in the pool
 * @param heuristics the named heuristics to run in place of the model's own method
 */
public record Brief(long seed, boolean log, boolean alone, List<String> heuristics, List<Engine> engines) {
    public Brief(long seed, boolean log, boolean alone, List<String> heuristics) {
        this(seed, log, alone, heuristics, List.of());
    }

    public static final Brief ALONE = new Brief(0, false, true, List.of());
}
