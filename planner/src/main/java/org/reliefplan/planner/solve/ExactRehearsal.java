package org.reliefplan.planner.solve;

import java.io.IOException;
import java.nio.file.Path;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.limits.Limited;
import org.reliefplan.domain.model.Brief;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.exact.mip.Backend;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.exact.mip.NativeLibraries;
import org.reliefplan.io.file.InstanceJson;
import org.reliefplan.planner.process.Messages;

/** Runs the exact side of every model for a moment, so that Java can archive the classes that it loads. */
public final class ExactRehearsal {
    private static final double SECONDS_EACH = 0.1;

    private ExactRehearsal() {}

    /** The argument is the folder for the native libraries. */
    public static void main(String[] args) throws IOException {
        NativeLibraries.unpackInto(Path.of(args[0]));
        Backend.load();
        for (Model model : Models.ALL) {
            String job = Messages.line(
                    Messages.JOB, 0, "instance", InstanceJson.write(Models.generate(model.word(), "small", 1)));
            Dataset data = InstanceJson.read(
                    Messages.object(Messages.parse(job.strip()).orElseThrow(), "instance"), "", new Faults(""));
            rehearse(Limited.of(data, Past.NONE));
        }
    }

    private static <P> void rehearse(Problem<P> problem) {
        SolutionPool<P> pool = new SolutionPool<>(problem);
        pool.onBound(bound -> Messages.bound(0, bound));
        Provers.run(problem, new Driver<>(pool, Deadline.in(SECONDS_EACH), Brief.ALONE));
        Messages.readPlan(
                Messages.parse(Messages.plan(0, problem, pool.best().plan()).strip())
                        .orElseThrow(),
                problem);
    }
}
