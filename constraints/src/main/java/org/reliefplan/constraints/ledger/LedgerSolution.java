package org.reliefplan.constraints.ledger;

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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.Draft;
import org.reliefplan.constraints.engine.DraftSlot;
import org.reliefplan.constraints.engine.DraftedSolution;
import org.reliefplan.constraints.engine.OpenRange;
import org.reliefplan.constraints.engine.Round;
import org.reliefplan.constraints.location.FacilityOpening;

/** A {@link FacilityOpening} for each site that can open, and {@link Share}s for all else. */
@PlanningSolution(solutionCloner = LedgerSolution.Cloner.class)
public class LedgerSolution implements DraftedSolution<Allocation, Object> {
    static final List<Class<?>> ENTITIES = List.of(FacilityOpening.class, Share.class, DraftSlot.class);

    private static final int SHARES = 128;

    private final Round<Allocation> round;

    @ProblemFactProperty
    private final Facts facts;

    @PlanningEntityCollectionProperty
    private final List<FacilityOpening> openings = new ArrayList<>();

    @PlanningEntityCollectionProperty
    private final List<Share> shares = new ArrayList<>();

    @PlanningEntityProperty
    private final DraftSlot slot;

    @PlanningScore(bendableHardLevelsSize = 1, bendableSoftLevelsSize = 4)
    private @Nullable BendableLongScore score;

    LedgerSolution(Facts facts, Round<Allocation> round) {
        this.facts = facts;
        this.round = round;
        slot = round.newSlot();
        facts.slots.forEach(each -> openings.add(new FacilityOpening(each.site(), each.occasion(), null)));
        IntStream.range(0, Math.min(SHARES, 1 + facts.books.variables() / 50))
                .forEach(each -> shares.add(new Share(List.of())));
        listChanges(round.start(), round.start(), (entity, variable, setter) -> setter.run());
    }

    private LedgerSolution(LedgerSolution original) {
        facts = original.facts;
        round = original.round;
        slot = original.slot.copy();
        score = original.score;
        original.openings.forEach(each -> openings.add(each.copy()));
        original.shares.forEach(each -> shares.add(new Share(each.list())));
    }

    /** Much quicker than cloning by reflection. */
    public static final class Cloner implements SolutionCloner<LedgerSolution> {
        @Override
        public LedgerSolution cloneSolution(LedgerSolution original) {
            return new LedgerSolution(original);
        }
    }

    @ValueRangeProvider(id = "sizes")
    public List<Integer> getSizes() {
        return IntStream.range(
                        0,
                        facts.slots.stream()
                                .mapToInt(each -> each.variables().length)
                                .max()
                                .orElse(1))
                .boxed()
                .toList();
    }

    @ValueRangeProvider(id = "postings")
    public CountableValueRange<Share.Postings> getPostings() {
        return new OpenRange<>(new Share.Postings(List.of()));
    }

    @ValueRangeProvider(id = "drafts")
    public CountableValueRange<Draft> getDrafts() {
        return new OpenRange<>(slot.getDraft());
    }

    @Override
    public Round<Allocation> round() {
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
    public final void listChanges(Allocation from, Allocation to, Changes changes) {
        Map<Integer, Integer> sizes = new HashMap<>();
        List<List<Posting>> parts =
                shares.stream().<List<Posting>>map(share -> new ArrayList<>()).toList();
        for (Posting posting : to.postings()) {
            int[] opening = facts.openingOf.get(posting.variable());
            if (opening == null) {
                parts.get((int) ((long) posting.variable() * parts.size() / facts.books.variables()))
                        .add(posting);
            } else {
                sizes.put(opening[0], opening[1]);
            }
        }
        for (int each = 0; each < openings.size(); each++) {
            FacilityOpening opening = openings.get(each);
            Integer size = sizes.get(each);
            if (!Objects.equals(size, opening.getSize())) {
                changes.add(opening, "size", () -> opening.setSize(size));
            }
        }
        for (int each = 0; each < shares.size(); each++) {
            Share share = shares.get(each);
            List<Posting> part = parts.get(each);
            if (!part.equals(share.list())) {
                changes.add(share, "postings", () -> share.setPostings(new Share.Postings(part)));
            }
        }
    }

    @Override
    public Object plan() {
        return facts.books.plan(Stream.concat(
                        openings.stream().filter(FacilityOpening::isOpen).map(facts::posting),
                        shares.stream().flatMap(share -> share.list().stream()))
                .toList());
    }
}
