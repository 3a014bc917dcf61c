package org.reliefplan.io.geo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.reliefplan.domain.table.Dataset;

class RoadChainsTest {
    private final Map<String, Map<String, Object>> sites = new LinkedHashMap<>();
    private final List<Map<String, Object>> links = new ArrayList<>();

    private void link(String from, String to, Object... more) {
        Stream.of(from, to).forEach(id -> sites.put(id, Dataset.row("id", id, "lon", id.charAt(0) - 'a', "lat", 0)));
        Map<String, Object> link = Dataset.row("from", from, "to", to, "km", 1.5, "kmh", 30);
        link.putAll(Dataset.row(more));
        links.add(link);
    }

    @Test
    void aChainBecomesOneLinkWithAllItsBends() {
        link("a", "b");
        link("c", "b", "shape", "1.7 1; 1.3 1");
        link("c", "d");
        assertThat(RoadChains.join(sites, links, Set.of())).isEqualTo(2);
        assertThat(links)
                .containsExactly(
                        Dataset.row("from", "a", "to", "d", "km", 4.5, "kmh", 30, "shape", "1 0; 1.3 1; 1.7 1; 2 0"));
    }

    @Test
    void aJunctionStaysWhereTheRoadChangesOrATableNamesIt() {
        link("a", "b");
        link("b", "c");
        link("c", "d", "kmh", 50);
        link("d", "e", "kmh", 50, "one_way", true);
        link("f", "e", "kmh", 50, "one_way", true);
        assertThat(RoadChains.join(sites, links, Set.of("b"))).isZero();
        assertThat(links).hasSize(5);
    }
}
