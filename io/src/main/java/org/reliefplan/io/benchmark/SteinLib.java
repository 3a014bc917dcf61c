package org.reliefplan.io.benchmark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.reliefplan.domain.recovery.Criterion;
import org.reliefplan.domain.recovery.RecoveryModel;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.io.file.InstanceJson;

/** Reads a Steiner-tree instance in SteinLib's STP format, as the special case of {@code recovery} that it is. */
public final class SteinLib {
    private static final Pattern SPACE = Pattern.compile("\\s+");

    private final Faults faults;
    private final Map<String, Long> declared = new HashMap<>();
    private final List<Map<String, Object>> links = new ArrayList<>();
    private final Set<String> terminals = new LinkedHashSet<>();
    private String section = "";
    private String name = "";
    private String creator = "";
    private int line;
    private int terminalLines;
    private boolean ended;

    private SteinLib(String file) {
        this.faults = new Faults(file);
    }

    public static Dataset read(String text, String file) {
        if (!text.stripLeading().regionMatches(true, 0, "33D32945", 0, 8)
                && !text.toLowerCase(Locale.ROOT).contains("section graph")) {
            throw new FaultyInput(file, "is not a SteinLib file: it has no SECTION Graph");
        }
        SteinLib reader = new SteinLib(file);
        text.lines().forEach(reader::take);
        return reader.dataset(file);
    }

    private void take(String text) {
        line++;
        List<String> words = SPACE.splitAsStream(text.strip()).toList();
        String key = words.isEmpty() ? "" : words.get(0).toLowerCase(Locale.ROOT);
        if (ended || key.isEmpty() || key.startsWith("#")) {
            return;
        }
        switch (key) {
            case "section" -> section = words.size() > 1 ? words.get(1).toLowerCase(Locale.ROOT) : "";
            case "end" -> section = "";
            case "eof" -> ended = true;
            case "name" -> name = quoted(text);
            case "creator" -> creator = quoted(text);
            default -> {
                if (section.equals("graph") || section.equals("terminals")) {
                    takeData(key, words, text);
                }
            }
        }
    }

    private void takeData(String key, List<String> words, String text) {
        switch (key) {
            case "nodes", "edges", "terminals" -> {
                if (words.size() == 2
                        && words.get(1).matches("\\d{1,7}")
                        && Long.parseLong(words.get(1)) <= InstanceJson.MOST_ROWS) {
                    declared.put(key, Long.parseLong(words.get(1)));
                } else {
                    fault(text, "needs one whole number, of at most " + InstanceJson.MOST_ROWS);
                }
            }
            case "e" -> {
                boolean sound = words.size() == 4 && words.get(3).matches("\\d{1,12}(\\.\\d*)?");
                if (!sound) {
                    fault(text, "an edge is E, two nodes and a cost of 0 or more");
                }
                links.add(
                        sound
                                ? Dataset.row(
                                        "from",
                                        node(words.get(1)),
                                        "to",
                                        node(words.get(2)),
                                        "damaged",
                                        true,
                                        "repair_cost",
                                        Double.parseDouble(words.get(3)))
                                : Map.of());
            }
            case "t" -> {
                terminalLines++;
                if (words.size() == 2) {
                    terminals.add(node(words.get(1)));
                } else {
                    fault(text, "a terminal is T and one node");
                }
            }
            case "optimal" -> {}
            default -> fault(text, "is not part of an undirected Steiner-tree instance");
        }
    }

    private String node(String word) {
        long nodes = declared.getOrDefault("nodes", 0L);
        if (word.matches("\\d{1,9}") && Long.parseLong(word) >= 1 && Long.parseLong(word) <= nodes) {
            return Long.toString(Long.parseLong(word));
        }
        fault(word, "must be a node from 1 to " + nodes);
        return word;
    }

    private static String quoted(String text) {
        return text.strip().replaceFirst("^\\S+\\s*", "").replace("\"", "");
    }

    private void fault(String value, String message) {
        faults.error("", 0, "line " + line, value.strip(), message);
    }

    private Dataset dataset(String file) {
        Map.of("edges", links.size(), "terminals", terminalLines).entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(found -> {
                    Long count = declared.get(found.getKey());
                    if (count == null || count != (long) found.getValue()) {
                        faults.error(
                                "declares " + (count == null ? "no number of" : count.toString()) + " " + found.getKey()
                                        + " and lists " + found.getValue() + " by line " + line + "; is it cut off?");
                    }
                });
        if (!section.isEmpty() || (terminals.isEmpty() && faults.errorCount() == 0)) {
            faults.error(
                    section.isEmpty()
                            ? "has no terminal"
                            : "ends at line " + line + " inside the section " + section + "; is it cut off?");
        }
        faults.throwIfAny();
        List<Map<String, Object>> amounts = terminals.stream()
                .map(site -> Dataset.row("site", site, "amount", 1))
                .toList();
        Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>();
        tables.put(TableUse.SETTINGS, List.of(Dataset.row(RecoveryModel.PROPORTIONAL_SUPPLY.name(), false)));
        tables.put(
                Catalog.SITES,
                LongStream.rangeClosed(1, declared.getOrDefault("nodes", 0L))
                        .mapToObj(node -> Dataset.row("id", Long.toString(node)))
                        .toList());
        tables.put(Catalog.LINKS, links);
        tables.put(Catalog.SUPPLY, amounts.subList(0, 1));
        tables.put(Catalog.DEMAND, amounts.subList(1, amounts.size()));
        // A row of weight 0 says that no goal counts, even in a form of file that cannot hold an empty table.
        tables.put(Catalog.GOALS, List.of(Dataset.row("goal", Criterion.TIME.word(), "weight", 0)));
        return new Dataset(
                file,
                RecoveryModel.NAME,
                name.isEmpty() ? InstanceJson.nameOf(file) : name,
                "A Steiner-tree instance in SteinLib's format" + (creator.isEmpty() ? "." : ", by " + creator + "."),
                tables);
    }
}
