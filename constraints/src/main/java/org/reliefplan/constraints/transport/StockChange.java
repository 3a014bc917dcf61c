package org.reliefplan.constraints.transport;

/** Aid comes to or leaves a site. Changes apply in the order of their {@code step}. */
public record StockChange(TransportFacts facts, int site, int step, double amount) {}
