package org.reliefplan.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.graph.MinCostFlowBase;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.exact.mip.Backend;
import org.reliefplan.linear.Amounts;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.MinCostFlow;
import org.reliefplan.linear.Mip;
import org.reliefplan.linear.Simplex;

/** Our own simplex method and min-cost flow, held to OR-Tools on random programs. */
class LinearOraclesTest {
    private final Backend orTools = new Backend(false, 0);

    private static Expression randomSum(Random random, int variables) {
        Expression sum = new Expression();
        IntStream.range(0, variables)
                .filter(variable -> random.nextInt(3) > 0)
                .forEach(variable -> sum.plus(variable, (random.nextInt(15) - 6) / 2.0));
        return sum;
    }

    @Test
    void theSimplexMethodFindsTheSameOptimaAndTheSameEmptyPrograms() {
        Map<Amounts.End, Integer> ends = new HashMap<>();
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed * 7919L);
            Mip mip = new Mip();
            int variables = 2 + random.nextInt(12);
            IntStream.range(0, variables)
                    .forEach(each -> mip.variable(-random.nextInt(2), 1 + random.nextInt(6), false));
            for (int rows = 1 + random.nextInt(9); rows > 0; rows--) {
                Expression sum = randomSum(random, variables);
                switch (random.nextInt(5)) {
                    case 0 -> mip.exactly(sum, random.nextInt(6));
                    case 1, 2 -> mip.atLeast(sum, random.nextInt(8));
                    default -> mip.atMost(sum, random.nextInt(12));
                }
            }
            Expression objective = randomSum(random, variables);
            Simplex simplex = new Simplex(mip, mip.rows(), objective);
            // As in a tree: each solve starts from the last basis, with one more variable fixed.
            for (int fixed = 0; fixed < Math.min(4, variables); fixed++) {
                double optimum = orTools.relax(mip, objective, Deadline.never()).bound();
                Amounts.End end = simplex.solve(Mip.UNLIMITED, Deadline.never());
                ends.merge(end, 1, Integer::sum);
                assertThat(end)
                        .as("seed " + seed)
                        .isEqualTo(optimum == Double.POSITIVE_INFINITY ? Amounts.End.INFEASIBLE : Amounts.End.SOLVED);
                if (end == Amounts.End.SOLVED) {
                    assertThat(simplex.objective()).as("seed " + seed).isCloseTo(optimum, within(1e-4));
                    assertThat(simplex.bound()).as("seed " + seed).isBetween(optimum - 1e-4, optimum + 1e-7);
                }
                int value = random.nextInt(2);
                mip.restrict(fixed, value, value);
                simplex.restrict(fixed, value, value);
            }
        }
        assertThat(ends.values()).hasSize(2).allMatch(count -> count > 100);
    }

    @Test
    void theFlowIsAsLargeAndAsCheap() {
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed * 7919L);
            int nodes = 3 + random.nextInt(10);
            MinCostFlow own = new MinCostFlow(nodes);
            com.google.ortools.graph.MinCostFlow theirs = new com.google.ortools.graph.MinCostFlow();
            List<int[]> arcs = new ArrayList<>();
            for (int i = 0; i < 4 * nodes; i++) {
                int from = random.nextInt(nodes - 1);
                int to = 1 + random.nextInt(nodes - 1);
                int capacity = random.nextInt(20);
                int price = random.nextInt(10);
                if (from != to) {
                    // Ours takes real amounts, so it gets eighths of theirs.
                    arcs.add(new int[] {own.add(from, to, capacity / 8.0, price, 0), from, price});
                    theirs.addArcWithCapacityAndUnitCost(from, to, capacity, price);
                }
            }
            theirs.setNodeSupply(0, 10_000);
            theirs.setNodeSupply(nodes - 1, -10_000);
            assertThat(theirs.solveMaxFlowWithMinCost()).isEqualTo(MinCostFlowBase.Status.OPTIMAL);
            own.send(0, nodes - 1, Double.POSITIVE_INFINITY);
            assertThat(8
                            * arcs.stream()
                                    .filter(arc -> arc[1] == 0)
                                    .mapToDouble(arc -> own.flow(arc[0]))
                                    .sum())
                    .isEqualTo((double) theirs.getMaximumFlow());
            assertThat(8
                            * arcs.stream()
                                    .mapToDouble(arc -> arc[2] * own.flow(arc[0]))
                                    .sum())
                    .isEqualTo((double) theirs.getOptimalCost());
            theirs.delete();
        }
    }
}
