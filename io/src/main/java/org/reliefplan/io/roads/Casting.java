package org.reliefplan.io.roads;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Dataset;

/** Gives a model the roles that it needs from the sites that a map has, where the user gave none of such a role. */
final class Casting {
    static final List<String> STORES = List.of("depot", "warehouse", "source");

    private final Outfit outfit;

    Casting(Outfit outfit) {
        this.outfit = outfit;
    }

    void cast(Model model) {
        List<String> opening = model.openingRoles();
        if (opening.contains("shelter")) {
            recast("shelter", List.of("centre"));
            recast("depot", STORES);
            twin("meeting", "shelter", "a meeting point at each shelter");
        }
        if (opening.contains("warehouse")) {
            recast("warehouse", STORES);
        }
        if (opening.contains("hub")) {
            recast("hub", List.of("centre", "shelter"));
            twin("hub", "warehouse", "a hub at each warehouse");
        }
        if (opening.contains("centre")) {
            recast("centre", List.of("shelter", "hub", "meeting"));
            recast("centre", List.of("area"));
            recast("source", STORES);
        }
        if (outfit.reads("routes", "stops") && !outfit.has("routes")) {
            recast("source", STORES);
            keepOneSource();
        }
    }

    private void recast(String role, List<String> others) {
        List<Map<String, Object>> found = outfit.sites(others);
        if (outfit.sites(List.of(role)).isEmpty() && !found.isEmpty()) {
            outfit.changeSites(site -> Outfit.hasRole(site, others) ? Dataset.withCell(site, "role", role) : site);
            outfit.note("each " + Cells.textOf(found.get(0), Catalog.ROLE).orElse("") + " may be a " + role);
        }
    }

    private void twin(String role, String beside, String words) {
        List<Map<String, Object>> hosts = outfit.sites(List.of(beside));
        if (!outfit.sites(List.of(role)).isEmpty() || hosts.isEmpty()) {
            return;
        }
        outfit.append(
                Catalog.SITES,
                hosts.stream()
                        .map(host -> {
                            Map<String, Object> twin = new LinkedHashMap<>(host);
                            twin.keySet().retainAll(Set.of("id", "name", "lat", "lon"));
                            twin.putAll(Dataset.row("id", RoadNetwork.idOf(host) + "-" + role, "role", role));
                            twin.computeIfPresent(
                                    "name",
                                    (column, name) -> name + ", " + (role.equals("meeting") ? "meeting point" : role));
                            return twin;
                        })
                        .toList());
        if (outfit.has(Catalog.LINKS)) {
            outfit.append(
                    Catalog.LINKS,
                    hosts.stream()
                            .map(RoadNetwork::idOf)
                            .map(id -> Dataset.row("from", id + "-" + role, "to", id, "minutes", 0))
                            .toList());
        }
        outfit.note(words);
    }

    private void keepOneSource() {
        List<Map<String, Object>> sources = outfit.sites(List.of("source"));
        if (sources.size() > 1) {
            String first = RoadNetwork.idOf(sources.get(0));
            outfit.changeSites(site -> Outfit.hasRole(site, List.of("source"))
                            && !RoadNetwork.idOf(site).equals(first)
                    ? Dataset.withCell(site, "role", "depot")
                    : site);
            outfit.note("all routes start at " + first + ", since the model has one depot");
        }
    }
}
