package org.reliefplan.planner.centres;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.centres.Catchment;
import org.reliefplan.domain.centres.CentreModel;
import org.reliefplan.domain.centres.CentreProblem;
import org.reliefplan.domain.location.Facilities;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.location.OpeningRows;
import org.reliefplan.domain.model.LimitTable;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.planner.frontier.Axis;
import org.reliefplan.planner.frontier.Dials;
import org.reliefplan.planner.solve.Outcome;

/** Trades centres and cost against the people served and their way. */
final class CentreDials {
    private static final String ALL_CENTRES = "all centres of the frontier";

    private final Outcome own;
    private final Dataset data;
    private final CentreProblem problem;
    private final int open;

    CentreDials(Outcome own) {
        this.own = own;
        data = own.prepared().data();
        problem = (CentreProblem) Models.read(data);
        open = own.plan().getOrDefault(OpeningRows.NAME, List.of()).size();
    }

    static List<Axis> axes(CentreModel model) {
        Axis way = Axis.low("mean_km");
        return switch (model) {
            case COST -> List.of(Axis.low("cost"), Axis.low("unserved"), way, Axis.low("centres"));
            case FEWEST -> List.of(Axis.low("centres"), Axis.low("unserved"), way);
            case COVERAGE -> List.of(Axis.low("centres"), Axis.high("served"), way);
        };
    }

    List<Dials.Dial> all() {
        return switch (problem.data().model()) {
            case COST -> List.of(this::nearestOnly, this::shorterWays, this::fewer);
            case FEWEST -> List.of(this::fewer, this::more);
            case COVERAGE -> List.of(this::fewer);
        };
    }

    private Dials.Turn fewer(double position) {
        long most =
                (long) Math.max(Math.max(1, problem.data().centres().leastOpen()), Math.ceil(position * (open - 1)));
        String words = "at most " + Numbers.counted(most, "centre");
        if (problem.data().model() != CentreModel.FEWEST) {
            return new Dials.Turn(words, data.withSetting(Facilities.MAX_OPEN.name(), most));
        }
        return new Dials.Turn(
                words,
                data.withTable(
                                Catalog.SITES,
                                data.rows(Catalog.SITES).stream()
                                        .map(site -> Dataset.withCell(
                                                site,
                                                LimitTable.GROUPS.name(),
                                                Stream.concat(
                                                                Cells.parsed(
                                                                                site.getOrDefault(
                                                                                        LimitTable.GROUPS.name(), ""),
                                                                                LimitTable.GROUPS)
                                                                        .stream()
                                                                        .flatMap(groups -> ((List<?>) groups).stream()),
                                                                Stream.of(ALL_CENTRES))
                                                        .toList()))
                                        .toList())
                        .withRow(LimitTable.NAME, Dataset.row("group", ALL_CENTRES, "max", most)));
    }

    private Dials.Turn more(double position) {
        long least = (long) Math.ceil(open
                + position * (Math.min(3 * open + 2, problem.data().centres().count()) - open));
        return new Dials.Turn(
                "at least " + Numbers.counted(least, "centre"), data.withSetting(CentreModel.MIN_OPEN.name(), least));
    }

    private Dials.Turn shorterWays(double position) {
        double factor = Math.pow(40, position);
        double price = data.rows(TableUse.SETTINGS).stream()
                .flatMapToDouble(settings -> Cells.numberOf(settings, CentreModel.COLLECT_COST).stream())
                .filter(given -> given > 0)
                .findFirst()
                .orElse(1);
        return new Dials.Turn(
                "people's km priced " + Numbers.brief(factor) + " times",
                data.withSetting(CentreModel.COLLECT_COST.name(), factor * price));
    }

    /** Leaves out the sites whose people cost the most to serve in the instance's own plan. */
    private Dials.Turn nearestOnly(double position) {
        Catchment catchment = problem.data();
        List<Flow> flows =
                problem.readPlan(own.plan(), new Faults(""), new ArrayList<>()).flows();
        Set<String> kept = flows.stream()
                .sorted(Comparator.comparingDouble(
                        flow -> catchment.unitCost(flow.from(), catchment.km(flow.from(), flow.to()))))
                .limit((long) Math.ceil(Math.sqrt(position) * flows.size()))
                .map(flow -> catchment.network().site(flow.to()).id())
                .collect(Collectors.toSet());
        return new Dials.Turn(
                "the cheapest " + Numbers.counted(kept.size(), "site") + " only",
                data.withTable(
                        Catalog.DEMAND,
                        data.rows(Catalog.DEMAND).stream()
                                .filter(need -> kept.contains(
                                        Cells.textOf(need, Catalog.SITE).orElse("")))
                                .toList()));
    }
}
