package org.reliefplan.domain.supplychain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Charge;
import org.reliefplan.domain.model.Conflict;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.pins.Pins;
import org.reliefplan.domain.replan.Dispatched;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.replan.Replannable;
import org.reliefplan.domain.replan.ResidualInstance;
import org.reliefplan.domain.replan.Rota;
import org.reliefplan.domain.risk.Peril;
import org.reliefplan.domain.risk.Playable;
import org.reliefplan.domain.risk.Playout;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Numbers;

/** An instance of {@code supply-chain}. */
public record SupplyChainProblem(Chain chain)
        implements Replannable<ChainPlan>, Dispatched<ChainPlan>, Playable<ChainPlan> {
    @Override
    public List<String> levelNames() {
        return List.of("waiting", "cost");
    }

    @Override
    public Evaluation check(ChainPlan plan) {
        return ChainRules.check(chain, plan);
    }

    /** What has no site goes to the roomiest one that may take it. */
    @Override
    public ChainPlan idlePlan() {
        return withOpeningsNeeded(
                new ChainPlan(List.of(), atHome(chain.supply()), atHome(chain.fleet()), List.of(), List.of()));
    }

    private List<Lot> atHome(List<Lot> lots) {
        return lots.stream()
                .filter(Lot::unplaced)
                .map(lot -> lot.with(
                        Collections.min(
                                chain.sitesWhere(Chain.Place::preposition),
                                Comparator.<Integer, Boolean>comparing(
                                                site -> chain.place(site).temporary())
                                        .thenComparingDouble(site ->
                                                -chain.place(site).storage().value())),
                        lot.amount()))
                .toList();
    }

    /** The plan with just the openings that it uses. */
    public ChainPlan withOpeningsNeeded(ChainPlan plan) {
        return plan.withOpenings(new Ledger(chain, plan).openingsNeeded());
    }

    @Override
    public List<Conflict> evidentConflicts() {
        Earliest earliest = new Earliest(chain, site -> true);
        List<Conflict> conflicts = new ArrayList<>();
        for (EquityRule rule : chain.equity()) {
            chain.needs().stream()
                    .filter(need -> Levels.exceeds(rule.minFill().value(), 0)
                            && need.arisen()[rule.point()] > 0
                            && earliest.goods(need.item(), need.site()) > rule.point())
                    .max(Comparator.comparingInt(need -> earliest.goods(need.item(), need.site())))
                    .ifPresent(need -> conflicts.add(rule.minFill()
                            .conflict(
                                    0,
                                    true,
                                    "no " + chain.items().get(need.item()) + " can reach "
                                            + chain.network().site(need.site()).label()
                                            + when(earliest.goods(need.item(), need.site())))));
        }
        for (Lot lot : chain.fleet()) {
            if (lot.amount() < 0 && earliest.vehicle(lot.kind(), lot.site()) > lot.point()) {
                conflicts.add(chain.withdrawal(lot)
                        .conflict(
                                0,
                                true,
                                "no " + chain.types().get(lot.kind()) + " can reach "
                                        + chain.network().site(lot.site()).label()
                                        + when(earliest.vehicle(lot.kind(), lot.site()))));
            }
        }
        return conflicts;
    }

    private String when(int earliest) {
        return earliest == Earliest.NEVER
                ? " within the horizon"
                : " before minute " + Numbers.plain(chain.clock().minute(earliest));
    }

    @Override
    public ChainPlan trimmed(ChainPlan plan) {
        return ChainTrimming.trimmed(chain, plan);
    }

    @Override
    public Map<String, List<Map<String, Object>>> writePlan(ChainPlan plan) {
        return ChainPlanTables.write(chain, plan);
    }

    @Override
    public ChainPlan readPlan(
            Map<String, List<Map<String, Object>>> tables, Faults faults, List<Violation> violations) {
        return ChainPlanTables.read(chain, tables, faults, violations);
    }

    @Override
    public Report report(ChainPlan plan) {
        return ChainReport.of(chain, plan);
    }

    @Override
    public List<Charge> charges(ChainPlan plan) {
        Evaluation found = check(plan);
        return List.of(
                Charge.overall("waiting", 0, found.levels()[0]),
                Charge.overall("opening cost", 1, found.measure("opening_cost")),
                Charge.overall("transport cost", 1, found.measure("transport_cost")));
    }

    @Override
    public ResidualInstance residual(Dataset data, Pins pins, Past past, boolean loose) {
        return new ChainResidual(data.withTable(PinTable.NAME, List.of()), this, pins, past, loose).residual();
    }

    @Override
    public List<Conflict> evidentConflicts(Dataset data, Pins pins, Past past) {
        return past.isEmpty()
                ? Stream.concat(evidentConflicts().stream(), ChainResidual.conflicts(chain, pins).stream())
                        .toList()
                : List.of();
    }

    @Override
    public Map<String, List<Map<String, Object>>> options() {
        return Map.of(
                "openings",
                chain.sitesWhere(Chain.Place::temporary).stream()
                        .flatMap(site -> IntStream.range(0, chain.clock().windows())
                                .mapToObj(window -> Dataset.row(
                                        "site",
                                        chain.network().site(site).id(),
                                        "minute",
                                        chain.clock().windowStart(window))))
                        .toList());
    }

    @Override
    public Network network() {
        return chain.network();
    }

    @Override
    public List<String> items() {
        return chain.items();
    }

    @Override
    public Rota rota(ChainPlan plan) {
        return ChainRota.of(chain, plan);
    }

    @Override
    public List<Rota.Supplied> supplied(ChainPlan plan) {
        return ChainRota.supplied(chain, plan);
    }

    @Override
    public List<Rota.Crossing> crossingsFrom(int type, int site, int step) {
        return chain.leaving(site).stream()
                .filter(leg -> leg.type() == type)
                .map(leg -> ChainRota.crossing(
                        chain, new ChainPlan.Trip(leg, leg.nextStart(step), 1, new double[items().size()])))
                .toList();
    }

    @Override
    public int step(double minute) {
        return chain.clock().pointsUp(minute);
    }

    @Override
    public double minute(int step) {
        return chain.clock().minute(step);
    }

    @Override
    public Dataset withdrawn(Dataset data, String type, int number, String site, double minute) {
        return data.withRow(
                Catalog.FLEET,
                Dataset.row("vehicle", type, "number", number, "site", site, "minute", minute, "count", -1));
    }

    @Override
    public Playout playout(ChainPlan plan) {
        return new ChainPlayout(chain, plan);
    }

    @Override
    public Set<Peril> perils() {
        return Peril.allBut(Peril.SCENARIO);
    }

    /** The difference in met share between the best and the worst served site, as a mean over the time points. */
    public double meanSiteGap(ChainPlan plan) {
        Ledger ledger = new Ledger(chain, plan);
        return Numbers.tidy(IntStream.rangeClosed(0, chain.last())
                .mapToDouble(point -> Ledger.spread(ledger.siteFills(point)))
                .average()
                .orElse(0));
    }
}
