package org.reliefplan.planner.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reliefplan.domain.Fixtures;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;

/** Instances whose only good plan is plain to see, so that their luck can be worked out by hand. */
final class SmallCases {
    static final SolveOptions STEPS =
            SolveOptions.defaults().withMethod(Method.SEARCH).withStepLimit(40).withTimeLimit(Duration.ofMinutes(3));

    /** A truck takes 4 to b and 6 on to c. */
    static final String LINE =
            """
            'sites': [{'id': 'a'}, {'id': 'b'}, {'id': 'c'}],
            'vehicles': [{'id': 'truck', 'capacity': 10, 'cost_per_km': 1, 'returns': false}],
            'fleet': [{'site': 'a', 'vehicle': 'truck', 'count': 1}], 'supply': [{'site': 'a', 'amount': 10}],
            'demand': [{'site': 'b', 'amount': 4}, {'site': 'c', 'amount': 6, 'until_minute': 25}]""";

    static final String TWO_PERIODS = "'settings': {'period_minutes': 10, 'periods': 2}";

    private SmallCases() {}

    /** The two links of {@link #LINE}, each with further cells. */
    static String links(String first, String second) {
        return "'links': [{'from': 'a', 'to': 'b', 'km': 1, 'minutes': 10, " + first
                + "}, {'from': 'b', 'to': 'c', 'km': 1, 'minutes': 10, " + second + "}]";
    }

    static String uncertain(String... rows) {
        return "'uncertainty': [" + Stream.of(rows).map(row -> "{" + row + "}").collect(Collectors.joining(", ")) + "]";
    }

    static Instance instance(String model, String... tables) {
        return Instance.parse(Fixtures.json("{'model': '" + model + "', " + String.join(", ", tables) + "}"), "case");
    }

    static Stress stressOf(Instance instance) {
        return Stress.of(instance, Planner.solve(instance, STEPS));
    }

    /** A generated one in which all that the table can say is uncertain, and most links too. */
    static Instance shaky(String model, long seed) {
        Dataset data = Models.generate(model, "small", seed);
        Random random = new Random(seed);
        if (!data.rows("links").isEmpty() && !model.equals("recovery")) {
            data = data.withTable(
                    "links",
                    data.rows("links").stream()
                            .map(link -> Dataset.withCell(link, "reliability", 1 - 0.2 * random.nextDouble()))
                            .toList());
        }
        return new Instance(
                data.withTable(
                        "uncertainty",
                        List.of(
                                Dataset.row("what", "demand", "low", 0.7, "high", 1.5),
                                Dataset.row("what", "supply", "low", 0.6, "high", 1.1),
                                Dataset.row("what", "travel_time", "low", 0.9, "likely", 1, "high", 1.4),
                                Dataset.row("what", "site_loss", "chance", 0.08),
                                Dataset.row("what", "vehicle_loss", "chance", 0.15))),
                new Faults(model));
    }

    static List<List<String>> draws(Path folder) throws IOException {
        return Files.readAllLines(folder.resolve("draws.csv")).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
    }
}
