package org.reliefplan.domain.replan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.convoy.ConvoyModel;
import org.reliefplan.domain.distribution.DistributionModel;
import org.reliefplan.domain.distribution.DistributionProblem;
import org.reliefplan.domain.lastmile.LastMileProblem;
import org.reliefplan.domain.model.Charge;
import org.reliefplan.domain.model.Conflict;
import org.reliefplan.domain.model.Evaluation;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.pins.Pin;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.pins.Pins;
import org.reliefplan.domain.recovery.RecoveryModel;
import org.reliefplan.domain.recovery.RecoveryPlan;
import org.reliefplan.domain.recovery.RecoveryProblem;
import org.reliefplan.domain.supplychain.ChainTables;
import org.reliefplan.domain.supplychain.SupplyChainModel;
import org.reliefplan.domain.supplychain.SupplyChainProblem;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Row;
import org.reliefplan.domain.table.Sheets;

/** A problem with decisions that its own solvers know nothing of. They are given its {@link Rest} instead. */
public record Committed<P>(Problem<P> inner, Dataset data, Pins pins, Past past) implements Problem<P> {
    /** The models whose pins are handled here, with the decisions that they make. */
    private static final Map<String, List<Pin.Decision>> DECISIONS = Map.of(
            DistributionModel.NAME,
            List.of(Pin.Decision.MOVE, Pin.Decision.OTHER_MOVES),
            ConvoyModel.NAME,
            List.of(Pin.Decision.MOVE, Pin.Decision.OTHER_MOVES),
            RecoveryModel.NAME,
            List.of(Pin.Decision.REPAIR, Pin.Decision.MOVE),
            SupplyChainModel.NAME,
            List.of(Pin.Decision.OPENING, Pin.Decision.MOVE, Pin.Decision.OTHER_MOVES));

    /** The model's own problem, where nothing is decided. */
    public static Problem<?> of(Dataset data, Past past) {
        Problem<?> problem = Models.read(data);
        if (past.isEmpty() && !handlesPins(data)) {
            return problem;
        }
        Faults faults = new Faults("");
        return new Committed<>(
                problem,
                data,
                pins(
                        data.model(),
                        Models.readTables(
                                data, Models.named(data.model(), faults).tables(), faults),
                        faults),
                past);
    }

    /** Also reports their faults. A model that handles its pins itself has none here. */
    public static Pins pins(String model, Sheets sheets, Faults faults) {
        Sheets own = DECISIONS.containsKey(model) && sheets.has(PinTable.NAME) ? sheets : new Sheets(Map.of());
        Network network = new Network(own, new Faults(""));
        Pins pins = new Pins(
                own, network, faults, DECISIONS.getOrDefault(model, List.of()).toArray(Pin.Decision[]::new));
        for (Pin pin : List.copyOf(pins.all())) {
            if (pin.decision() == Pin.Decision.OPENING) {
                if (!own.rows(Catalog.SITES).get(pin.site()).flag(ChainTables.TEMPORARY)) {
                    pins.ignore(pin, PinTable.SITE, "is not temporary", faults);
                }
            } else if (pin.row().has(PinTable.LINK) && !namesItsLink(pin, own)) {
                faults.error(pin.row(), PinTable.LINK, "that row of links does not join these two sites");
            } else if (pin.decision() != Pin.Decision.OTHER_MOVES
                    && Pins.require(pin, faults, PinTable.FROM, PinTable.TO)
                    && pin.forces()) {
                if (own.has(Catalog.LINKS)
                        && network.between(pin.from(), pin.to()).isEmpty()
                        && (pin.decision() == Pin.Decision.MOVE
                                || network.between(pin.to(), pin.from()).isEmpty())) {
                    faults.error(pin.row(), PinTable.TO, "no open link runs there, so this cannot be forced");
                } else if (pin.decision() == Pin.Decision.MOVE && model.equals(RecoveryModel.NAME)) {
                    faults.error(pin.row(), PinTable.PIN, "aid has no least amount, so a flow can only be forbidden");
                } else if (pin.decision() == Pin.Decision.MOVE) {
                    Pins.require(pin, faults, PinTable.VEHICLE);
                }
            }
        }
        if (model.equals(RecoveryModel.NAME)) {
            pins.warnOfMinutes(faults);
        }
        return pins;
    }

    static boolean handlesPins(Dataset data) {
        return !data.rows(PinTable.NAME).isEmpty() && DECISIONS.containsKey(data.model());
    }

    private static boolean namesItsLink(Pin pin, Sheets sheets) {
        return sheets.rows(Catalog.LINKS).stream()
                .anyMatch(link ->
                        pin.covers(PinTable.LINK, link.position()) && ends(link).equals(ends(pin.row())));
    }

    private static Set<String> ends(Row row) {
        return Set.copyOf(List.of(row.text(Catalog.FROM), row.text(Catalog.TO)));
    }

    /**
     * Where the pins cannot be put exactly, a {@code loose} rest leaves those out, and gives bounds. The other keeps them
     * in one particular way, and gives plans.
     */
    public Rest rest(boolean loose) {
        Dataset plain = data.withTable(PinTable.NAME, List.of());
        if (inner instanceof RecoveryProblem recovery) {
            return RepairRest.of(plain, recovery, pins);
        }
        if (inner instanceof SupplyChainProblem chain) {
            return new ChainRest(plain, chain, pins, past, loose).rest();
        }
        if (inner instanceof LastMileProblem lastMile) {
            return RouteRest.of(data, lastMile, past);
        }
        return new TransportRest(plain, pins, past, loose).rest();
    }

    @Override
    public List<String> levelNames() {
        return inner.levelNames();
    }

    @Override
    public Evaluation check(P plan) {
        Evaluation found = inner.check(plan);
        List<Violation> violations = new ArrayList<>(found.violations());
        pins.check(() -> writePlan(plan), violations);
        if (!past.isEmpty()
                && violations.isEmpty()
                && !PlanChanges.between(
                                pastAsWritten(),
                                Past.of(data, writePlan(plan), past.now()).tables())
                        .stream()
                        .allMatch(change ->
                                "openings".equals(change.get("table")) && "added".equals(change.get("change")))) {
            violations.add(Violation.overall("now", 1, "the plan differs from the earlier one before now"));
        }
        return new Evaluation(found.levels(), found.measures(), violations);
    }

    private Map<String, List<Map<String, Object>>> pastAsWritten() {
        return Past.of(data, writePlan(readPlan(past.tables(), new Faults(""), new ArrayList<>())), past.now())
                .tables();
    }

    @Override
    public P idlePlan() {
        return inner.idlePlan();
    }

    @Override
    public List<Conflict> evidentConflicts() {
        return inner instanceof RecoveryProblem recovery
                ? RepairRest.conflicts(data, recovery, pins)
                : inner instanceof SupplyChainProblem chain && past.isEmpty()
                        ? Stream.concat(
                                        inner.evidentConflicts().stream(),
                                        ChainRest.conflicts(chain.chain(), pins).stream())
                                .toList()
                        : inner instanceof DistributionProblem distribution
                                ? TransportRest.conflicts(distribution, pins)
                                : List.of();
    }

    /** Trimming knows no pins, so it is undone where it breaks one. */
    @Override
    public P trimmed(P plan) {
        P lean = inner.trimmed(plan);
        return check(lean).valid() ? lean : plan;
    }

    @Override
    public Map<String, List<Map<String, Object>>> writePlan(P plan) {
        return inner.writePlan(plan);
    }

    @Override
    public P readPlan(Map<String, List<Map<String, Object>>> tables, Faults faults, List<Violation> violations) {
        return inner.readPlan(tables, faults, violations);
    }

    @Override
    public Report report(P plan) {
        return inner instanceof RecoveryProblem recovery
                ? recovery.report((RecoveryPlan) plan, pins)
                : inner.report(plan);
    }

    @Override
    public Problem<P> variant(String name) {
        return new Committed<>(inner.variant(name), data, pins, past);
    }

    @Override
    public List<Charge> charges(P plan) {
        return inner.charges(plan);
    }
}
