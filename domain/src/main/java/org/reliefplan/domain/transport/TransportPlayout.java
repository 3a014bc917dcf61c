package org.reliefplan.domain.transport;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.replan.Rota;
import org.reliefplan.domain.replan.RotaRun;
import org.reliefplan.domain.risk.Aftermath;
import org.reliefplan.domain.risk.Luck;
import org.reliefplan.domain.risk.Playout;
import org.reliefplan.domain.risk.Remainder;
import org.reliefplan.domain.risk.Stakes;
import org.reliefplan.domain.risk.Struck;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;

/** Carries out a plan of {@code distribution} or {@code convoy}. The models differ in their clocks and their measures. */
public abstract class TransportPlayout implements Playout, RotaRun.Conditions {
    /** One vehicle that got across a link. */
    public record Crossed(Move move, int arrival, double timeFactor) {}

    private final Transport data;
    private final RotaRun run;
    private final IdentityHashMap<Rota.Crossing, Arc> arcs = new IdentityHashMap<>();

    protected TransportPlayout(Transport data, TransportPlan plan, Timing timing) {
        this.data = data;
        Rota rota = TransportRota.of(data, plan, timing);
        rota.drivers().forEach(driver -> driver.hops()
                .forEach(hop -> arcs.computeIfAbsent(
                        hop.crossing(), crossing -> data.network().between(crossing.from(), crossing.to()).stream()
                                .filter(arc -> crossing.link() == 0
                                        || crossing.link() == arc.row().position())
                                .findFirst()
                                .orElseThrow())));
        run = new RotaRun(
                data.network(),
                List.of(""),
                rota,
                TransportRota.supplied(data),
                IntStream.range(0, plan.delivered().length)
                        .filter(site -> plan.delivered()[site] > 0)
                        .mapToObj(site -> new RotaRun.Issue(site, 0, Integer.MAX_VALUE, plan.delivered()[site]))
                        .toList(),
                this);
    }

    protected Arc arcOf(Rota.Crossing crossing) {
        return requireNonNull(arcs.get(crossing));
    }

    /** As the model's checker has them, for what was driven and delivered. */
    protected abstract Map<Goal, Double> measures(List<Crossed> crossed, TransportPlan done, double[] demand);

    private double[] demand(Luck luck) {
        double[] demand = data.demand().clone();
        Arrays.setAll(demand, site -> demand[site] > 0 ? luck.demand(site, "", demand[site]) : 0);
        return demand;
    }

    /** The aim stays the same share of all demand. */
    private double quantity(double[] demand) {
        double planned = Transport.sum(data.demand());
        return planned == 0 ? data.quantity() : data.quantity() * (Transport.sum(demand) / planned);
    }

    @Override
    public Aftermath play(Luck luck) {
        double[] demand = demand(luck);
        double[] delivered = new double[demand.length];
        List<Crossed> crossed = new ArrayList<>();
        run.run(luck, new RotaRun.Witness() {
            @Override
            public void drove(Rota.Crossing crossing, int arrival, double load, double timeFactor) {
                crossed.add(new Crossed(new Move(crossing.type(), arcOf(crossing), 0, 1, load), arrival, timeFactor));
            }

            @Override
            public void handedOut(RotaRun.Issue issue, int step, double amount) {
                delivered[issue.site()] = Math.min(demand[issue.site()], delivered[issue.site()] + amount);
            }
        });
        TransportPlan done =
                new TransportPlan(crossed.stream().map(Crossed::move).toList(), delivered);
        return Aftermath.ofDeliveries(
                TransportRules.evaluation(data, quantity(demand), done, measures(crossed, done, demand), List.of())
                        .levels(),
                demand,
                delivered);
    }

    @Override
    public void declare(Stakes stakes) {
        run.declare(stakes);
    }

    @Override
    public Optional<Remainder> remainder(Struck struck) {
        Dataset left = struck.roads()
                .demand()
                .supply()
                .vehicles(Catalog.FLEET, Catalog.VEHICLE, Catalog.COUNT)
                .unforced()
                .data()
                .withSetting(TransportTables.QUANTITY.name(), quantity(demand(struck.luck())));
        return Optional.of(new Remainder(left, left));
    }
}
