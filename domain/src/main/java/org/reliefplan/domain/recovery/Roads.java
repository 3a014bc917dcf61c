package org.reliefplan.domain.recovery;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;

/** The data of a {@code recovery} instance. The arrays it hands out are not to be changed. */
public final class Roads {
    private final Network network;
    private final double budget;
    private final boolean proportional;
    private final double[] demand;
    private final double[] share;
    private final boolean[] source;
    private final boolean[] damaged;
    private final double[] repairCost;
    private final double[][] badness = new double[Criterion.values().length][];
    private final Map<Criterion, Double> weights;
    private final int[] opposite;

    Roads(Sheets sheets, Map<Criterion, Double> weights, Faults faults) {
        this.weights = weights;
        network = new Network(sheets, faults);
        Row settings = sheets.settings();
        budget = settings.limit(RecoveryModel.REPAIR_BUDGET);
        proportional = settings.flag(RecoveryModel.PROPORTIONAL_SUPPLY);
        demand = network.amounts(sheets.rows(Catalog.DEMAND));
        double[] supply = network.amounts(sheets.rows(Catalog.SUPPLY));
        double total = Arrays.stream(supply).sum();
        share = Arrays.stream(supply)
                .map(amount -> amount > 0 ? amount / total : 0)
                .toArray();
        source = new boolean[network.size()];
        sheets.rows(Catalog.SUPPLY).stream()
                .mapToInt(row -> network.indexOf(row.text(Catalog.SITE)))
                .filter(site -> site >= 0)
                .forEach(site -> source[site] = !proportional || share[site] > 0);
        if (proportional && total == 0 && faults.errorCount() == 0) {
            faults.error(
                    Catalog.SUPPLY,
                    0,
                    Catalog.AMOUNT.name(),
                    null,
                    "some amount must be above 0, because each site provides its share of the total");
        }

        List<Arc> links = network.links();
        damaged = new boolean[links.size()];
        opposite = new int[links.size()];
        Arrays.fill(opposite, -1);
        for (Arc arc : network.arcs()) {
            damaged[arc.link()] = arc.row().flag(RecoveryModel.DAMAGED)
                    || arc.row().number(Catalog.RELIABILITY) <= settings.number(RecoveryModel.DAMAGED_AT_OR_BELOW);
            opposite[arc.link()] = arc.index() == links.get(arc.link()).index() ? -1 : arc.index();
        }
        repairCost = links.stream()
                .mapToDouble(arc -> damaged[arc.link()] ? arc.row().number(RecoveryModel.REPAIR_COST) : 0)
                .toArray();
        for (Criterion criterion : Criterion.values()) {
            badness[criterion.index()] = links.stream()
                    .mapToDouble(arc -> criterion.badness(typed(criterion, arc)))
                    .toArray();
        }
        if (counts(Criterion.TIME)) {
            links.stream().filter(arc -> Double.isNaN(minutes(arc))).forEach(arc -> Network.reportUntimed(arc, faults));
        }
    }

    private double minutes(Arc arc) {
        return network.minutes(arc, Double.POSITIVE_INFINITY);
    }

    private double typed(Criterion criterion, Arc arc) {
        return switch (criterion) {
            case TIME -> Double.isNaN(minutes(arc)) ? 0 : minutes(arc);
            case WORST_RANSACK -> arc.row().number(Catalog.RANSACK);
            case SECURITY -> 1 - arc.row().number(Catalog.RANSACK);
            case WORST_RELIABILITY, RELIABILITY ->
                damaged[arc.link()] ? 1 : arc.row().number(Catalog.RELIABILITY);
        };
    }

    public Network network() {
        return network;
    }

    public double budget() {
        return budget;
    }

    public boolean proportional() {
        return proportional;
    }

    public double[] demand() {
        return demand;
    }

    public double totalDemand() {
        return Arrays.stream(demand).sum();
    }

    public boolean isSource(int site) {
        return source[site];
    }

    /** The part of all that is served which a site provides under proportional supply. */
    public double share(int site) {
        return share[site];
    }

    public boolean isDamaged(int link) {
        return damaged[link];
    }

    /** 0 for a link that is not damaged. */
    public double repairCost(int link) {
        return repairCost[link];
    }

    /** By link, once repaired. */
    public double[] badness(Criterion criterion) {
        return badness[criterion.index()];
    }

    /** The weights add up to 1. */
    public double weight(Criterion criterion) {
        return weights.getOrDefault(criterion, 0.0);
    }

    public boolean counts(Criterion criterion) {
        return weight(criterion) > 0;
    }

    public List<Criterion> counted() {
        return Stream.of(Criterion.values()).filter(this::counts).toList();
    }

    /** The link's arc that leaves {@code site}; null if it runs only the other way. */
    public @Nullable Arc arcFrom(int link, int site) {
        Arc forward = network.links().get(link);
        return forward.from() == site
                ? forward
                : opposite[link] < 0 ? null : network.arcs().get(opposite[link]);
    }
}
