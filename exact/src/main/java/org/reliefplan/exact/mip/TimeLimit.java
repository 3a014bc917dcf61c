package org.reliefplan.exact.mip;

import com.google.ortools.linearsolver.MPSolver;
import java.util.function.DoubleSupplier;
import org.reliefplan.domain.model.Deadline;

/** The time that one run of a native solver gets. CLP counts it in the CPU time of all threads, which can pass faster than the clock. */
final class TimeLimit {
    private final Deadline deadline;
    private final double seconds;
    private final DoubleSupplier cpuSeconds;
    private final double cpuAtStart;

    TimeLimit(Deadline deadline, DoubleSupplier cpuSeconds) {
        this.deadline = deadline;
        this.cpuSeconds = cpuSeconds;
        seconds = deadline.secondsLeft();
        cpuAtStart = cpuSeconds.getAsDouble();
    }

    static TimeLimit setOn(MPSolver solver, Deadline deadline) {
        TimeLimit limit = new TimeLimit(deadline, TimeLimit::cpuOfProcess);
        solver.setTimeLimit(Math.max(1, (long) (1000 * limit.seconds)));
        return limit;
    }

    private static double cpuOfProcess() {
        return ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .map(spent -> spent.toNanos() / 1e9)
                .orElse(0.0);
    }

    /** True if either clock may have ended the run. The system counts CPU time in ticks, hence the margin. */
    boolean mayHaveCutOff() {
        return deadline.passed() || cpuSeconds.getAsDouble() - cpuAtStart > seconds - 0.05;
    }
}
