package org.reliefplan.constraints.distribution;

/**
 * What a draft tries for. The last arrival and the worst share are flat almost everywhere, so the search fixes them
 * and works on what is smooth: the aid still missing, and the cost.
 *
 * @param deadline the time point by which all vehicles arrive
 * @param share the share of its demand that every site should get
 */
record Aim(int deadline, double share) {}
