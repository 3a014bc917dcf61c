package org.reliefplan.planner.solve;

import java.util.List;
import java.util.function.Supplier;

/** A moment of a solve. */
public record Snapshot(double seconds, List<Standing> standings, Supplier<Outcome> outcome) {}
