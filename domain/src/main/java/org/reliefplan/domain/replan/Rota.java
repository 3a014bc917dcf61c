package org.reliefplan.domain.replan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.graph.Sorting;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.network.ArcRows;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Numbers;

/**
 * Shares out the moves of a plan among single vehicles, and leaves cargo on board where it can. A vehicle's part depends
 * only on the moves before it, so two plans with the same past give it the same past.
 */
public final class Rota {
    /**
     * Vehicles of one type that cross one link together.
     *
     * @param link its row where several join the same sites, else 0
     * @param leaves in the model's own steps, as is {@code arrives}; the other two times are minutes
     * @param load by item
     */
    public record Crossing(
            int type,
            int from,
            int to,
            int link,
            double km,
            int leaves,
            int arrives,
            double depart,
            double arrive,
            int count,
            double[] load) {}

    /**
     * One vehicle's part in a crossing.
     *
     * @param kept what stayed on board from its hop before
     * @param takenOver the size of what it loaded that a vehicle had brought here
     */
    public record Hop(Crossing crossing, double[] load, double[] kept, double takenOver) {
        /** As a row of {@code itineraries}, without the load. */
        public Map<String, Object> row(VehicleName vehicle, Network network) {
            Map<String, Object> row = Dataset.row("vehicle", vehicle.type(), "number", vehicle.number());
            if (!vehicle.name().isEmpty()) {
                row.put(VehicleName.NAMES.name(), vehicle.name());
            }
            row.putAll(Dataset.row(
                    "from",
                    network.site(crossing.from()).id(),
                    "to",
                    network.site(crossing.to()).id()));
            if (crossing.link() > 0) {
                row.put(ArcRows.LINK.name(), crossing.link());
            }
            row.putAll(
                    Dataset.row("depart", Numbers.tidy(crossing.depart()), "arrive", Numbers.tidy(crossing.arrive())));
            return row;
        }
    }

    /** What one vehicle does, from the step at which it is there. */
    public record Driver(int type, VehicleName name, int start, int since, List<Hop> hops) {}

    /** Vehicles that join at a site, numbered from {@code first}. A count below 0 withdraws some: that one, or with 0 any. */
    public record Joining(int type, int site, int step, int first, int count) {}

    /** Goods that come into being at a site. */
    public record Supplied(int item, int site, int step, double amount) {}

    /** A vehicle at a site. */
    private static final class Parked {
        final Driver driver;
        final int since;
        final double[] onBoard;

        Parked(Driver driver, int since, double[] onBoard) {
            this.driver = driver;
            this.since = since;
            this.onBoard = onBoard;
        }
    }

    /** What is at one site. */
    private final class Yard {
        final List<Parked> parked = new ArrayList<>();
        final List<Joining> unused = new ArrayList<>();
        final double[] supply = new double[sizes.length];
        final double[] unloaded = new double[sizes.length];
    }

    private final FleetRoll roll;
    private final double[] capacities;
    private final double[] sizes;
    private final List<Joining> joinings;
    private final Map<Integer, Yard> yards = new HashMap<>();
    private final List<Driver> drivers = new ArrayList<>();
    private int strangers;

    public Rota(
            FleetRoll roll,
            double[] capacities,
            double[] sizes,
            List<Joining> joinings,
            List<Supplied> supply,
            List<Crossing> crossings) {
        this.roll = roll;
        this.capacities = capacities;
        this.sizes = sizes;
        this.joinings = joinings;
        Deque<Joining> changes = joinings.stream()
                .sorted(Comparator.comparingInt(Joining::step).thenComparing(joining -> joining.count() < 0))
                .collect(Collectors.toCollection(ArrayDeque::new));
        Deque<Supplied> lots = supply.stream()
                .sorted(Comparator.comparingInt(Supplied::step))
                .collect(Collectors.toCollection(ArrayDeque::new));
        for (Crossing crossing : crossings.stream()
                .sorted(Comparator.comparingInt(Crossing::leaves)
                        .thenComparingDouble(each -> -Numbers.tidy(size(each.load()) / each.count()))
                        .thenComparingInt(Crossing::type)
                        .thenComparingInt(Crossing::from)
                        .thenComparingInt(Crossing::to)
                        .thenComparingInt(Crossing::link))
                .toList()) {
            while (!changes.isEmpty() && changes.element().step() <= crossing.leaves()) {
                change(changes.remove());
            }
            while (!lots.isEmpty() && lots.element().step() <= crossing.leaves()) {
                Supplied lot = lots.remove();
                yard(lot.site()).supply[lot.item()] += lot.amount();
            }
            send(crossing);
        }
        drivers.sort(Comparator.comparingInt(Driver::type)
                .thenComparingInt(driver -> driver.name().number()));
    }

    /** Those that move. */
    public List<Driver> drivers() {
        return drivers;
    }

    /** With those that stay where they are. */
    List<Driver> wholeFleet() {
        Map<VehicleName, Driver> all = new LinkedHashMap<>();
        joinings.forEach(joining -> IntStream.range(0, joining.count())
                .mapToObj(place -> driver(joining, joining.first() + place))
                .forEach(driver -> all.put(driver.name(), driver)));
        drivers.forEach(driver -> all.put(driver.name(), driver));
        return List.copyOf(all.values());
    }

    public double size(double[] load) {
        return IntStream.range(0, load.length)
                .mapToDouble(item -> load[item] * sizes[item])
                .sum();
    }

    double room(int type, double[] load, int item) {
        return Math.max(0, capacities[type] - size(load)) / sizes[item];
    }

    /** A sentence if cargo goes from one vehicle to another. */
    public Optional<String> noteOnChanges() {
        long changes = drivers.stream()
                .flatMap(driver -> driver.hops().stream())
                .filter(hop -> hop.takenOver() > 0)
                .count();
        return changes == 0
                ? Optional.empty()
                : Optional.of("Cargo changes vehicle " + Numbers.counted(changes, "time")
                        + "; the sheets say where. The model delivery keeps every load on one vehicle.");
    }

    private Yard yard(int site) {
        return yards.computeIfAbsent(site, key -> new Yard());
    }

    private Driver driver(Joining joining, int number) {
        return new Driver(
                joining.type(), roll.name(joining.type(), number), joining.site(), joining.step(), new ArrayList<>());
    }

    private void change(Joining joining) {
        Yard yard = yard(joining.site());
        if (joining.count() > 0) {
            yard.unused.add(joining);
        }
        for (int gone = 0; gone > joining.count(); gone--) {
            IntPredicate meant = number -> joining.first() == 0 || number == joining.first();
            if (takeUnused(yard, joining.type(), meant).isEmpty()) {
                waiting(yard, joining.type(), joining.step())
                        .min(Comparator.comparing(
                                each -> !meant.test(each.driver.name().number())))
                        .ifPresent(parked -> {
                            yard.parked.remove(parked);
                            Arrays.setAll(yard.unloaded, item -> yard.unloaded[item] + parked.onBoard[item]);
                        });
            }
        }
    }

    private static Stream<Parked> waiting(Yard yard, int type, int step) {
        return yard.parked.stream().filter(parked -> parked.driver.type() == type && parked.since <= step);
    }

    private Optional<Driver> takeUnused(Yard yard, int type, IntPredicate wanted) {
        for (int place = 0; place < yard.unused.size(); place++) {
            Joining lot = yard.unused.get(place);
            OptionalInt found = IntStream.range(lot.first(), lot.type() == type ? lot.first() + lot.count() : 0)
                    .filter(wanted)
                    .findFirst();
            if (found.isPresent()) {
                int number = found.getAsInt();
                yard.unused.remove(place);
                yard.unused.addAll(
                        place,
                        Stream.of(
                                        new Joining(type, lot.site(), lot.step(), lot.first(), number - lot.first()),
                                        new Joining(
                                                type,
                                                lot.site(),
                                                lot.step(),
                                                number + 1,
                                                lot.first() + lot.count() - number - 1))
                                .filter(rest -> rest.count() > 0)
                                .toList());
                return Optional.of(driver(lot, number));
            }
        }
        return Optional.empty();
    }

    private static double[] least(double[] some, double[] others) {
        return IntStream.range(0, some.length)
                .mapToDouble(item -> Math.min(some[item], others[item]))
                .toArray();
    }

    /** The one that can keep the most on board, then has the least to unload, then came last. An invalid plan gets one from nowhere. */
    private Parked choose(Yard yard, Crossing crossing, double[] left) {
        Optional<Parked> best = waiting(yard, crossing.type(), crossing.leaves())
                .min(Comparator.<Parked>comparingDouble(parked -> -Numbers.tidy(size(least(parked.onBoard, left))))
                        .thenComparingDouble(parked -> Numbers.tidy(size(parked.onBoard)))
                        .thenComparingInt(parked -> -parked.since)
                        .thenComparingInt(parked -> parked.driver.name().number()));
        best.ifPresent(yard.parked::remove);
        return best.orElseGet(() -> {
            Driver driver = takeUnused(yard, crossing.type(), number -> true)
                    .orElseGet(() -> driver(
                            new Joining(crossing.type(), crossing.from(), 0, 0, 1),
                            roll.intakes().stream()
                                            .mapToInt(FleetRoll.Intake::count)
                                            .sum()
                                    + ++strangers));
            drivers.add(driver);
            return new Parked(driver, 0, new double[sizes.length]);
        });
    }

    private void send(Crossing crossing) {
        Yard yard = yard(crossing.from());
        double[] left = crossing.load().clone();
        List<Driver> going = new ArrayList<>();
        double[][] kept = new double[crossing.count()][];
        for (int place = 0; place < kept.length; place++) {
            Parked parked = choose(yard, crossing, left);
            going.add(parked.driver);
            kept[place] = least(parked.onBoard, left);
            for (int item = 0; item < left.length; item++) {
                left[item] -= kept[place][item];
                yard.unloaded[item] += parked.onBoard[item] - kept[place][item];
            }
        }
        double[][] loads = Stream.of(kept).map(double[]::clone).toArray(double[][]::new);
        topUp(crossing.type(), loads, left);
        for (int place = 0; place < kept.length; place++) {
            double takenOver = 0;
            for (int item = 0; item < left.length; item++) {
                takenOver += sizes[item] * draw(yard, item, loads[place][item] - kept[place][item], crossing.leaves());
            }
            double[] load = DoubleStream.of(loads[place]).map(Numbers::tidy).toArray();
            going.get(place)
                    .hops()
                    .add(new Hop(crossing, load, kept[place], takenOver > Tolerances.UNREPORTED ? takenOver : 0));
            yard(crossing.to()).parked.add(new Parked(going.get(place), crossing.arrives(), loads[place]));
        }
    }

    /** Whole units first, so that a load of whole units is split only where no vehicle has room for one more. */
    private void topUp(int type, double[][] loads, double[] left) {
        int[] largestFirst = Sorting.ascending(left.length, item -> -sizes[item]);
        for (boolean whole : List.of(true, false)) {
            for (int item : largestFirst) {
                boolean isCounted = Levels.same(left[item], Math.rint(left[item]));
                for (int place = 0; place < loads.length && (isCounted || !whole); place++) {
                    double room = room(type, loads[place], item);
                    double more = Math.min(
                            left[item],
                            whole
                                    ? Math.floor(room + Tolerances.ROUNDING)
                                    : place < loads.length - 1 ? room : left[item]);
                    loads[place][item] += more;
                    left[item] -= more;
                }
            }
        }
    }

    /** Takes an amount from the site's own supply, and returns the rest, which vehicles have brought. */
    private static double draw(Yard yard, int item, double amount, int step) {
        double brought = amount - Math.min(amount, yard.supply[item]);
        yard.supply[item] -= amount - brought;
        yard.unloaded[item] -= brought;
        for (Parked other : yard.parked) {
            double given = other.since <= step ? Math.min(other.onBoard[item], Math.max(0, -yard.unloaded[item])) : 0;
            other.onBoard[item] -= given;
            yard.unloaded[item] += given;
        }
        return brought;
    }

    String typeName(int type) {
        return roll.name(type, 0).type();
    }
}
