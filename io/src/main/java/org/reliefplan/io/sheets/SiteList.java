package org.reliefplan.io.sheets;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.centres.CentreModel;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.ReportTable;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Fault;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.TableReader;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.file.Imported;
import org.reliefplan.io.file.InstanceJson;

/** Makes sites, and demand if there are people, from an agency's own list. */
public final class SiteList {
    /** What a column can be taken for. */
    public static final List<String> PURPOSES = List.of("id", "name", "lat", "lon", "people", "capacity");

    private static final List<String> NUMBERS = PURPOSES.subList(2, PURPOSES.size());

    /** Headings that name a site only where no other column does. */
    private static final String PLACE = "site|camp|place|location|village|facility|settlement|shelter|lieu|sitio|lugar";

    /** For each purpose, the HXL tags old and new, and then the headings, that it goes by. */
    private static final Map<String, List<String>> PATTERNS = Map.of(
            "id", List.of("#(?!x_|country|org).*(_id|\\+code|\\+id)\\b.*", "(.*_)?(id|p_?code|code|ssid)"),
            "name",
                    List.of(
                            "#(loc|adm\\d)((\\+\\w+)*\\+name\\b.*|/\\w+|(\\+(i_\\w+|[a-z]{2}))*)",
                            "(.*_)?(name|nom|nombre)"),
            "lat", List.of("#(lat_deg|geo.*\\+lat)\\b.*", "(.*_)?(lat|latitude|latitud|northing)\\.?(_?\\(.*\\))?|y"),
            "lon",
                    List.of(
                            "#(lon_deg|geo.*\\+lon)\\b.*",
                            "(.*_)?(lon|lng|long|longitude|longitud|easting)\\.?(_?\\(.*\\))?|x"),
            "people",
                    List.of(
                            "#(people_num|(population|affected|inneed)(\\+(total|all|num|ind|individuals|idps))*)",
                            "(.*_)?(people|population|individuals|persons|pop)"),
            "capacity", List.of("#capacity.*", "(.*_)?(capacity|beds)"));

    private final PageTable table;
    private final Map<String, String> taken = new LinkedHashMap<>();
    private final List<Map<String, Object>> shown = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    /** {@code named} maps purposes to headings or tags; an empty one means that there is no such column. */
    public static Imported read(
            Path file, Dialect dialect, Map<String, String> named, @Nullable String role, Faults faults) {
        List<Page> pages = Pages.read(file, dialect, faults);
        Page page = pages.stream()
                .max(Comparator.comparing((Page each) -> !each.hidden())
                        .thenComparingInt(each -> each.rows().size()))
                .orElseThrow(() -> new FaultyInput(file, "has no sheet of cells"));
        if (pages.size() > 1) {
            faults.add(
                    new Fault(
                            faults.file(), "", 0, "", "", "was taken, as the longest that is not hidden", page.title()),
                    false);
        }
        return new SiteList(page, named, faults).result(file.toString(), role, page.separator(), dialect, faults);
    }

    /**
     * A list as the points of a map.
     *
     * @param taken the heading that serves each purpose
     * @param rows by their number on the page: all cells, and those that were taken under their purposes too
     */
    public record Listing(Set<String> columns, Map<String, String> taken, Map<Integer, Map<String, Object>> rows) {}

    /** Whether some heading or tag near the top could be that of latitudes. */
    public static boolean hasPlaces(Page page) {
        return IntStream.range(0, Math.min(30, page.rows().size()))
                .boxed()
                .flatMap(row -> page.filled(row).stream())
                .anyMatch(text -> requireNonNull(PATTERNS.get("lat")).stream().anyMatch(Text.keyword(text)::matches)
                        || text.startsWith("#geo"));
    }

    /** The coordinates may be projected. Names that the page lacks are passed over, since they may be meant for another layer. */
    public static Listing rowsOf(Page page, Map<String, String> named, Faults faults) {
        Set<String> headings = IntStream.range(0, Math.min(30, page.rows().size()))
                .boxed()
                .flatMap(row -> page.filled(row).stream())
                .map(Text::keyword)
                .collect(Collectors.toSet());
        Map<String, String> own = new HashMap<>(named);
        own.values().removeIf(name -> !name.isEmpty() && !headings.contains(Text.keyword(name)));
        SiteList list = new SiteList(page, own, faults);
        Map<Integer, Map<String, Object>> rows = new LinkedHashMap<>();
        for (Row row : list.typed(page.separator(), Dialect.UNKNOWN, false, faults)) {
            Map<String, Object> cells = new LinkedHashMap<>(list.table.rows.get(row.position() - 1));
            list.taken.forEach(
                    (purpose, name) -> Optional.ofNullable(row.cells().get(name))
                            .ifPresent(value -> cells.putAll(Dataset.row(purpose, value, name, value))));
            rows.put(list.table.pageRow(row.position()), cells);
        }
        Map<String, String> taken = new LinkedHashMap<>(list.taken);
        taken.replaceAll((purpose, name) -> list.table.headings.getOrDefault(name, name));
        return new Listing(list.table.columns.keySet(), taken, rows);
    }

    private SiteList(Page page, Map<String, String> named, Faults faults) {
        table = new PageTable(
                page,
                heading -> PATTERNS.values().stream().anyMatch(patterns -> heading.matches(patterns.get(1))),
                heading -> false,
                faults);
        splitCoordinates();
        faults.locate(Map.of(Catalog.SITES, table), name -> "");
        if (table.rows.isEmpty()) {
            faults.error("has no rows below a header");
        }
        // The numbers come first, since they show which rows are no sites.
        NUMBERS.forEach(purpose -> choose(purpose, named.get(purpose), faults));
        table.dropWhatIsNoData(List.copyOf(taken.values()));
        Stream.of("id", "name").forEach(purpose -> choose(purpose, named.get(purpose), faults));
        shown.sort(Comparator.comparingInt(row -> PURPOSES.indexOf(String.valueOf(row.get("for")))));
        table.noteMerges(
                taken.values(), column -> column.equals(taken.get("people")) || column.equals(taken.get("capacity")));
        faults.throwIfAny();
    }

    /** A tag's attributes may come in any order. */
    private static Set<String> partsOf(String tag) {
        return Set.copyOf(
                List.of(tag.toLowerCase(Locale.ROOT).replaceAll("\\s", "").split("\\+")));
    }

    /** HXL's {@code #geo+coord} holds a latitude and then a longitude. */
    private void splitCoordinates() {
        List.copyOf(table.columns.keySet()).stream()
                .filter(name -> partsOf(table.tags.getOrDefault(name, "")).containsAll(Set.of("#geo", "coord")))
                .findFirst()
                .ifPresent(both -> {
                    for (int axis = 0; axis < 2; axis++) {
                        String name = both + "_" + NUMBERS.get(axis);
                        table.columns.put(name, requireNonNull(table.columns.get(both)));
                        table.headings.put(name, requireNonNull(table.headings.get(both)));
                        for (Map<String, Object> row : table.rows) {
                            String text = String.valueOf(row.getOrDefault(both, ""));
                            List<String> parts = List.of(text.strip()
                                    .split(text.contains(";") ? ";" : text.contains(", ") ? ", " : "[, ]+"));
                            row.put(name, parts.size() == 2 ? parts.get(axis) : text);
                        }
                    }
                });
    }

    private long distinct(String column) {
        return table.rows.stream()
                .map(row -> row.get(column))
                .filter(Objects::nonNull)
                .distinct()
                .count();
    }

    private void choose(String purpose, @Nullable String named, Faults faults) {
        List<String> patterns = requireNonNull(PATTERNS.get(purpose));
        Function<Predicate<String>, Optional<String>> best = fits -> table.columns.keySet().stream()
                .filter(fits)
                .filter(column -> named != null
                        || (!taken.containsValue(column)
                                && distinct(column) > (purpose.equals("id") ? 0.9 * table.rows.size() : 0)))
                .reduce((first, later) ->
                        (purpose.equals("id") || purpose.equals("name")) && distinct(later) > distinct(first)
                                ? later
                                : first);
        Optional<String> byTag = named != null
                ? Optional.empty()
                : best.apply(column -> table.tags.getOrDefault(column, "").matches(patterns.get(0)));
        Optional<String> column = named != null
                ? best.apply(each -> each.equals(Text.keyword(named))
                        || (!named.isEmpty() && partsOf(named).equals(partsOf(table.tags.getOrDefault(each, "")))))
                : byTag.or(() -> best.apply(each -> each.matches(patterns.get(1))))
                        .or(() -> best.apply(each -> purpose.equals("name") && each.matches(PLACE)));
        if (named != null && !named.isEmpty() && column.isEmpty()) {
            faults.error(
                    "",
                    0,
                    "--" + purpose,
                    named,
                    "there is no such column; there are " + Text.some(List.copyOf(table.columns.keySet()), 40));
        }
        column.ifPresent(found -> taken.put(purpose, found));
        shown.add(Dataset.row(
                "for",
                purpose,
                "column",
                column.map(table.headings::get).orElse("none"),
                "by",
                column.isEmpty()
                        ? ""
                        : named != null
                                ? "--" + purpose
                                : byTag.isPresent() ? "its tag " + table.tags.get(column.get()) : "its heading"));
    }

    private List<Row> typed(char separator, Dialect dialect, boolean inDegrees, Faults faults) {
        Map<String, Column> numbers = new LinkedHashMap<>();
        taken.forEach((purpose, name) -> {
            if (NUMBERS.contains(purpose)) {
                numbers.put(
                        name,
                        purpose.startsWith("l") && !inDegrees
                                ? Column.number(name, "degrees", "").signed()
                                : purpose.startsWith("l")
                                        ? Column.number(name, "degrees", "")
                                                .between(
                                                        purpose.equals("lat") ? -90 : -180,
                                                        purpose.equals("lat") ? 90 : 180)
                                        : Column.number(name, "people", ""));
            }
        });
        Typing.apply(List.of(new Typing.Part(Catalog.SITES, table.rows, numbers, separator)), dialect, faults);
        List<Row> rows = new TableReader(Map.of(Catalog.SITES, table.columns.keySet()), Map.of(), faults)
                .read(
                        Map.of(Catalog.SITES, table.rows),
                        List.of(TableUse.needs(Catalog.SITES)
                                .with(numbers.values().toArray(Column[]::new))
                                .with(
                                        Column.text(taken.getOrDefault("id", ""), ""),
                                        Column.text(taken.getOrDefault("name", ""), ""))))
                .rows(Catalog.SITES);
        faults.throwIfAny();
        return rows;
    }

    private Imported result(String file, @Nullable String role, char separator, Dialect dialect, Faults faults) {
        List<Row> rows = typed(separator, dialect, true, faults);
        Map<String, Map<String, Object>> sites = new LinkedHashMap<>();
        List<String> unplaced = new ArrayList<>();
        List<String> renamed = new ArrayList<>();
        for (Row row : rows) {
            Map<String, Object> site = Dataset.row("id", "row" + table.pageRow(row.position()));
            taken.forEach((purpose, name) ->
                    Optional.ofNullable(row.cells().get(name)).ifPresent(value -> site.put(purpose, value)));
            String id = String.valueOf(site.get("id"));
            if (taken.containsKey("lat")
                    && taken.containsKey("lon")
                    && (!site.containsKey("lat")
                            || !site.containsKey("lon")
                            || (Objects.equals(site.get("lat"), 0.0) && Objects.equals(site.get("lon"), 0.0)))) {
                unplaced.add(id + " (row " + table.pageRow(row.position()) + ")");
                continue;
            }
            if (sites.containsKey(id)) {
                id += "-row" + table.pageRow(row.position());
                renamed.add(id);
            }
            site.putAll(Dataset.row("id", id, "role", role == null ? "centre" : role));
            sites.put(id, site);
        }
        return imported(file, List.copyOf(sites.values()), unplaced, renamed);
    }

    private Imported imported(
            String file, List<Map<String, Object>> sites, List<String> unplaced, List<String> renamed) {
        Dataset data = new Dataset(
                        file,
                        CentreModel.COST.word(),
                        InstanceJson.nameOf(file),
                        "Imported from " + InstanceJson.nameOf(file) + ".",
                        Map.of())
                .withTable(Catalog.SITES, sites);
        notes.add(Numbers.counted(sites.size(), "site")
                + (taken.containsKey("people")
                        ? ", whose "
                                + Numbers.brief(sites.stream()
                                        .mapToDouble(site -> (Double) site.getOrDefault("people", 0.0))
                                        .sum())
                                + " people are the demand."
                        : "."));
        if (!unplaced.isEmpty()) {
            notes.add("Left out for want of coordinates: " + Text.some(unplaced, 10) + ".");
        }
        if (!renamed.isEmpty()) {
            notes.add("Ids that repeat got their row added: " + Text.some(renamed, 10) + ".");
        }
        List<Map<String, Object>> demand = sites.stream()
                .filter(site -> site.containsKey("people"))
                .map(site -> Dataset.row(
                        "site", requireNonNull(site.get("id")), "amount", requireNonNull(site.get("people"))))
                .toList();
        return new Imported(
                demand.isEmpty() ? data : data.withTable(Catalog.DEMAND, demand),
                List.of(new ReportTable("", "Taken", shown).section(), Report.Section.of(notes)));
    }
}
