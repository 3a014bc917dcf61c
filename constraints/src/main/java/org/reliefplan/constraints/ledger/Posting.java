package org.reliefplan.constraints.ledger;

/** A variable that is not 0. */
public record Posting(int variable, double value) {}
