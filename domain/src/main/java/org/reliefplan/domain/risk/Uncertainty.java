package org.reliefplan.domain.risk;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.model.LimitTable;
import org.reliefplan.domain.model.UncertaintyTable;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Items;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;

/** All that a draw can settle in one instance. A link goes by its row, and its threats are looked up when first asked for. Not for several threads. */
public final class Uncertainty {
    private static final Threat[] NONE = {};
    private static final String EACH = "each";

    private final Sheets sheets;
    private final List<Row> sites;
    private final Map<String, Integer> indexOfSite = new HashMap<>();
    private final BitSet working = new BitSet();
    private final @Nullable Row[] links;
    private final int[] parallels;
    private final IntPredicate repaired;
    private final Map<String, List<Row>> rowsBySubject = new HashMap<>();
    private final Map<Integer, String> rowNames = new HashMap<>();
    private final Threat[] @Nullable [] linkLosses;
    private final Threat[] @Nullable [] linkDelays;
    private final Threat[] @Nullable [] siteLosses;
    private final @Nullable Threat[] robberies;
    private final Map<Asset, Threat[]> vehicleLosses = new HashMap<>();
    private final Map<Amount, Threat[]> amounts = new HashMap<>();
    private final Threat[] straightDelays;
    private final Items items;
    private final boolean wholeUnlessSaid;

    private record Amount(Peril peril, int site, String item) {}

    /**
     * @param sheets with the columns that stress tests read
     * @param repaired the rows of the links that are used only once repaired, and are then reliable
     */
    public Uncertainty(Sheets sheets, IntPredicate repaired, boolean wholeUnlessSaid) {
        this.sheets = sheets;
        this.repaired = repaired;
        this.wholeUnlessSaid = wholeUnlessSaid;
        sites = sheets.rows(Catalog.SITES);
        items = new Items(sheets, new Faults(""));
        sites.forEach(site -> indexOfSite.put(site.text(Catalog.ID), indexOfSite.size()));
        IntStream.range(0, sites.size())
                .filter(site -> !sites.get(site).text(Catalog.ROLE).matches("|junction")
                        || sites.get(site).cells().containsKey("tier"))
                .forEach(working::set);
        Stream.of(Catalog.SUPPLY, Catalog.DEMAND, Catalog.FLEET)
                .flatMap(table -> sheets.rows(table).stream())
                .mapToInt(row -> indexOf(row.text(Catalog.SITE)))
                .filter(site -> site >= 0)
                .forEach(working::set);
        links = new Row
                [1
                        + sheets.rows(Catalog.LINKS).stream()
                                .mapToInt(Row::position)
                                .max()
                                .orElse(0)];
        parallels = new int[links.length];
        Map<String, Integer> seen = new HashMap<>();
        for (Row link : sheets.rows(Catalog.LINKS)) {
            links[link.position()] = link;
            parallels[link.position()] =
                    seen.merge(link.text(Catalog.FROM) + "\n" + link.text(Catalog.TO), 1, Integer::sum);
        }
        for (Row row : rows()) {
            String subject = Peril.of(row).word() + "\n" + subjectOf(row);
            String name = subject + "\n" + row.text(UncertaintyTable.ITEM);
            rowsBySubject.computeIfAbsent(subject, key -> new ArrayList<>()).add(row);
            rowNames.put(row.position(), name + "\n" + seen.merge(name, 1, Integer::sum));
        }
        linkLosses = new Threat[links.length][];
        linkDelays = new Threat[links.length][];
        robberies = new Threat[links.length];
        siteLosses = new Threat[sites.size()][];
        straightDelays = threats(List.of(Peril.TRAVEL_TIME), List.of(EACH), "straight", "");
    }

    static String ends(Row link) {
        return Stream.of(link.text(Catalog.FROM), link.text(Catalog.TO))
                .sorted()
                .collect(Collectors.joining("\n"));
    }

    private static String subjectOf(Row row) {
        return row.has(UncertaintyTable.GROUP)
                ? "group " + row.text(UncertaintyTable.GROUP)
                : row.has(UncertaintyTable.SITE)
                        ? "site " + row.text(UncertaintyTable.SITE)
                        : row.has(UncertaintyTable.FROM)
                                ? "link " + ends(row)
                                : row.has(UncertaintyTable.VEHICLE)
                                        ? "type " + row.text(UncertaintyTable.VEHICLE)
                                        : EACH;
    }

    /** Rows that name one group share the roll that decides whether they strike. */
    private Threat[] threats(List<Peril> perils, List<String> subjects, String member, String item) {
        List<Threat> found = new ArrayList<>();
        for (Peril peril : perils) {
            for (String subject : subjects) {
                for (Row row : rowsBySubject.getOrDefault(peril.word() + "\n" + subject, List.of())) {
                    boolean shared = row.has(UncertaintyTable.GROUP)
                            || row.has(UncertaintyTable.FROM)
                            || row.flag(UncertaintyTable.TOGETHER);
                    String name = rowNames.get(row.position()) + (shared ? "" : "\n" + member);
                    if (!row.has(UncertaintyTable.ITEM)
                            || row.text(UncertaintyTable.ITEM)
                                    .equals(item.isEmpty() ? items.ids().get(0) : item)) {
                        found.add(new Threat(
                                Threat.key(row.has(UncertaintyTable.GROUP) ? subject : name),
                                Threat.key("size " + name),
                                row.number(UncertaintyTable.CHANCE, 1),
                                row.number(UncertaintyTable.LOW, 1),
                                row.number(UncertaintyTable.LIKELY, Double.NaN),
                                row.number(UncertaintyTable.HIGH, 1)));
                    }
                }
            }
        }
        return found.toArray(NONE);
    }

    private static List<String> subjectsOf(Row member, String own, boolean isOneOfEach) {
        return Stream.concat(
                        isOneOfEach ? Stream.of(EACH, own) : Stream.of(own),
                        member.list(LimitTable.GROUPS).stream().distinct().map(group -> "group " + group))
                .toList();
    }

    private String linkName(int link) {
        return link(link).text(Catalog.FROM) + "\n" + link(link).text(Catalog.TO) + "\n" + parallels[link];
    }

    private Threat[] ofLink(int link, Peril... perils) {
        return rowsBySubject.isEmpty()
                ? NONE
                : threats(
                        List.of(perils), subjectsOf(link(link), "link " + ends(link(link)), true), linkName(link), "");
    }

    private Threat[] ofSite(int site, String item, boolean isOneOfEach, Peril... perils) {
        String id = site < 0 ? "" : sites.get(site).text(Catalog.ID);
        return threats(
                List.of(perils),
                site < 0 ? List.of(EACH) : subjectsOf(sites.get(site), "site " + id, isOneOfEach),
                id,
                item);
    }

    Threat[] linkLosses(int link) {
        Threat[] known = linkLosses[link];
        if (known == null) {
            double failure = repaired.test(link) ? 0 : 1 - link(link).number(Catalog.RELIABILITY);
            known = Stream.concat(
                            Stream.of(ofLink(link, Peril.LINK_LOSS, Peril.GROUP_LOSS)),
                            failure > 0
                                    ? Stream.of(Threat.ofLoss("reliability " + linkName(link), failure))
                                    : Stream.empty())
                    .toArray(Threat[]::new);
            linkLosses[link] = known;
        }
        return known;
    }

    Threat robbery(int link) {
        Threat known = robberies[link];
        if (known == null) {
            known = Threat.ofLoss("ransack " + linkName(link), link(link).number(Catalog.RANSACK));
            robberies[link] = known;
        }
        return known;
    }

    /** Link 0 stands for all straight journeys. */
    Threat[] delays(int link) {
        Threat[] known = link == 0 ? straightDelays : linkDelays[link];
        if (known == null) {
            known = ofLink(link, Peril.TRAVEL_TIME);
            linkDelays[link] = known;
        }
        return known;
    }

    /** A row for each site spares the mere junctions, of which a road map has thousands. */
    Threat[] siteLosses(int site) {
        Threat[] known = siteLosses[site];
        if (known == null) {
            known = ofSite(site, "", working.get(site), Peril.SITE_LOSS, Peril.GROUP_LOSS);
            siteLosses[site] = known;
        }
        return known;
    }

    Threat[] vehicleLosses(Asset vehicle) {
        return vehicleLosses.computeIfAbsent(
                vehicle,
                key -> threats(
                        List.of(Peril.VEHICLE_LOSS),
                        List.of(EACH, "type " + vehicle.name()),
                        vehicle.name() + "\n" + vehicle.number(),
                        ""));
    }

    Threat[] amounts(Peril peril, int site, String item) {
        return rowsBySubject.isEmpty()
                ? NONE
                : amounts.computeIfAbsent(new Amount(peril, site, item), key -> ofSite(site, item, true, peril));
    }

    boolean isWhole(String item) {
        Row own = items.row(Math.max(0, items.ids().indexOf(item)));
        Row said = own.has(Catalog.WHOLE) ? own : sheets.settings();
        return said.has(Catalog.WHOLE) ? said.flag(Catalog.WHOLE) : wholeUnlessSaid;
    }

    /** The sites and the roads that the loss of a group takes. */
    public Set<Asset> membersOf(String group) {
        Predicate<Peril> takes = peril -> Stream.of(peril, Peril.GROUP_LOSS)
                .anyMatch(each -> rowsBySubject.containsKey(each.word() + "\ngroup " + group));
        Predicate<Row> isMember = row -> row.list(LimitTable.GROUPS).contains(group);
        return Stream.concat(
                        IntStream.range(0, takes.test(Peril.SITE_LOSS) ? sites.size() : 0)
                                .filter(site -> isMember.test(sites.get(site)))
                                .mapToObj(Asset::site),
                        sheets.rows(Catalog.LINKS).stream()
                                .filter(link -> takes.test(Peril.LINK_LOSS) && isMember.test(link))
                                .map(link -> Asset.road(link.position())))
                .collect(Collectors.toSet());
    }

    public Sheets sheets() {
        return sheets;
    }

    private List<Row> rows() {
        return sheets.rows(UncertaintyTable.NAME);
    }

    public Row link(int row) {
        return requireNonNull(links[row]);
    }

    /** -1 if there is no such site. */
    public int indexOf(String id) {
        return indexOfSite.getOrDefault(id, -1);
    }

    /** The groups that can be lost. */
    public List<Asset> groups() {
        return groupLosses()
                .map(row -> Asset.group(row.text(UncertaintyTable.GROUP)))
                .distinct()
                .toList();
    }

    private Stream<Row> groupLosses() {
        return rows().stream()
                .filter(row -> row.has(UncertaintyTable.GROUP) && !Peril.of(row).isRange());
    }

    public double chanceOfLosing(Asset asset) {
        return switch (asset.kind()) {
            case ROAD -> chanceOfAny(linkLosses(asset.number()));
            case SITE -> chanceOfAny(siteLosses(asset.number()));
            case VEHICLE -> chanceOfAny(vehicleLosses(asset));
            case GROUP ->
                groupLosses()
                        .filter(row -> row.text(UncertaintyTable.GROUP).equals(asset.name()))
                        .mapToDouble(row -> row.number(UncertaintyTable.CHANCE))
                        .max()
                        .orElse(0);
        };
    }

    /** For a lone vehicle. */
    public double chanceOfRobbery(int link) {
        return link(link).number(Catalog.RANSACK);
    }

    private static double chanceOfAny(Threat[] threats) {
        return 1
                - Stream.of(threats)
                        .collect(Collectors.toMap(Threat::strikeKey, Threat::chance, Math::max, TreeMap::new))
                        .values()
                        .stream()
                        .mapToDouble(chance -> 1 - chance)
                        .reduce(1, (one, other) -> one * other);
    }

    /** By kind, how many rows of the instance leave something to chance. */
    public Map<Peril, Integer> counts() {
        Map<Peril, Integer> counts = new EnumMap<>(Peril.class);
        rows().stream()
                .filter(row -> row.number(UncertaintyTable.CHANCE, 1) > 0
                        && (!Peril.of(row).isRange()
                                || row.number(UncertaintyTable.LOW) != 1
                                || row.number(UncertaintyTable.HIGH) != 1))
                .forEach(row -> counts.merge(Peril.of(row), 1, Integer::sum));
        for (Row link : sheets.rows(Catalog.LINKS)) {
            if (!link.flag(Catalog.CLOSED) && !repaired.test(link.position()) && link.number(Catalog.RELIABILITY) < 1) {
                counts.merge(Peril.LINK_LOSS, 1, Integer::sum);
            }
            if (!link.flag(Catalog.CLOSED)
                    && link.number(Catalog.RANSACK) + link.number(Catalog.CONVOY_RANSACK, 0) > 0) {
                counts.merge(Peril.ROBBERY, 1, Integer::sum);
            }
        }
        List<Row> scenarios = sheets.rows("scenarios");
        if (scenarios.stream().anyMatch(scenario -> scenario.number(Column.share("probability", ""), 1) < 1)) {
            counts.put(Peril.SCENARIO, scenarios.size());
        }
        return counts;
    }

    /** Warns of the rows that can do nothing to a plan that only these perils touch. */
    public void warnOfHarmless(Set<Peril> perils, Faults faults) {
        rows().stream()
                .filter(row -> !perils.contains(Peril.of(row)))
                .forEach(row ->
                        faults.warning(row, UncertaintyTable.WHAT, "this model's plans do not depend on it, ignored"));
    }
}
