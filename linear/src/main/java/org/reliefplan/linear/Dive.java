package org.reliefplan.linear;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.numeric.Tolerances;

/** Rounds a relaxation: fixes the whole variables that are nearest to their next value up, and solves again. */
public final class Dive {
    private Dive() {}

    /** Leaves the variables fixed. Each one's rounding down is tried if up has no solution, or is clearly worse. */
    public static Amounts.End round(Amounts amounts, Mip mip, int[] wholes, double cutoff, Deadline deadline) {
        Amounts.End end = amounts.solve(cutoff, deadline);
        while (end == Amounts.End.SOLVED) {
            double[] values = amounts.values();
            IntToDoubleFunction part =
                    variable -> values[variable] - Math.floor(values[variable] + Tolerances.FEASIBILITY);
            Optional<Integer> next = IntStream.of(wholes)
                    .filter(variable -> part.applyAsDouble(variable) > Tolerances.FEASIBILITY)
                    .boxed()
                    .max(Comparator.comparingDouble(part::applyAsDouble));
            if (next.isEmpty()) {
                break;
            }
            int variable = next.get();
            double down = Math.floor(values[variable]);
            amounts.restrict(variable, down + 1, mip.variables().get(variable).most());
            end = amounts.solve(cutoff, deadline);
            double up = end == Amounts.End.SOLVED ? amounts.objective() : Mip.UNLIMITED;
            if (end != Amounts.End.STOPPED && (end != Amounts.End.SOLVED || part.applyAsDouble(variable) < 0.5)) {
                amounts.restrict(variable, down, down);
                Amounts.End other = amounts.solve(Math.min(cutoff, up), deadline);
                if (other != Amounts.End.SOLVED && end == Amounts.End.SOLVED) {
                    amounts.restrict(
                            variable, down + 1, mip.variables().get(variable).most());
                    other = amounts.solve(cutoff, deadline);
                }
                end = other;
            }
        }
        return end;
    }

    /** Caps every fractional variable at its value rounded down, until none is left. It is quick, and may lose much. */
    public static Amounts.End down(Amounts amounts, int[] wholes, Deadline deadline) {
        while (true) {
            Amounts.End end = amounts.solve(Mip.UNLIMITED, deadline);
            if (end != Amounts.End.SOLVED) {
                return end;
            }
            double[] values = amounts.values();
            int[] fractional = IntStream.of(wholes)
                    .filter(variable ->
                            Math.abs(values[variable] - Math.rint(values[variable])) > Tolerances.FEASIBILITY)
                    .toArray();
            if (fractional.length == 0) {
                return end;
            }
            if (deadline.passed()) {
                return Amounts.End.STOPPED;
            }
            IntStream.of(fractional)
                    .forEach(variable -> amounts.restrict(variable, 0, Math.max(0, Math.floor(values[variable]))));
        }
    }
}
