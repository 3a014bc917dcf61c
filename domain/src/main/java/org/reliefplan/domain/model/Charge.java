package org.reliefplan.domain.model;

/**
 * What one constraint adds to a level on account of one thing.
 *
 * @param subject in the planner's words; empty for the plan as a whole
 */
public record Charge(String constraint, int level, String subject, double amount) {
    public static Charge overall(String constraint, int level, double amount) {
        return new Charge(constraint, level, "", amount);
    }
}
