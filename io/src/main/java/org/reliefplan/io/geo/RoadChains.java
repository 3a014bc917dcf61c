package org.reliefplan.io.geo;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;

/** Joins the links that meet at a junction with nothing else on it. A model that rounds each link up to a period then rounds less. */
final class RoadChains {
    private final Map<String, Map<String, Object>> sites;
    private final Map<String, List<Map<String, Object>>> linksAt = new HashMap<>();
    private final List<Map<String, Object>> links;
    private final Set<Map<String, Object>> replaced = Collections.newSetFromMap(new IdentityHashMap<>());

    private RoadChains(Map<String, Map<String, Object>> sites, List<Map<String, Object>> links) {
        this.sites = sites;
        this.links = links;
        links.forEach(this::attach);
    }

    /** Changes both, and returns how many junctions went. The {@code kept} ones stay. */
    static int join(Map<String, Map<String, Object>> sites, List<Map<String, Object>> links, Set<String> kept) {
        RoadChains chains = new RoadChains(sites, links);
        int before = sites.size();
        List.copyOf(sites.keySet()).stream()
                .filter(site -> !kept.contains(site))
                .forEach(chains::pass);
        links.removeIf(chains.replaced::contains);
        return before - sites.size();
    }

    private void attach(Map<String, Object> link) {
        Past.ends(link).forEach(end -> linksAt.computeIfAbsent(end, key -> new ArrayList<>())
                .add(link));
    }

    private void pass(String site) {
        List<Map<String, Object>> two = linksAt.getOrDefault(site, List.of()).stream()
                .filter(link -> !replaced.contains(link))
                .sorted(Comparator.comparing(link -> !site.equals(link.get("to"))))
                .toList();
        if (two.size() != 2
                || requireNonNull(sites.get(site)).containsKey("role")
                || !kindOf(two.get(0)).equals(kindOf(two.get(1)))) {
            return;
        }
        Map<String, Object> in = two.get(0);
        Map<String, Object> out = two.get(1);
        boolean inTurned = !site.equals(in.get("to"));
        boolean outTurned = !site.equals(out.get("from"));
        String from = Past.ends(in).get(inTurned ? 1 : 0);
        String to = Past.ends(out).get(outTurned ? 0 : 1);
        if (from.equals(to) || (in.containsKey(Catalog.ONE_WAY.name()) && (inTurned || outTurned))) {
            return;
        }
        Map<String, Object> place = requireNonNull(sites.remove(site));
        Map<String, Object> joined = new LinkedHashMap<>(in);
        joined.putAll(Dataset.row(
                "from",
                from,
                "to",
                to,
                Catalog.SHAPE.name(),
                Stream.of(
                                bends(in, inTurned),
                                List.of(place.get("lon") + " " + place.get("lat")),
                                bends(out, outTurned))
                        .flatMap(List::stream)
                        .collect(Collectors.joining("; "))));
        for (Column sum : List.of(Catalog.KM, Catalog.MINUTES)) {
            Cells.numberOf(in, sum)
                    .ifPresent(first -> joined.put(
                            sum.name(),
                            Numbers.tidy(first + Cells.numberOf(out, sum).orElse(0))));
        }
        replaced.addAll(two);
        links.add(joined);
        attach(joined);
    }

    /** Only links of one kind are joined, so that every vehicle's travel time stays, and a bridge keeps its ends. */
    private static List<Object> kindOf(Map<String, Object> link) {
        return List.of(
                link.getOrDefault("kmh", ""),
                link.containsKey(Catalog.ONE_WAY.name()),
                link.containsKey(Catalog.BRIDGE.name()),
                link.containsKey(Catalog.MINUTES.name()));
    }

    private static List<String> bends(Map<String, Object> link, boolean turned) {
        List<String> bends = Cells.textOf(link, Catalog.SHAPE).stream()
                .flatMap(shape -> Stream.of(shape.split("; ", -1)))
                .collect(Collectors.toCollection(ArrayList::new));
        if (turned) {
            Collections.reverse(bends);
        }
        return bends;
    }
}
