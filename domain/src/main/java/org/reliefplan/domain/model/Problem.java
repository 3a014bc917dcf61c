package org.reliefplan.domain.model;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.reliefplan.domain.table.Faults;

/**
 * A validated instance of a model, and the single meaning of its plans.
 *
 * @param <P> the model's plans, which are immutable
 */
public interface Problem<P> {

    /** The levels, most important first. None is ever below 0, and lower is better. */
    List<String> levelNames();

    /** For a level that users maximise: a value that no plan passes. The level here is then the distance below it. */
    default OptionalDouble ceiling(int level) {
        return OptionalDouble.empty();
    }

    /** Recomputes every rule and level. */
    Evaluation check(P plan);

    /** The plan that does nothing. Where rules demand action, it breaks them. */
    P idlePlan();

    /** The cells that rule out every plan, as far as that can be seen without a solver. */
    default List<Conflict> evidentConflicts() {
        return List.of();
    }

    /** The plan without the decisions that can be dropped with no level getting worse. */
    P trimmed(P plan);

    Map<String, List<Map<String, Object>>> writePlan(P plan);

    /** Rows that are no decision of this problem, such as a move where no link runs, go to {@code violations}. */
    P readPlan(Map<String, List<Map<String, Object>>> tables, Faults faults, List<Violation> violations);

    Report report(P plan);

    /** The parts of a valid plan's levels, which add up to them. */
    List<Charge> charges(P plan);

    /** The same instance under another ranking, by a name that the model gives it. The empty name is this one. */
    default Problem<P> variant(String name) {
        return this;
    }

    /** The tables without those that only restate the others, for callers that need them at every step. */
    default Map<String, List<Map<String, Object>>> decisionTables(P plan) {
        return writePlan(plan);
    }

    /** Every opening and repair that a plan could have, as the tables of a plan. */
    default Map<String, List<Map<String, Object>>> options() {
        return Map.of();
    }

    /** For each vehicle and day, where the model's plans have named vehicles and clock times. */
    default List<Track> tracks(P plan) {
        return List.of();
    }
}
