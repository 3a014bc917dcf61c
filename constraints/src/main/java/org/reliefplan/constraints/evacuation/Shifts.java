package org.reliefplan.constraints.evacuation;

import java.util.Random;
import org.reliefplan.domain.numeric.Tolerances;

/** Small steps: some people take another leg. After false, the journal must undo the step. */
final class Shifts {
    private final Grid grid;
    private final Loads loads;
    private final PeopleRouter router;
    private final Random random;

    Shifts(Loads loads, PeopleRouter router, Random random) {
        this.loads = loads;
        this.router = router;
        this.random = random;
        grid = loads.grid;
    }

    boolean step() {
        int layer = random.nextInt(5) / 2;
        if (loads.used.size(layer) == 0) {
            return false;
        }
        int leg = loads.used.any(layer, random);
        int rival = loads.used.any(layer, random);
        leg = random.nextBoolean() && loads.times.of(rival) > loads.times.of(leg) ? rival : leg;
        if (loads.load[leg] == 0) {
            return false;
        }
        int type = typeOn(leg);
        int kind = random.nextInt(20);
        if (kind < 2) {
            int other = random.nextInt(grid.types);
            return other != type
                    && grid.takes(leg, other)
                    && loads.retype(leg, type, random.nextBoolean() ? 1 : loads.trips[leg * grid.types + type], other);
        }
        int target = targetFrom(grid.tail[leg]);
        if (target == leg) {
            return false;
        }
        int people = lot(leg, type);
        if (kind < 9) {
            return exchange(leg, target, people, type);
        }
        if (layer == Grid.GATHER && kind < 15) {
            return detour(leg, target, people, type);
        }
        if (layer == Grid.GATHER && kind == 19 && loads.sites.left() > 0) {
            return giveWay(leg, people, type);
        }
        return redirect(leg, target, people, type);
    }

    private int typeOn(int leg) {
        int type = random.nextInt(grid.types);
        for (int turn = 0; turn < grid.types && loads.trips[leg * grid.types + type] == 0; turn++) {
            type = (type + 1) % grid.types;
        }
        return type;
    }

    private int someType(int usual) {
        return random.nextInt(8) == 0 ? random.nextInt(grid.types) : random.nextBoolean() ? usual : Loads.ANY_TYPE;
    }

    /** A leg in use, or a near one. */
    private int targetFrom(int site) {
        if (loads.outs.size(site) > 0 && random.nextInt(3) == 0) {
            return loads.outs.any(site, random);
        }
        int[] legs = grid.leaving[site];
        int leg = legs[0];
        for (int attempt = 0;
                attempt < 4 && (attempt == 0 || (!loads.sites.isOpen(grid.head[leg]) && !loads.sites.isRelaxed()));
                attempt++) {
            double draw = random.nextDouble();
            leg = legs[(int) (legs.length * draw * (legs.length > 16 ? draw * (legs.length > 128 ? draw : 1) : 1))];
        }
        return leg;
    }

    /** Mostly those whose leaving saves a trip, or one vehicle's full load. */
    private int lot(int leg, int type) {
        int load = loads.load[leg];
        double room = grid.craftRoom[grid.layerOfLeg(leg)][type];
        double perPerson = Math.max(Tolerances.NEGLIGIBLE, loads.needed(leg, 0) / load);
        double people =
                switch (random.nextInt(8)) {
                    case 0, 1, 2 ->
                        Math.ceil((room - loads.offered(leg) + loads.needed(leg, 0)) / perPerson - Tolerances.EQUALITY)
                                + (perPerson == 1 ? 0 : random.nextInt(4));
                    case 3, 4 -> room / perPerson;
                    case 5 -> load;
                    case 6 -> grid.craftRoom[0][random.nextInt(grid.types)];
                    default -> 1 + random.nextInt(1 + random.nextInt(load));
                };
        return (int) Math.max(1, Math.min(load, people));
    }

    /** Two legs trade their ends. */
    private boolean exchange(int leg, int target, int most, int type) {
        int far = grid.head[target];
        if (loads.sites.through[far] == 0) {
            return redirect(leg, target, most, type);
        }
        int other = router.loaded(loads.ins, far);
        int people = Math.min(most, loads.load[other]);
        int back = grid.leg(grid.tail[other], grid.head[leg]);
        int otherType = typeOn(other);
        return other != target
                && grid.loadable[back]
                && loads.change(leg, -people, type)
                && loads.change(other, -people, otherType)
                && loads.change(target, people, someType(type))
                && loads.change(back, people, someType(otherType));
    }

    /** To the same shelter by another meeting point. */
    private boolean detour(int leg, int target, int most, int type) {
        int onward = router.loaded(loads.outs, grid.head[leg]);
        int people = Math.min(most, loads.load[onward]);
        return loads.change(leg, -people, type)
                && loads.change(onward, -people, typeOn(onward))
                && loads.change(target, people, someType(type))
                && loads.change(grid.leg(grid.head[target], grid.head[onward]), people, Loads.ANY_TYPE);
    }

    /** The seats go to people of another area. */
    private boolean giveWay(int leg, int most, int type) {
        int[] legs = grid.entering[grid.head[leg]];
        int other = legs[random.nextInt(legs.length)];
        int people = Math.min(most, grid.people[grid.tail[other]] - loads.sites.through[grid.tail[other]]);
        return people > 0 && loads.change(leg, -people, type) && loads.change(other, people, someType(type));
    }

    private boolean redirect(int leg, int target, int most, int type) {
        int far = grid.head[target];
        int people = grid.layerOf[far] == 2 ? (int) Math.min(most, grid.room[far] - loads.sites.through[far]) : most;
        if (people <= 0 || !loads.change(leg, -people, type)) {
            return false;
        }
        router.withdraw(grid.head[leg], people);
        return loads.change(target, people, someType(type)) && sendOn(far, people);
    }

    /** Prefers a leg that has room as it is. */
    private boolean sendOn(int site, int people) {
        if (grid.isLast(site) || grid.leaving[site].length == 0) {
            return grid.isLast(site);
        }
        int leg = -1;
        for (int attempt = 0; attempt < 6; attempt++) {
            int tried = attempt < 3 && loads.outs.size(site) > 0 ? loads.outs.any(site, random) : targetFrom(site);
            if (grid.layerOf[site] != 1
                    || loads.sites.through[grid.head[tried]] + people <= grid.room[grid.head[tried]]) {
                leg = tried;
                if (attempt >= 3 || loads.needed(leg, people) <= loads.offered(leg) || random.nextInt(4) == 0) {
                    break;
                }
            }
        }
        return leg >= 0 && loads.change(leg, people, someType(typeOn(leg))) && sendOn(grid.head[leg], people);
    }
}
