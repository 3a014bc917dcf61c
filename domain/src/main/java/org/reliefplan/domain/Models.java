package org.reliefplan.domain;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reliefplan.domain.model.LimitTable;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.model.ModelRegister;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.UncertaintyTable;
import org.reliefplan.domain.network.Slips;
import org.reliefplan.domain.risk.UncertaintyFaults;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.TableReader;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.domain.table.Text;

/** Finds the models by name, and validates data sets against them. */
public final class Models {
    public static final List<ModelRegister> REGISTERS =
            ServiceLoader.load(ModelRegister.class, Models.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();

    public static final List<Model> ALL = List.copyOf(REGISTERS.stream()
            .flatMap(register -> register.models().stream())
            .collect(Collectors.toMap(Model::word, model -> model, (first, again) -> first, LinkedHashMap::new))
            .values());

    /** The table that notes which weights are written into an instance's numbers. No model reads it. */
    public static final String APPLIED_WEIGHTS = "applied_weights";

    private Models() {}

    /** Validates a data set against its model. Errors are thrown together, and warnings stay in {@code faults}. */
    public static Problem<?> read(Dataset data, Faults faults) {
        Model model = named(data.model(), faults);
        return model.read(ownTables(data, model, faults), faults);
    }

    /** The same for a user's file, with warnings of places and lengths that cannot be right. Returns its tables. */
    public static Sheets readWithCare(Dataset data, Faults faults) {
        Model model = named(data.model(), faults);
        Sheets sheets = ownTables(data, model, faults);
        if (UncertaintyTable.isIn(data)) {
            Faults further = new Faults(data.file());
            UncertaintyFaults.report(readTables(model.completed(data, further), model.allTables(), further), further);
            faults.addErrorsOf(further, UncertaintyTable.NAME);
        }
        model.read(sheets, faults);
        Slips.ofGeography(sheets, faults);
        model.warnOfSlips(sheets, faults);
        return sheets;
    }

    private static Sheets ownTables(Dataset data, Model model, Faults faults) {
        Sheets sheets = readTables(model.completed(data, faults), model.tables(), faults);
        LimitTable.report(sheets, faults);
        return withOwnGoals(sheets, model, faults);
    }

    /** Validates only some tables and columns. Errors stay in {@code faults}. */
    public static Sheets readTables(Dataset data, List<TableUse> uses, Faults faults) {
        return new TableReader(knownNames(), Map.of(), faults).read(data.tables(), uses);
    }

    /** For each table, the columns that some model reads. */
    public static Map<String, Set<String>> knownNames() {
        return TableReader.namesOf(Stream.concat(
                        ALL.stream().flatMap(each -> each.allTables().stream()),
                        Stream.of(TableUse.accepts(APPLIED_WEIGHTS, Catalog.NAME, Column.number("value", "", ""))))
                .toList());
    }

    public static Problem<?> read(Dataset data) {
        return read(data, new Faults(data.file()));
    }

    public static Model named(String name, Faults faults) {
        List<String> names = ALL.stream().map(Model::word).toList();
        if (!names.contains(name)) {
            faults.error(
                    "",
                    0,
                    "model",
                    name.isEmpty() ? null : name,
                    "must be one of " + String.join(", ", names) + Text.hint(name, names));
            faults.throwIfAny();
        }
        return ALL.get(names.indexOf(name));
    }

    /** One data set can feed several models, so another model's goal draws only a warning. */
    private static Sheets withOwnGoals(Sheets sheets, Model model, Faults faults) {
        if (!sheets.has(Catalog.GOALS)) {
            return sheets;
        }
        Map<String, Row> own = new LinkedHashMap<>();
        for (Row row : sheets.rows(Catalog.GOALS)) {
            String goal = Text.keyword(row.text(Catalog.GOAL));
            if (model.goals().contains(goal)) {
                Row first = own.putIfAbsent(goal, row);
                if (first != null) {
                    faults.error(row, Catalog.GOAL, "repeats row " + first.position());
                }
            } else if (ALL.stream().anyMatch(other -> other.goals().contains(goal))) {
                faults.warning(row, Catalog.GOAL, "is not a goal of " + model.word() + ", ignored");
            } else {
                faults.error(
                        row,
                        Catalog.GOAL,
                        "unknown goal; " + model.word() + " has " + String.join(", ", model.goals())
                                + Text.hint(goal, model.goals()));
            }
        }
        Map<String, List<Row>> tables = new HashMap<>(sheets.tables());
        tables.put(Catalog.GOALS, List.copyOf(own.values()));
        return new Sheets(tables);
    }

    /** By table and name, each column as the first model that reads it declares it. */
    public static Map<String, Map<String, Column>> columns() {
        Map<String, Map<String, Column>> columns = new LinkedHashMap<>();
        ALL.stream().flatMap(model -> model.allTables().stream()).forEach(table -> table.columns()
                .forEach(column -> columns.computeIfAbsent(table.name(), name -> new LinkedHashMap<>())
                        .putIfAbsent(column.name(), column)));
        return columns;
    }

    /** As {@link Model#completed} has it, for a valid data set. */
    public static Dataset completed(Dataset data) {
        return of(data).completed(data, new Faults(""));
    }

    public static Model of(Dataset data) {
        return named(data.model(), new Faults(data.file()));
    }

    /** Makes up an instance. */
    public static Dataset generate(String model, String size, long seed) {
        return named(model, new Faults("")).generator().make(model, size, seed);
    }

    /** The weights that are written into a data set, by name. */
    public static Map<String, Double> appliedWeights(Dataset data) {
        Map<String, Double> weights = new TreeMap<>();
        data.rows(APPLIED_WEIGHTS)
                .forEach(row -> weights.put(
                        Cells.textOf(row, Catalog.NAME).orElse(""),
                        Cells.numberOf(row, Column.number("value", "", "")).orElse(1)));
        return weights;
    }
}
