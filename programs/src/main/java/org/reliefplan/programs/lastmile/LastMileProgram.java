package org.reliefplan.programs.lastmile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.lastmile.Drive;
import org.reliefplan.domain.lastmile.LastMilePlan;
import org.reliefplan.domain.lastmile.Rounds;
import org.reliefplan.domain.lastmile.Tour;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.pins.Pin;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.linear.Amounts;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.linear.Rule;
import org.reliefplan.programs.Names;
import org.reliefplan.programs.Relaxation;
import org.reliefplan.programs.location.OpeningColumns;
import org.reliefplan.programs.location.Program;

/** A variable for each vehicle, day and route. The drives of one route and day share their drops, which are split among them afterwards. */
public final class LastMileProgram implements Program<LastMilePlan> {
    private final Rounds rounds;
    private final boolean pooled;
    private final int fleet;
    private final Mip mip = new Mip();
    private final Expression unserved = new Expression();
    private final Expression cost = new Expression();

    /** The type and the number of each vehicle. */
    private final List<int[]> vehicles = new ArrayList<>();

    /** By day, vehicle and route. */
    private final int[][][] drives;

    /** By day and route: the want and the variable of each drop. */
    private final Map<List<Integer>, List<int[]>> drops = new HashMap<>();

    /** By day and route, and in a last row over all days. Branching on these does not go round the like vehicles. */
    private final int[][] counts;

    /** Where goods are whole: by the variable of a vehicle's drives, each drive's part of the shared drops. */
    private final Map<Integer, List<int[]>> ownDrops = new HashMap<>();

    private final List<Keeping> keepings = new ArrayList<>();

    /** A site may keep goods for later only on a day on which it lacks none. {@code flag} says that it lacks none. */
    public record Keeping(int want, int day, int flag, int lacking, int kept) {}

    public LastMileProgram(Rounds rounds) {
        this(rounds, false);
    }

    /**
     * A relaxation in which the vehicles of a type share their minutes, for an instance without pins. It is as tight as the
     * whole program's, a fraction of its size, and does not branch round and round the like vehicles.
     */
    public static Relaxation withVehiclesPooled(Rounds rounds) {
        return new LastMileProgram(rounds, true);
    }

    private LastMileProgram(Rounds rounds, boolean pooled) {
        this.rounds = rounds;
        this.pooled = pooled;
        fleet = rounds.vans().stream().mapToInt(Rounds.Van::count).sum();
        IntStream.range(0, rounds.vans().size()).forEach(van -> IntStream.range(
                        0, Math.min(pooled ? 1 : fleet, rounds.vans().get(van).count()))
                .forEach(number -> vehicles.add(new int[] {van, number})));
        drives = new int[rounds.days()][vehicles.size()][rounds.tours().size()];
        counts = new int[rounds.days() + 1][rounds.tours().size()];
        Expression[][] arriving = new Expression[rounds.wants().size()][];
        Expression[][] visits = new Expression[arriving.length][];
        Arrays.setAll(arriving, want -> byDay());
        Arrays.setAll(visits, want -> byDay());
        for (int day = 0; day < rounds.days(); day++) {
            addDrives(day);
            for (int tour = 0; tour < rounds.tours().size(); tour++) {
                addDrops(day, tour, arriving, visits);
            }
        }
        for (int tour = 0; tour < rounds.tours().size(); tour++) {
            counts[rounds.days()][tour] = mip.variable(0, (double) rounds.days() * fleet * rounds.maxRepeats(), true);
            Expression balance = new Expression();
            for (int day = 0; day <= rounds.days(); day++) {
                balance.plus(counts[day][tour], day < rounds.days() ? 1 : -1);
            }
            mip.under(Rule.BALANCE).exactly(balance, 0);
        }
        for (int item = 0; item < rounds.items().size(); item++) {
            addItem(item, arriving, visits);
        }
        for (Pin pin : rounds.pins().forced(Pin.Decision.MOVE)) {
            Expression count = new Expression();
            forEachDrive((drive, variable) -> count.plus(variable, rounds.covers(pin, drive) ? 1 : 0));
            mip.under(Rule.PIN).atLeast(count, pin.count());
        }
    }

    private Expression[] byDay() {
        return Stream.generate(Expression::new).limit(rounds.days()).toArray(Expression[]::new);
    }

    private Rounds.Van van(int vehicle) {
        return rounds.vans().get(vehicles.get(vehicle)[0]);
    }

    private Drive drive(int day, int vehicle, int tour, List<Drive.Drop> load) {
        return new Drive(vehicles.get(vehicle)[0], vehicles.get(vehicle)[1], day, tour, load);
    }

    private void forEachDrive(BiConsumer<Drive, Integer> action) {
        for (int day = 0; day < drives.length; day++) {
            for (int vehicle = 0; vehicle < vehicles.size(); vehicle++) {
                for (int tour = 0; tour < rounds.tours().size(); tour++) {
                    action.accept(drive(day, vehicle, tour, List.of()), drives[day][vehicle][tour]);
                }
            }
        }
    }

    private int repeats(Tour tour) {
        return tour.minutes() == 0
                ? rounds.maxRepeats()
                : (int) Math.min(rounds.maxRepeats(), (rounds.dayMinutes() + Tolerances.ROUNDING) / tour.minutes());
    }

    private void addDrives(int day) {
        for (int vehicle = 0; vehicle < vehicles.size(); vehicle++) {
            int alike = pooled ? van(vehicle).count() : 1;
            Expression minutes = new Expression();
            for (int each = 0; each < rounds.tours().size(); each++) {
                Tour tour = rounds.tours().get(each);
                Drive drive = drive(day, vehicle, each, List.of());
                boolean allowed = tour.minutes() <= rounds.dayMinutes() + Tolerances.ROUNDING
                        && rounds.pins().all().stream().noneMatch(pin -> !pin.forces() && rounds.covers(pin, drive));
                drives[day][vehicle][each] = mip.variable(0, allowed ? (double) alike * repeats(tour) : 0, true);
                minutes.plus(drives[day][vehicle][each], tour.minutes());
                cost.plus(drives[day][vehicle][each], van(vehicle).costOf(tour));
            }
            mip.under(Rule.DAY_MINUTES).atMost(minutes, alike * rounds.dayMinutes());
        }
    }

    private void addDrops(int day, int tour, Expression[][] arriving, Expression[][] visits) {
        Expression load = new Expression();
        double mostLoad = 0;
        Expression driven = new Expression();
        IntStream.range(0, vehicles.size()).forEach(vehicle -> driven.plus(drives[day][vehicle][tour], 1));
        int count = mip.variable(0, (double) fleet * rounds.maxRepeats(), true);
        counts[day][tour] = count;
        mip.under(Rule.BALANCE).exactly(driven.plus(count, -1), 0);
        for (int each = 0; each < arriving.length; each++) {
            Rounds.Want want = rounds.wants().get(each);
            double most = want.recurring()
                    ? Arrays.stream(want.amounts(), day, rounds.days()).sum()
                    : want.total();
            if (most > 0 && rounds.tours().get(tour).stops().contains(want.site())) {
                int drop = mip.amount(most);
                drops.computeIfAbsent(List.of(day, tour), key -> new ArrayList<>())
                        .add(new int[] {each, drop});
                mip.under(Rule.IMPLIED).atMost(Expression.of(drop).plus(count, -most), 0);
                load.plus(drop, rounds.size(want.item()));
                mostLoad += most * rounds.size(want.item());
                arriving[each][day].plus(drop, 1);
                visits[each][day].plus(count, 1);
            }
        }
        for (int vehicle = 0; vehicle < vehicles.size(); vehicle++) {
            load.plus(
                    drives[day][vehicle][tour], -Math.min(mostLoad, van(vehicle).capacity()));
        }
        mip.under(Rule.CAPACITY).atMost(load, 0);
    }

    private void addItem(int item, Expression[][] arriving, Expression[][] visits) {
        int[] wants = IntStream.range(0, arriving.length)
                .filter(want -> rounds.wants().get(want).item() == item)
                .toArray();
        int[] worst = IntStream.range(0, rounds.days())
                .map(day -> mip.amount(IntStream.of(wants)
                        .mapToDouble(want -> rounds.wants().get(want).penalties()[day])
                        .max()
                        .orElse(0)))
                .toArray();
        int before = -1;
        for (int day = 0; day < rounds.days(); day++) {
            cost.plus(worst[day], 1);
            int dropped = mip.amount(rounds.supplied(item, day));
            Expression sum = new Expression().plus(dropped, -1).plus(before, before < 0 ? 0 : 1);
            for (int want : wants) {
                sum.plus(arriving[want][day], 1);
            }
            mip.under(Rule.SUPPLY).exactly(sum, 0);
            before = dropped;
        }
        IntStream.of(wants).forEach(want -> addWant(want, arriving[want], visits[want], worst));
    }

    /** {@code carried} is what is still missing of an item needed once, and what is kept of a recurring one. */
    private void addWant(int index, Expression[] arriving, Expression[] visits, int[] worst) {
        Rounds.Want want = rounds.wants().get(index);
        int carried = -1;
        Expression visited = new Expression();
        for (int day = 0; day < rounds.days(); day++) {
            double needed = want.amounts()[want.recurring() ? day : 0];
            int lacking = mip.amount(needed);
            Expression balance = Expression.of(lacking)
                    .plus(arriving[day], 1)
                    .plusConstant(-want.amounts()[day])
                    .plus(carried, carried < 0 ? 0 : want.recurring() ? 1 : -1);
            carried = lacking;
            if (want.recurring()) {
                double later =
                        Arrays.stream(want.amounts(), day + 1, rounds.days()).sum();
                carried = mip.amount(later);
                balance.plus(carried, -1);
                if (needed > 0 && later > 0) {
                    int flag = mip.binary();
                    mip.under(Rule.DEMAND).atMost(Expression.of(carried).plus(flag, -later), 0);
                    mip.atMost(Expression.of(lacking).plus(flag, needed), needed);
                    keepings.add(new Keeping(index, day, flag, lacking, carried));
                }
            }
            mip.under(Rule.DEMAND).exactly(balance, 0);
            if (needed > 0) {
                mip.under(Rule.BALANCE)
                        .atLeast(Expression.of(worst[day]).plus(lacking, -want.penalties()[day] / needed), 0);
                mip.under(Rule.IMPLIED)
                        .atLeast(Expression.of(lacking).plus(visited.plus(visits[day], 1), needed), needed);
            } else {
                visited.plus(visits[day], 1);
            }
        }
        unserved.plus(carried, want.recurring() ? 0 : 1);
    }

    /** Drops that add up to whole units may not do so on each vehicle, so each drive gets drops of its own. */
    @Override
    public List<Expression> amountsOf(Predicate<String> isWhole) {
        List<Expression> amounts = new ArrayList<>();
        for (int day = 0; day < drives.length; day++) {
            for (int tour = 0; tour < rounds.tours().size(); tour++) {
                List<int[]> shared = drops.getOrDefault(List.of(day, tour), List.of());
                List<Expression> sums = shared.stream()
                        .map(drop -> new Expression().plus(drop[1], -1))
                        .toList();
                for (int vehicle = 0; vehicle < vehicles.size(); vehicle++) {
                    for (int[] own :
                            addOwnDrops(drives[day][vehicle][tour], van(vehicle).capacity(), shared)) {
                        for (int drop = 0; drop < own.length; drop++) {
                            sums.get(drop).plus(own[drop], 1);
                            if (isWhole.test(rounds.items()
                                    .get(rounds.wants().get(shared.get(drop)[0]).item()))) {
                                amounts.add(Expression.of(own[drop]));
                            }
                        }
                    }
                }
                sums.forEach(sum -> mip.under(Rule.BALANCE).exactly(sum, 0));
            }
        }
        return amounts;
    }

    private List<int[]> addOwnDrops(int count, double capacity, List<int[]> shared) {
        Mip.Variable range = mip.variables().get(count);
        List<int[]> all = new ArrayList<>();
        Expression made = new Expression().plus(count, -1);
        int before = -1;
        for (int repeat = 0; repeat < range.most(); repeat++) {
            int driven = mip.variable(repeat < range.least() ? 1 : 0, 1, true);
            if (before >= 0) {
                mip.under(Rule.BALANCE).atMost(Expression.of(driven).plus(before, -1), 0);
            }
            Expression load = new Expression().plus(driven, -capacity);
            int[] own = new int[shared.size()];
            for (int drop = 0; drop < own.length; drop++) {
                own[drop] = mip.amount(mip.variables().get(shared.get(drop)[1]).most());
                load.plus(
                        own[drop],
                        rounds.size(rounds.wants().get(shared.get(drop)[0]).item()));
            }
            mip.under(Rule.CAPACITY).atMost(load, 0);
            made.plus(driven, 1);
            all.add(own);
            before = driven;
        }
        mip.under(Rule.BALANCE).exactly(made, 0);
        ownDrops.put(count, all);
        return all;
    }

    /** By day, vehicle and route. */
    public int[][][] drives() {
        return drives;
    }

    /** Lets the drops of a day's route be anything, or nothing. */
    public void restrictDrops(int day, int tour, boolean driven, Amounts amounts) {
        for (int[] drop : drops.getOrDefault(List.of(day, tour), List.of())) {
            amounts.restrict(drop[1], 0, driven ? mip.variables().get(drop[1]).most() : 0);
        }
    }

    public List<Keeping> keepings() {
        return keepings;
    }

    @Override
    public List<OpeningColumns> openings() {
        return List.of();
    }

    @Override
    public Mip mip() {
        return mip;
    }

    @Override
    public List<Expression> levels() {
        return List.of(unserved, cost);
    }

    @Override
    public LastMilePlan plan(double[] values) {
        List<Drive> made = new ArrayList<>();
        for (int day = 0; day < drives.length; day++) {
            for (int tour = 0; tour < rounds.tours().size(); tour++) {
                List<int[]> shared = drops.getOrDefault(List.of(day, tour), List.of());
                double[] left =
                        shared.stream().mapToDouble(drop -> values[drop[1]]).toArray();
                for (int vehicle = 0; vehicle < vehicles.size(); vehicle++) {
                    List<int[]> own = ownDrops.get(drives[day][vehicle][tour]);
                    for (int repeat = 0; repeat < Math.rint(values[drives[day][vehicle][tour]]); repeat++) {
                        made.add(drive(
                                day,
                                vehicle,
                                tour,
                                fill(
                                        van(vehicle).capacity(),
                                        shared,
                                        own == null
                                                ? left
                                                : IntStream.of(own.get(repeat))
                                                        .mapToDouble(drop -> values[drop])
                                                        .toArray())));
                    }
                }
            }
        }
        return LastMilePlan.of(made);
    }

    private List<Drive.Drop> fill(double capacity, List<int[]> shared, double[] left) {
        List<Drive.Drop> load = new ArrayList<>();
        double room = capacity + Tolerances.FEASIBILITY;
        for (int each = 0; each < left.length; each++) {
            Rounds.Want want = rounds.wants().get(shared.get(each)[0]);
            double amount = left[each] * rounds.size(want.item()) <= room
                    ? left[each]
                    : (room - Tolerances.FEASIBILITY) / rounds.size(want.item());
            if (amount > Tolerances.ROUNDING) {
                load.add(new Drive.Drop(want.site(), want.item(), Numbers.tidy(amount)));
                left[each] -= amount;
                room -= amount * rounds.size(want.item());
            }
        }
        return load;
    }

    @Override
    public double[] wholeValues(LastMilePlan plan) {
        double[] values = new double[mip.size()];
        List<Drive> made = plan.drives().stream()
                .map(drive -> new Drive(drive.van(), drive.number(), drive.day(), drive.tour(), List.of()))
                .toList();
        Map<Drive, Long> times = made.stream().collect(Collectors.groupingBy(drive -> drive, Collectors.counting()));
        forEachDrive((drive, variable) -> values[variable] = (double) times.getOrDefault(drive, 0L));
        for (Drive drive : made) {
            values[counts[drive.day()][drive.tour()]]++;
            values[counts[rounds.days()][drive.tour()]]++;
        }
        Map<List<Integer>, Double> dropped = new HashMap<>();
        plan.drives().forEach(drive -> drive.drops()
                .forEach(drop ->
                        dropped.merge(List.of(drop.site(), drop.item(), drive.day()), drop.amount(), Double::sum)));
        for (Keeping keeping : keepings) {
            Rounds.Want want = rounds.wants().get(keeping.want());
            double spare = 0;
            for (int day = 0; day <= keeping.day(); day++) {
                spare = Math.max(0, spare)
                        + dropped.getOrDefault(List.of(want.site(), want.item(), day), 0.0)
                        - want.amounts()[day];
            }
            values[keeping.flag()] = spare > -Tolerances.EQUALITY ? 1 : 0;
        }
        return values;
    }

    @Override
    public void name(Names names) {
        forEachDrive((drive, variable) -> names.put(
                variable,
                "drive",
                rounds.vans().get(drive.van()).id(),
                drive.number() + 1,
                rounds.tours().get(drive.tour()).id(),
                "day" + (drive.day() + 1)));
        drops.forEach((key, own) -> own.forEach(drop -> names.put(
                drop[1],
                "drop",
                names.site(rounds.wants().get(drop[0]).site()),
                rounds.items().get(rounds.wants().get(drop[0]).item()),
                rounds.tours().get(key.get(1)).id(),
                "day" + (key.get(0) + 1))));
    }
}
