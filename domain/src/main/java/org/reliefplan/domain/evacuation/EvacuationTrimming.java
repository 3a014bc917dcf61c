package org.reliefplan.domain.evacuation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Drops the kits, trips and openings that serve nobody. */
final class EvacuationTrimming {
    private EvacuationTrimming() {}

    static EvacuationPlan trimmed(EvacuationProblem problem, EvacuationPlan plan) {
        Town town = problem.town();
        Totals totals = new Totals(town, plan);
        double spareSize = DoubleStream.of(totals.sizeShipped).sum()
                - plan.openings().stream()
                        .filter(site -> town.role(site) == Role.DEPOT)
                        .mapToDouble(town::leastFill)
                        .sum();
        List<Run> runs = new ArrayList<>();
        for (Run run : plan.runs()) {
            int[] kits = run.kits().clone();
            for (int item = 0; item < kits.length; item++) {
                Kit kit = town.kits().get(item);
                long surplus = totals.kitsReceived[item][run.to()] - kit.unitsFor((int) totals.arriving[run.to()]);
                int dropped = (int) Math.max(
                        0, Math.min((double) Math.min(kits[item], surplus), Math.floor(spareSize / kit.size())));
                kits[item] -= dropped;
                totals.kitsReceived[item][run.to()] -= dropped;
                spareSize -= dropped * kit.size();
            }
            runs.add(withFewestTrips(town, new Run(run.from(), run.to(), run.trips(), run.people(), kits)));
        }
        EvacuationPlan lean = EvacuationPlan.of(plan.openings(), runs);
        Set<Integer> used = lean.runs().stream()
                .flatMap(run -> Stream.of(run.from(), run.to()))
                .collect(Collectors.toSet());
        for (int site : plan.openings()) {
            if (!used.contains(site)) {
                EvacuationPlan without = new EvacuationPlan(
                        lean.openings().stream().filter(other -> other != site).toList(), lean.runs());
                lean = problem.check(without).valid() ? without : lean;
            }
        }
        // A closed depot lowers what must be shipped, which may free more kits.
        return lean.openings().size() < plan.openings().size() ? trimmed(problem, lean) : lean;
    }

    private static Run withFewestTrips(Town town, Run run) {
        Stage stage = town.stageFrom(run.from());
        double spare =
                run.overTrips(type -> town.crafts().get(type).room(stage)) - run.people() - run.overKits(town, Kit::kg);
        int[] trips = run.trips().clone();
        for (int type = 0; type < trips.length; type++) {
            double room = town.crafts().get(type).room(stage);
            if (trips[type] > 0 && spare >= room) {
                int dropped = (int) Math.max(
                        0,
                        Math.min(trips[type] - town.leastTrips(type, run.from(), run.to()), Math.floor(spare / room)));
                trips[type] -= dropped;
                spare -= dropped * room;
            }
        }
        return new Run(run.from(), run.to(), trips, run.people(), run.kits());
    }
}
