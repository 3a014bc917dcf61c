package org.reliefplan.domain.model;

import java.util.List;

/**
 * A proof that no plan keeps every rule.
 *
 * @param complete false while the conflicts are still being narrowed down
 */
public record Refutation(List<Conflict> conflicts, boolean complete) {}
