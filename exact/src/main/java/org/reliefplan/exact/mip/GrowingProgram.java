package org.reliefplan.exact.mip;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.linear.Mip;

/** A linear program to which rows and columns are added between solves by CLP, and whose rows' prices can be read. Variables are at least 0. */
public final class GrowingProgram implements AutoCloseable {
    private final MPSolver solver = new MPSolver("", MPSolver.OptimizationProblemType.CLP_LINEAR_PROGRAMMING);
    private final MPSolverParameters parameters = new MPSolverParameters();
    private final MPObjective objective = solver.objective();
    private final List<MPVariable> columns = new ArrayList<>();
    private final List<MPConstraint> rows = new ArrayList<>();

    /** The values of the columns and the prices of the rows. */
    public record Optimum(double[] values, double[] prices) {}

    public GrowingProgram() {
        // Presolving would lose the basis.
        parameters.setIntegerParam(
                MPSolverParameters.IntegerParam.PRESOLVE, MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
    }

    public int addColumn(double cost) {
        MPVariable column = solver.makeNumVar(0, Mip.UNLIMITED, "");
        objective.setCoefficient(column, cost);
        columns.add(column);
        return columns.size() - 1;
    }

    /** A row whose sum is at least this. */
    public int addRow(double least) {
        rows.add(solver.makeConstraint(least, Mip.UNLIMITED));
        return rows.size() - 1;
    }

    public void set(int row, int column, double factor) {
        rows.get(row).setCoefficient(columns.get(column), factor);
    }

    /** The primal method suits a program that has gained only columns. Empty if it was not solved in time. */
    public Optional<Optimum> solve(boolean primal, Deadline deadline) {
        if (deadline.passed()) {
            return Optional.empty();
        }
        TimeLimit.setOn(solver, deadline);
        parameters.setIntegerParam(
                MPSolverParameters.IntegerParam.LP_ALGORITHM,
                (primal ? MPSolverParameters.LpAlgorithmValues.PRIMAL : MPSolverParameters.LpAlgorithmValues.DUAL)
                        .swigValue());
        return solver.solve(parameters) != MPSolver.ResultStatus.OPTIMAL
                ? Optional.empty()
                : Optional.of(new Optimum(
                        columns.stream().mapToDouble(MPVariable::solutionValue).toArray(),
                        rows.stream()
                                .mapToDouble(row -> Math.max(0, row.dualValue()))
                                .toArray()));
    }

    @Override
    public void close() {
        parameters.delete();
        solver.delete();
    }
}
