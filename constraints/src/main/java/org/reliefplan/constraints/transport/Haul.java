package org.reliefplan.constraints.transport;

import java.util.List;
import org.reliefplan.domain.network.Arc;

/** The value of a {@link VehicleMove}: vehicles that drive from one site to another with one load. */
public record Haul(int from, int to, double km, int periods, int count, double load, List<Arc> arcs) {}
