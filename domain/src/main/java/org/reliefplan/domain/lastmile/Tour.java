package org.reliefplan.domain.lastmile;

import java.util.List;

/** A route from the depot and back. */
public record Tour(String id, List<Integer> stops, double minutes, double km, double cost) {}
