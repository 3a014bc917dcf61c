package org.reliefplan.domain.risk;

import org.reliefplan.domain.table.Dataset;

/**
 * An instance as a draw leaves it, with what is committed written in.
 *
 * @param toScore has all needs, and the goals as they were
 * @param toSolve has the same plans, without the needs and rules that the draw puts out of reach
 * @param sunk by level, what is spent already and in neither instance
 */
public record Remainder(Dataset toScore, Dataset toSolve, double... sunk) {}
