package org.reliefplan.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Scanner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.delivery.DeliveryPlan;
import org.reliefplan.domain.delivery.DeliveryProblem;
import org.reliefplan.domain.delivery.Operation;
import org.reliefplan.domain.delivery.Order;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.io.InstanceFiles;

/** Prints a row for each imported routing instance: the checked cost of its published routes, and of each peer's. */
public final class PeerTable {
    private static final String UNSTATED = "cannot state it";

    private PeerTable() {}

    /** The seconds for each peer, and then the instances. A {@code .sol} file of the same name holds the published routes. */
    public static void main(String[] args) throws IOException {
        int seconds = Integer.parseInt(args[0]);
        System.out.println("| Case | Published | OR-Tools | jsprit |\n|---|---|---|---|");
        for (String name : List.of(args).subList(1, args.length)) {
            Dataset data = InstanceFiles.read(Path.of(name), new Faults(name));
            DeliveryProblem problem = (DeliveryProblem) Models.read(data);
            Operation operation = problem.operation();
            Path routes = Path.of(name.replaceAll("\\.json$", "") + ".sol");
            boolean plain = seconds > 0
                    && !operation.splits()
                    && operation.types().stream().allMatch(type -> type.maxTrips() == 1);
            System.out.println(Stream.of(
                            data.name(),
                            Files.exists(routes) ? best(problem, List.of(published(operation, routes))) : "",
                            plain ? best(problem, new OrToolsRouting(operation).solve(seconds)) : UNSTATED,
                            plain && JspritRouting.canState(operation)
                                    ? best(problem, List.of(JspritRouting.solve(operation, seconds)))
                                    : UNSTATED)
                    .collect(Collectors.joining(" | ", "| ", " |")));
        }
    }

    /** Route k is vehicle k's. Nodes are counted from 0 with the depots first, and a depot within a route is a reload. */
    private static DeliveryPlan published(Operation operation, Path file) throws IOException {
        Map<Integer, Integer> orderAt =
                operation.orders().stream().collect(Collectors.toMap(Order::site, Order::index));
        Tours tours = new Tours(operation);
        List<String> routes = Files.readAllLines(file).stream()
                .filter(line -> line.startsWith("Route"))
                .toList();
        for (int route = 0; route < routes.size(); route++) {
            try (Scanner nodes =
                    new Scanner(routes.get(route).substring(routes.get(route).indexOf(':') + 1))) {
                tours.add(
                        operation.trucks().get(route),
                        nodes.tokens()
                                .map(node -> orderAt.getOrDefault(Integer.valueOf(node), Tours.RELOAD))
                                .toList());
            }
        }
        return tours.plan();
    }

    private static String best(DeliveryProblem problem, List<DeliveryPlan> plans) {
        Evaluation best = plans.stream()
                .map(problem::check)
                .min(Comparator.comparing((Evaluation found) -> !found.valid())
                        .thenComparing(Evaluation::levels, Levels::compare))
                .orElseThrow();
        return !best.valid()
                ? "refused: " + best.violations().get(0).describe()
                : best.levels()[DeliveryProblem.SHORTFALL] > 0
                        ? Numbers.plain(best.levels()[DeliveryProblem.SHORTFALL]) + " unserved"
                        : String.format(Locale.ROOT, "%.2f", best.levels()[DeliveryProblem.COST]);
    }
}
