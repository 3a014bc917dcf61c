package org.reliefplan.constraints.supplychain;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.solution.cloner.SolutionCloner;
import ai.timefold.solver.core.api.domain.valuerange.CountableValueRange;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.Draft;
import org.reliefplan.constraints.engine.DraftSlot;
import org.reliefplan.constraints.engine.DraftedSolution;
import org.reliefplan.constraints.engine.OpenRange;
import org.reliefplan.constraints.engine.Round;
import org.reliefplan.constraints.location.FacilityOpening;
import org.reliefplan.domain.supplychain.Chain;
import org.reliefplan.domain.supplychain.ChainPlan;
import org.reliefplan.domain.supplychain.Leg;
import org.reliefplan.domain.supplychain.Lot;

/** A {@link FacilityOpening} for each temporary site and window, slots for {@link VehicleTrip}s, and the {@link Allotment}s. */
@PlanningSolution(solutionCloner = ChainSolution.Cloner.class)
public class ChainSolution implements DraftedSolution<Schedule, ChainPlan> {
    static final List<Class<?>> ENTITIES =
            List.of(FacilityOpening.class, VehicleTrip.class, Allotment.class, DraftSlot.class);
    private final Round<Schedule> round;

    @ProblemFactProperty
    private final ChainFacts facts;

    @PlanningEntityCollectionProperty
    private final List<FacilityOpening> openings = new ArrayList<>();

    @PlanningEntityCollectionProperty
    private final List<VehicleTrip> moves = new ArrayList<>();

    @PlanningEntityCollectionProperty
    private final List<Allotment> allotments = new ArrayList<>();

    @PlanningEntityProperty
    private final DraftSlot slot;

    @PlanningScore(bendableHardLevelsSize = 1, bendableSoftLevelsSize = 3)
    private @Nullable BendableLongScore score;

    ChainSolution(ChainFacts facts, Round<Schedule> round) {
        this.facts = facts;
        this.round = round;
        slot = round.newSlot();
        for (int site : facts.chain.sitesWhere(Chain.Place::temporary)) {
            IntStream.range(0, facts.chain.clock().windows())
                    .forEach(window -> openings.add(new FacilityOpening(site, window, null)));
        }
        IntStream.range(0, ChainMoves.slotsFor(round.start())).forEach(each -> moves.add(new VehicleTrip(null)));
        IntStream.range(Allotment.VEHICLES, facts.needs.length)
                .forEach(subject -> allotments.add(new Allotment(subject, List.of())));
        follow(round.start().contents(), (entity, variable, setter) -> setter.run());
    }

    private ChainSolution(ChainSolution original) {
        facts = original.facts;
        round = original.round;
        slot = original.slot.copy();
        score = original.score;
        original.openings.forEach(each -> openings.add(each.copy()));
        original.moves.forEach(each -> moves.add(new VehicleTrip(each.getTrip())));
        original.allotments.forEach(each -> allotments.add(new Allotment(each.subject(), each.lots())));
    }

    /** Much quicker than cloning by reflection. */
    public static final class Cloner implements SolutionCloner<ChainSolution> {
        @Override
        public ChainSolution cloneSolution(ChainSolution original) {
            return new ChainSolution(original);
        }
    }

    @ValueRangeProvider(id = "sizes")
    public List<Integer> getSizes() {
        return List.of(0);
    }

    @ValueRangeProvider(id = "trips")
    public CountableValueRange<ChainPlan.Trip> getTrips() {
        return new OpenRange<>(new ChainPlan.Trip(new Leg(-1, 0, 0, 0, 0, 1, 1, true, 0, 0), 0, 0, new double[0]));
    }

    @ValueRangeProvider(id = "shares")
    public CountableValueRange<Allotment.Shares> getShares() {
        return new OpenRange<>(new Allotment.Shares(List.of()));
    }

    @ValueRangeProvider(id = "drafts")
    public CountableValueRange<Draft> getDrafts() {
        return new OpenRange<>(slot.getDraft());
    }

    @Override
    public Round<Schedule> round() {
        return round;
    }

    @Override
    public DraftSlot slot() {
        return slot;
    }

    @Override
    public BendableLongScore score() {
        return requireNonNull(score);
    }

    @Override
    public void listChanges(Schedule from, Schedule to, Changes changes) {
        follow(to.contents(), changes);
    }

    private void follow(Schedule.Contents contents, Changes changes) {
        openings.forEach(opening -> opening.listChange(
                contents.openings().contains(new ChainPlan.Opening(opening.site(), opening.occasion())), changes));
        for (int i = 0; i < moves.size(); i++) {
            VehicleTrip move = moves.get(i);
            ChainPlan.Trip trip = i < contents.trips().size() ? contents.trips().get(i) : null;
            if (!Objects.equals(trip, move.getTrip())) {
                changes.add(move, "trip", () -> move.setTrip(trip));
            }
        }
        for (Allotment allotment : allotments) {
            List<Lot> lots =
                    switch (allotment.subject()) {
                        case Allotment.GOODS -> contents.goods();
                        case Allotment.VEHICLES -> contents.vehicles();
                        default -> contents.deliveries().get(allotment.subject());
                    };
            if (!lots.equals(allotment.lots())) {
                changes.add(allotment, "shares", () -> allotment.setShares(new Allotment.Shares(lots)));
            }
        }
    }

    @Override
    public ChainPlan plan() {
        Function<IntPredicate, List<Lot>> lots = subject -> allotments.stream()
                .filter(each -> subject.test(each.subject()))
                .flatMap(each -> each.lots().stream())
                .toList();
        return new ChainPlan(
                openings.stream()
                        .filter(FacilityOpening::isOpen)
                        .map(opening -> new ChainPlan.Opening(opening.site(), opening.occasion()))
                        .toList(),
                lots.apply(subject -> subject == Allotment.GOODS),
                lots.apply(subject -> subject == Allotment.VEHICLES),
                ChainPlan.Trip.merged(moves.stream()
                        .filter(move -> move.getTrip() != null)
                        .map(VehicleTrip::made)
                        .toList()),
                lots.apply(subject -> subject >= 0));
    }
}
