package org.reliefplan.domain.delivery;

import java.util.List;

/** All the stops of one {@link Truck}, from the first to the last. */
public record Journey(int truck, List<Stopover> stops) {}
