package org.reliefplan.domain.delivery;

/** Goods that come to a supply site at one time. */
public record Batch(int site, int item, double amount, double minute) {}
