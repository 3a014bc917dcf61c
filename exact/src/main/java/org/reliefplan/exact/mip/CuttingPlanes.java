package org.reliefplan.exact.mip;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;

/** A linear program that is solved again, from its last basis, each time that rows are added. */
public final class CuttingPlanes {
    private CuttingPlanes() {}

    /** A row {@code sum >= 0} that every plan keeps. */
    public interface Separator {
        /** The rows that these values break; none ends the work. */
        List<Expression> brokenBy(double[] values);
    }

    /**
     * Adds broken rows until there are none, and hands on the bound of each round. The rows that bind at the end are
     * added to {@code keepIn}.
     */
    public static Answer solve(
            Mip mip,
            Expression objective,
            Separator separator,
            Mip keepIn,
            Deadline deadline,
            java.util.function.DoubleConsumer bounds) {
        MPSolver solver = new MPSolver("", MPSolver.OptimizationProblemType.CLP_LINEAR_PROGRAMMING);
        MPSolverParameters parameters = new MPSolverParameters();
        List<Expression> cuts = new ArrayList<>();
        Answer last = Answer.NOTHING;
        try {
            Backend.load(solver, Backend.proto(mip, objective, false));
            MPVariable[] variables = solver.variables();
            double[] scratch = new double[mip.size()];
            while (!deadline.passed()) {
                TimeLimit limit = TimeLimit.setOn(solver, deadline);
                Answer answer = Backend.answer(solver, solver.solve(parameters), false, limit);
                parameters.setIntegerParam(
                        MPSolverParameters.IntegerParam.PRESOLVE,
                        MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
                bounds.accept(answer.bound());
                double[] values = answer.values();
                if (values == null) {
                    last = answer.finished() ? answer : last;
                    break;
                }
                last = answer;
                List<Expression> broken = separator.brokenBy(values);
                if (broken.isEmpty()) {
                    break;
                }
                for (Expression cut : broken) {
                    MPConstraint row = solver.makeConstraint(-cut.constant(), Mip.UNLIMITED);
                    cut.forEachTerm(scratch, (variable, factor) -> row.setCoefficient(variables[variable], factor));
                    cuts.add(cut);
                }
            }
        } finally {
            parameters.delete();
            solver.delete();
        }
        double[] values = last.values();
        cuts.stream().filter(cut -> values != null && cut.value(values) < 0.01).forEach(cut -> keepIn.atLeast(cut, 0));
        return last;
    }
}
