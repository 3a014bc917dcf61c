package org.reliefplan.constraints.centres;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.constraints.engine.Analysis;
import org.reliefplan.constraints.engine.Decision;
import org.reliefplan.constraints.engine.Guide;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.constraints.location.MarketWalk;
import org.reliefplan.constraints.location.OpeningTactics;
import org.reliefplan.constraints.location.Openings;
import org.reliefplan.constraints.location.SitingEncoding;
import org.reliefplan.constraints.walk.ProgramWalk;
import org.reliefplan.constraints.walk.Walk;
import org.reliefplan.constraints.walk.WalkDraft;
import org.reliefplan.constraints.walk.WalkSearch;
import org.reliefplan.domain.centres.Catchment;
import org.reliefplan.domain.centres.CentreModel;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.location.Market;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.programs.centres.CentreProgram;

/** Chooses the walk for a centre model. */
public final class CentreSearch {
    /** The simplex method finds the least travel for each choice of centres, but beyond this it tries too few. */
    private static final int MOST_PAIRS_FOR_A_PROGRAM = 4000;

    private CentreSearch() {}

    public static void run(Catchment data, SolutionPool<SitingPlan> pool, SearchBudget budget) {
        Market market = data.market();
        new WalkSearch<>(
                        guide -> new CentreConstraints(data, guide),
                        encoding(data),
                        data.splitsSites()
                                ? splitting(data, market, budget)
                                : new MarketWalk(market, data.model() == CentreModel.FEWEST, budget),
                        pool,
                        budget)
                .run();
    }

    public static Analysis analysis(Catchment data, SitingPlan plan) {
        CentreConstraints streams = new CentreConstraints(data, new Guide<>());
        return Analysis.of(streams, encoding(data), WalkDraft.of(plan), streams::words);
    }

    /** An {@link Assignment} for each site in need. */
    static SitingEncoding encoding(Catchment data) {
        int[] sites = data.sitesInNeed();
        return new SitingEncoding(
                Map.of(Flow.ALWAYS, data.centres()),
                () -> IntStream.of(sites)
                        .<Decision<?>>mapToObj(site -> new Assignment(site, List.of()))
                        .toList(),
                flow -> Math.max(0, Arrays.binarySearch(sites, flow.to())));
    }

    private static Walk<SitingPlan> splitting(Catchment data, Market market, SearchBudget budget) {
        Openings openings = new Openings(market);
        double farthest = IntStream.range(0, market.demand().length)
                .mapToDouble(customer ->
                        DoubleStream.of(market.offers(customer).costs()).max().orElse(0) / market.demand()[customer])
                .max()
                .orElse(0);
        double kmWeight = 1e-5 / Math.max(1e-3, farthest);
        Supplier<int[]> start = () -> openings.filled(greedily(data, market), Double.POSITIVE_INFINITY);
        if (market.pairs() > MOST_PAIRS_FOR_A_PROGRAM) {
            return new AttendanceWalk(data, market, openings, start, kmWeight, budget);
        }
        CentreProgram program = new CentreProgram(data, market);
        return new ProgramWalk<>(
                program,
                new OpeningTactics(program, openings, kmWeight, data.mostServed(), () -> Stream.of(start.get())),
                budget);
    }

    /** The centres in the order in which each adds the most to those before it, by a rough count. */
    private static int[] greedily(Catchment data, Market market) {
        double[] left = market.demand().clone();
        int[][] inRange = IntStream.range(0, market.facilities().count())
                .mapToObj(place -> market.clients(place).customers())
                .toArray(int[][]::new);
        ToDoubleBiFunction<Integer, Integer> willing = (place, customer) -> Math.min(
                left[customer],
                market.demand()[customer]
                        * data.bands()
                                .get(Attendance.bandOf(data, market.cost(customer, place) / market.demand()[customer]))
                                .share());
        IntToDoubleFunction drawn = place -> IntStream.of(inRange[place])
                .mapToDouble(customer -> willing.applyAsDouble(place, customer))
                .sum();
        IntToDoubleFunction gain =
                place -> Math.min(market.facilities().get(place).largest(), drawn.applyAsDouble(place));
        double[] gains = IntStream.range(0, inRange.length).mapToDouble(gain).toArray();
        PriorityQueue<Integer> queue = new PriorityQueue<>(Comparator.comparingDouble(place -> -gains[place]));
        IntStream.range(0, gains.length).forEach(queue::add);
        IntStream.Builder order = IntStream.builder();
        while (!queue.isEmpty()) {
            int place = queue.remove();
            double before = gains[place];
            gains[place] = gain.applyAsDouble(place);
            if (gains[place] < before - Tolerances.ROUNDING) {
                queue.add(place);
            } else {
                double share = gains[place] / Tolerances.positive(drawn.applyAsDouble(place));
                IntStream.of(inRange[place])
                        .forEach(customer -> left[customer] -= share * willing.applyAsDouble(place, customer));
                order.add(place);
            }
        }
        return order.build().toArray();
    }
}
