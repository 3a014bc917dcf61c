package org.reliefplan.exact.mip;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;

/** A linear relaxation that CLP solves again, from its last basis, after the limits of variables change. */
public final class LinearProgram implements AutoCloseable {
    private final MPSolver solver = new MPSolver("", MPSolver.OptimizationProblemType.CLP_LINEAR_PROGRAMMING);
    private final MPSolverParameters parameters = new MPSolverParameters();
    private final MPVariable[] variables;

    public LinearProgram(Mip mip, Expression objective) {
        Backend.load(solver, Backend.proto(mip, objective, false));
        variables = solver.variables();
        // From nothing, the primal method is the quicker on flows over time.
        parameters.setIntegerParam(
                MPSolverParameters.IntegerParam.LP_ALGORITHM, MPSolverParameters.LpAlgorithmValues.PRIMAL.swigValue());
    }

    public void restrict(int variable, double least, double most) {
        variables[variable].setBounds(least, most);
    }

    public Answer solve(Deadline deadline) {
        if (deadline.passed()) {
            return Answer.NOTHING;
        }
        TimeLimit limit = TimeLimit.setOn(solver, deadline);
        Answer answer = Backend.answer(solver, solver.solve(parameters), false, limit);
        // Presolving again would lose the basis.
        parameters.setIntegerParam(
                MPSolverParameters.IntegerParam.PRESOLVE, MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
        parameters.setIntegerParam(
                MPSolverParameters.IntegerParam.LP_ALGORITHM, MPSolverParameters.LpAlgorithmValues.DUAL.swigValue());
        return answer;
    }

    @Override
    public void close() {
        parameters.delete();
        solver.delete();
    }
}
