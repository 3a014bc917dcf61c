package org.reliefplan.planner.robust;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.risk.Asset;
import org.reliefplan.domain.risk.Struck;
import org.reliefplan.domain.risk.Uncertainty;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Row;
import org.reliefplan.planner.stress.Exposure;

/** Each link's risk as a length: minus the logarithm of the chance that a load gets across. */
public final class LinkRisks {
    private static final double LEAST_CHANCE = 1e-3;

    private final Network network;
    private final double[] risks;
    private final Map<Integer, Arc> byRow;

    public LinkRisks(Exposure exposure) {
        network = exposure.network();
        Uncertainty uncertainty = exposure.uncertainty();
        byRow = network.links().stream()
                .collect(Collectors.toMap(link -> link.row().position(), link -> link));
        risks = network.links().stream()
                .mapToDouble(link ->
                        riskOf(uncertainty.chanceOfLosing(Asset.road(link.row().position())))
                                + riskOf(uncertainty.chanceOfRobbery(link.row().position()))
                                + (riskOf(uncertainty.chanceOfLosing(Asset.site(link.from())))
                                                + riskOf(uncertainty.chanceOfLosing(Asset.site(link.to()))))
                                        / 2)
                .toArray();
    }

    public static double riskOf(double chanceOfLoss) {
        return -Math.log(Math.max(LEAST_CHANCE, 1 - chanceOfLoss));
    }

    public double of(Arc arc) {
        return risks[arc.link()];
    }

    /** 0 for a closed link. */
    public double of(Row link) {
        Arc arc = byRow.get(link.position());
        return arc == null ? 0 : of(arc);
    }

    /** Closes the riskiest links, up to this share of those that have any risk. */
    public Struck closeWorst(Struck struck, double share) {
        double[] sorted =
                DoubleStream.of(risks).filter(risk -> risk > 0).sorted().toArray();
        double least = sorted.length == 0 ? 1 : sorted[(int) Math.min(sorted.length - 1, (1 - share) * sorted.length)];
        return struck.set(Catalog.LINKS, link -> of(link) >= least, Catalog.CLOSED, true);
    }

    /** Makes this share of each link's length its risk, scaled to the same mean. Travel times stay as they are. */
    public Struck priceIntoKm(Struck struck, double share) {
        double meanRisk = DoubleStream.of(risks).average().orElse(0);
        double meanKm = network.links().stream()
                .mapToDouble(Arc::km)
                .filter(km -> km > 0)
                .average()
                .orElse(1);
        return struck.change(Catalog.LINKS, (link, cells) -> {
            Arc arc = byRow.get(link.position());
            if (arc == null || meanRisk == 0 || (!link.has(Catalog.MINUTES) && !(arc.km() > 0))) {
                return cells;
            }
            double km = Math.max(1 - share, 0.01) * (arc.km() > 0 ? arc.km() : meanKm)
                    + share * meanKm * of(arc) / meanRisk;
            Map<String, Object> priced = Dataset.withCell(cells, Catalog.KM.name(), km);
            return link.has(Catalog.MINUTES)
                    ? priced
                    : Dataset.withCell(
                            priced,
                            Catalog.TIME_FACTOR.name(),
                            Cells.numberOf(cells, Catalog.TIME_FACTOR).orElse(1) * arc.km() / km);
        });
    }
}
