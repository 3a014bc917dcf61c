package org.reliefplan.planner.centres;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.centres.Catchment;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.location.Market;
import org.reliefplan.domain.location.Opening;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.risk.Asset;
import org.reliefplan.domain.risk.Luck;
import org.reliefplan.domain.risk.Uncertainty;
import org.reliefplan.domain.table.Numbers;

/** Moves each site's people to the open centre where most of them can expect to be served, within the rules. */
final class SafeAssignment {
    private static final int PASSES = 2;

    /** A centre is judged by its load when only this share of the draws brings more. */
    private static final double SHARE_OF_BUSIER_DRAWS = 0.25;

    private final Catchment data;
    private final Uncertainty uncertainty;
    private final Market market;
    private final double[] busy;
    /** By centre and then by site, the chance that the centre is supplied and the way to it open. */
    private final Map<Integer, Map<Integer, Double>> chances = new HashMap<>();

    SafeAssignment(Catchment data, Uncertainty uncertainty) {
        this.data = data;
        this.uncertainty = uncertainty;
        market = data.market();
        Luck dour = Luck.dour(uncertainty, SHARE_OF_BUSIER_DRAWS);
        busy = IntStream.range(0, data.network().size())
                .mapToDouble(site -> data.demand(site) > 0 ? Math.max(1, dour.demandFactor(site, "")) : 1)
                .toArray();
    }

    private Map<Integer, Double> clientsOf(int centre) {
        return chances.computeIfAbsent(centre, key -> {
            double supplied = data.ways().fromSource(centre).chanceOpen(uncertainty)
                    / Tolerances.positive(1 - uncertainty.chanceOfLosing(Asset.site(centre)));
            return IntStream.of(
                            market.clients(data.centres().placeOfSite()[centre]).customers())
                    .mapToObj(customer -> data.sitesInNeed()[customer])
                    .collect(Collectors.toMap(
                            site -> site,
                            site -> supplied * data.ways().between(centre, site).chanceOpen(uncertainty)));
        });
    }

    SitingPlan of(List<Opening> openings, List<Flow> flows) {
        Loads loads = new Loads(openings);
        List<Flow> placed = new ArrayList<>(flows.stream()
                .filter(flow -> loads.room.containsKey(flow.from()))
                .toList());
        placed.forEach(flow -> loads.add(flow, 1));
        for (int pass = 0; pass < PASSES; pass++) {
            for (int site : data.sitesInNeed()) {
                loads.fill(site, placed);
            }
            placed.replaceAll(loads::moved);
        }
        return SitingPlan.of(openings, placed);
    }

    /** What the open centres serve. */
    private final class Loads {
        final Map<Integer, Double> room = new TreeMap<>();
        final double[] planned = new double[busy.length];
        final double[] whenBusy = new double[busy.length];
        final double[] served = new double[busy.length];
        final double[][] inBand = new double[data.bands().size()][busy.length];
        final Map<Integer, List<Integer>> centresOf = new HashMap<>();
        double all;

        Loads(List<Opening> openings) {
            for (Opening opening : openings) {
                room.put(opening.site(), data.centres().sizeOf(opening).capacity());
                clientsOf(opening.site()).keySet().forEach(site -> centresOf
                        .computeIfAbsent(site, key -> new ArrayList<>())
                        .add(opening.site()));
            }
        }

        void add(Flow flow, int sign) {
            double amount = sign * flow.amount();
            planned[flow.from()] += amount;
            whenBusy[flow.from()] += amount * busy[flow.to()];
            served[flow.to()] += amount;
            inBand[Math.max(0, data.band(flow.from(), flow.to()))][flow.to()] += amount;
            all += amount;
        }

        double mostFor(int centre, int site) {
            int band = Math.max(0, data.band(centre, site));
            return Math.min(
                    Math.min(room.getOrDefault(centre, 0.0) - planned[centre], data.supply() - all),
                    Math.min(
                            data.demand(site) - served[site],
                            data.bands().get(band).share() * data.demand(site) - inBand[band][site]));
        }

        /** How many more the centre can expect to serve with this flow, in a calm draw and a busy one together. */
        double gain(Flow flow) {
            double spare = Math.max(0, room.getOrDefault(flow.from(), 0.0) - whenBusy[flow.from()]);

            return clientsOf(flow.from()).getOrDefault(flow.to(), 0.0)
                    * (flow.amount() + Math.min(spare, flow.amount() * busy[flow.to()]));
        }

        Optional<Flow> best(Stream<Flow> choices) {
            return choices.max(Comparator.<Flow>comparingDouble(flow -> Numbers.tidy(gain(flow)))
                    .thenComparingDouble(flow -> -data.unitCost(flow.from(), data.km(flow.from(), flow.to()))));
        }

        void fill(int site, List<Flow> placed) {
            best(centresOf.getOrDefault(site, List.of()).stream()
                            .map(centre -> Flow.assignment(centre, site, mostFor(centre, site)))
                            .filter(flow -> data.splitsSites()
                                    ? flow.amount() > Tolerances.UNREPORTED
                                    : flow.amount() >= data.demand(site)))
                    .ifPresent(flow -> {
                        placed.add(flow);
                        add(flow, 1);
                    });
        }

        Flow moved(Flow flow) {
            add(flow, -1);
            Flow moved = best(centresOf.getOrDefault(flow.to(), List.of()).stream()
                            .filter(centre -> mostFor(centre, flow.to()) >= flow.amount() - Tolerances.ROUNDING)
                            .map(centre -> Flow.assignment(centre, flow.to(), flow.amount())))
                    .orElse(flow);
            add(moved, 1);
            return moved;
        }
    }
}
