package org.reliefplan.domain.centres;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.reliefplan.domain.location.Facility;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.location.Opening;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.model.Cause;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.pins.Pin;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.table.Numbers;

/** Why a site is not served in full. Each cause is tested, from the most lasting to the one that this plan chose. */
final class CentreReasons {

    private final Catchment data;
    private final SitingPlan plan;
    private final double[] load;
    private final boolean suppliedOut;
    private final Map<Integer, List<Flow>> flowsTo;

    /** The {@code load} is by centre. */
    CentreReasons(Catchment data, SitingPlan plan, double[] load) {
        this.data = data;
        this.plan = plan;
        this.load = load;
        suppliedOut = Double.isFinite(data.supply())
                && !Levels.exceeds(data.supply(), DoubleStream.of(load).sum());
        flowsTo = plan.flows().stream().collect(Collectors.groupingBy(Flow::to));
    }

    String of(int site) {
        List<Facility> near = data.centres().list().stream()
                .filter(centre -> data.bandAt(data.km(centre.site(), site)) >= 0)
                .toList();
        if (near.isEmpty()) {
            return "out of range of every centre";
        }
        List<Facility> supplied = near.stream()
                .filter(centre -> data.band(centre.site(), site) >= 0)
                .toList();
        if (supplied.isEmpty()) {
            return "no way leads from a source to any centre in range";
        }
        List<Facility> allowed = supplied.stream()
                .filter(centre -> !centre.allowed().isEmpty() && data.pins().allowsAssignment(site, centre.site(), ""))
                .toList();
        double needed = data.splitsSites() ? Tolerances.EQUALITY : data.demand(site);
        if (allowed.stream().noneMatch(centre -> centre.largest() >= needed)) {
            List<Pin> pins = supplied.stream()
                    .filter(centre -> centre.sizes().stream().anyMatch(size -> size.capacity() >= needed))
                    .flatMap(centre -> Stream.concat(
                            data.pins().against(site, centre.site(), ""),
                            data.pins().at(centre.site()).stream()
                                    .filter(pin -> pin.decision() == Pin.Decision.OPENING
                                            && pin.row().has(PinTable.SIZE))))
                    .distinct()
                    .sorted(Comparator.comparingInt(pin -> pin.row().position()))
                    .toList();
            return pins.isEmpty()
                    ? "no room: it is larger than any centre in range"
                    : "every centre that could serve it is ruled out by " + Pin.listed(pins);
        }
        return suppliedOut
                ? "no supply"
                : amongOpen(site, allowed.stream().map(Facility::site).collect(Collectors.toSet()), needed);
    }

    private String amongOpen(int site, Set<Integer> allowed, double needed) {
        List<Opening> inRange = plan.openings().stream()
                .filter(opening -> data.band(opening.site(), site) >= 0)
                .toList();
        List<Opening> open = inRange.stream()
                .filter(opening -> allowed.contains(opening.site()))
                .toList();
        List<Opening> willing = open.stream()
                .filter(opening -> wouldWalk(site, data.band(opening.site(), site)))
                .toList();
        if (willing.stream()
                .anyMatch(opening -> data.centres().sizeOf(opening).capacity() - load[opening.site()] >= needed)) {
            return Cause.SEE_EXPLAIN;
        }
        String cause = inRange.isEmpty()
                ? "out of range of the open centres"
                : open.isEmpty()
                        ? "the open centres in range are ruled out by "
                                + Pin.listed(inRange.stream()
                                        .flatMap(opening -> data.pins().against(site, opening.site(), ""))
                                        .distinct()
                                        .toList())
                        : willing.isEmpty()
                                ? "out of range: no more will walk so far"
                                : "no room in the open centres in range";
        boolean capped = plan.openings().size() >= data.centres().mostOpen() && allowed.size() > open.size();
        return cause
                + (capped ? ", and max_open = " + Numbers.plain(data.centres().mostOpen()) + " lets no more open" : "");
    }

    /** Whether some of those who walk as far as this band are still unserved. */
    private boolean wouldWalk(int site, int band) {
        return Levels.exceeds(
                data.bands().get(band).share() * data.demand(site),
                flowsTo.getOrDefault(site, List.of()).stream()
                        .filter(flow -> data.band(flow.from(), site) == band)
                        .mapToDouble(Flow::amount)
                        .sum());
    }
}
