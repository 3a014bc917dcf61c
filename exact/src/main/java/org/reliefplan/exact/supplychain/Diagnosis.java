package org.reliefplan.exact.supplychain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Conflict;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Refutation;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.domain.supplychain.Chain;
import org.reliefplan.domain.supplychain.ChainPlan;
import org.reliefplan.domain.supplychain.EquityRule;
import org.reliefplan.domain.supplychain.Limit;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.exact.mip.Answer;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.programs.supplychain.ChainProgram;
import org.reliefplan.programs.supplychain.Scope;

/** Finds which limits rule out every plan, and how far each would have to give. */
final class Diagnosis {
    private static final double DIGITS = 1e4;
    private final Chain chain;
    private final Driver<ChainPlan> driver;
    /** The limits that call for action. The others only hinder it. */
    private final Set<Limit> demanding = new LinkedHashSet<>();

    Diagnosis(Chain chain, Driver<ChainPlan> driver) {
        this.chain = chain;
        this.driver = driver;
        chain.fleet().stream().filter(lot -> lot.amount() < 0).forEach(lot -> demanding.add(chain.withdrawal(lot)));
        chain.equity().stream()
                .map(EquityRule::minFill)
                .filter(fill -> fill.value() > 0)
                .forEach(demanding::add);
    }

    /** For an instance that is known to have no plan: names sets of limits that cannot all hold, and from which none can be spared. */
    void narrowDown() {
        ChainProgram program = new ChainProgram(chain, Scope.WHOLE.withElasticLimits());
        List<Limit> all = program.frame.slacks.keySet().stream()
                .sorted(Comparator.comparing(demanding::contains))
                .toList();
        report(
                (demanding.isEmpty() ? all : List.copyOf(demanding))
                        .stream()
                                .map(limit -> limit.conflict(Double.NaN, false, ""))
                                .toList(),
                false);
        List<Limit> hard = new ArrayList<>(all);
        List<Conflict> conflicts = new ArrayList<>();
        List<List<Limit>> sets = new ArrayList<>();
        while (!hard.isEmpty() && (sets.isEmpty() || isImpossible(program, hard))) {
            List<Limit> set = essential(program, List.of(), hard);
            sets.add(set);
            hard.remove(set.get(set.size() - 1));
        }
        for (List<Limit> set : sets) {
            for (int i = set.size() - 1; i >= 0; i--) {
                Limit limit = set.get(i);
                if (conflicts.stream()
                        .noneMatch(known -> known.table().equals(limit.table())
                                && known.row() == limit.row()
                                && known.column().equals(limit.column()))) {
                    List<Limit> others = Stream.concat(hard.stream(), set.stream())
                            .filter(other -> !other.equals(limit))
                            .toList();
                    Answer least = driver.backend()
                            .branch(
                                    held(program, others),
                                    slack(program, List.of(limit)),
                                    null,
                                    Mip.UNLIMITED,
                                    driver.deadline());
                    conflicts.add(conflict(limit, least.bound(), least.finished()));
                }
            }
        }
        report(conflicts, !driver.deadline().passed());
    }

    /** The part of the candidates that is needed to make {@code given} impossible, by halving; later ones are kept first. */
    private List<Limit> essential(ChainProgram program, List<Limit> given, List<Limit> candidates) {
        if (candidates.size() == 1) {
            return List.copyOf(candidates);
        }
        List<Limit> front = candidates.subList(0, candidates.size() / 2);
        List<Limit> back = candidates.subList(front.size(), candidates.size());
        if (isImpossible(program, joined(given, back))) {
            return essential(program, given, back);
        }
        List<Limit> fromFront = essential(program, joined(given, back), front);
        return isImpossible(program, joined(given, fromFront))
                ? fromFront
                : joined(fromFront, essential(program, joined(given, fromFront), back));
    }

    private static List<Limit> joined(List<Limit> some, List<Limit> more) {
        return Stream.concat(some.stream(), more.stream()).toList();
    }

    private boolean isImpossible(ChainProgram program, List<Limit> hard) {
        return driver.backend()
                        .branch(held(program, hard), new Expression(), null, Mip.UNLIMITED, driver.deadline())
                        .bound()
                == Double.POSITIVE_INFINITY;
    }

    /** For an instance too large to branch on. Returns whether the relaxation alone shows that there is no plan. */
    boolean byRelaxation(Deadline deadline) {
        if (!driver.alone()) {
            awaitSearch(deadline.share(0.25));
        }
        if (deadline.passed() || demanding.isEmpty()) {
            return false;
        }
        ChainProgram program =
                new ChainProgram(chain, Scope.WHOLE.withItemsPooled().withElasticLimits());
        List<Limit> suspects =
                demanding.stream().filter(program.frame.slacks::containsKey).toList();
        Mip mip = held(
                program,
                program.frame.slacks.keySet().stream()
                        .filter(limit -> !demanding.contains(limit))
                        .toList());
        if (driver.backend()
                        .approximate(mip, slack(program, suspects), 1e-4, deadline)
                        .bound()
                <= 1 / DIGITS) {
            return false;
        }
        report(
                suspects.stream()
                        .map(limit -> limit.conflict(Double.NaN, false, ""))
                        .toList(),
                false);
        List<Conflict> alone = new ArrayList<>();
        for (int i = 0; i < suspects.size(); i++) {
            double bound = driver.backend()
                    .approximate(
                            mip,
                            slack(program, List.of(suspects.get(i))),
                            1e-5,
                            driver.deadline().share(0.95 / (suspects.size() - i)))
                    .bound();
            if (bound > 1 / DIGITS) {
                alone.add(conflict(suspects.get(i), bound, false));
            }
        }
        if (!alone.isEmpty()) {
            report(alone, true);
        }
        return true;
    }

    private static void awaitSearch(Deadline until) {
        while (!until.passed()) {
            java.util.concurrent.locks.LockSupport.parkNanos(20_000_000);
        }
    }

    private static Mip held(ChainProgram program, List<Limit> hard) {
        Mip mip = program.mip().copy();
        hard.forEach(limit -> mip.restrict(requireNonNull(program.frame.slacks.get(limit)), 0, 0));
        return mip;
    }

    private static Expression slack(ChainProgram program, List<Limit> limits) {
        Expression sum = new Expression();
        limits.forEach(limit -> sum.plus(requireNonNull(program.frame.slacks.get(limit)), 1));
        return sum;
    }

    /** Rounded so that the statement stays true: away from the given value if it is reached, and else towards it. */
    private Conflict conflict(Limit limit, double slack, boolean reached) {
        if (!Double.isFinite(slack) || slack <= 0) {
            return limit.conflict(Double.NaN, false, "");
        }
        double steps = reached ? Math.ceil(slack * DIGITS - Tolerances.UNREPORTED) : Math.floor(slack * DIGITS);
        boolean lowered = demanding.contains(limit) && limit.value() > 0;
        return limit.conflict(
                Numbers.tidy(lowered ? Math.max(0, limit.value() - steps / DIGITS) : limit.value() + steps / DIGITS),
                reached,
                "");
    }

    private void report(List<Conflict> conflicts, boolean complete) {
        driver.pool().refute(new Refutation(conflicts, complete));
    }
}
