package org.reliefplan.domain.lastmile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.pins.Pin;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.replan.ResidualInstance;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;

/** The days that are left of {@code last-mile}. Each penalty shrinks with its demand, so an unmet unit costs what it did. */
final class LastMileResidual {
    private LastMileResidual() {}

    static ResidualInstance of(Dataset data, LastMileProblem problem, Past past) {
        Rounds rounds = problem.rounds();
        int today = (int) Math.max(0, Math.min(rounds.days(), Math.ceil(past.now()) - 1));
        LastMilePlan done = problem.readPlan(past.tables(), new Faults(""), new ArrayList<>());
        List<Map<String, Object>> demand = new ArrayList<>();
        List<Map<String, Object>> penalties = new ArrayList<>();
        for (Rounds.Want want : rounds.wants()) {
            double onHand = 0;
            for (int day = 0; day < rounds.days(); day++) {
                int then = day;
                onHand += dropped(
                        done,
                        drive -> drive.day() == then,
                        drop -> drop.site() == want.site() && drop.item() == want.item());
                double needed = want.amounts()[want.recurring() ? day : 0];
                double left = Math.max(0, needed - onHand);
                onHand = want.recurring() ? Math.max(0, onHand - needed) : onHand;
                Map<String, Object> row = Dataset.row(
                        "site",
                        rounds.network().site(want.site()).id(),
                        "item",
                        rounds.items().get(want.item()),
                        "day",
                        day + 1);
                if (want.recurring() ? day >= today : day == rounds.days() - 1) {
                    demand.add(Dataset.withCell(row, "amount", left));
                }
                if (day >= today && needed > 0) {
                    penalties.add(Dataset.withCell(row, "cost", want.penalties()[day] * left / needed));
                }
            }
        }
        List<Map<String, Object>> supply = new ArrayList<>();
        for (int each = 0; each < rounds.items().size(); each++) {
            int item = each;
            for (int day = today; day < rounds.days(); day++) {
                supply.add(Dataset.row(
                        "item",
                        rounds.items().get(item),
                        "day",
                        day + 1,
                        "amount",
                        Math.max(
                                0,
                                rounds.supplied(item, day)
                                        - (day > today
                                                ? rounds.supplied(item, day - 1)
                                                : dropped(done, drive -> true, drop -> drop.item() == item)))));
            }
        }
        Stream<Map<String, Object>> closedDays = rounds.tours().stream().flatMap(tour -> IntStream.rangeClosed(1, today)
                .mapToObj(day -> Dataset.row("pin", "forbid", "decision", "move", "route", tour.id(), "day", day)));
        Dataset residual = data.withSetting("days", rounds.days())
                .withTable(Catalog.DEMAND, demand)
                .withTable(Catalog.SUPPLY, supply)
                .withTable(LastMileModel.PENALTIES, penalties)
                .withTable(
                        PinTable.NAME,
                        Stream.concat(
                                        data.rows(PinTable.NAME).stream()
                                                .filter(pin -> Cells.numberOf(pin, PinTable.DAY)
                                                                .orElse(Double.POSITIVE_INFINITY)
                                                        > today),
                                        closedDays)
                                .toList())
                .withTable(
                        LastMileModel.ROUTES,
                        rounds.tours().stream()
                                .map(tour -> tour.row(rounds.network()))
                                .toList());
        return new ResidualInstance(
                residual,
                plan -> ResidualInstance.joined(past.tables(), plan),
                ResidualInstance.offsets(problem, done, (LastMileProblem) Models.read(residual)),
                rounds.pins().forced(Pin.Decision.MOVE).stream()
                        .allMatch(pin -> pin.row().has(PinTable.DAY)));
    }

    private static double dropped(LastMilePlan plan, Predicate<Drive> drives, Predicate<Drive.Drop> drops) {
        return plan.drives().stream()
                .filter(drives)
                .flatMap(drive -> drive.drops().stream())
                .filter(drops)
                .mapToDouble(Drive.Drop::amount)
                .sum();
    }
}
