package org.reliefplan.planner.export;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.programs.Names;

/** Names that every reader of MPS and LP files takes: ASCII letters, digits and underscores, short, and each once. */
final class NameList implements Names {
    private static final int LONGEST_PART = 28;

    /** CBC takes 100 characters. The rest is for the number of a repeat, and for a row's own rule and number. */
    private static final int LONGEST_NAME = 64;

    private static final Pattern UNFIT = Pattern.compile("[^A-Za-z0-9_]+");

    private final Dataset data;
    private final Map<Integer, String> names = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Map<String, String> fitted = new HashMap<>();

    NameList(Dataset data) {
        this.data = data;
    }

    /** A variable below 0 is none. */
    @Override
    public void put(int variable, String kind, Object... parts) {
        if (variable >= 0) {
            String name = Stream.concat(
                            Stream.of(kind), Stream.of(parts).map(this::fit).filter(part -> !part.isEmpty()))
                    .collect(Collectors.joining("_"));
            name = StringUtils.left(name, LONGEST_NAME);
            while (!taken.add(name)) {
                name += "_" + variable;
            }
            names.put(variable, name);
        }
    }

    private String fit(Object part) {
        return fitted.computeIfAbsent(
                part instanceof Double number ? number.isNaN() ? "" : Numbers.plain(number) : part.toString(),
                text -> StringUtils.left(
                        UNFIT.matcher(StringUtils.stripAccents(text)).replaceAll("_"), LONGEST_PART));
    }

    @Override
    public String id(String table, int row) {
        List<Map<String, Object>> rows = data.rows(table);
        return row < 0 || row >= rows.size()
                ? ""
                : Cells.textOf(rows.get(row), Catalog.ID).orElse("");
    }

    boolean has(int variable) {
        return names.containsKey(variable);
    }

    String of(int variable) {
        return names.getOrDefault(variable, "aux" + variable);
    }
}
