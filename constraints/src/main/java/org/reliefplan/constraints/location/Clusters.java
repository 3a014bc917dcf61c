package org.reliefplan.constraints.location;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.constraints.engine.Bags;
import org.reliefplan.constraints.engine.Journal;
import org.reliefplan.domain.location.Market;
import org.reliefplan.domain.location.Size;
import org.reliefplan.domain.numeric.Tolerances;

/**
 * Customers, each with one facility or none. A facility may be overfull for a price, which lets the steps pass through
 * tight spots. Every change goes through the journal.
 */
final class Clusters {
    static final int NONE = -1;

    private static final int COST = 0;
    private static final int OVERLOAD = 1;
    private static final int UNSERVED = 2;

    final Market market;
    final Journal journal = new Journal();
    final double[] demand;

    /** Those that can be paired, the cheapest for a unit first. */
    final int[][] facilitiesOf;

    final int[][] customersOf;

    /** As they were when they were last {@linkplain #keep kept}. */
    final int[] keptSizes;

    final int[] keptServedBy;
    final int[] servedBy;

    /** What each customer adds to the price where it is. */
    final double[] paid;

    final int[] sizes;
    final double[] load;
    final double[] room;
    final Bags members;

    double overloadPrice = 1;
    final double unservedPrice;

    private final double[] totals = new double[3];
    private final BitSet moved = new BitSet();
    private final BitSet resized = new BitSet();

    Clusters(Market market) {
        this.market = market;
        demand = market.demand();
        int facilities = market.facilities().count();
        facilitiesOf = IntStream.range(0, demand.length)
                .mapToObj(customer -> market.offers(customer).places())
                .toArray(int[][]::new);
        customersOf = IntStream.range(0, facilities)
                .mapToObj(place -> market.clients(place).customers())
                .toArray(int[][]::new);
        servedBy = new int[demand.length];
        sizes = new int[facilities];
        Arrays.fill(servedBy, NONE);
        Arrays.fill(sizes, Openings.CLOSED);
        keptSizes = sizes.clone();
        keptServedBy = servedBy.clone();
        load = new double[facilities];
        room = new double[facilities];
        members = new Bags(
                journal,
                Stream.of(customersOf).mapToInt(customers -> customers.length).toArray(),
                demand.length);
        totals[UNSERVED] = DoubleStream.of(demand).sum();
        double dearest = market.facilities().list().stream()
                        .flatMap(facility -> facility.sizes().stream())
                        .mapToDouble(Size::openCost)
                        .max()
                        .orElse(0)
                + IntStream.range(0, demand.length)
                        .filter(customer -> facilitiesOf[customer].length > 0)
                        .mapToDouble(customer -> market.offers(customer).costs()[facilitiesOf[customer].length - 1])
                        .max()
                        .orElse(0);
        unservedPrice = 10 * (1 + dearest) / DoubleStream.of(demand).min().orElse(1);
        paid = DoubleStream.of(demand).map(each -> unservedPrice * each).toArray();
    }

    /** Notes the present state, in the time that its changes since the last note took. */
    void keep() {
        moved.stream().forEach(customer -> keptServedBy[customer] = servedBy[customer]);
        resized.stream().forEach(place -> keptSizes[place] = sizes[place]);
        moved.clear();
        resized.clear();
    }

    boolean isOpen(int place) {
        return sizes[place] != Openings.CLOSED;
    }

    double overload(int place, double more) {
        double over = load[place] + more - room[place];
        return over > Tolerances.FEASIBILITY ? over : 0;
    }

    /** What the facility's overload would add to the price with so much more. */
    double strain(int place, double more) {
        return place == NONE ? 0 : overloadPrice * (overload(place, more) - overload(place, 0));
    }

    double fare(int customer, int place) {
        return place == NONE ? unservedPrice * demand[customer] : market.cost(customer, place);
    }

    void assign(int customer, int place) {
        enter(customer, servedBy[customer], -1);
        journal.set(paid, customer, fare(customer, place));
        enter(customer, place, 1);
        journal.set(servedBy, customer, place);
        moved.set(customer);
    }

    private void enter(int customer, int place, int sign) {
        if (place == NONE) {
            journal.add(totals, UNSERVED, sign * demand[customer]);
            return;
        }
        journal.add(totals, OVERLOAD, overload(place, sign * demand[customer]) - overload(place, 0));
        journal.add(totals, COST, sign * paid[customer]);
        journal.add(load, place, sign * demand[customer]);
        if (sign > 0) {
            members.add(place, customer);
        } else {
            members.remove(place, customer);
        }
    }

    /** A facility that closes keeps its members, who must be moved next. */
    void resize(int place, int size) {
        List<Size> all = market.facilities().get(place).sizes();
        double before = overload(place, 0);
        journal.add(
                totals,
                COST,
                (size == Openings.CLOSED ? 0 : all.get(size).openCost())
                        - (isOpen(place) ? all.get(sizes[place]).openCost() : 0));
        journal.set(sizes, place, size);
        resized.set(place);
        journal.set(room, place, size == Openings.CLOSED ? 0 : all.get(size).capacity());
        journal.add(totals, OVERLOAD, overload(place, 0) - before);
    }

    void take(int[] newSizes, int[] newServedBy) {
        IntStream.range(0, sizes.length).forEach(place -> resize(place, newSizes[place]));
        IntStream.range(0, demand.length)
                .filter(customer -> servedBy[customer] != newServedBy[customer])
                .forEach(customer -> assign(customer, newServedBy[customer]));
        recount();
    }

    /** Clears what the running sums have drifted. */
    void recount() {
        journal.commit();
        Arrays.fill(totals, 0);
        Arrays.fill(load, 0);
        for (int customer = 0; customer < demand.length; customer++) {
            if (servedBy[customer] == NONE) {
                totals[UNSERVED] += demand[customer];
            } else {
                totals[COST] += paid[customer];
                load[servedBy[customer]] += demand[customer];
            }
        }
        for (int place = 0; place < sizes.length; place++) {
            totals[COST] += isOpen(place)
                    ? market.facilities().get(place).sizes().get(sizes[place]).openCost()
                    : 0;
            totals[OVERLOAD] += overload(place, 0);
        }
    }

    int openCount() {
        return (int) IntStream.range(0, sizes.length).filter(this::isOpen).count();
    }

    double cost() {
        return totals[COST];
    }

    double unserved() {
        return totals[UNSERVED];
    }

    boolean fits() {
        return totals[OVERLOAD] < 5e-8;
    }

    double price() {
        return totals[COST] + overloadPrice * totals[OVERLOAD] + unservedPrice * totals[UNSERVED];
    }
}
