package org.reliefplan.domain;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.reliefplan.domain.convoy.ConvoyProblem;
import org.reliefplan.domain.distribution.DistributionProblem;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.recovery.RecoveryProblem;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;

/** Small instances for the tests of every module. JSON is written with single quotes. */
public final class Fixtures {
    /** port -10 km- hub -5 km- camp, with a village 20 km from the hub on a road that is closed to trucks. */
    public static final String VALLEY =
            """
            {'format': 1, 'model': 'distribution', 'name': 'valley',
             'settings': {'period_minutes': 10, 'periods': 8, 'budget': 1000},
             'sites': [{'id': 'port'}, {'id': 'hub'}, {'id': 'camp', 'name': 'North camp'}, {'id': 'village'}],
             'links': [{'from': 'port', 'to': 'hub', 'km': 10, 'kmh': 60, 'reliability': 0.9, 'ransack': 0.2},
                       {'from': 'hub', 'to': 'camp', 'km': 5, 'kmh': 20, 'reliability': 0.5, 'ransack': 0.5, 'convoy_ransack': 0.1},
                       {'from': 'hub', 'to': 'village', 'km': 20, 'kmh': 60, 'closed_to': ['truck']}],
             'vehicles': [{'id': 'truck', 'capacity': 6, 'kmh': 30, 'cost_per_km': 2, 'cost_per_unit_km': 0.1},
                          {'id': 'jeep', 'capacity': 2, 'cost_per_km': 1}],
             'fleet': [{'site': 'port', 'vehicle': 'truck', 'count': 1}, {'site': 'hub', 'vehicle': 'jeep', 'count': 1}],
             'supply': [{'site': 'port', 'amount': 6}],
             'demand': [{'site': 'camp', 'amount': 4}, {'site': 'village', 'amount': 4}],
             'goals': [{'goal': 'cost', 'target': 100}, {'goal': 'time', 'target': 20, 'weight': 2},
                       {'goal': 'lateness', 'target': 25, 'weight': 0.01}, {'goal': 'equity', 'target': 0.25}]}
            """;

    /** The truck takes 6 to the hub and 4 on to the camp; the jeep takes 2 to the village. */
    public static final String VALLEY_PLAN =
            """
            {'moves': [{'vehicle': 'truck', 'from': 'port', 'to': 'hub', 'depart': 0, 'count': 1, 'load': 6},
                       {'vehicle': 'truck', 'from': 'hub', 'to': 'camp', 'depart': 20, 'count': 1, 'load': 4},
                       {'vehicle': 'jeep', 'from': 'hub', 'to': 'village', 'depart': 20, 'count': 1, 'load': 2}],
             'deliveries': [{'site': 'camp', 'amount': 4}, {'site': 'village', 'amount': 2}]}
            """;

    /** A damaged road from the port to the town, a slow way round by the farm, and an isle behind a dear repair. */
    public static final String DELTA =
            """
            {'model': 'recovery', 'name': 'delta', 'settings': {'repair_budget': 2},
             'sites': [{'id': 'port'}, {'id': 'town'}, {'id': 'farm'}, {'id': 'isle'}],
             'links': [{'from': 'port', 'to': 'town', 'minutes': 10, 'damaged': true, 'reliability': 0.2},
                       {'from': 'town', 'to': 'farm', 'minutes': 5, 'reliability': 0.8, 'ransack': 0.1},
                       {'from': 'port', 'to': 'farm', 'minutes': 40, 'ransack': 0.3},
                       {'from': 'farm', 'to': 'isle', 'minutes': 1, 'damaged': true, 'repair_cost': 3}],
             'supply': [{'site': 'port', 'amount': 1}],
             'demand': [{'site': 'town', 'amount': 20}, {'site': 'farm', 'amount': 10}, {'site': 'isle', 'amount': 5}],
             'goals': [{'goal': 'time', 'weight': 2, 'ideal': 10, 'worst': 50}, {'goal': 'reliability', 'ideal': 1, 'worst': 0.5},
                       {'goal': 'worst_ransack', 'ideal': 0.1, 'worst': 0.1}]}
            """;

    public static final String DELTA_PLAN =
            """
            {'repairs': [{'from': 'town', 'to': 'port'}],
             'flows': [{'from': 'port', 'to': 'town', 'amount': 30}, {'from': 'town', 'to': 'farm', 'amount': 10}],
             'deliveries': [{'site': 'town', 'amount': 20}, {'site': 'farm', 'amount': 10}]}
            """;

    private Fixtures() {}

    public static RecoveryProblem delta(String... edits) {
        return (RecoveryProblem) Models.read(data(edit(DELTA, edits)));
    }

    public static String json(String singleQuoted) {
        return singleQuoted.replace('\'', '"');
    }

    /** The text with pieces replaced in turn; each must be there. */
    public static String edit(String text, String... oldAndNew) {
        String edited = text;
        for (int i = 0; i < oldAndNew.length; i += 2) {
            assertThat(edited).contains(oldAndNew[i]);
            edited = edited.replace(oldAndNew[i], oldAndNew[i + 1]);
        }
        return edited;
    }

    public static Dataset data(String singleQuoted) {
        Map<String, Object> fields = parsed(singleQuoted);
        Function<String, String> text = name -> fields.getOrDefault(name, "").toString();
        return new Dataset(
                "test.json",
                text.apply("model"),
                fields.getOrDefault("name", "test").toString(),
                text.apply("source"),
                tables(fields));
    }

    private static Map<String, Object> parsed(String singleQuoted) {
        try {
            return new ObjectMapper().readerForMapOf(Object.class).readValue(json(singleQuoted));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @SuppressWarnings("unchecked") // The fixtures' objects and lists are tables.
    private static Map<String, List<Map<String, Object>>> tables(Map<String, Object> fields) {
        Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>();
        fields.forEach((name, value) -> {
            if (value instanceof List<?> || value instanceof Map<?, ?>) {
                tables.put(name, (List<Map<String, Object>>) (value instanceof List<?> ? value : List.of(value)));
            }
        });
        return tables;
    }

    public static DistributionProblem valley(String... edits) {
        return (DistributionProblem) Models.read(data(edit(VALLEY, edits)));
    }

    public static ConvoyProblem valleyConvoy(String... edits) {
        return (ConvoyProblem) Models.read(data(edit(
                edit(
                        VALLEY,
                        "'distribution'",
                        "'convoy'",
                        "'budget': 1000",
                        "'budget': 1000, 'max_convoy': 2, 'priority_site': 'village'",
                        "{'goal': 'lateness', 'target': 25, 'weight': 0.01}",
                        "{'goal': 'priority', 'target': 1}, {'goal': 'worst_reliability', 'target': 0.8}, {'goal': 'reliability', 'target': 0.9}, "
                                + "{'goal': 'worst_ransack', 'target': 0.25}, {'goal': 'security', 'target': 0.8}"),
                edits)));
    }

    public static <P> P plan(Problem<P> problem, String singleQuoted, List<Violation> violations) {
        Faults faults = new Faults("plan.json");
        return problem.readPlan(tables(parsed(singleQuoted)), faults, violations);
    }

    /** Every broken rule of a plan, in words. */
    public static <P> List<String> brokenRules(Problem<P> problem, String singleQuoted) {
        List<Violation> violations = new ArrayList<>();
        P plan = plan(problem, singleQuoted, violations);
        violations.addAll(problem.check(plan).violations());
        return violations.stream().map(Violation::describe).toList();
    }

    /** A copy in the folder of one of the inputs that are known to be hard to read or to solve. */
    public static Path hardInput(String name, Path folder) {
        try (InputStream in = Fixtures.class.getResourceAsStream("/faults/" + name)) {
            Files.copy(in, folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
            return folder.resolve(name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
