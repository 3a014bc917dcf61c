package org.reliefplan.domain;

import java.util.List;

/** Edits to an instance and its valid plan, as old and new text in turn, after which one rule is broken. */
public record Breach(String rule, List<String> instanceEdits, List<String> planEdits) {
    public static Breach byInstance(String rule, String... edits) {
        return new Breach(rule, List.of(edits), List.of());
    }

    public static Breach byPlan(String rule, String... edits) {
        return new Breach(rule, List.of(), List.of(edits));
    }

    public String instance(String valid) {
        return Fixtures.edit(valid, instanceEdits.toArray(String[]::new));
    }

    public String plan(String valid) {
        return Fixtures.edit(valid, planEdits.toArray(String[]::new));
    }

    @Override
    public String toString() {
        return rule;
    }
}
