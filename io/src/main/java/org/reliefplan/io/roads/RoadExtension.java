package org.reliefplan.io.roads;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Text;

/** Puts further sites on the roads of an instance. */
public final class RoadExtension {
    private RoadExtension() {}

    /** The sites that have coordinates and no link are joined to the roads. What was done is added to the {@code notes}. */
    public static Dataset joinLooseSites(Dataset data, Consumer<String> notes) {
        Set<String> linked = data.rows(Catalog.LINKS).stream()
                .map(Past::ends)
                .flatMap(List::stream)
                .collect(Collectors.toSet());
        List<String> loose = data.rows(Catalog.SITES).stream()
                .map(RoadNetwork::idOf)
                .filter(id -> !linked.contains(id))
                .toList();
        if (loose.isEmpty() || linked.isEmpty()) {
            return data;
        }
        RoadNetwork network = RoadNetwork.of(data.rows(Catalog.SITES), data.rows(Catalog.LINKS));
        loose.forEach(id -> network.places.put(id, requireNonNull(network.junctions.get(id))));
        List<SiteJoiner.Landing> landings = new SiteJoiner(
                        network, new Connectivity(network.roads), MapImport.USUAL_ISLAND_KM)
                .join(loose.stream()
                        .filter(id -> RoadNetwork.placeOf(requireNonNull(network.places.get(id)))
                                .isPresent())
                        .toList());
        landings.stream()
                .mapToDouble(SiteJoiner.Landing::km)
                .max()
                .ifPresent(km -> notes.accept(Numbers.counted(landings.size(), "site")
                        + " had no link, and got one to the nearest road, of at most " + Numbers.brief(km) + " km."));
        Set<String> joined = landings.stream().map(SiteJoiner.Landing::site).collect(Collectors.toSet());
        if (joined.size() < loose.size()) {
            notes.accept("No road reaches these sites, and coordinates are lacking to join them: "
                    + Text.some(
                            loose.stream().filter(id -> !joined.contains(id)).toList(), 10) + ".");
        }
        return joined.isEmpty()
                ? data
                : data.withTable(Catalog.SITES, List.copyOf(network.junctions.values()))
                        .withTable(Catalog.LINKS, network.linkRows());
    }
}
