package org.reliefplan.constraints.supplychain;

/**
 * The tastes of one rebuild.
 *
 * @param price by type, what a period of one vehicle is worth in waiting
 * @param idleShare the share of that price for a period that it waits before it loads
 * @param preference what a size of 1 is worth on top where an equity rule wants it
 * @param noise by how much of one period's saving the choice of a delivery may be swayed
 * @param overtakes whether a delivery may displace a later one
 */
record Style(double[] price, double idleShare, double preference, double noise, boolean overtakes) {}
