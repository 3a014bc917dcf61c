package org.reliefplan.domain.transport;

import java.util.List;

/** Moves, and what each site receives. */
public record TransportPlan(List<Move> moves, double[] delivered) {}
