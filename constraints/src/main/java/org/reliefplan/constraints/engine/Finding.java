package org.reliefplan.constraints.engine;

import ai.timefold.solver.core.api.score.stream.ConstraintJustification;

/** Why a constraint matched: what it is about, and its measure or by how much a rule is broken. */
public record Finding(Object subject, double amount) implements ConstraintJustification {}
