package org.reliefplan.planner.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;

/** How the best plan and its bounds moved during a solve. Safe for use from several threads. */
public final class History {
    /** The result's field. */
    public static final String FIELD = "progress";

    private static final int MOST_MOMENTS = 400;

    private final List<Moment> moments = new ArrayList<>();

    public record Moment(double seconds, List<Standing> standings) {
        /** A bound that is not proven is left out. */
        public Map<String, Object> row() {
            Map<String, Object> row = Dataset.row("seconds", Math.round(seconds * 1000) / 1000.0);
            for (Standing level : standings) {
                row.put(level.name(), Numbers.tidy(level.value()));
                level.bound().ifPresent(bound -> row.put(level.name() + "_bound", Numbers.tidy(bound)));
            }
            return row;
        }

        /** Empty unless the row has all the levels. */
        public static Optional<Moment> of(Map<?, ?> row, List<Standing> levels) {
            List<Standing> standings = new ArrayList<>();
            for (Standing level : levels) {
                if (row.get(level.name()) instanceof Number value) {
                    standings.add(new Standing(
                            level.name(),
                            value.doubleValue(),
                            row.get(level.name() + "_bound") instanceof Number bound
                                    ? OptionalDouble.of(bound.doubleValue())
                                    : OptionalDouble.empty(),
                            level.maximised()));
                }
            }
            return standings.size() == levels.size() && row.get("seconds") instanceof Number seconds
                    ? Optional.of(new Moment(seconds.doubleValue(), standings))
                    : Optional.empty();
        }
    }

    /** When it is full, the moment that stood for the smallest share of the time until then makes room. */
    public synchronized void add(double seconds, List<Standing> standings) {
        moments.add(new Moment(seconds, standings));
        if (moments.size() > MOST_MOMENTS) {
            int briefest = IntStream.range(1, moments.size() - 1)
                    .boxed()
                    .min(Comparator.comparingDouble(at ->
                            moments.get(at + 1).seconds() / moments.get(at).seconds()))
                    .orElseThrow();
            moments.remove(briefest);
        }
    }

    public synchronized List<Moment> until(double seconds) {
        return moments.stream().filter(moment -> moment.seconds() <= seconds).toList();
    }
}
