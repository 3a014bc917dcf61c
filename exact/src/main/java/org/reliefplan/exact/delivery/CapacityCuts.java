package org.reliefplan.exact.delivery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.reliefplan.domain.numeric.Tolerances;

/** Finds sets of sites whose rim a fractional plan crosses too seldom, by growing them from single sites and by varying known ones (Augerat et al., 1998). */
final class CapacityCuts {
    private static final double LEAST_VIOLATION = 0.02;

    /** Most sets stop growing at this size. One in so many grows as far as it can. */
    private static final int USUAL_SIZE = 60;

    private static final int LARGE_ONE_IN = 8;
    private static final int VARYING_STEPS = 12;

    /** A set of nodes, and how often its rim must be crossed. */
    record Cut(BitSet nodes, double least) {}

    private final Catchments catchments;
    private final int[][] heads;
    private final double[][] flows;
    private final double[] degree;
    private final Map<Cut, Double> found = new LinkedHashMap<>();

    /** An edge is its two nodes. An end beyond the last node is a hub. */
    CapacityCuts(Catchments catchments, List<int[]> edges, double[] values) {
        this.catchments = catchments;
        int nodes = catchments.nodes();
        degree = new double[nodes];
        List<List<Integer>> touching = IntStream.range(0, nodes)
                .<List<Integer>>mapToObj(node -> new ArrayList<>())
                .toList();
        for (int edge = 0; edge < edges.size(); edge++) {
            int[] ends = edges.get(edge);
            if (values[edge] > Tolerances.EQUALITY) {
                degree[ends[0]] += values[edge];
                if (ends[1] < nodes) {
                    degree[ends[1]] += values[edge];
                    touching.get(ends[0]).add(edge);
                    touching.get(ends[1]).add(edge);
                }
            }
        }
        heads = new int[nodes][];
        flows = new double[nodes][];
        Arrays.setAll(heads, node -> touching.get(node).stream()
                .mapToInt(edge -> edges.get(edge)[0] + edges.get(edge)[1] - node)
                .toArray());
        Arrays.setAll(flows, node -> touching.get(node).stream()
                .mapToDouble(edge -> values[edge])
                .toArray());
    }

    /** At most so many, those that are broken most for their size first. */
    List<Cut> find(int most, List<Cut> binding, Random random) {
        for (Cut cut : binding) {
            if (cut.nodes.cardinality() > 2) {
                vary(cut.nodes, random);
            }
        }
        for (int seed = 0; seed < degree.length; seed++) {
            for (double pull : new double[] {0, 2 * random.nextDouble()}) {
                grow(seed, random.nextInt(LARGE_ONE_IN) == 0 ? degree.length : USUAL_SIZE, pull, random);
            }
        }
        return found.entrySet().stream()
                .sorted(Comparator.comparingDouble(
                        cut -> -cut.getValue() / Math.pow(cut.getKey().nodes.cardinality(), 0.25)))
                .limit(most)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Adds and removes single nodes, each at most once, as brings the set nearest to needing more crossings than it has. */
    private void vary(BitSet start, Random random) {
        BitSet set = (BitSet) start.clone();
        boolean[] inside = new boolean[degree.length];
        boolean[] moved = new boolean[degree.length];
        double[] tie = new double[degree.length];
        double[] sums = new double[4];
        start.stream().forEach(node -> toggle(node, inside, tie, sums));
        double worst = LEAST_VIOLATION;
        double pull = 2 * random.nextDouble();
        Cut best = null;
        for (int step = 0; step < VARYING_STEPS; step++) {
            int next = -1;
            double lowest = Double.POSITIVE_INFINITY;
            for (int node = 0; node < degree.length; node++) {
                if (!moved[node] && (inside[node] || tie[node] > Tolerances.EQUALITY)) {
                    double sign = inside[node] ? -1 : 1;
                    double size = sums[1] + sign * catchments.size[node];
                    double kg = sums[2] + sign * catchments.kg[node];
                    double slack = sign * (degree[node] - 2 * tie[node])
                            - (2 - pull) / 2 * catchments.crossings(size, kg, 1)
                            - pull * catchments.loads(size, kg);
                    if (slack < lowest) {
                        lowest = slack;
                        next = node;
                    }
                }
            }
            if (next < 0) {
                break;
            }
            moved[next] = true;
            set.flip(next);
            toggle(next, inside, tie, sums);
            double least = set.isEmpty() ? 0 : catchments.crossings(sums[1], sums[2], sums[3]);
            if (least - sums[0] > worst) {
                worst = least - sums[0];
                best = new Cut((BitSet) set.clone(), least);
            }
        }
        if (best != null) {
            found.put(best, worst);
        }
    }

    /** The sums are the crossings, the size, the weight and the need of the set. */
    private void toggle(int node, boolean[] inside, double[] tie, double[] sums) {
        double sign = inside[node] ? -1 : 1;
        inside[node] = !inside[node];
        sums[0] += sign * (degree[node] - 2 * tie[node]);
        sums[1] += sign * catchments.size[node];
        sums[2] += sign * catchments.kg[node];
        sums[3] += sign * catchments.need[node];
        for (int at = 0; at < heads[node].length; at++) {
            tie[heads[node][at]] += sign * flows[node][at];
        }
    }

    /** Adds the node that widens the rim least. With a {@code pull}, a node counts for more the more it needs. */
    private void grow(int seed, int most, double pull, Random random) {
        BitSet set = new BitSet();
        double[] tie = new double[degree.length];
        int[] rim = new int[degree.length];
        int rimSize = 0;
        double crossed = 0;
        double size = 0;
        double kg = 0;
        double need = 0;
        double worst = LEAST_VIOLATION;
        Cut best = null;
        for (int node = seed, count = 0; node >= 0 && count < most; count++) {
            set.set(node);
            crossed += degree[node] - 2 * tie[node];
            size += catchments.size[node];
            kg += catchments.kg[node];
            need += catchments.need[node];
            double least = catchments.crossings(size, kg, need);
            if (least - crossed > worst) {
                if (best != null && best.least < least) {
                    found.put(best, worst);
                }
                worst = least - crossed;
                best = new Cut((BitSet) set.clone(), least);
            }
            for (int at = 0; at < heads[node].length; at++) {
                int head = heads[node][at];
                if (!set.get(head) && tie[head] == 0) {
                    rim[rimSize++] = head;
                }
                tie[head] += flows[node][at];
            }
            int next = -1;
            double lowest = Double.POSITIVE_INFINITY;
            for (int at = 0; at < rimSize; at++) {
                int other = rim[at];
                double widening = degree[other]
                        - 2 * tie[other]
                        - pull * catchments.loads(catchments.size[other], catchments.kg[other])
                        + 0.02 * random.nextDouble();
                if (widening < lowest) {
                    lowest = widening;
                    next = at;
                }
            }
            node = next < 0 ? -1 : rim[next];
            if (next >= 0) {
                rim[next] = rim[--rimSize];
            }
        }
        if (best != null) {
            found.put(best, worst);
        }
    }
}
