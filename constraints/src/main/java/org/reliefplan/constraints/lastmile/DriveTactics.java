package org.reliefplan.constraints.lastmile;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.walk.Tactics;
import org.reliefplan.domain.graph.Sorting;
import org.reliefplan.domain.lastmile.Rounds;
import org.reliefplan.domain.lastmile.Tour;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.linear.Amounts;
import org.reliefplan.programs.lastmile.LastMileProgram;

/** Steps add, drop, reroute and move drives. */
final class DriveTactics implements Tactics {
    private static final int STEPS_TO_A_COVER = 100;

    private final Rounds rounds;
    private final LastMileProgram program;
    private final int[][][] drives;

    /** For each route, those that share a stop with it, once for each stop. */
    private final int[][] alike;

    private final double dearest;
    private final double[] capacities;

    /** The stops of the drives that the last step changed. */
    private final BitSet touched = new BitSet();

    private boolean rounding;

    DriveTactics(Rounds rounds, LastMileProgram program) {
        this.rounds = rounds;
        this.program = program;
        drives = program.drives();
        capacities = rounds.vans().stream()
                .flatMapToDouble(van -> DoubleStream.generate(van::capacity).limit(van.count()))
                .toArray();
        List<Tour> tours = rounds.tours();
        alike = tours.stream()
                .map(tour -> IntStream.range(0, tours.size())
                        .flatMap(other -> tours.get(other).stops().stream()
                                .filter(tour.stops()::contains)
                                .mapToInt(stop -> other))
                        .toArray())
                .toArray(int[][]::new);
        dearest = 1
                + rounds.vans().stream()
                        .flatMapToDouble(van -> tours.stream().mapToDouble(van::costOf))
                        .max()
                        .orElse(0)
                + rounds.wants().stream()
                        .mapToDouble(want -> DoubleStream.of(want.penalties()).sum() / want.total())
                        .max()
                        .orElse(0);
    }

    @Override
    public double secondWeight() {
        return 1 / (100 * dearest);
    }

    @Override
    public int[] chosen() {
        return IntStream.concat(allDrives(), program.keepings().stream().mapToInt(LastMileProgram.Keeping::flag))
                .toArray();
    }

    @Override
    public void restrictDependents(double[] wholes, Amounts amounts) {
        for (int day = 0; day < drives.length; day++) {
            for (int tour = 0; tour < alike.length; tour++) {
                boolean driven = false;
                for (int[] ofVehicle : drives[day]) {
                    driven |= !(wholes[ofVehicle[tour]] < 0.5);
                }
                program.restrictDrops(day, tour, driven, amounts);
            }
        }
    }

    private IntStream allDrives() {
        return Stream.of(drives).flatMap(Stream::of).flatMapToInt(IntStream::of);
    }

    /** Every vehicle drives all day, to the stops that have had the least; and the relaxation, rounded. */
    @Override
    public Stream<double[]> starts() {
        double[] values = new double[program.mip().size()];
        double[] due = new double[rounds.network().size()];
        for (int day = 0; day < drives.length; day++) {
            for (Rounds.Want want : rounds.wants()) {
                due[want.site()] += want.amounts()[day] * rounds.size(want.item());
            }

            for (int vehicle = 0; vehicle < capacities.length; vehicle++) {
                fill(values, drives[day][vehicle], capacities[vehicle], due);
            }
        }
        program.keepings().forEach(keeping -> values[keeping.flag()] = Double.NaN);
        return Stream.of(false, true).map(relaxed -> {
            rounding = relaxed;
            return relaxed
                    ? DoubleStream.generate(() -> Double.NaN)
                            .limit(values.length)
                            .toArray()
                    : values;
        });
    }

    private void fill(double[] values, int[] ofVehicle, double capacity, double[] due) {
        ToDoubleFunction<Integer> wanted = tour -> rounds.tours().get(tour).stops().stream()
                .mapToDouble(stop -> due[stop])
                .sum();
        while (true) {
            Optional<Integer> next = IntStream.range(0, ofVehicle.length)
                    .filter(tour -> fits(values, ofVehicle, tour))
                    .boxed()
                    .filter(tour -> wanted.applyAsDouble(tour) > Tolerances.EQUALITY)
                    .max(Comparator.comparingDouble(tour -> Math.min(2 * capacity, wanted.applyAsDouble(tour))
                            / (60 + rounds.tours().get(tour).minutes())));
            if (next.isEmpty()) {
                return;
            }
            values[ofVehicle[next.get()]]++;
            double left = Math.max(0, 1 - capacity / wanted.applyAsDouble(next.get()));
            rounds.tours().get(next.get()).stops().forEach(stop -> due[stop] *= left);
        }
    }

    private boolean fits(double[] values, int[] ofVehicle, int tour) {
        double minutes = rounds.tours().get(tour).minutes();
        for (int other = 0; other < ofVehicle.length; other++) {
            minutes += values[ofVehicle[other]] * rounds.tours().get(other).minutes();
        }
        return minutes <= rounds.dayMinutes() + Tolerances.ROUNDING
                && values[ofVehicle[tour]]
                        < program.mip().variables().get(ofVehicle[tour]).most();
    }

    @Override
    public void change(double[] values, Random random) {
        touched.clear();
        changeDrives(values, random);
        for (LastMileProgram.Keeping keeping : program.keepings()) {
            if (touched.get(rounds.wants().get(keeping.want()).site())
                    || values[keeping.lacking()] + values[keeping.kept()] < Tolerances.EQUALITY) {
                values[keeping.flag()] = Double.NaN;
            }
        }
    }

    private void add(double[] values, int[] ofVehicle, int tour, int more) {
        values[ofVehicle[tour]] += more;
        rounds.tours().get(tour).stops().forEach(touched::set);
    }

    private void changeDrives(double[] values, Random random) {
        if (alike.length == 0 || drives[0].length == 0) {
            return;
        }
        if (random.nextInt(STEPS_TO_A_COVER) == 0) {
            cover(values, random.nextInt(drives.length), random);
            return;
        }
        int kind = random.nextInt(12);
        int[] first = kind == 0 ? null : take(values, random, null);
        if (first == null) {
            put(values, random.nextInt(drives.length), random.nextInt(alike.length), random);
        } else if (kind >= 2 && kind <= 4) {
            put(values, first[0], someAlike(first[1], random), random);
        } else if (kind >= 5 && kind <= 7) {
            put(values, nearDay(first[0], random), kind == 5 ? first[1] : someAlike(first[1], random), random);
        } else if (kind >= 8) {
            int[] second = Objects.requireNonNullElse(take(values, random, first), first);
            put(values, second[0], kind == 8 ? first[1] : someAlike(first[1], random), random);
            if (kind < 11) {
                put(values, first[0], kind == 8 ? second[1] : someAlike(second[1], random), random);
            }
        }
    }

    /** A day's penalty is that of its worst site, so it falls only once every stop gets a visit: no single drive helps. */
    private void cover(double[] values, int day, Random random) {
        List<Tour> tours = rounds.tours();
        Set<Integer> visited = new HashSet<>();
        IntStream.range(0, tours.size())
                .filter(tour -> Stream.of(drives[day]).anyMatch(ofVehicle -> values[ofVehicle[tour]] > 0.5))
                .forEach(tour -> visited.addAll(tours.get(tour).stops()));
        double[] liking = random.doubles(tours.size(), 1, 1.3).toArray();
        while (true) {
            double[] worth = IntStream.range(0, tours.size())
                    .mapToDouble(tour -> liking[tour]
                            * (double) tours.get(tour).stops().stream()
                                    .filter(stop -> !visited.contains(stop))
                                    .count()
                            / (1 + tours.get(tour).minutes()))
                    .toArray();
            int best = Sorting.ascending(worth.length, tour -> -worth[tour])[0];
            if (worth[best] == 0) {
                return;
            }
            liking[best] = 0;
            if (giveToAny(values, day, best, random)) {
                visited.addAll(tours.get(best).stops());
            }
        }
    }

    private int someAlike(int tour, Random random) {
        return alike[tour].length == 0 || random.nextInt(10) == 0
                ? random.nextInt(alike.length)
                : alike[tour][random.nextInt(alike[tour].length)];
    }

    private int nearDay(int day, Random random) {
        return Math.max(
                0, Math.min(drives.length - 1, day + (random.nextBoolean() ? 1 : -1) * (1 + random.nextInt(4) / 3)));
    }

    /** Removes a drive, if given one then on a like route and a near day, and returns its day and route. */
    private int @Nullable [] take(double[] values, Random random, int @Nullable [] near) {
        for (int attempt = 0; attempt < 30 * alike.length; attempt++) {
            int day = near == null
                    ? random.nextInt(drives.length)
                    : random.nextInt(3) == 0 ? near[0] : nearDay(near[0], random);
            int tour = near == null ? random.nextInt(alike.length) : someAlike(near[1], random);
            int[] ofVehicle = drives[day][random.nextInt(drives[day].length)];
            if (values[ofVehicle[tour]] > 0.5) {
                add(values, ofVehicle, tour, -1);
                return new int[] {day, tour};
            }
        }
        return null;
    }

    /** If no vehicle has the time, one hands another of its drives on, or gives it up. */
    private void put(double[] values, int day, int tour, Random random) {
        if (giveToAny(values, day, tour, random)) {
            return;
        }
        int[] ofVehicle = drives[day][random.nextInt(drives[day].length)];
        int[] own = IntStream.range(0, ofVehicle.length)
                .filter(other -> values[ofVehicle[other]] > 0.5)
                .toArray();
        if (own.length > 0) {
            int other = own[random.nextInt(own.length)];
            add(values, ofVehicle, other, -1);
            giveToAny(values, day, tour, random);
            giveToAny(values, day, other, random);
        }
    }

    private boolean giveToAny(double[] values, int day, int tour, Random random) {
        int first = random.nextInt(drives[day].length);
        for (int turn = 0; turn < drives[day].length; turn++) {
            int[] ofVehicle = drives[day][(first + turn) % drives[day].length];
            if (fits(values, ofVehicle, tour)) {
                add(values, ofVehicle, tour, 1);
                return true;
            }
        }
        return false;
    }

    /**
     * Where the drives were left open, rounds them a day at a time. Then, where the relaxation has a site keep goods while
     * it lacks some, the site is made to use them.
     */
    @Override
    public double @Nullable [] complete(Amounts amounts, double cutoff, Deadline deadline) {
        for (int day = 0;
                rounding && day < drives.length && amounts.solve(cutoff, deadline) == Amounts.End.SOLVED;
                day++) {
            round(amounts, amounts.values(), drives[day]);
        }
        rounding = false;
        while (amounts.solve(cutoff, deadline) == Amounts.End.SOLVED) {
            double[] values = amounts.values();
            if (!mend(amounts, values)) {
                return values;
            }
        }
        return null;
    }

    private void round(Amounts amounts, double[] values, int[][] ofDay) {
        double[] owed = new double[alike.length];
        for (int vehicle = 0; vehicle < ofDay.length; vehicle++) {
            for (int tour = 0; tour < owed.length; tour++) {
                owed[tour] += capacities[vehicle] * values[ofDay[vehicle][tour]];
                values[ofDay[vehicle][tour]] = 0;
            }
        }
        for (boolean added = true; added; ) {
            added = false;
            for (int vehicle = 0; vehicle < ofDay.length; vehicle++) {
                int[] own = ofDay[vehicle];
                double capacity = capacities[vehicle];
                Optional<Integer> next = IntStream.range(0, owed.length)
                        .filter(tour -> owed[tour] > 0.15 * capacity && fits(values, own, tour))
                        .boxed()
                        .max(Comparator.comparingDouble(tour -> owed[tour]));
                next.ifPresent(tour -> {
                    values[own[tour]]++;
                    owed[tour] -= capacity;
                });
                added |= next.isPresent();
            }
        }
        Stream.of(ofDay)
                .flatMapToInt(IntStream::of)
                .forEach(variable -> amounts.restrict(variable, values[variable], values[variable]));
    }

    private boolean mend(Amounts amounts, double[] values) {
        Set<Integer> mended = new HashSet<>();
        for (LastMileProgram.Keeping keeping : program.keepings()) {
            if (values[keeping.lacking()] > Tolerances.EQUALITY
                    && values[keeping.kept()] > Tolerances.EQUALITY
                    && mended.add(keeping.want())) {
                double flag = values[keeping.kept()] >= values[keeping.lacking()] ? 1 : 0;
                amounts.restrict(keeping.flag(), flag, flag);
            }
            values[keeping.flag()] = values[keeping.lacking()] > Tolerances.EQUALITY ? 0 : 1;
        }
        return !mended.isEmpty();
    }

    @Override
    public double unit(double[] values, double objective) {
        return 0.06
                * secondWeight()
                * program.levels().get(1).value(values)
                / Math.max(
                        1, allDrives().mapToDouble(variable -> values[variable]).sum());
    }

    @Override
    public boolean dives() {
        return program.mip().size() <= 1000;
    }

    @Override
    public int stepsOfAMove() {
        return program.mip().size() <= 1000 ? 25 : 60;
    }
}
