package org.reliefplan.constraints.transport;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.score.stream.uni.UniConstraintCollector;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.Scores;

/** One site's stock over time, kept up to date as changes come and go. */
public final class StockProfile {
    private final NavigableMap<Integer, long[]> changeAtStep = new TreeMap<>();
    private @Nullable StockChange sample;

    /** By how much the site's stock falls below nothing at its lowest. */
    public record Low(String site, double overdraft) {}

    public static UniConstraintCollector<StockChange, StockProfile, Low> collector() {
        return new UniConstraintCollector<>() {
            @Override
            public Supplier<StockProfile> supplier() {
                return StockProfile::new;
            }

            @Override
            public BiFunction<StockProfile, StockChange, Runnable> accumulator() {
                return StockProfile::add;
            }

            @Override
            public Function<StockProfile, Low> finisher() {
                return StockProfile::low;
            }
        };
    }

    private Runnable add(StockChange change) {
        sample = change;
        long amount = change.facts().amounts().scaled(change.amount());
        long[] sum = changeAtStep.computeIfAbsent(change.step(), step -> new long[1]);
        sum[0] += amount;
        return () -> sum[0] -= amount;
    }

    private Low low() {
        TransportFacts facts = requireNonNull(sample).facts();
        long stock = 0;
        long lowest = 0;
        for (long[] change : changeAtStep.values()) {
            stock += change[0];
            lowest = Math.min(lowest, stock);
        }
        return new Low(
                facts.siteId(sample.site()),
                Scores.excess(-facts.amounts().amount(lowest), facts.data().supply()[sample.site()]));
    }
}
