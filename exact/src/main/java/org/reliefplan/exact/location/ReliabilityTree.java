package org.reliefplan.exact.location;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.stock.StockProblem;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.linear.Master;
import org.reliefplan.linear.Master.Range;
import org.reliefplan.linear.Master.Solution;
import org.reliefplan.linear.Mip;
import org.reliefplan.programs.stock.ReliabilityMaster;
import org.reliefplan.programs.stock.ReliabilityProgram;

/** Branches on the openings and reliable scenarios of {@code stock-reliability}, with the flows left to cuts. */
final class ReliabilityTree {
    private static final int NODES_TO_A_PLUNGE = 10;
    private static final int MOST_STEPS = 1000;
    private static final int STEPS_TO_A_CUT = 3;

    private final Driver<SitingPlan> driver;
    private final ReliabilityProgram program;
    private final Master master;
    private final BitSet openings = new BitSet();
    private final BitSet flags = new BitSet();
    private final BranchAndCut tree;
    private int nodes;

    ReliabilityTree(StockProblem problem, ReliabilityProgram program, Driver<SitingPlan> driver) {
        this.driver = driver;
        this.program = program;
        master = ReliabilityMaster.of(problem, driver.deadline().share(0.1));
        openings.set(master.count(0), master.count(problem.region().warehouses().count()));
        IntStream.of(program.flags()).forEach(flags::set);
        tree = new BranchAndCut(
                master,
                variable -> flags.get(variable) || variable >= master.count(0),
                variable -> variable >= openings.length(),
                this::bestKnown,
                bound -> driver.prove(driver.pool().best(), 0, bound));
    }

    private double bestKnown() {
        return driver.pool().hasPlan() ? driver.pool().best().levels()[0] : Double.POSITIVE_INFINITY;
    }

    /** A later call goes on where this one stopped. */
    void run(Deadline deadline) {
        while (tree.next().isPresent() && !deadline.passed()) {
            tree.step(deadline).ifPresent(this::post);
            if (driver.alone() && nodes++ % NODES_TO_A_PLUNGE == 0) {
                tree.next().map(node -> plunge(node, deadline)).ifPresent(this::post);
            }
        }
    }

    private void post(double[] values) {
        Mip fixed = program.mip().withWholesFixed(values);
        double[] amounts = driver.backend()
                .relax(fixed, program.levels().get(0), driver.deadline())
                .values();
        if (amounts != null) {
            driver.offerIfValid(program.plan(amounts));
        }
    }

    /** Settles one variable after another: the open sites, the reliable scenarios, then the sizes. */
    private double @Nullable [] plunge(BranchAndCut.Node node, Deadline deadline) {
        Map<Integer, Range> ranges = new HashMap<>(node.ranges());
        Solution solved = master.solve(ranges, node.basis(), bestKnown(), deadline);
        for (int step = 1; step < MOST_STEPS && !deadline.passed(); step++) {
            double[] values = solved.values();
            if (values == null) {
                break;
            }
            List<Integer> fractional = master.fractional(values);
            if ((fractional.isEmpty() || step % STEPS_TO_A_CUT == 0) && master.cutOff(values, deadline)) {
                solved = master.solve(ranges, solved.basis(), bestKnown(), deadline);
            } else if (fractional.isEmpty()) {
                return values;
            } else {
                solved = settleOne(fractional, values, solved, ranges, deadline);
            }
        }
        return null;
    }

    /** The site that is most nearly open opens, if it can. Any other variable takes its cheaper side. */
    private Solution settleOne(
            List<Integer> fractional, double[] values, Solution solved, Map<Integer, Range> ranges, Deadline deadline) {
        Optional<Integer> site =
                fractional.stream().filter(openings::get).max(Comparator.comparingDouble(each -> values[each]));
        int variable = site.orElseGet(() -> Collections.min(
                fractional,
                Comparator.comparingDouble(each -> Math.abs(values[each] % 1 - 0.5) + (flags.get(each) ? 0 : 1))));
        List<Range> sides = master.sides(variable, values[variable], ranges);
        ranges.put(variable, sides.get(1));
        Solution up = master.solve(ranges, solved.basis(), bestKnown(), deadline);
        if (site.isPresent() && up.values() != null) {
            return up;
        }
        ranges.put(variable, sides.get(0));
        Solution down = master.solve(ranges, solved.basis(), Math.min(up.bound(), bestKnown()), deadline);
        if (down.values() != null) {
            return down;
        }
        ranges.put(variable, sides.get(1));
        return up;
    }
}
