package org.reliefplan.constraints.supplychain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.supplychain.Handling;
import org.reliefplan.domain.supplychain.Lot;

/**
 * The plan that the moves work on, with what it takes of every limit. Vehicles have no names: they are a flow through
 * the hops and the waits. Every change is noted, so that it can be undone.
 */
final class TimeSpaceNetwork {
    final ChainFacts facts;
    /** By type, node and time point: the vehicles that wait for the next one. */
    final int[][][] idle;

    final int[][][] leaving;
    final int[][][] arriving;
    final int[][][] withdrawn;
    /** By type, site and block. */
    private final double[][][] loaded;

    private final double[][][] unloaded;
    /** By node and time point: the slots of the hops. */
    final Ints[][] leaves;

    final Ints[][] arrives;
    /** By watched site and time point: the size held, apart from goods that have reached their need. */
    final double[][] held;
    /** By need and time point. */
    final double[][] reaching;

    final double[] stockLeft;
    final Ints[] parcelsOf;
    final Marks changedSites;
    final Marks changedNeeds;
    /** The sites at which some hop may now be able to go sooner. */
    final Marks loosened;
    /** The slots of hops that lost a parcel. */
    final Ints lightened = new Ints();

    final Slots<Hop> hops = new Slots<>();
    final Slots<Parcel> parcels = new Slots<>();
    /** By type: the periods spent under way. */
    final double[] underWay;

    double transportCost;
    Permits permits;
    private double[] load = new double[0];
    private Ints[] riders = new Ints[0];
    private final List<Runnable> undoing = new ArrayList<>();

    /** With all goods in stock, and no vehicle yet. */
    TimeSpaceNetwork(ChainFacts facts, Permits permits) {
        this.facts = facts;
        this.permits = permits;
        int points = facts.last + 1;
        idle = new int[facts.types][facts.nodes][points];
        leaving = new int[facts.types][facts.nodes][points];
        arriving = new int[facts.types][facts.nodes][points];
        withdrawn = new int[facts.types][facts.nodes][points];
        loaded = new double[facts.types][facts.nodes][points];
        unloaded = new double[facts.types][facts.nodes][points];
        leaves = bags(facts.nodes, points);
        arrives = bags(facts.nodes, points);
        held = new double[facts.sites][points];
        reaching = new double[facts.needs.length][points];
        stockLeft = facts.stockSize.clone();
        parcelsOf = bags(1, facts.needs.length)[0];
        underWay = new double[facts.types];
        changedSites = new Marks(facts.nodes);
        loosened = new Marks(facts.nodes);
        changedNeeds = new Marks(facts.needs.length);
        IntStream.range(0, facts.nodes).forEach(changedSites::add);
        IntStream.range(0, facts.needs.length).forEach(changedNeeds::add);
        for (int stock = 0; stock < stockLeft.length; stock++) {
            keep(stock, stockLeft[stock]);
        }
        facts.fleet.stream()
                .filter(lot -> lot.amount() < 0)
                .forEach(lot -> withdrawn[lot.kind()][lot.site()][lot.point()] -= (int) lot.amount());
    }

    static Ints[][] bags(int rows, int columns) {
        Ints[][] bags = new Ints[rows][columns];
        Stream.of(bags).forEach(row -> Arrays.setAll(row, column -> new Ints()));
        return bags;
    }

    int mark() {
        return undoing.size();
    }

    void undoTo(int mark) {
        while (undoing.size() > mark) {
            undoing.remove(undoing.size() - 1).run();
        }
    }

    void keepChanges() {
        undoing.clear();
    }

    void permit(Permits others) {
        Permits old = permits;
        undoing.add(() -> setPermits(old));
        setPermits(others);
    }

    private void setPermits(Permits others) {
        permits = others;
        IntStream.range(0, facts.sites).filter(site -> facts.temporary[site]).forEach(changedSites::add);
    }

    /** Adds vehicles that wait from one time point to another; past the last one, they stay to the end. */
    void stand(int type, int node, int since, int until, int count) {
        if (since < until) {
            undoing.add(() -> addIdle(type, node, since, until, -count));
            addIdle(type, node, since, until, count);
        }
    }

    private void addIdle(int type, int node, int since, int until, int count) {
        int[] waiting = idle[type][node];
        for (int point = since; point < until; point++) {
            waiting[point] += count;
        }
        touch(node);
    }

    private void touch(int node) {
        changedSites.add(node);
        loosened.add(node);
    }

    int addHop(Hop hop) {
        int slot = hops.vacant();
        setHop(slot, hop);
        return slot;
    }

    /** Leaves the waits alone. A hop that is removed must be empty. */
    void setHop(int slot, @Nullable Hop hop) {
        Hop old = hops.orNull(slot);
        undoing.add(() -> replaceHop(slot, old));
        replaceHop(slot, hop);
    }

    private void replaceHop(int slot, @Nullable Hop hop) {
        if (slot >= load.length) {
            int known = load.length;
            load = Arrays.copyOf(load, 2 * slot + 16);
            riders = Arrays.copyOf(riders, load.length);
            IntStream.range(known, load.length).forEach(each -> riders[each] = new Ints());
        }
        for (int i = 0; i < riders[slot].size(); i++) {
            book(parcels.get(riders[slot].get(i)), -1);
        }
        book(slot, hops.orNull(slot), -1);
        hops.set(slot, hop);
        load[slot] = 0;
        book(slot, hop, 1);
        for (int i = 0; i < riders[slot].size(); i++) {
            book(parcels.get(riders[slot].get(i)), 1);
        }
    }

    private void book(int slot, @Nullable Hop hop, int sign) {
        if (hop == null) {
            return;
        }
        Road road = hop.road();
        leaving[road.type()][road.from()][hop.depart()] += sign;
        arriving[road.type()][road.to()][hop.arrive()] += road.periods() > 0 ? sign : 0;
        underWay[road.type()] += sign * road.periods();
        transportCost += sign * road.cost();
        if (sign > 0) {
            leaves[road.from()][hop.depart()].add(slot);
            arrives[road.to()][hop.arrive()].add(slot);
        } else {
            leaves[road.from()][hop.depart()].remove(slot);
            arrives[road.to()][hop.arrive()].remove(slot);
        }
        touch(road.from());
        touch(road.to());
    }

    void addParcel(Parcel parcel) {
        int slot = parcels.vacant();
        undoing.add(() -> drop(slot));
        put(slot, parcel);
    }

    void cancel(int slot) {
        Parcel old = parcels.get(slot);
        undoing.add(() -> put(slot, old));
        drop(slot);
        for (int hop : old.hops()) {
            lightened.add(hop);
        }
    }

    private void put(int slot, Parcel parcel) {
        parcels.set(slot, parcel);
        parcelsOf[parcel.need()].add(slot);
        for (int hop : parcel.hops()) {
            riders[hop].add(slot);
        }
        book(parcel, 1);
    }

    private void drop(int slot) {
        Parcel parcel = parcels.get(slot);
        book(parcel, -1);
        for (int hop : parcel.hops()) {
            riders[hop].remove(slot);
        }
        parcelsOf[parcel.need()].remove(slot);
        parcels.set(slot, null);
    }

    private void book(Parcel parcel, int sign) {
        double size = sign * parcel.size();
        stockLeft[parcel.stock()] -= size;
        keep(parcel.stock(), -size);
        int since = facts.stocks[parcel.stock()].point();
        for (int slot : parcel.hops()) {
            Hop hop = hops.get(slot);
            Road road = hop.road();
            hold(road.from(), since, hop.depart(), size);
            load[slot] += size;
            loaded[road.type()][road.from()][hop.depart() / facts.handling[road.type()][road.from()].block()] += size;
            since = hop.arrive();
            unloaded[road.type()][road.to()][since / facts.handling[road.type()][road.to()].block()] += size;
            touch(road.from());
        }
        reaching[parcel.need()][since] += size;
        changedNeeds.add(parcel.need());
        touch(facts.needs[parcel.need()].site());
    }

    private void keep(int stock, double size) {
        Lot lot = facts.stocks[stock];
        if (lot.unplaced()) {
            for (int i = 0; i < facts.homes.length; i++) {
                hold(facts.homes[i], lot.point(), facts.last + 1, size * facts.homeShare[i]);
            }
        } else {
            hold(lot.site(), lot.point(), facts.last + 1, size);
        }
    }

    private void hold(int site, int since, int until, double size) {
        if (facts.watched[site]) {
            double[] sizes = held[site];
            for (int point = since; point < until; point++) {
                sizes[point] += size;
            }
            changedSites.add(site);
        }
    }

    Ints riders(int slot) {
        return riders[slot];
    }

    double load(int slot) {
        return load[slot];
    }

    int arrival(Parcel parcel) {
        return parcel.hops().length == 0
                ? facts.stocks[parcel.stock()].point()
                : hops.get(parcel.hops()[parcel.hops().length - 1]).arrive();
    }

    int present(int type, int node, int point) {
        return idle[type][node][point] + leaving[type][node][point] + withdrawn[type][node][point];
    }

    /** Whether one more vehicle may be at a node at all the time points from {@code first} to {@code last}. */
    boolean hasParking(int type, int node, int first, int last) {
        for (int point = first; facts.watched[node] && point <= last; point++) {
            if (present(type, node, point) >= facts.parking[type][node] || !permits.at(node, point)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the limits on departures and arrivals let one more vehicle go, between sites that may be used. */
    boolean admits(Road road, int depart) {
        int type = road.type();
        int arrive = depart + road.periods();
        return arrive <= facts.last
                && !road.shut().get(depart)
                && permits.at(road.from(), depart)
                && permits.at(road.to(), arrive)
                && (road.periods() == 0
                        || (leaving[type][road.from()][depart] < facts.handling[type][road.from()].departures()
                                && arriving[type][road.to()][arrive] < facts.handling[type][road.to()].arrivals()));
    }

    double loadingRoom(int type, int site, int point) {
        Handling limits = facts.handling[type][site];
        return limits.load() - loaded[type][site][point / limits.block()];
    }

    double unloadingRoom(int type, int site, int point) {
        Handling limits = facts.handling[type][site];
        return limits.unload() - unloaded[type][site][point / limits.block()];
    }

    /** What more a hop can take. */
    double room(int slot) {
        Hop hop = hops.get(slot);
        Road road = hop.road();
        double room = road.most() - load[slot];
        return room <= facts.dust
                ? 0
                : Math.min(
                        room,
                        Math.min(
                                loadingRoom(road.type(), road.from(), hop.depart()),
                                unloadingRoom(road.type(), road.to(), hop.arrive())));
    }

    /** What more a site can hold from one time point to another. */
    double storageRoom(int site, int since, int until) {
        double room = Double.POSITIVE_INFINITY;
        for (int point = since; facts.watched[site] && point < until; point++) {
            room = Math.min(room, permits.at(site, point + 1) ? facts.storage[site] - held[site][point] : 0);
        }
        return room;
    }
}
