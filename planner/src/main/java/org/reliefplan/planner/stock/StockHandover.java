package org.reliefplan.planner.stock;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.lastmile.LastMileModel;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.stock.Region;
import org.reliefplan.domain.stock.Scenario;
import org.reliefplan.domain.stock.StockProblem;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Text;
import org.reliefplan.planner.study.Handover;

/** Makes a stock plan the data of the next model. */
final class StockHandover {
    private StockHandover() {}

    static Scenario struck(Region region, @Nullable String name) {
        return region.scenarios().stream()
                .filter(each -> name == null
                        ? region.scenarios().size() == 1
                        : each.id().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new FaultyInput(
                        "--scenario",
                        "must name the scenario that struck: "
                                + Text.some(
                                        region.scenarios().stream()
                                                .map(Scenario::id)
                                                .toList(),
                                        20)));
    }

    /** The usable stock becomes the supply, the scenario's demand the demand, and the warehouses the sources. */
    static void fromStock(Handover handover, StockProblem problem, Scenario scenario) {
        Region region = problem.region();
        List<Flow> held = problem.readPlan(handover.plan(), new Faults(""), new ArrayList<>()).flows().stream()
                .filter(flow -> flow.scenario() == Flow.ALWAYS)
                .map(flow -> flow.of(flow.amount() * scenario.usable(flow.from())))
                .toList();
        handover.set(
                Catalog.SUPPLY,
                handover.next()
                        .tables()
                        .getOrDefault(
                                Catalog.SUPPLY,
                                held.isEmpty()
                                        ? List.of(Dataset.row("amount", 0))
                                        : held.stream()
                                                .map(flow -> Dataset.row(
                                                        "site",
                                                        region.id(flow.from()),
                                                        "item",
                                                        region.items().get(flow.item()),
                                                        "amount",
                                                        Numbers.tidy(flow.amount())))
                                                .toList()));
        handover.offer(
                Catalog.DEMAND,
                scenario.needs().stream()
                        .map(need -> Dataset.row(
                                "site",
                                region.id(need.site()),
                                "item",
                                region.items().get(need.item()),
                                "amount",
                                need.amount()))
                        .toList());
        handover.offer(Catalog.ITEMS, handover.before().rows(Catalog.ITEMS));
        List<String> sources = Handover.largestFirst(handover.next().rows(Catalog.SUPPLY));
        handover.bringSites(
                handover.next().model().equals(LastMileModel.NAME)
                        ? sources.stream().limit(1).toList()
                        : sources);
    }
}
