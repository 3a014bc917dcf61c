package org.reliefplan.planner.solve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.api.Rules;
import org.reliefplan.constraints.rules.LimitRules;
import org.reliefplan.constraints.rules.RuleSet;
import org.reliefplan.constraints.rules.Ruled;
import org.reliefplan.constraints.rules.UserRules;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.limits.Limited;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.model.SolutionPool;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.replan.Committed;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.planner.process.ExactProcess;

/**
 * Solves a problem with limits on groups or a user's rules, which the models' own moves and bounds do not know.
 *
 * <p>It first solves without them. They only take plans away or make them worse, so those bounds hold. Then it pins away
 * what they object to and solves again, which gives plans but no bounds. Last, the search goes on from the best plan with
 * the rules in its score, while the exact method takes the limits as rows.
 */
final class RuleSolver<P> {
    private static final int MOST_DEPTH = 25;

    /** A run with a step limit cannot go by the clock. */
    private static final int REPEATABLE_DIVES = 4;

    /** So many dives in a row that lead nowhere new end the diving. */
    private static final int IDLE_DIVES = 12;

    private final Solvers solvers;
    private final Dataset data;
    private final Dataset plainData;
    private final String variant;
    private final SolutionPool<P> pool;
    private final Deadline deadline;
    private final @Nullable Limited<P> limited;
    private final Past past;
    private final RuleSet rules;
    private final SolutionPool<P> plain;
    private final Random random;
    private final Set<Set<Map<String, Object>>> tried = new HashSet<>();
    private volatile List<Map<String, Object>> bestPins = List.of();
    private volatile @Nullable FaultyInput ruleFault;
    private P latest;

    /** The exact method at work on the problem without the rules, while the search does the rest. */
    private ExactProcess.@Nullable Job bounding;

    RuleSolver(Solvers solvers, Dataset data, String variant, SolutionPool<P> pool, Deadline deadline) {
        this.solvers = solvers;
        this.data = data;
        this.variant = variant;
        this.pool = pool;
        this.deadline = deadline.orWhen(
                () -> ruleFault != null || (pool.proven() && !solvers.settings().repeatable()));
        Problem<P> problem = pool.problem();
        List<Rules> all = new ArrayList<>();
        if (problem instanceof Ruled<P> ruled) {
            all.addAll(UserRules.of(data));
            problem = ruled.inner();
        }
        limited = problem instanceof Limited<P> own ? own : null;
        if (limited != null) {
            all.add(0, new LimitRules(limited.quotas()));
            problem = limited.inner();
        }
        past = problem instanceof Committed<P> committed ? committed.past() : Past.NONE;
        plainData = Limited.without(data);
        rules = new RuleSet(data, all, problem.levelNames());
        plain = relaxation(problem);
        latest = problem.idlePlan();
        random = new Random(solvers.settings().seed());
    }

    /** A pool for a problem that has every plan of the whole, so that its proofs carry over. */
    private SolutionPool<P> relaxation(Problem<P> problem) {
        SolutionPool<P> relaxed = seeded(new SolutionPool<>(problem), List.of());
        relaxed.onBound(pool::prove);
        relaxed.onRefutation(pool::refute);
        return relaxed;
    }

    /** Has the pool start from the best plan, and hand on its own. */
    private SolutionPool<P> seeded(SolutionPool<P> own, List<Map<String, Object>> pins) {
        own.onPlan(found -> {
            try {
                if (pool.offerIfValid(found.plan())) {
                    bestPins = pins;
                }
            } catch (FaultyInput e) {
                // This may be a solver's thread, where no one would hear of it.
                ruleFault = e;
            }
        });
        if (pool.hasAnswer()) {
            own.offerIfValid(pool.best().plan());
        }
        return own;
    }

    void run() {
        double seconds = deadline.secondsLeft();
        Settings settings = solvers.settings();
        boolean byRows = limited != null
                && settings.exact()
                && past.isEmpty()
                && Provers.programOf(limited).isSmall();
        if (settings.search() && !settings.repeatable() && !byRows && !(plain.problem() instanceof Committed<P>)) {
            bounding = solvers.submit(plainData, variant, plain, deadline, false);
        }
        available().run(plainData, variant, plain, deadline.share(0.25));
        if (!settings.repeatable()
                && !deadline.passed()
                && (plain.hasAnswer()
                        ? isUntouched(plain.best())
                        : plain.refutation().isEmpty())) {
            available().run(plainData, variant, plain, deadline.share(0.8));
        }
        if (plain.hasAnswer()) {
            latest = plain.best().plan();
            dive(
                    byRows && !data.hasRules() ? 1 : Integer.MAX_VALUE,
                    Math.max(0.2, 0.05 * seconds),
                    deadline.share(settings.search() || byRows ? 0.55 : 0.9));
            finish(byRows);
            pool.noteConstructed();
            if (!pool.hasPlan()) {
                pool.miss(latest);
            }
        }
        if (bounding != null) {
            bounding.finish(deadline.orWhen(plain::proven));
        }
        FaultyInput fault = ruleFault;
        if (fault != null) {
            throw fault;
        }
    }

    /** A large problem needs the exact method's whole time for a bound, so the dives get it only after a proof. */
    private Solvers available() {
        if (bounding != null && plain.proven()) {
            bounding.finish(deadline.orWhen(plain::proven));
            bounding = null;
        }
        return bounding == null ? solvers : solvers.searchAlone();
    }

    private boolean isUntouched(Incumbent<P> found) {
        double[] rank = rules.rank(pool.problem().decisionTables(found.plan()), found.levels());
        return rank[0] == 0 && Arrays.equals(rank, 1, rank.length, found.levels(), 0, found.levels().length);
    }

    /** Each dive adds pins until the rules object to nothing more. Every other one starts from most of the best pins so far. */
    private void dive(int most, double secondsOfASolve, Deadline until) {
        int idle = 0;
        boolean repeatable = solvers.settings().repeatable();
        for (int dive = 0;
                dive < (repeatable ? Math.min(most, REPEATABLE_DIVES) : most) && idle < IDLE_DIVES && !until.passed();
                dive++) {
            int known = tried.size();
            List<Map<String, Object>> pins = dive % 2 == 0
                    ? List.of()
                    : bestPins.stream().filter(pin -> random.nextInt(3) > 0).toList();
            Optional<P> plan =
                    pins.isEmpty() ? Optional.of(plain.best().plan()) : solved(pins, until.atMost(secondsOfASolve));
            for (int depth = 0; depth < MOST_DEPTH && plan.isPresent() && !until.passed(); depth++) {
                pins = readable(Stream.concat(
                                pins.stream(),
                                rules
                                        .pinsAgainst(
                                                pool.problem().decisionTables(plan.get()),
                                                pool.problem().options(),
                                                dive == 0 ? null : random)
                                        .stream())
                        .distinct()
                        .toList());
                plan = pins.isEmpty() ? Optional.empty() : solved(pins, until.atMost(secondsOfASolve));
            }
            idle = tried.size() == known ? idle + 1 : 0;
        }
    }

    private Dataset with(List<Map<String, Object>> pins) {
        return plainData.withTable(
                PinTable.NAME,
                Stream.concat(plainData.rows(PinTable.NAME).stream(), pins.stream())
                        .toList());
    }

    /** Without those that the model refuses, such as one that contradicts a pin of the user's. */
    private List<Map<String, Object>> readable(List<Map<String, Object>> pins) {
        try {
            Models.read(with(pins));
            return pins;
        } catch (FaultyInput e) {
            int given = plainData.rows(PinTable.NAME).size();
            Set<Integer> refused = e.faults().stream()
                    .filter(fault -> fault.table().equals(PinTable.NAME))
                    .map(fault -> fault.row() - 1 - given)
                    .collect(Collectors.toSet());
            List<Map<String, Object>> kept = IntStream.range(0, pins.size())
                    .filter(row -> !refused.contains(row))
                    .mapToObj(pins::get)
                    .toList();
            return kept.size() == pins.size() ? List.of() : readable(kept);
        }
    }

    @SuppressWarnings("unchecked") // Pins do not change the plans' type.
    private Problem<P> pinned(List<Map<String, Object>> pins) {
        return (Problem<P>) Committed.of(with(pins), past).variant(variant);
    }

    /** Empty if these pins were tried before, or leave no plan. */
    private Optional<P> solved(List<Map<String, Object>> pins, Deadline until) {
        return tried.add(Set.copyOf(pins)) ? solvedAgain(pins, until) : Optional.empty();
    }

    private Optional<P> solvedAgain(List<Map<String, Object>> pins, Deadline until) {
        SolutionPool<P> own = seeded(new SolutionPool<>(pinned(pins)), pins);
        if (own.hasPlan() || own.problem().evidentConflicts().isEmpty()) {
            available().run(with(pins), variant, own, until);
        }
        latest = own.hasAnswer() ? own.best().plan() : latest;
        return Optional.of(latest).filter(plan -> own.hasAnswer());
    }

    private void finish(boolean byRows) {
        if (deadline.passed()) {
            return;
        }
        if (!bestPins.isEmpty() && !byRows) {
            solvedAgain(bestPins, deadline.share(0.45));
        }
        ExactProcess.Job job = !past.isEmpty() || bounding != null
                ? null
                : byRows
                        ? solvers.submit(
                                data,
                                variant,
                                relaxation(requireNonNull(limited)),
                                deadline,
                                !solvers.settings().search())
                        : plain.proven()
                                ? null
                                : solvers.submit(
                                        plainData,
                                        variant,
                                        plain,
                                        deadline,
                                        !solvers.settings().search());
        if (solvers.settings().search()) {
            // The moves would often propose what the pins rule out, so the search begins with them.
            if (!bestPins.isEmpty()) {
                search(bestPins, deadline.share(0.5));
            }
            search(List.of(), deadline);
        }
        if (job != null) {
            job.finish(deadline);
        }
    }

    private void search(List<Map<String, Object>> pins, Deadline until) {
        if (until.passed()) {
            return;
        }
        Solvers steered = solvers.steeredBy(rules);
        SolutionPool<P> ranked = seeded(steered.poolFor(pinned(pins)), pins);
        ranked.offerIfValid(latest);
        steered.run(with(pins), variant, ranked, until);
        latest = ranked.hasPlan() ? ranked.best().plan() : latest;
    }
}
