package org.reliefplan.domain.model;

/** A plan that passed the checker, with its levels. */
public record Incumbent<P>(P plan, double[] levels) {}
