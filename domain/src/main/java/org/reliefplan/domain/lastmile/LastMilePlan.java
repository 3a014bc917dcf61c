package org.reliefplan.domain.lastmile;

import java.util.Comparator;
import java.util.List;

/** The drives, by day. */
public record LastMilePlan(List<Drive> drives) {
    public static LastMilePlan of(List<Drive> drives) {
        return new LastMilePlan(drives.stream()
                .sorted(Comparator.comparingInt(Drive::day)
                        .thenComparingInt(Drive::van)
                        .thenComparingInt(Drive::number)
                        .thenComparingInt(Drive::tour))
                .toList());
    }
}
