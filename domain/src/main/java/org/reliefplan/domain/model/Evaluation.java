package org.reliefplan.domain.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;

/** The checker's finding on one plan. */
public record Evaluation(double[] levels, Map<String, Double> measures, List<Violation> violations) {

    public boolean valid() {
        return violations.isEmpty();
    }

    public double measure(String name) {
        return requireNonNull(measures.get(name), name);
    }
}
