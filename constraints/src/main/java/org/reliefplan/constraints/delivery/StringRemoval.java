package org.reliefplan.constraints.delivery;

import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes strings of drops out of trips that lie near each other, after Christiaens and Vanden Berghe (2020). */
final class StringRemoval {
    private static final double MEAN_REMOVED = 10;
    private static final double LONGEST_STRING = 10;

    /** The chance that the kept middle of a split string grows no further. */
    private static final double SPLIT_ENDS = 0.1;

    /** So many unmet orders get another try in a step, besides those that it removes. */
    private static final int MOST_RETRIED = 6;

    private final Roster roster;
    private final Territory territory;
    private final IndexSet orders;
    private final double ordersPerSite;
    private double meanTrip = LONGEST_STRING;

    /** The {@code orders} take those that are to be inserted again. */
    StringRemoval(Roster roster, IndexSet orders) {
        this.roster = roster;
        this.orders = orders;
        territory = roster.territory;
        ordersPerSite = Math.min(
                4,
                (double) territory.orders.length
                        / Math.max(1, IntStream.of(territory.pointOf).distinct().count()));
    }

    /** Leaves the duties unsettled. */
    void remove(Random random) {
        double longest = Math.min(LONGEST_STRING * ordersPerSite, meanTrip);
        int strings = 1 + (int) (random.nextDouble() * (4 * MEAN_REMOVED * ordersPerSite / (1 + longest) - 1));
        int retries = MOST_RETRIED;
        for (int point : territory.neighbours(seed(random))) {
            for (int at = 0; roster.wanting.size() > 0 && at < territory.ordersAt[point].length && retries > 0; at++) {
                int order = territory.ordersAt[point][at];
                if (roster.wanting.contains(order) && !orders.contains(order)) {
                    orders.add(order);
                    retries--;
                }
            }
            for (int at = roster.callerCount(point) - 1; at >= 0 && strings > 0; at--) {
                strings -=
                        at < roster.callerCount(point) && removeAround(roster.caller(point, at), point, longest, random)
                                ? 1
                                : 0;
            }
            if (strings == 0) {
                break;
            }
        }
    }

    /** Orders from anywhere that are still unmet. It is to be called before any are removed. */
    void retryOthers(Random random) {
        for (int tried = 0; tried < Math.min(roster.wanting.size(), MOST_RETRIED / 2); tried++) {
            orders.add(
                    roster.wanting.size() <= MOST_RETRIED / 2 ? roster.wanting.get(tried) : roster.wanting.any(random));
        }
    }

    private int seed(Random random) {
        return territory
                .pointOf[
                roster.wanting.size() > 0 && random.nextInt(4) == 0
                        ? roster.wanting.any(random)
                        : random.nextInt(territory.orders.length)];
    }

    /** Returns false if each trip of this vehicle that drops there has lost a string already. */
    private boolean removeAround(int truck, int point, double longest, Random random) {
        Duty duty = roster.duty(truck);
        int inner = duty.size - 2;
        int offset = inner > 0 && (territory.operation.splits() || territory.ordersAt[point].length > 1)
                ? random.nextInt(inner)
                : 0;
        for (int each = 0; each < inner; each++) {
            int place = 1 + (each + offset < inner ? each + offset : each + offset - inner);
            Task task = duty.tasks[place];
            if (task != null && task.point == point && task.isDrop()) {
                int first = place;
                int last = place;
                while (isDrop(duty.tasks[first - 1])) {
                    first--;
                }
                while (isDrop(duty.tasks[last + 1])) {
                    last++;
                }
                if (duty.tasks[first - 1] != null && duty.tasks[last + 1] != null) {
                    removeString(roster.edit(truck), first, last, place, longest, random);
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isDrop(@Nullable Task task) {
        return task != null && task.isDrop();
    }

    private void removeString(Duty duty, int first, int last, int place, double longest, Random random) {
        int drops = last - first + 1;
        meanTrip += 0.001 * (drops - meanTrip);
        int length = Math.min(drops, 1 + (int) (random.nextDouble() * Math.min(drops, longest + 0.5)));
        int kept = 0;
        if (length > 1 && length < drops && random.nextBoolean()) {
            kept = 1;
            while (length + kept < drops && random.nextDouble() > SPLIT_ENDS) {
                kept++;
            }
        }
        int span = length + kept;
        int lowest = Math.max(first, place - span + 1);
        int from = lowest + random.nextInt(Math.min(place, last - span + 1) - lowest + 1);
        int keptFrom = kept == 0 ? from : from + 1 + random.nextInt(length - 1);
        for (int each = from; each < from + span; each++) {
            if (each < keptFrom || each >= keptFrom + kept) {
                take(duty, each);
            }
        }
    }

    /** Removes one drop of a duty that is being edited. */
    void take(Duty duty, int place) {
        Task drop = duty.task(place);
        duty.tasks[place] = null;
        roster.book(drop, duty.truck.index(), false);
        orders.add(drop.order.index());
    }
}
