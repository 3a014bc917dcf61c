package org.reliefplan.planner.stress;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.risk.Aftermath;
import org.reliefplan.domain.risk.Peril;
import org.reliefplan.domain.risk.Playable;
import org.reliefplan.domain.risk.Playout;
import org.reliefplan.domain.risk.Uncertainty;
import org.reliefplan.domain.risk.UncertaintyFaults;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.planner.solve.ModelDefinition;

/** An instance with what is uncertain in it. Not for several threads. */
public final class Exposure {
    private final Dataset data;
    private final Playable<?> problem;
    private final Network network;
    private final Uncertainty uncertainty;

    /** Throws with every fault in what it says of its uncertainty. */
    public Exposure(Dataset given, Faults faults) {
        data = Models.completed(given);
        if (!(Models.read(data) instanceof Playable<?> playable)) {
            throw new FaultyInput(data.file(), data.model() + " has no rule for carrying out a plan under bad luck");
        }
        problem = playable;
        Faults reading = new Faults(data.file());
        Sheets sheets = Models.readTables(data, Models.of(data).allTables(), reading);
        UncertaintyFaults.report(sheets, reading);
        reading.throwIfAny();
        network = new Network(sheets, reading);
        BitSet damaged = new BitSet();
        network.links().stream()
                .filter(ModelDefinition.of(data).damaged(data))
                .forEach(link -> damaged.set(link.row().position()));
        uncertainty = new Uncertainty(sheets, damaged::get, problem.countsWholeGoods());
        uncertainty.warnOfHarmless(problem.perils(), faults);
    }

    public Exposure(Dataset data) {
        this(data, new Faults(""));
    }

    /** Throws, with what to add, if every draw would be the same. */
    public Exposure requireUncertain() {
        if (perils().isEmpty()) {
            boolean hasRoads = !network.links().isEmpty();
            throw new FaultyInput(
                    data.file(),
                    "nothing in it is uncertain, so every draw would be the same. "
                            + (hasRoads
                                    ? "Give links a reliability below 1"
                                            + (problem.perils().contains(Peril.ROBBERY) ? " or a ransack above 0" : "")
                                            + ", or add"
                                    : "Add")
                            + " a table uncertainty, with a row such as: what demand, low 0.8, high 1.5; or: what site_loss, chance 0.1. docs/uncertainty.md lists the columns");
        }
        return this;
    }

    /** Those that this model's plans depend on, each with the number of rows that speak of it. */
    public Map<Peril, Integer> perils() {
        Map<Peril, Integer> counts = uncertainty.counts();
        counts.keySet().retainAll(problem.perils());
        return counts;
    }

    public Dataset data() {
        return data;
    }

    public Playable<?> problem() {
        return problem;
    }

    public Network network() {
        return network;
    }

    public Uncertainty uncertainty() {
        return uncertainty;
    }

    public Playout playout(Map<String, List<Map<String, Object>>> plan) {
        return playout(problem, plan);
    }

    static <P> Playout playout(Playable<P> problem, Map<String, List<Map<String, Object>>> plan) {
        return problem.playout(problem.readPlan(plan, new Faults(""), new ArrayList<>()));
    }

    /** 1 for a level that is wanted low, and -1 for one that is wanted high. */
    public int sign(int level) {
        return problem.ceiling(level).isPresent() ? -1 : 1;
    }

    /** The levels, turned so that lower is better on each. What is unmet comes first where no level counts it. */
    public double[] ranking(Aftermath found) {
        return DoubleStream.concat(
                        problem.countsShortage() ? DoubleStream.empty() : DoubleStream.of(found.allUnmet()),
                        IntStream.range(0, found.levels().length)
                                .mapToDouble(level -> sign(level) * found.levels()[level]))
                .toArray();
    }
}
