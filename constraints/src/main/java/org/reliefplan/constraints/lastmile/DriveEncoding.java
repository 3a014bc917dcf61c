package org.reliefplan.constraints.lastmile;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.Decision;
import org.reliefplan.constraints.engine.Encoding;
import org.reliefplan.constraints.walk.WalkDraft;
import org.reliefplan.domain.lastmile.Drive;
import org.reliefplan.domain.lastmile.LastMilePlan;
import org.reliefplan.domain.lastmile.Rounds;

/** A {@link VehicleDay} for each vehicle and day. */
record DriveEncoding(Rounds rounds) implements Encoding<WalkDraft<LastMilePlan>, LastMilePlan> {
    private int vehiclesBefore(int van) {
        return rounds.vans().stream().limit(van).mapToInt(Rounds.Van::count).sum();
    }

    private int count() {
        return rounds.days() * vehiclesBefore(rounds.vans().size());
    }

    @Override
    public List<Decision<?>> entities(WalkDraft<LastMilePlan> start) {
        return Stream.<Decision<?>>generate(() -> new VehicleDay(List.of()))
                .limit(count())
                .toList();
    }

    @Override
    public void assign(@Nullable WalkDraft<LastMilePlan> from, WalkDraft<LastMilePlan> to, Values values) {
        Map<Integer, List<Drive>> drives = to.plan().drives().stream()
                .collect(Collectors.groupingBy(
                        drive -> (vehiclesBefore(drive.van()) + drive.number()) * rounds.days() + drive.day()));
        IntStream.range(0, count()).forEach(entity -> values.set(entity, drives.getOrDefault(entity, List.of())));
    }

    @Override
    public LastMilePlan plan(WalkDraft<LastMilePlan> draft) {
        return draft.plan();
    }

    @Override
    public List<?> facts() {
        return List.of(rounds);
    }
}
