package org.reliefplan.planner.solve;

import java.util.List;
import java.util.function.Supplier;

/** A moment of a solve. While a {@code stage} of preparation is named, there are no standings yet. */
public record Snapshot(double seconds, String stage, List<Standing> standings, Supplier<Outcome> outcome) {}
