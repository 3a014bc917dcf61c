package org.reliefplan.planner.centres;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.reliefplan.domain.centres.Catchment;
import org.reliefplan.domain.centres.CentreModel;
import org.reliefplan.domain.centres.CentreProblem;
import org.reliefplan.domain.location.Facilities;
import org.reliefplan.domain.location.Facility;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.location.Opening;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.risk.Struck;
import org.reliefplan.domain.risk.Uncertainty;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.planner.robust.Caution;
import org.reliefplan.planner.robust.Hedges;
import org.reliefplan.planner.stress.Exposure;

/** Opens safer or more centres, and sends each site to the centre where it is likeliest to be served. */
final class CentreHedges implements Hedges<SitingPlan> {
    private final CentreProblem problem;
    private final Catchment data;
    private final Uncertainty uncertainty;
    private final SafeAssignment assignment;

    CentreHedges(Exposure exposure) {
        problem = (CentreProblem) exposure.problem();
        data = problem.data();
        uncertainty = exposure.uncertainty();
        assignment = new SafeAssignment(data, uncertainty);
    }

    private double chanceOfLosing(Facility centre) {
        return 1 - data.ways().fromSource(centre.site()).chanceOpen(uncertainty);
    }

    @Override
    public Dataset hedged(Struck dour, Caution caution) {
        double room = Math.min(
                1,
                data.allDemand()
                        / Tolerances.positive(IntStream.of(data.sitesInNeed())
                                .mapToDouble(site -> dour.luck().demand(site, "", data.demand(site)))
                                .sum()));
        double[] chances = data.centres().list().stream()
                .mapToDouble(this::chanceOfLosing)
                .sorted()
                .toArray();
        double most = chances[(int) ((1 - 0.8 * caution.risk()) * (chances.length - 1))];
        Set<Integer> shunned = data.centres().list().stream()
                .filter(centre -> !centre.forced() && chanceOfLosing(centre) > most)
                .map(Facility::site)
                .collect(Collectors.toSet());
        Dataset hedged = dour.scale(Catalog.SITES, Facilities.CAPACITY, site -> room)
                .scale(Facilities.SIZES, Facilities.CAPACITY, size -> room)
                .set(Catalog.SITES, site -> shunned.contains(dour.site(site, Catalog.ID)), Catalog.ROLE, "junction")
                .data();
        return caution.style() < 0.5
                ? hedged
                : hedged.withSetting(
                        CentreModel.COLLECT_COST.name(),
                        uncertainty.sheets().settings().number(CentreModel.COLLECT_COST)
                                * Math.pow(30, caution.degree()));
    }

    @Override
    public SitingPlan polished(SitingPlan plan) {
        return problem.trimmed(assignment.of(plan.openings(), plan.flows()));
    }

    /** Opens a few centres, or opens them in a larger size. At the limit, or now and then, the riskier of two others shuts for each. */
    @Override
    public Optional<SitingPlan> varied(SitingPlan plan, Random random) {
        Map<Integer, Opening> open = new TreeMap<>();
        plan.openings().forEach(opening -> open.put(opening.site(), opening));
        Facilities centres = data.centres();
        for (int change = random.nextInt(1 + open.size() / 4); change >= 0; change--) {
            Facility centre = random.ints(2, 0, centres.count())
                    .mapToObj(centres::get)
                    .min(Comparator.comparingDouble(this::chanceOfLosing))
                    .orElseThrow();
            if (centre.allowed().isEmpty()) {
                continue;
            }
            List<Integer> others = List.copyOf(open.keySet());
            if (!others.isEmpty()
                    && !open.containsKey(centre.site())
                    && (open.size() >= centres.mostOpen() || random.nextInt(3) == 0)) {
                open.remove(random.ints(2, 0, others.size())
                        .mapToObj(others::get)
                        .max(Comparator.comparingDouble(
                                site -> chanceOfLosing(centres.get(centres.placeOfSite()[site]))))
                        .orElseThrow());
            }
            open.put(
                    centre.site(),
                    new Opening(
                            centre.site(),
                            centre.allowed().get(random.nextInt(centre.allowed().size())),
                            Flow.ALWAYS));
        }
        return Optional.of(polished(SitingPlan.of(List.copyOf(open.values()), plan.flows())));
    }
}
