package org.reliefplan.constraints.delivery;

import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.delivery.Order;
import org.reliefplan.domain.numeric.Tolerances;

/** Inserts an order where it adds least, in one piece or in several. */
final class Insertion {
    private static final int NEAR_POINTS = 24;

    /** One insertion in so many looks for places at which to cut a trip in two. */
    private static final int THOROUGH_ONE_IN = 5;

    /** With no more vehicles at work than this, all are looked at. */
    private static final int FEW_TRUCKS = 10;

    /** So many vehicles from anywhere are asked whether they have time for another trip. */
    private static final int FAR_TRUCKS = 2;

    /** A slot cannot really be had twice, so the rest of an order costs more than its rate says. */
    private static final double REPEAT_SURCHARGE = 1.5;

    private static final int MOST_FAILURES = 6;
    private static final int MOST_PIECES = 5000;

    final SlotFinder finder;
    private final Roster roster;
    private final Territory territory;
    private final IndexSet searched;
    private final boolean anyReloads;
    private @Nullable Task[] saved = new Task[0];

    Insertion(Roster roster) {
        this.roster = roster;
        territory = roster.territory;
        finder = new SlotFinder(territory);
        searched = new IndexSet(territory.squadOf.length);
        anyReloads = territory.squads.stream().anyMatch(squad -> squad.reloads);
    }

    /** Inserts as much of this amount as it can. With a {@code truck} of 0 or more, only that vehicle is used. */
    void insert(int order, double amount, int truck, Random random) {
        double left = amount;
        for (int piece = 0; piece < MOST_PIECES && left > Tolerances.FEASIBILITY / 2; piece++) {
            boolean thorough = truck >= 0 || random.nextInt(THOROUGH_ONE_IN) == 0;
            finder.begin(territory.orders[order], left, thorough, random);
            searched.clear();
            if (truck >= 0) {
                search(truck);
            } else {
                searchNear(territory.pointOf[order], random);
            }
            double placed = place(order, left);
            if (placed == 0 && truck < 0 && finder.hasSupply()) {
                finder.deepen();
                searched.clear();
                for (int at = 0; at < roster.working.size(); at++) {
                    search(roster.working.get(at));
                }
                searchSpares();
                placed = place(order, left);
            }
            if (placed == 0) {
                return;
            }
            left -= placed;
        }
    }

    private void searchNear(int point, Random random) {
        int[] near = territory.neighbours(point);
        int most = Math.min(NEAR_POINTS, near.length);
        for (int at = 0; at < most; at++) {
            finder.markNear(near[at]);
        }
        if (roster.working.size() <= FEW_TRUCKS) {
            for (int at = 0; at < roster.working.size(); at++) {
                search(roster.working.get(at));
            }
        } else {
            for (int at = 0; at < most; at++) {
                for (int caller = 0; caller < roster.callerCount(near[at]); caller++) {
                    search(roster.caller(near[at], caller));
                }
            }
            for (int at = Math.max(0, roster.touched.size() - FEW_TRUCKS); at < roster.touched.size(); at++) {
                if (roster.working.contains(roster.touched.get(at))) {
                    search(roster.touched.get(at));
                }
            }
            for (int far = 0; far < FAR_TRUCKS && anyReloads; far++) {
                int truck = roster.working.any(random);
                if (roster.duty(truck).squad.travel.isTabled() || finder.isWorthATrip(roster.duty(truck).squad, 0)) {
                    search(truck);
                }
            }
        }
        searchSpares();
    }

    private void searchSpares() {
        for (Squad squad : territory.squads) {
            int spare = finder.isWorthATrip(squad, squad.model.fixedCost()) ? roster.spareOf(squad) : -1;
            if (spare >= 0) {
                search(spare);
            }
        }
    }

    private void search(int truck) {
        if (!searched.contains(truck)) {
            searched.add(truck);
            finder.search(roster.duty(truck));
        }
    }

    /** Fills the best slot that keeps the rules, and returns its amount. */
    private double place(int order, double wanted) {
        for (int failures = 0; failures < MOST_FAILURES && finder.count() > 0; failures++) {
            int best = best(wanted);
            Slot slot = finder.slot(best);
            if (fill(slot, territory.orders[order])) {
                return slot.amount;
            }
            finder.discard(best);
        }
        return 0;
    }

    private int best(double wanted) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int at = 0; at < finder.count(); at++) {
            Slot slot = finder.slot(at);
            double price = slot.amount >= wanted
                    ? slot.price
                    : slot.price < least ? slot.price + priceOfRest(slot, wanted - slot.amount) : least;
            if (price < least) {
                least = price;
                best = at;
            }
        }
        return best;
    }

    /** By the one other slot that does it most cheaply, as if a slot that is too small could be had again and again. */
    private double priceOfRest(Slot first, double rest) {
        double least = Double.POSITIVE_INFINITY;
        for (int at = 0; at < finder.count(); at++) {
            Slot other = finder.slot(at);
            if (other.truck != first.truck || other.trip != first.trip) {
                least = Math.min(
                        least,
                        other.amount >= rest
                                ? other.price
                                : REPEAT_SURCHARGE * Math.max(0, other.price) * rest / other.amount
                                        + Tolerances.UNREPORTED);
            }
        }
        return Math.min(
                least,
                Tolerances.UNREPORTED
                        + REPEAT_SURCHARGE
                                * Math.max(first.price, Tolerances.UNREPORTED)
                                * Math.max(1e6, rest / first.amount));
    }

    private boolean fill(Slot slot, Order order) {
        Duty before = roster.duty(slot.truck);
        Stockroom store = before.squad.stores[order.item()][slot.store];
        boolean byPresentLoad = slot.load == Slot.NO_LOAD && slot.trip > 0 && before.squad.timed;
        Task drop = new Task(
                territory.operation,
                order,
                slot.amount,
                store,
                byPresentLoad ? store.tierAt(before.clock.start[slot.trip], slot.tier) : slot.tier);
        Duty duty = roster.edit(slot.truck);
        int size = duty.size;
        saved = saved.length < size ? new Task[2 * size] : saved;
        System.arraycopy(duty.tasks, 0, saved, 0, size);
        duty.insert(slot.place + 1, drop);
        if (slot.load != Slot.NO_LOAD) {
            duty.insert(slot.load == Slot.LOAD_AFTER ? slot.place + 2 : slot.load + 1, territory.loads[store.point]);
        }
        if (roster.settle(duty)) {
            roster.book(drop, slot.truck, true);
            return true;
        }
        duty.setTasks(saved, size);
        roster.settle(duty);
        return false;
    }
}
