package org.reliefplan.domain.supplychain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.replan.Rota;
import org.reliefplan.domain.replan.RotaSheets;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;

/** A supply-chain plan in the planner's words. */
final class ChainReport {
    private static final int SHOWN = 6;
    private final Chain chain;
    private final ChainPlan plan;
    private final Ledger ledger;
    private final List<Report.Section> summary = new ArrayList<>();
    private final List<Report.Section> details = new ArrayList<>();
    private final Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>();

    private ChainReport(Chain chain, ChainPlan plan) {
        this.chain = chain;
        this.plan = plan;
        this.ledger = new Ledger(chain, plan);
    }

    static Report of(Chain chain, ChainPlan plan) {
        ChainReport report = new ChainReport(chain, plan);
        Rota rota = ChainRota.of(chain, plan);
        report.summary.add(Report.Section.of(Stream.of(
                        report.progress(),
                        report.spread(),
                        report.decisions(),
                        rota.noteOnChanges().stream().toList())
                .flatMap(List::stream)
                .toList()));
        report.unmet();
        report.siteUse();
        report.fleetUse(rota.drivers());
        report.details.addAll(new RotaSheets(chain.network(), load -> cargo(chain, load)).of(rota));
        return new Report(report.summary, report.details, report.tables);
    }

    static String cargo(Chain chain, double[] load) {
        String words = IntStream.range(0, load.length)
                .filter(item -> Numbers.tidy(load[item]) > 0)
                .mapToObj(
                        item -> Numbers.brief(load[item]) + " " + chain.items().get(item))
                .collect(Collectors.joining(", "));
        return words.isEmpty() ? "empty" : words;
    }

    private String label(int site) {
        return chain.network().site(site).label();
    }

    private String id(int site) {
        return chain.network().site(site).id();
    }

    private String minute(int point) {
        return Numbers.plain(chain.clock().minute(point));
    }

    private double met(int point) {
        return Stream.of(ledger.met).mapToDouble(met -> met[point]).sum();
    }

    private List<String> progress() {
        double total = chain.needs().stream().mapToDouble(Need::total).sum();
        if (total == 0) {
            return List.of("There is no demand.");
        }
        List<Map<String, Object>> rows = new ArrayList<>();
        List<String> parts = new ArrayList<>();
        for (double share : new double[] {0.5, 0.9, 1}) {
            OptionalInt by = IntStream.rangeClosed(0, chain.last())
                    .filter(point -> !Levels.exceeds(share, met(point) / total))
                    .findFirst();
            rows.add(
                    by.isPresent()
                            ? Dataset.row(
                                    "share", share, "minute", chain.clock().minute(by.getAsInt()))
                            : Dataset.row("share", share));
            String part = share == 1 ? "all of it" : Numbers.percent(share);
            parts.add(by.isPresent() ? part + " by minute " + minute(by.getAsInt()) : "never " + part);
        }
        tables.put("met_by", rows);
        return List.of(
                "Hands out " + Numbers.brief(met(chain.last())) + " of the " + Numbers.brief(total) + " needed ("
                        + Numbers.percent(met(chain.last()) / total) + ").",
                "Demand met: " + String.join(", ", parts) + ".");
    }

    private List<String> spread() {
        List<Map<String, Object>> rows = new ArrayList<>();
        int widest = 0;
        double widestSpread = 0;
        for (int point = 0; point <= chain.last(); point++) {
            Map<Integer, Double> fills = ledger.siteFills(point);
            if (!fills.isEmpty()) {
                rows.add(Dataset.row(
                        "minute",
                        chain.clock().minute(point),
                        "worst",
                        Numbers.tidy(Collections.min(fills.values())),
                        "best",
                        Numbers.tidy(Collections.max(fills.values())),
                        "spread",
                        Numbers.tidy(Ledger.spread(fills))));
            }
            if (Levels.exceeds(Ledger.spread(fills), widestSpread)) {
                widest = point;
                widestSpread = Ledger.spread(fills);
            }
        }
        tables.put("spread", rows);
        Map<Integer, String> moments = new TreeMap<>();
        chain.equity()
                .forEach(rule -> moments.put(
                        rule.point(),
                        "at minute " + minute(rule.point()) + " (equity row "
                                + rule.minFill().row() + ")"));
        moments.putIfAbsent(chain.last(), "at the end");
        if (widestSpread > 0) {
            moments.putIfAbsent(widest, "at its widest, minute " + minute(widest));
        }
        List<String> sentences = new ArrayList<>();
        moments.forEach((point, when) -> {
            Map<Integer, Double> fills = ledger.siteFills(point);
            if (fills.size() > 1) {
                Map.Entry<Integer, Double> worst = Collections.min(fills.entrySet(), Map.Entry.comparingByValue());
                Map.Entry<Integer, Double> best = Collections.max(fills.entrySet(), Map.Entry.comparingByValue());
                sentences.add("Spread " + when + ": "
                        + (Levels.same(Ledger.spread(fills), 0)
                                ? "none, every site has " + Numbers.percent(best.getValue())
                                : Numbers.percent(Ledger.spread(fills)) + ", from " + Numbers.percent(worst.getValue())
                                        + " at " + label(worst.getKey()) + " to " + Numbers.percent(best.getValue())
                                        + " at " + label(best.getKey()))
                        + ".");
            }
        });
        return sentences;
    }

    private List<String> decisions() {
        List<String> sentences = new ArrayList<>();
        Map<Integer, Map<String, List<String>>> opened = new TreeMap<>();
        plan.openings().forEach(opening -> opened.computeIfAbsent(opening.window(), window -> new LinkedHashMap<>())
                .computeIfAbsent(chain.place(opening.site()).tier(), tier -> new ArrayList<>())
                .add(label(opening.site())));
        opened.forEach((window, tiers) ->
                tiers.forEach((tier, sites) -> sentences.add("Open" + (tier.isEmpty() ? "" : " in tier " + tier)
                        + (chain.clock().windows() > 1
                                ? " from minute " + Numbers.plain(chain.clock().windowStart(window))
                                : "")
                        + ": " + String.join(", ", sites) + ".")));
        List<String> placed = Stream.concat(
                        plan.goods().stream().map(lot -> placement(lot, chain.items())),
                        plan.vehicles().stream().map(lot -> placement(lot, chain.types())))
                .toList();
        if (!placed.isEmpty()) {
            sentences.add("Place " + String.join("; ", placed) + ".");
        }
        return sentences;
    }

    private String placement(Lot lot, List<String> names) {
        return Numbers.brief(lot.amount()) + " " + names.get(lot.kind()) + " at " + label(lot.site())
                + (lot.point() > 0 ? " at minute " + minute(lot.point()) : "");
    }

    private void unmet() {
        List<Integer> points = IntStream.rangeClosed(0, SHOWN)
                .map(i -> (int) Math.round((double) i * chain.last() / SHOWN))
                .distinct()
                .boxed()
                .toList();
        Map<Integer, double[]> byItem = unmetBy(Need::item);
        Map<Integer, double[]> bySite = unmetBy(Need::site);
        double[] all = unmetBy(need -> 0).getOrDefault(0, new double[chain.last() + 1]);
        tables.put(
                "unmet",
                IntStream.range(0, all.length)
                        .mapToObj(point ->
                                Dataset.row("minute", chain.clock().minute(point), "amount", Numbers.tidy(all[point])))
                        .toList());
        tables.put("unmet_by_item", changes(byItem, "item", chain.items()::get));
        tables.put("unmet_by_site", changes(bySite, "site", this::id));
        List<String> header = Stream.concat(
                        Stream.of("Unmet at minute"), points.stream().map(this::minute))
                .toList();
        List<List<String>> brief = new ArrayList<>(List.of(header, line("in all", all, points)));
        if (byItem.size() > 1) {
            byItem.forEach((item, unmet) -> brief.add(line(chain.items().get(item), unmet, points)));
        }
        List<List<String>> sites = bySite.entrySet().stream()
                .sorted(Comparator.comparingDouble(
                        site -> -Arrays.stream(site.getValue()).sum()))
                .map(site -> line(label(site.getKey()), site.getValue(), points))
                .toList();
        sites.stream()
                .limit(3)
                .forEach(line -> brief.add(Stream.concat(
                                Stream.of("at " + line.get(0)), line.stream().skip(1))
                        .toList()));
        summary.add(Report.Section.table(
                sites.size() > 3 ? "Unmet demand, with the three sites that wait the most" : "Unmet demand", brief));
        if (sites.size() > 3) {
            details.add(Report.Section.table(
                    "Unmet demand by site",
                    Stream.concat(Stream.of(header), sites.stream()).toList()));
        }
    }

    private Map<Integer, double[]> unmetBy(ToIntFunction<Need> group) {
        Map<Integer, double[]> sums = new TreeMap<>();
        for (Need need : chain.needs()) {
            double[] sum = sums.computeIfAbsent(group.applyAsInt(need), key -> new double[chain.last() + 1]);
            for (int point = 0; point < sum.length; point++) {
                double met = ledger.met[need.index()][point];
                sum[point] += Levels.exceeds(need.arisen()[point], met) ? need.arisen()[point] - met : 0;
            }
        }
        return sums;
    }

    private List<Map<String, Object>> changes(Map<Integer, double[]> series, String column, IntFunction<String> name) {
        return series.entrySet().stream()
                .flatMap(each -> IntStream.rangeClosed(0, chain.last())
                        .filter(point -> point == 0 || each.getValue()[point] != each.getValue()[point - 1])
                        .mapToObj(point -> Dataset.row(
                                column,
                                name.apply(each.getKey()),
                                "minute",
                                chain.clock().minute(point),
                                "amount",
                                Numbers.tidy(each.getValue()[point]))))
                .toList();
    }

    private static List<String> line(String name, double[] series, List<Integer> points) {
        return Stream.concat(Stream.of(name), points.stream().map(point -> Numbers.brief(series[point])))
                .toList();
    }

    private void siteUse() {
        List<SiteUse> uses = SiteUse.of(chain, ledger);
        tables.put(
                "site_use",
                uses.stream()
                        .map(use -> {
                            Map<String, Object> row = Dataset.row(
                                    "site",
                                    id(use.site()),
                                    "limit",
                                    use.limit(),
                                    "most",
                                    use.most(),
                                    "peak",
                                    Numbers.tidy(use.peak()),
                                    "minutes_full",
                                    use.minutesFull(),
                                    "use",
                                    Numbers.tidy(use.average()));
                            return use.vehicle().isEmpty() ? row : Dataset.withCell(row, "vehicle", use.vehicle());
                        })
                        .toList());
        List<List<String>> lines = Stream.concat(
                        Stream.of(List.of("Site", "Limit", "Peak", "Minutes full", "Average use")),
                        uses.stream()
                                .map(use -> List.of(
                                        label(use.site()),
                                        use.limit() + (use.vehicle().isEmpty() ? "" : ", " + use.vehicle()),
                                        Numbers.brief(use.peak()) + " of " + Numbers.brief(use.most()),
                                        Numbers.brief(use.minutesFull()),
                                        Numbers.percent(use.average()))))
                .toList();
        if (!uses.isEmpty()) {
            summary.add(Report.Section.table("Bottlenecks", lines.subList(0, Math.min(lines.size(), SHOWN))));
        }
        if (lines.size() > SHOWN) {
            details.add(Report.Section.table("Use of the sites", lines));
        }
    }

    private void fleetUse(List<Rota.Driver> itineraries) {
        List<Map<String, Object>> rows = new ArrayList<>();
        List<List<String>> lines = new ArrayList<>(
                List.of(List.of("Vehicle", "Used", "Trips", "Empty", "km", "Time under way", "Fill when loaded")));
        for (int each = 0; each < chain.types().size(); each++) {
            int type = each;
            List<Rota.Hop> hops = itineraries.stream()
                    .filter(itinerary -> itinerary.type() == type)
                    .flatMap(itinerary -> itinerary.hops().stream())
                    .toList();
            long used = itineraries.stream()
                    .filter(itinerary -> itinerary.type() == type)
                    .count();
            long empty =
                    hops.stream().filter(hop -> chain.size(hop.load()) == 0).count();
            double km = hops.stream().mapToDouble(hop -> hop.crossing().km()).sum();
            double available = chain.fleet().stream()
                    .filter(lot -> lot.kind() == type)
                    .mapToDouble(lot -> lot.amount() * (chain.last() - lot.point()))
                    .sum();
            double underWay = available > 0
                    ? hops.stream()
                                    .mapToDouble(hop -> hop.crossing().arrives()
                                            - hop.crossing().leaves())
                                    .sum()
                            / available
                    : 0;
            double fill = hops.stream()
                    .filter(hop -> chain.size(hop.load()) > 0)
                    .mapToDouble(hop -> chain.size(hop.load()) / Math.max(Double.MIN_NORMAL, chain.capacity(type)))
                    .average()
                    .orElse(0);
            rows.add(Dataset.row(
                    "vehicle",
                    chain.types().get(type),
                    "count",
                    chain.fleetSize(type),
                    "used",
                    used,
                    "trips",
                    hops.size(),
                    "empty_trips",
                    empty,
                    "km",
                    Numbers.tidy(km),
                    "under_way",
                    Numbers.tidy(underWay),
                    "fill",
                    Numbers.tidy(fill)));
            lines.add(List.of(
                    chain.types().get(type),
                    used + " of " + chain.fleetSize(type),
                    Numbers.brief(hops.size()),
                    Numbers.brief((double) empty),
                    Numbers.brief(km),
                    Numbers.percent(underWay),
                    Numbers.percent(fill)));
        }
        tables.put("fleet_use", rows);
        summary.add(Report.Section.table("Fleet", lines));
    }
}
