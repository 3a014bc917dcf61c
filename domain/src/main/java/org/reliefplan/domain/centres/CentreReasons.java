package org.reliefplan.domain.centres;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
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
    private final Map<Integer, Opening> openings;
    private final List<Facility> roomiestFirst;

    /** The {@code load} is by centre. */
    CentreReasons(Catchment data, SitingPlan plan, double[] load) {
        this.data = data;
        this.plan = plan;
        this.load = load;
        suppliedOut = Double.isFinite(data.supply())
                && !Levels.exceeds(data.supply(), DoubleStream.of(load).sum());
        flowsTo = plan.flows().stream().collect(Collectors.groupingBy(Flow::to));
        openings = plan.openings().stream()
                .collect(Collectors.toMap(Opening::site, opening -> opening, (first, again) -> first));
        roomiestFirst = data.centres().list().stream()
                .filter(centre -> openings.containsKey(centre.site()))
                .sorted(Comparator.comparingDouble(centre -> -spare(centre)))
                .toList();
    }

    /** Each test stops at the first centre that passes it, which among thousands is mostly a near one. */
    String of(int site) {
        Predicate<Facility> supplied = centre -> data.band(centre.site(), site) >= 0;
        if (data.centresAround(site).noneMatch(centre -> data.isInRange(centre.site(), site))) {
            return "out of range of every centre";
        }
        if (data.centresAround(site).noneMatch(supplied)) {
            return "no way leads from a source to any centre in range";
        }
        Predicate<Facility> allowed = centre -> !centre.allowed().isEmpty()
                && data.pins().allowsAssignment(site, centre.site(), "")
                && supplied.test(centre);
        double needed = data.splitsSites() ? Tolerances.EQUALITY : data.demand(site);
        if (data.centresAround(site).noneMatch(centre -> centre.largest() >= needed && allowed.test(centre))) {
            List<Pin> pins = data.centresAround(site)
                    .filter(centre -> centre.sizes().stream().anyMatch(size -> size.capacity() >= needed))
                    .filter(supplied)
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
        return suppliedOut ? "no supply" : amongOpen(site, supplied, allowed, needed);
    }

    private String amongOpen(int site, Predicate<Facility> supplied, Predicate<Facility> allowed, double needed) {

        Predicate<Facility> willing = allowed.and(centre -> wouldWalk(site, data.band(centre.site(), site)));

        Supplier<Stream<Facility>> near =
                () -> data.centresAround(site).filter(centre -> openings.containsKey(centre.site()));
        Stream<Facility> withRoom = data.hasFewAround(site)
                ? near.get().filter(centre -> spare(centre) >= needed)
                : roomiestFirst.stream().takeWhile(centre -> spare(centre) >= needed);
        if (withRoom.anyMatch(willing)) {
            return Cause.SEE_EXPLAIN;
        }
        String cause = near.get().noneMatch(supplied)
                ? "out of range of the open centres"
                : near.get().noneMatch(allowed)
                        ? "the open centres in range are ruled out by "
                                + Pin.listed(near.get()
                                        .filter(supplied)
                                        .sorted(Comparator.comparingInt(Facility::site))
                                        .flatMap(centre -> data.pins().against(site, centre.site(), ""))
                                        .distinct()
                                        .toList())
                        : near.get().noneMatch(willing)
                                ? "out of range: no more will walk so far"
                                : "no room in the open centres in range";
        boolean capped = plan.openings().size() >= data.centres().mostOpen()
                && data.centresAround(site)
                        .anyMatch(centre -> !openings.containsKey(centre.site()) && allowed.test(centre));
        return cause
                + (capped ? ", and max_open = " + Numbers.plain(data.centres().mostOpen()) + " lets no more open" : "");
    }

    private double spare(Facility open) {
        return data.centres().sizeOf(requireNonNull(openings.get(open.site()))).capacity() - load[open.site()];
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
