package org.reliefplan.domain;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;

/** Seeded pins of every kind and at every sort of time, for the tiny random instances. */
public final class RandomPins {
    private final Dataset data;
    private final Random random;

    private RandomPins(Dataset data, long seed) {
        this.data = data;
        random = new Random(seed * 104729 + 7);
    }

    /** Up to three pins that the model takes. Some cannot be kept. */
    public static Dataset addedTo(Dataset data, long seed) {
        RandomPins made = new RandomPins(data, seed);
        Dataset pinned = data;
        int wanted = data.rows("pins").size() + 1 + made.random.nextInt(3);
        for (int tries = 0; tries < 60 && pinned.rows("pins").size() < wanted; tries++) {
            Dataset more = pinned.withTable(
                    "pins",
                    Stream.concat(pinned.rows("pins").stream(), Stream.of(made.pin()))
                            .toList());
            pinned = takesLastPin(more) ? more : pinned;
        }
        return pinned;
    }

    private static boolean takesLastPin(Dataset data) {
        Faults faults = new Faults("");
        try {
            Models.read(data, faults);
        } catch (FaultyInput e) {
            return false;
        }
        return faults.warnings().stream()
                .noneMatch(fault -> fault.table().equals("pins")
                        && fault.row() == data.rows("pins").size());
    }

    private Map<String, Object> any(String table) {
        List<Map<String, Object>> rows = data.rows(table);
        return rows.isEmpty() ? Map.of() : rows.get(random.nextInt(rows.size()));
    }

    private Map<String, Object> pin() {
        String decision = List.of("move", "move", "move", "opening", "opening", "assignment", "repair")
                .get(random.nextInt(7));
        boolean forces = random.nextInt(3) == 0;
        Map<String, Object> pin = Dataset.row("pin", forces ? "force" : "forbid", "decision", decision);
        if (decision.equals("opening") || decision.equals("assignment")) {
            pin.put("site", any("sites").get("id"));
            if (decision.equals("assignment")) {
                pin.put("to", any("sites").get("id"));
            }
        } else if (data.model().equals("last-mile")) {
            pin.putAll(Dataset.row(
                    "route",
                    any("routes").getOrDefault("id", ""),
                    "day",
                    random.nextBoolean() ? "" : 1 + random.nextInt(2)));
        } else {
            Map<String, Object> link = any("links");
            boolean back = random.nextInt(4) == 0;
            pin.putAll(Dataset.row(
                    "from",
                    link.getOrDefault(back ? "to" : "from", ""),
                    "to",
                    link.getOrDefault(back ? "from" : "to", "")));
            if (forces || random.nextInt(3) == 0) {
                pin.put("vehicle", any("vehicles").getOrDefault("id", ""));
            }
        }
        double period = any("settings").get("period_minutes") instanceof Number minutes ? minutes.doubleValue() : 5;
        if (random.nextInt(3) > 0) {
            pin.put(forces || random.nextInt(3) == 0 ? "minute" : "from_minute", period * random.nextInt(4));
        }
        return pin;
    }
}
