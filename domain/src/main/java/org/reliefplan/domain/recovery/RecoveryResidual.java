package org.reliefplan.domain.recovery;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Conflict;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.ArcRows;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.pins.Pin;
import org.reliefplan.domain.pins.Pins;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.replan.ResidualInstance;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.TableUse;

/** A forced repair is paid for and then free, and a forbidden repair or flow closes its link. Both are exact. */
final class RecoveryResidual {
    private RecoveryResidual() {}

    private static Stream<Arc> damaged(RecoveryProblem problem, Pin pin) {
        Network network = problem.roads().network();
        return Stream.concat(
                        network.between(pin.from(), pin.to()).stream(), network.between(pin.to(), pin.from()).stream())
                .filter(arc -> problem.roads().isDamaged(arc.link()))
                .map(arc -> network.links().get(arc.link()))
                .distinct();
    }

    private static List<Arc> forced(RecoveryProblem problem, Pins pins) {
        return pins.forced(Pin.Decision.REPAIR).stream()
                .flatMap(pin -> damaged(problem, pin).limit(1))
                .distinct()
                .toList();
    }

    private static double cost(RecoveryProblem problem, List<Arc> links) {
        return links.stream()
                .mapToDouble(link -> problem.roads().repairCost(link.link()))
                .sum();
    }

    private static OptionalDouble budget(Dataset data) {
        return data.rows(TableUse.SETTINGS).stream()
                .flatMapToDouble(row -> Cells.numberOf(row, RecoveryModel.REPAIR_BUDGET).stream())
                .findFirst();
    }

    static List<Conflict> conflicts(Dataset data, RecoveryProblem problem, Pins pins) {
        double cost = cost(problem, forced(problem, pins));
        return budget(data).isPresent() && Levels.exceeds(cost, budget(data).getAsDouble())
                ? Stream.concat(
                                pins.conflicts().stream(),
                                Stream.of(new Conflict(
                                        TableUse.SETTINGS,
                                        0,
                                        RecoveryModel.REPAIR_BUDGET.name(),
                                        budget(data).getAsDouble(),
                                        cost,
                                        true,
                                        "the forced repairs cost more")))
                        .toList()
                : pins.forced(Pin.Decision.REPAIR).stream()
                        .filter(pin -> damaged(problem, pin).findAny().isEmpty())
                        .map(pin -> pin.conflict("the link is not damaged"))
                        .toList();
    }

    static ResidualInstance of(Dataset data, RecoveryProblem problem, Pins pins) {
        Network network = problem.roads().network();
        List<Map<String, Object>> links = new ArrayList<>(data.rows(Catalog.LINKS));
        BiConsumer<Arc, Map<String, Object>> change = (link, cells) -> cells.forEach((column, value) -> links.set(
                link.row().position() - 1, Dataset.withCell(links.get(link.row().position() - 1), column, value)));
        List<Arc> forced = forced(problem, pins);
        forced.forEach(link -> change.accept(link, Map.of(RecoveryModel.REPAIR_COST.name(), 0)));
        pins.of(Pin.Decision.REPAIR).stream()
                .filter(pin -> !pin.forces())
                .flatMap(pin -> damaged(problem, pin))
                .forEach(link -> change.accept(link, Map.of(Catalog.CLOSED.name(), true)));
        for (Arc link : network.links()) {
            boolean forwards = pins.allowsMove(link.from(), link.to(), "");
            boolean backwards = !link.row().flag(Catalog.ONE_WAY) && pins.allowsMove(link.to(), link.from(), "");
            change.accept(
                    link,
                    forwards
                            ? backwards ? Map.of() : Map.of("one_way", true)
                            : backwards
                                    ? Map.of(
                                            "one_way",
                                            true,
                                            "from",
                                            network.site(link.to()).id(),
                                            "to",
                                            network.site(link.from()).id())
                                    : Map.of("closed", true));
        }
        double cost = cost(problem, forced);
        Dataset residual = data.withTable(Catalog.LINKS, links);
        Map<String, List<Map<String, Object>>> repairs = Map.of(
                "repairs",
                forced.stream().map(link -> ArcRows.write(network, link)).toList());
        Set<Set<String>> forcedEnds = repairs.getOrDefault("repairs", List.of()).stream()
                .map(row -> Set.copyOf(Past.ends(row)))
                .collect(Collectors.toSet());
        return new ResidualInstance(
                budget(data).isEmpty()
                        ? residual
                        : residual.withSetting(
                                RecoveryModel.REPAIR_BUDGET.name(),
                                Math.max(0, budget(data).getAsDouble() - cost)),
                plan -> {
                    Map<String, List<Map<String, Object>>> others = new LinkedHashMap<>(plan);
                    others.computeIfPresent("repairs", (table, rows) -> rows.stream()
                            .filter(row -> !forcedEnds.contains(Set.copyOf(Past.ends(row))))
                            .toList());
                    return ResidualInstance.joined(repairs, others);
                },
                Map.of(Ranking.COST, cost),
                true);
    }
}
