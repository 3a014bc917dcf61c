package org.reliefplan.domain.replan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.risk.Asset;
import org.reliefplan.domain.risk.Luck;
import org.reliefplan.domain.risk.Stakes;

/**
 * Drives a {@link Rota} under some luck. A vehicle leaves when planned, or once it and its load are there, with as much of
 * its load as is there. One that is lost, meets a failed road or a lost site, or would arrive too late, does nothing more.
 */
public final class RotaRun {
    /** Goods that the plan hands out. */
    public record Issue(int site, int item, int step, double amount) {}

    /** What the model says of its crossings. */
    public interface Conditions {
        /** The step of the arrival, for a vehicle that is ready at this step; below 0 if that is too late. */
        int arrival(Rota.Crossing crossing, int ready, double timeFactor);

        /** The steps before goods can leave on another type of vehicle than they came on. */
        default int transferSteps() {
            return 0;
        }

        default boolean isRobbed(Rota.Crossing crossing, int link, Luck luck) {
            return luck.robs(link);
        }
    }

    /** Hears what happens. */
    public interface Witness {
        /** Of one vehicle, with the amount that it set out with. */
        void drove(Rota.Crossing crossing, int arrival, double load, double timeFactor);

        void handedOut(Issue issue, int step, double amount);
    }

    /** The order within one step. */
    private enum Phase {
        SUPPLY,
        ARRIVAL,
        ISSUE,
        DEPARTURE
    }

    private record Event(int step, Phase phase, int index) {}

    private record Drive(int driver, Rota.Crossing crossing, int link, double[] load) {}

    /** Goods that are not there when planned. */
    private static final class LateLot {
        final int step;
        final int type;
        double amount;

        LateLot(int step, int type, double amount) {
            this.step = step;
            this.type = type;
            this.amount = amount;
        }
    }

    private final List<VehicleName> names;
    private final List<Asset> vehicles;
    private final List<Drive> drives = new ArrayList<>();
    private final List<Rota.Supplied> supply;
    private final List<Issue> issues;
    private final List<Event> events = new ArrayList<>();
    private final List<String> items;
    private final int siteCount;
    private final Conditions conditions;

    /** A model without items has the one item "". */
    public RotaRun(
            Network network,
            List<String> items,
            Rota rota,
            List<Rota.Supplied> supply,
            List<Issue> issues,
            Conditions conditions) {
        this.items = items;
        this.supply = supply;
        this.issues = issues;
        this.conditions = conditions;
        siteCount = network.size();
        names = rota.drivers().stream().map(Rota.Driver::name).toList();
        vehicles = names.stream()
                .map(name -> Asset.vehicle(name.type(), name.number()))
                .toList();
        for (int driver = 0; driver < vehicles.size(); driver++) {
            for (Rota.Hop hop : rota.drivers().get(driver).hops()) {
                Rota.Crossing crossing = hop.crossing();
                int link = crossing.link() > 0
                        ? crossing.link()
                        : network.between(crossing.from(), crossing.to()).stream()
                                .mapToInt(arc -> arc.row().position())
                                .findFirst()
                                .orElse(0);
                events.add(new Event(crossing.leaves(), Phase.DEPARTURE, drives.size()));
                events.add(new Event(crossing.arrives(), Phase.ARRIVAL, drives.size()));
                drives.add(new Drive(driver, crossing, link, hop.load()));
            }
        }
        IntStream.range(0, supply.size())
                .forEach(at -> events.add(new Event(supply.get(at).step(), Phase.SUPPLY, at)));
        IntStream.range(0, issues.size())
                .forEach(at -> events.add(new Event(issues.get(at).step(), Phase.ISSUE, at)));
        events.sort(Comparator.comparingInt(Event::step).thenComparing(Event::phase));
    }

    public void run(Luck luck, Witness witness) {
        Day day = new Day(luck, witness);
        for (Event event : events) {
            switch (event.phase) {
                case SUPPLY -> day.supply(supply.get(event.index));
                case ARRIVAL -> day.arrive(event.index);
                case ISSUE -> day.issue(issues.get(event.index));
                case DEPARTURE -> day.depart(event.index);
            }
        }
    }

    /** At stake on a drive is the largest load that its vehicle has from then on. */
    public void declare(Stakes stakes) {
        double[] ahead = new double[vehicles.size()];
        for (int at = drives.size() - 1; at >= 0; at--) {
            Drive drive = drives.get(at);
            ahead[drive.driver] =
                    Math.max(ahead[drive.driver], DoubleStream.of(drive.load).sum());
            stakes.add(vehicles.get(drive.driver), DoubleStream.of(drive.load).sum());
            stakes.add(Asset.site(drive.crossing.from()), ahead[drive.driver]);
            if (drive.link > 0) {
                stakes.add(Asset.road(drive.link), ahead[drive.driver]);
            }
        }
        for (Drive drive : drives) {
            stakes.name(vehicles.get(drive.driver), names.get(drive.driver).label());
            stakes.pass(vehicles.get(drive.driver), drive.crossing.from());
            stakes.pass(vehicles.get(drive.driver), drive.crossing.to());
        }
        issues.forEach(issue -> stakes.add(Asset.site(issue.site), issue.amount));
    }

    /** The state of one run. */
    private final class Day {
        final Luck luck;
        final Witness witness;
        final double[] onTime = new double[siteCount * items.size()];
        final Map<Integer, List<LateLot>> late = new HashMap<>();
        final boolean[] stopped = new boolean[vehicles.size()];
        final int[] freeAt = new int[vehicles.size()];
        /** By vehicle, on its present drive. */
        final double[][] cargo = new double[vehicles.size()][items.size()];

        Day(Luck luck, Witness witness) {
            this.luck = luck;
            this.witness = witness;
            for (int driver = 0; driver < stopped.length; driver++) {
                stopped[driver] = luck.isLost(vehicles.get(driver));
            }
        }

        int store(int site, int item) {
            return site * items.size() + item;
        }

        void supply(Rota.Supplied lot) {
            onTime[store(lot.site(), lot.item())] += luck.supply(lot.site(), items.get(lot.item()), lot.amount());
        }

        void arrive(int index) {
            Drive drive = drives.get(index);
            for (int item = 0; item < items.size() && !stopped[drive.driver]; item++) {
                double amount = cargo[drive.driver][item];
                if (freeAt[drive.driver] <= drive.crossing.arrives()) {
                    onTime[store(drive.crossing.to(), item)] += amount;
                } else if (amount > 0) {
                    late.computeIfAbsent(store(drive.crossing.to(), item), key -> new ArrayList<>())
                            .add(new LateLot(freeAt[drive.driver], drive.crossing.type(), amount));
                }
            }
        }

        /** Takes first what came on time, then the late lots in their order, and tells of each of those. Returns what came on time. */
        double take(int store, double wanted, ObjDoubleConsumer<LateLot> fromLate) {
            double ready = Levels.exceeds(wanted, onTime[store]) || onTime[store] == 0 ? onTime[store] : wanted;
            onTime[store] = Math.max(0, onTime[store] - ready);
            List<LateLot> lots = ready < wanted ? late.get(store) : null;
            if (lots != null) {
                lots.sort(Comparator.comparingInt(lot -> lot.step));
                for (double left = wanted - ready; left > Tolerances.EQUALITY && !lots.isEmpty(); ) {
                    LateLot lot = lots.get(0);
                    double part = Math.min(left, lot.amount);
                    left -= part;
                    lot.amount -= part;
                    if (lot.amount <= Tolerances.DUST) {
                        lots.remove(0);
                    }
                    fromLate.accept(lot, part);
                }
            }
            return ready;
        }

        void issue(Issue issue) {
            witness.handedOut(
                    issue,
                    issue.step,
                    take(
                            store(issue.site, issue.item),
                            issue.amount,
                            (lot, part) -> witness.handedOut(issue, Math.max(issue.step, lot.step), part)));
        }

        void depart(int index) {
            Drive drive = drives.get(index);
            Rota.Crossing crossing = drive.crossing;
            int driver = drive.driver;
            stopped[driver] = stopped[driver]
                    || luck.fails(drive.link)
                    || luck.isLost(crossing.from())
                    || luck.isLost(crossing.to());
            if (stopped[driver]) {
                return;
            }
            double[] load = cargo[driver];
            freeAt[driver] = Math.max(freeAt[driver], crossing.leaves());
            double all = 0;
            for (int each = 0; each < load.length; each++) {
                int item = each;
                load[item] = 0;
                double ready = drive.load[item] == 0
                        ? 0
                        : take(store(crossing.from(), item), drive.load[item], (lot, part) -> {
                            load[item] += part;
                            freeAt[driver] = Math.max(
                                    freeAt[driver],
                                    lot.step + (lot.type == crossing.type() ? 0 : conditions.transferSteps()));
                        });
                load[item] += ready;
                all += load[item];
            }
            double factor = luck.timeFactor(drive.link);
            freeAt[driver] = conditions.arrival(crossing, freeAt[driver], factor);
            stopped[driver] = freeAt[driver] < 0;
            if (!stopped[driver]) {
                witness.drove(crossing, freeAt[driver], all, factor);
                if (conditions.isRobbed(crossing, drive.link, luck)) {
                    Arrays.fill(load, 0);
                }
            }
        }
    }
}
