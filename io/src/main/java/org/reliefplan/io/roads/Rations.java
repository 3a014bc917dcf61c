package org.reliefplan.io.roads;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.centres.CentreModel;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.TableReader;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.file.Imported;
import org.reliefplan.io.file.TextFile;
import org.reliefplan.io.sheets.Dialect;
import org.reliefplan.io.sheets.Page;
import org.reliefplan.io.sheets.PageTable;
import org.reliefplan.io.sheets.Pages;
import org.reliefplan.io.sheets.Typing;

/** A table of what people need, and how far and how crowded a centre may be. It turns the people of an instance into its demand. */
public final class Rations {

    private static final String TABLE = "rations";
    private static final Column RULE = Column.text("rule", "")
            .oneOf("daily", "once", "centre_km", "centre_people")
            .orElse("daily");
    private static final Column ITEM = Column.text("item", "");
    private static final Column IN_A_UNIT =
            Column.number("in_a_unit", "any", "").positive().orElse(1.0);
    private static final Column UNIT = Column.text("unit", "");
    private static final Column MEASURE = Column.text("measure", "");
    private static final Column KG = Catalog.KG.positive();
    private static final TableUse USE = TableUse.needs(TABLE, Catalog.AMOUNT)
            .with(RULE, ITEM, MEASURE, IN_A_UNIT, UNIT, KG, Column.text("source", ""));

    private final List<Row> rows;

    private Rations(List<Row> rows) {
        this.rows = rows;
    }

    /** The table that comes with the program, as CSV. */
    public static String standardText() {
        return TextFile.resource(Rations.class, "rations.csv");
    }

    public static Rations standard() {
        List<List<String>> cells = de.siegmar.fastcsv.reader.CsvReader.builder().ofCsvRecord(standardText()).stream()
                .map(de.siegmar.fastcsv.reader.CsvRecord::getFields)
                .toList();
        return of(
                new Page(
                        TABLE,
                        ',',
                        cells.stream().<@Nullable Object[]>map(List::toArray).toList(),
                        false,
                        List.of()),
                new Faults(TABLE));
    }

    /** From a CSV file, or from a workbook's sheet {@code rations} or else its first. */
    public static Rations read(Path file) {
        Faults faults = new Faults(file.toString());
        List<Page> pages = Pages.read(file, Dialect.UNKNOWN, faults);
        return of(
                pages.stream()
                        .filter(page -> Text.keyword(page.name()).equals(TABLE))
                        .findFirst()
                        .or(() -> pages.stream().findFirst())
                        .orElseThrow(() -> new FaultyInput(file, "has no sheet of cells")),
                faults);
    }

    private static Rations of(Page page, Faults faults) {
        Map<String, Column> columns = USE.columns().stream().collect(Collectors.toMap(Column::name, column -> column));
        PageTable table = new PageTable(page, columns, faults);
        faults.locate(Map.of(TABLE, table), name -> "");
        Typing.apply(List.of(new Typing.Part(TABLE, table.rows, columns, page.separator())), Dialect.UNKNOWN, faults);
        List<Row> rows = new TableReader(Map.of(TABLE, columns.keySet()), Map.of(), faults)
                .read(Map.of(TABLE, table.rows), List.of(USE))
                .rows(TABLE);
        faults.warnings().stream()
                .filter(warning -> warning.message().contains("did you mean"))
                .forEach(slip -> faults.add(slip, true));
        Set<String> items = new HashSet<>();
        rows.stream()
                .filter(row -> isRation(row) && !row.faulty() && (!row.has(ITEM) || !items.add(row.text(ITEM))))
                .forEach(row -> faults.error(row, ITEM, "each ration needs an item of its own"));
        faults.throwIfAny();
        return new Rations(rows);
    }

    private static boolean isRation(Row row) {
        return !row.text(RULE).startsWith("centre");
    }

    private List<Row> rations() {
        return rows.stream().filter(Rations::isRation).toList();
    }

    private static double unitsForOne(Row ration, double days) {
        return ration.number(Catalog.AMOUNT)
                * (ration.text(RULE).equals("daily") ? days : 1)
                / ration.number(IN_A_UNIT);
    }

    /** With a demand for so many days in place of the one that it has. */
    public Imported feed(Imported instance, double days) {
        Dataset data = instance.data();
        Model model = Models.of(data);
        List<Map<String, Object>> peopled = data.rows(Catalog.SITES).stream()
                .filter(site ->
                        Cells.numberOf(site, Column.number("people", "", "")).orElse(0) > 0)
                .toList();
        if (!(days > 0 && days <= 3660)
                || !model.reads(Catalog.DEMAND, "amount")
                || peopled.isEmpty()
                || rations().isEmpty()) {
            throw new FaultyInput(
                    "--days",
                    !(days > 0 && days <= 3660)
                            ? "must be above 0 and at most 3660"
                            : peopled.isEmpty()
                                    ? "no site has a figure in the column people, so there is nobody to feed"
                                    : rations().isEmpty()
                                            ? "the table of rations has no item"
                                            : data.model()
                                                    + " has no table of demand; its items say how many people share a kit");
        }
        boolean centres = model.openingRoles().contains("centre");
        boolean byItem = centres || model.reads(Catalog.DEMAND, "item");
        List<Map<String, Object>> demand = new ArrayList<>();
        for (Map<String, Object> site : peopled) {
            double people =
                    Cells.numberOf(site, Column.number("people", "", "")).orElse(0);
            if (byItem) {
                rations()
                        .forEach(ration -> demand.add(Dataset.row(
                                "site",
                                RoadNetwork.idOf(site),
                                "item",
                                ration.text(ITEM),
                                "amount",
                                roundedUp(people * unitsForOne(ration, days)))));
            } else {
                demand.add(Dataset.row(
                        "site",
                        RoadNetwork.idOf(site),
                        "amount",
                        roundedUp(people
                                * rations().stream()
                                        .mapToDouble(ration -> unitsForOne(ration, days) * ration.number(KG))
                                        .sum())));
            }
        }
        Dataset fed = data.withTable(Catalog.DEMAND, demand);
        String words = "The demand is for " + Numbers.plain(days) + (days == 1 ? " day: " : " days: ")
                + rations().stream().map(Rations::inWords).collect(Collectors.joining("; ")) + ".";
        if (centres) {
            double units = rations().stream()
                    .mapToDouble(ration -> unitsForOne(ration, days))
                    .sum();
            fed = inUnits(fed, units);
            words +=
                    " A centre's capacity in people is now one in units, " + Numbers.brief(units) + " for each person.";
        }
        if (!centres && !(byItem && data.tables().containsKey(Catalog.ITEMS))) {
            words += " Loads are in kg.";
        }
        return with(instance, byItem ? withItems(fed) : fed, words);
    }

    private static Dataset inUnits(Dataset data, double units) {
        DoubleUnaryOperator inUnits = people -> roundedUp(people * units);
        return data.withNumbers(Catalog.SITES, Catalog.CAPACITY, inUnits)
                .withNumbers("sizes", Catalog.CAPACITY, inUnits);
    }

    private static double roundedUp(double amount) {
        return Math.ceil(amount - Tolerances.EQUALITY);
    }

    private static String inWords(Row ration) {
        return Numbers.brief(ration.number(Catalog.AMOUNT)) + " "
                + (ration.text(MEASURE) + " of " + ration.text(ITEM)).strip() + " for a person"
                + (ration.text(RULE).equals("daily") ? " a day" : "");
    }

    /** The user's own rows for an item stay as they are. */
    private Dataset withItems(Dataset data) {
        Set<String> known =
                data.rows(Catalog.ITEMS).stream().map(RoadNetwork::idOf).collect(Collectors.toSet());
        Dataset all = data;
        for (Row ration : rations().stream()
                .filter(each -> !known.contains(each.text(ITEM)))
                .toList()) {
            Map<String, Object> item = Dataset.row(
                    "id",
                    ration.text(ITEM),
                    "unit",
                    ration.text(UNIT),
                    "kg",
                    ration.number(KG),
                    "size",
                    ration.number(KG));
            item.remove("unit", "");
            all = all.withRow(Catalog.ITEMS, item);
        }
        return all;
    }

    /** With the table's limits on each centre that has none of its own. Capacities are in people, so this comes before {@link #feed}. */
    public Imported limitCentres(Imported instance) {
        Dataset data = instance.data();
        Model model = Models.of(data);
        if (!model.openingRoles().contains("centre")) {
            throw new FaultyInput("--standard-centres", "is for the centre models, not for " + data.model());
        }
        List<String> words = new ArrayList<>();
        for (Row row : rows.stream().filter(each -> !isRation(each)).toList()) {
            double most = row.number(Catalog.AMOUNT);
            if (row.text(RULE).equals("centre_people")) {
                data = data.withTable(
                        Catalog.SITES,
                        data.rows(Catalog.SITES).stream()
                                .map(site ->
                                        Outfit.hasRole(site, List.of("centre")) && Cells.isBlank(site.get("capacity"))
                                                ? Dataset.withCell(site, "capacity", most)
                                                : site)
                                .toList());
                words.add("A centre with no capacity of its own serves at most " + Numbers.brief(most) + " people.");
            } else if (!model.reads(TableUse.SETTINGS, "max_km") && !model.reads(CentreModel.BANDS, "up_to_km")) {
                words.add(data.model()
                        + " has no limit on the distance to a centre; centres-fewest and centres-coverage can hold it to "
                        + Numbers.brief(most) + " km.");
            } else if (!data.tables().containsKey(CentreModel.BANDS)
                    && data.rows(TableUse.SETTINGS).stream()
                            .allMatch(settings -> Cells.isBlank(settings.get("max_km")))) {
                data = model.reads(TableUse.SETTINGS, "max_km")
                        ? data.withSetting("max_km", most)
                        : data.withTable(CentreModel.BANDS, List.of(Dataset.row("up_to_km", most, "share", 1)));
                words.add("Nobody is more than " + Numbers.brief(most) + " km from their centre.");
            }
        }
        return with(instance, data, String.join(" ", words));
    }

    private static Imported with(Imported before, Dataset data, String words) {
        return new Imported(
                new Dataset(
                        data.file(), data.model(), data.name(), (data.source() + " " + words).strip(), data.tables()),
                Stream.concat(before.sections().stream(), Stream.of(Report.Section.of(List.of(words))))
                        .toList(),
                before.sketch());
    }
}
