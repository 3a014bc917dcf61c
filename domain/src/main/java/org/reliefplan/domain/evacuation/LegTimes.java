package org.reliefplan.domain.evacuation;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.network.ShortestPaths;
import org.reliefplan.domain.table.Catalog;

/** The minutes of every leg by every vehicle type. A site's are worked out when they are first asked for. */
public final class LegTimes {
    private final Town town;
    private final int[] placeInRole;
    private final ShortestPaths[] roads;
    private final AtomicReferenceArray<double[][]> fromSite;

    LegTimes(Town town) {
        this.town = town;
        Network network = town.network();
        placeInRole = new int[network.size()];
        Arrays.fill(placeInRole, -1);
        for (Role role : Role.values()) {
            int[] sites = town.sites(role);
            IntStream.range(0, sites.length).forEach(place -> placeInRole[sites[place]] = place);
        }
        roads = town.crafts().stream()
                .map(craft -> new ShortestPaths(network, arc -> minutesOn(town, craft, arc), false))
                .toArray(ShortestPaths[]::new);
        fromSite = new AtomicReferenceArray<>(network.size());
    }

    /** Infinite where the type cannot take the leg, or the two sites make none. */
    public double minutes(int type, int from, int to) {
        Stage stage = town.stageFrom(from);
        if (town.role(from) != stage.from()
                || town.role(to) != stage.to()
                || placeInRole[from] < 0
                || placeInRole[to] < 0) {
            return Double.POSITIVE_INFINITY;
        }
        double[][] known = fromSite.get(from);
        if (known == null) {
            known = IntStream.range(0, roads.length)
                    .mapToObj(each -> minutesFrom(each, from, stage))
                    .toArray(double[][]::new);
            fromSite.set(from, known);
        }
        return known[type][placeInRole[to]];
    }

    private double[] minutesFrom(int type, int from, Stage stage) {
        Craft craft = town.crafts().get(type);
        IntStream ends = IntStream.of(town.sites(stage.to()));
        if (craft.room(stage) == 0
                || (craft.travels() == Craft.Travel.WATER && !town.water().cutsOff(from))) {
            return ends.mapToDouble(to -> Double.POSITIVE_INFINITY).toArray();
        }
        if (craft.travels() == Craft.Travel.ROAD) {
            double[] byRoad = roads[type].from(from);
            return ends.mapToDouble(to -> byRoad[to]).toArray();
        }
        double kmh = Double.isFinite(craft.kmh()) ? craft.kmh() : town.setting(Catalog.DEFAULT_KMH);
        return ends.mapToDouble(to -> 60
                        * town.network().site(from).greatCircleKm(town.network().site(to))
                        / kmh)
                .toArray();
    }

    public boolean exists(int from, int to) {
        return IntStream.range(0, roads.length).anyMatch(type -> Double.isFinite(minutes(type, from, to)));
    }

    /** NaN where the type cannot take the link. */
    static double minutesOn(Town town, Craft craft, Arc arc) {
        return craft.travels() != Craft.Travel.ROAD
                        || town.water().floods(arc)
                        || arc.row().list(Catalog.CLOSED_TO).contains(craft.id())
                ? Double.NaN
                : town.network().minutes(arc, craft.kmh());
    }
}
