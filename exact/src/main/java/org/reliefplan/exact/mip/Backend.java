package org.reliefplan.exact.mip;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariableProto;
import com.google.ortools.linearsolver.PartialVariableAssignment;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Engine;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;

/** Solves programs with OR-Tools: SCIP with whole variables, and CLP without. */
public final class Backend {
    private static final long MILLIS_BETWEEN_LOOKS = 50;

    private final boolean log;
    private final int seed;

    private final List<Engine> engines;

    public Backend(boolean log, long seed) {
        this(log, seed, List.of());
    }

    /** The {@code engines} take the place of SCIP and CLP. */
    public Backend(boolean log, long seed, List<Engine> engines) {
        this.engines = engines;
        load();
        this.log = log;
        this.seed = (int) Math.floorMod(seed, 1L << 30);
    }

    /** Loads the native libraries, once. */
    public static void load() {
        Loader.loadNativeLibraries();
    }

    /** The linear relaxation. */
    public Answer relax(Mip mip, Expression objective, Deadline deadline) {
        return solve(
                engines.contains(Engine.GLOP)
                        ? MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING
                        : MPSolver.OptimizationProblemType.CLP_LINEAR_PROGRAMMING,
                proto(mip, objective, false),
                "",
                deadline);
    }

    /**
     * The linear relaxation of a program too large for the simplex method. The values are only near to a
     * solution, but the bound holds however early the method is stopped.
     *
     * @param accuracy the relative error at which to stop
     */
    public Answer approximate(Mip mip, Expression objective, double accuracy, Deadline deadline) {
        return approximate(mip, objective, accuracy, deadline, bound -> {});
    }

    /** Hands on each better bound on the way. */
    public Answer approximate(
            Mip mip, Expression objective, double accuracy, Deadline deadline, DoubleConsumer bounds) {
        return deadline.passed()
                ? Answer.NOTHING
                : new PrimalDual(new SparseProgram(mip, objective)).solve(accuracy, deadline, bounds);
    }

    private static double[] valuesOf(MPSolutionResponse response) {
        return IntStream.range(0, response.getVariableValueCount())
                .mapToDouble(response::getVariableValue)
                .toArray();
    }

    /**
     * Branch and bound.
     *
     * @param start a whole solution to begin from
     * @param enough a bound at which to stop
     */
    public Answer branch(Mip mip, Expression objective, double @Nullable [] start, double enough, Deadline deadline) {
        if (engines.contains(Engine.CP_SAT) && mip.variables().stream().allMatch(Mip.Variable::whole)) {
            // Only its bound is read, never its claim that a plan is optimal.
            return solve(
                    MPSolver.OptimizationProblemType.SAT_INTEGER_PROGRAMMING,
                    hinted(mip, objective, start),
                    "num_workers: 1 linearization_level: 2 catch_sigint_signal: false absolute_gap_limit: 1e-7 random_seed: "
                            + seed,
                    deadline);
        }
        Answer sprint = Answer.NOTHING;
        if (ScipSettings.isSmall(mip)) {
            sprint = start == null && Double.isFinite(enough)
                    ? below(mip, objective, enough, ScipSettings.sprint(mip), deadline)
                    : scip(hinted(mip, objective, start), enough, ScipSettings.sprint(mip), deadline);
            if (sprint.finished() || sprint.bound() >= enough) {
                return sprint;
            }
        }
        Answer answer = scip(
                hinted(mip, objective, sprint.values() == null ? start : sprint.values()),
                enough,
                ScipSettings.THOROUGH,
                deadline);
        if (answer.values() == null
                && !answer.finished()
                && Double.isFinite(enough)
                && deadline.secondsLeft() >= 0.05) {
            answer = below(mip, objective, enough, ScipSettings.THOROUGH, deadline);
        }
        return new Answer(
                Math.max(sprint.bound(), answer.bound()),
                answer.values() == null ? sprint.values() : answer.values(),
                answer.finished());
    }

    /** With no solution OR-Tools keeps the bound to itself, so this asks whether there is any below the limit. */
    private Answer below(Mip mip, Expression objective, double limit, String settings, Deadline deadline) {
        Mip capped = mip.copy();
        capped.atMost(objective, limit);
        Answer answer = scip(proto(capped, objective, true), Mip.UNLIMITED, settings, deadline);
        return new Answer(Math.min(limit, answer.bound()), answer.values(), answer.finished());
    }

    private Answer scip(MPModelProto.Builder model, double enough, String settings, Deadline deadline) {
        return solve(
                MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING,
                model,
                settings + "randomization/randomseedshift = " + seed + "\n"
                        + (Double.isFinite(enough) ? "limits/dual = " + enough + "\n" : ""),
                deadline);
    }

    private static MPModelProto.Builder hinted(Mip mip, Expression objective, double @Nullable [] start) {
        MPModelProto.Builder model = proto(mip, objective, true);
        if (start != null) {
            PartialVariableAssignment.Builder hint = model.getSolutionHintBuilder();
            for (int i = 0; i < start.length; i++) {
                hint.addVarIndex(i).addVarValue(start[i]);
            }
        }
        return model;
    }

    private Answer solve(
            MPSolver.OptimizationProblemType type, MPModelProto.Builder model, String settings, Deadline deadline) {
        if (deadline.passed()) {
            return Answer.NOTHING;
        }
        boolean branching = !settings.isEmpty();
        MPSolver solver = new MPSolver("", type);
        MPSolverParameters parameters = new MPSolverParameters();
        try {
            load(solver, model);
            TimeLimit limit = TimeLimit.setOn(solver, deadline);
            if (log) {
                solver.enableOutput();
            }
            if (branching) {
                parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, Tolerances.EQUALITY / 4);
                if (!solver.setSolverSpecificParametersAsString(settings)) {
                    throw new IllegalStateException("OR-Tools refused the settings " + settings);
                }
            }

            MPSolver.ResultStatus status =
                    branching ? solveInterruptibly(solver, parameters, deadline) : solver.solve(parameters);

            return answer(solver, status, branching, limit);
        } finally {
            parameters.delete();
            solver.delete();
        }
    }

    private static MPSolver.ResultStatus solveInterruptibly(
            MPSolver solver, MPSolverParameters parameters, Deadline deadline) {
        CountDownLatch solved = new CountDownLatch(1);
        CompletableFuture<Void> watch = CompletableFuture.runAsync(() -> {
            try {
                while (!solved.await(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS)) {
                    if (deadline.calledOff()) {
                        solver.interruptSolve();
                    }
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
        try {
            return solver.solve(parameters);
        } finally {
            solved.countDown();
            // The watcher must be gone before the native solver is freed.
            watch.join();
        }
    }

    static void load(MPSolver solver, MPModelProto.Builder model) {
        String fault = solver.loadModelFromProto(model.build());
        if (!fault.isEmpty()) {
            throw new IllegalStateException("OR-Tools refused the program: " + fault);
        }
    }

    static Answer answer(MPSolver solver, MPSolver.ResultStatus status, boolean branching, TimeLimit limit) {
        if (status == MPSolver.ResultStatus.INFEASIBLE) {
            // A simplex run that was cut off while still infeasible can report the same.
            return limit.mayHaveCutOff() ? Answer.NOTHING : new Answer(Double.POSITIVE_INFINITY, null, true);
        }
        boolean optimal = status == MPSolver.ResultStatus.OPTIMAL;
        if (!optimal && !(branching && status == MPSolver.ResultStatus.FEASIBLE)) {
            return Answer.NOTHING;
        }
        MPSolutionResponse response = solver.createSolutionResponseProto();
        return new Answer(
                branching ? solver.objective().bestBound() : response.getObjectiveValue(), valuesOf(response), optimal);
    }

    static MPModelProto.Builder proto(Mip mip, Expression objective, boolean whole) {
        double[] scratch = new double[mip.size()];
        double[] prices = new double[mip.size()];
        objective.forEachTerm(scratch, (variable, factor) -> prices[variable] = factor);
        MPModelProto.Builder model = MPModelProto.newBuilder().setObjectiveOffset(objective.constant());
        for (int i = 0; i < mip.size(); i++) {
            Mip.Variable variable = mip.variables().get(i);
            model.addVariable(MPVariableProto.newBuilder()
                    .setLowerBound(variable.least())
                    .setUpperBound(variable.most())
                    .setIsInteger(whole && variable.whole())
                    .setObjectiveCoefficient(prices[i]));
        }
        for (Mip.Row row : mip.rows()) {
            MPConstraintProto.Builder built = MPConstraintProto.newBuilder()
                    .setLowerBound(row.least() - row.sum().constant())
                    .setUpperBound(row.most() - row.sum().constant());
            row.sum().forEachTerm(scratch, (variable, factor) -> built.addVarIndex(variable)
                    .addCoefficient(factor));
            model.addConstraint(built);
        }
        return model;
    }
}
