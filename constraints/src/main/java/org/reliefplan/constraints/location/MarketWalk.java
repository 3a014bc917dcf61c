package org.reliefplan.constraints.location;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.constraints.engine.Decisions;
import org.reliefplan.constraints.engine.Heat;
import org.reliefplan.constraints.engine.SearchBudget;
import org.reliefplan.constraints.engine.Steering;
import org.reliefplan.constraints.walk.Walk;
import org.reliefplan.constraints.walk.WalkDraft;
import org.reliefplan.domain.graph.Sorting;
import org.reliefplan.domain.location.Facility;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.location.Market;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.numeric.Tolerances;

/**
 * The walk of the models that serve a site whole. Where the fewest centres are wanted, the first part of each round
 * goes to a {@link Squeeze}, and the last to travel.
 */
public final class MarketWalk implements Walk<SitingPlan> {
    private static final int LARGE = 3000;
    private static final int SQUEEZES_OF_A_MOVE = 2000;

    private final Market market;
    private final boolean fewest;
    private final SearchBudget budget;
    private final Random random;

    private final Openings openings;
    private final Clusters at;
    private final ClusterSteps steps;
    private final @Nullable Interchange interchange;
    private final Squeeze squeeze;
    private final @Nullable PricedOpenings priced;
    private final double beyondReach;
    private final double truePrice;
    private final double meanDemand;
    private double hot = 1;
    private boolean squeezing;

    /** A change of facilities costs the more, the more customers each has. */
    private int stepsToAChange = 1;

    /** Whether this round keeps to the facilities that it began with. */
    private boolean assigning;

    /** Of the plans that serve all who can be served. */
    private double leastCost = Double.POSITIVE_INFINITY;

    private @Nullable WalkDraft<SitingPlan> lastValid;

    private record State(int[] sizes, int[] servedBy) {}

    public MarketWalk(Market market, boolean fewest, SearchBudget budget) {
        this.market = market;
        this.fewest = fewest;
        this.budget = budget;
        random = budget.random();

        openings = new Openings(market);
        at = new Clusters(market);
        steps = new ClusterSteps(at, openings, random);
        interchange = !fewest && Interchange.suits(market) ? new Interchange(at, openings, random) : null;
        squeeze = new Squeeze(at, openings, random);
        priced = !fewest && interchange == null && PricedOpenings.suits(market) ? new PricedOpenings(market) : null;
        beyondReach = market.beyondReach();
        truePrice = at.unservedPrice;
        meanDemand = DoubleStream.of(market.demand()).average().orElse(1);
    }

    @Override
    public void begin(int round, Consumer<WalkDraft<SitingPlan>> found) {
        aimAtCost();
        double room = market.facilities().list().stream()
                .mapToDouble(Facility::largest)
                .average()
                .orElse(1);
        double wanted = fewest
                ? Double.POSITIVE_INFINITY
                : market.facilities().list().stream()
                                .anyMatch(facility -> facility.sizes().stream().anyMatch(size -> size.openCost() > 0))
                        ? 1 + 1.3 * meanDemand * at.demand.length / room
                        : Double.POSITIVE_INFINITY;
        Optional<int[]> promising = priced == null || Double.isInfinite(leastCost) || round % 6 == 0
                ? Optional.empty()
                : priced.next(leastCost, budget.deadline());
        assigning = promising.isPresent();
        settleAll(promising.orElseGet(() -> openings.filled(
                round == 0 && !market.isComplete() ? market.spread() : openings.shuffled(random), wanted)));
        if (fewest) {
            closeAllThatAreSpare();
        } else if (isLarge()) {
            mend();
        }
        steps.forgetChoices();
        at.overloadPrice =
                Tolerances.positive(at.cost() / Tolerances.positive(meanDemand * at.demand.length - at.unserved()));
        if (openings.excess(at.sizes) == 0) {
            WalkDraft<SitingPlan> first = draft(at.sizes, at.servedBy);
            found.accept(first);
            restore(first);
            for (int pass = 0; pass < 3 && !fewest && !budget.deadline().passed(); pass++) {
                Optional.ofNullable(walk(0)).ifPresent(found);
            }
        }
    }

    /** Whether there is time for only one round, of short moves. */
    private boolean isLarge() {
        return at.demand.length > LARGE;
    }

    /** One pass, the emptiest first, which leaves the squeezing far less to do. */
    private void closeAllThatAreSpare() {
        int open = at.openCount();
        for (int place : Sorting.ascending(at.sizes.length, each -> at.load[each])) {
            Openings.Change change = new Openings.Change(place, Openings.CLOSED, -1, Openings.CLOSED);
            if (at.isOpen(place)
                    && !openings.facilities.get(place).forced()
                    && open > openings.facilities.leastOpen()) {
                double unserved = at.unserved();
                steps.apply(change);
                if (at.fits() && at.unserved() <= unserved + Tolerances.FEASIBILITY) {
                    at.journal.commit();
                    open--;
                } else {
                    at.journal.undoTo(0);
                }
            }
        }
        at.recount();
    }

    /** The largest customers first, each where it costs the least. */
    private void settleAll(int[] sizes) {
        int[] none = new int[at.demand.length];
        Arrays.fill(none, Clusters.NONE);
        at.take(sizes, none);
        at.overloadPrice = 1e9 * truePrice;
        IntStream.of(Sorting.ascending(none.length, customer -> -at.demand[customer]))
                .forEach(steps::settle);
        at.recount();
    }

    @Override
    public Decisions<SitingPlan> decisions() {
        return openings.decisions(((State) requireNonNull(lastValid).state()).sizes, sizes -> {
            settleAll(sizes);
            return Optional.of(plan(at.sizes, at.servedBy));
        });
    }

    private SitingPlan plan(int[] sizes, int[] servedBy) {
        return SitingPlan.of(
                openings.listed(sizes),
                IntStream.range(0, servedBy.length)
                        .filter(customer -> servedBy[customer] != Clusters.NONE)
                        .mapToObj(customer -> Flow.assignment(
                                market.facilities().get(servedBy[customer]).site(),
                                market.sites()[customer],
                                market.demand()[customer]))
                        .toList());
    }

    @Override
    public Steering steering() {
        return fewest ? Steering.of(truePrice, truePrice * meanDemand / 10, 1) : Steering.of(truePrice, 1);
    }

    @Override
    public @Nullable WalkDraft<SitingPlan> step() {
        if (at.demand.length == 0 || lastValid == null) {
            return null;
        }
        restore(lastValid);
        double usual = at.overloadPrice;
        at.overloadPrice = 1e3 * truePrice;
        steps.changeOnce();
        at.overloadPrice = usual;
        at.journal.commit();
        if (!at.fits()) {
            return null;
        }
        WalkDraft<SitingPlan> made = draft(at.sizes, at.servedBy);
        restore(made);
        return made;
    }

    private void aimAtCost() {
        squeezing = false;

        steps.recounts = !fewest;
    }

    private WalkDraft<SitingPlan> draft(int[] sizes, int[] servedBy) {
        double unserved = 0;
        double cost = 0;
        int open = 0;
        for (int customer = 0; customer < servedBy.length; customer++) {
            unserved += servedBy[customer] == Clusters.NONE ? at.demand[customer] : 0;
            cost += servedBy[customer] == Clusters.NONE ? 0 : market.cost(customer, servedBy[customer]);
        }
        for (int place = 0; place < sizes.length; place++) {
            open += sizes[place] == Openings.CLOSED ? 0 : 1;
            cost += sizes[place] == Openings.CLOSED
                    ? 0
                    : market.facilities().get(place).sizes().get(sizes[place]).openCost();
        }
        leastCost = unserved <= beyondReach + Tolerances.FEASIBILITY ? Math.min(leastCost, cost) : leastCost;
        double guide = cost
                + truePrice * (unserved - beyondReach)
                + (fewest ? steering().rate(1) * open : 0);
        lastValid = new WalkDraft<>(
                plan(sizes, servedBy),
                fewest ? new double[] {unserved, open, cost} : new double[] {unserved, cost},
                Math.max(0, guide),
                new State(sizes.clone(), servedBy.clone()));
        return lastValid;
    }

    @Override
    public @Nullable WalkDraft<SitingPlan> walk(double temperature) {
        if (at.demand.length == 0 || lastValid == null) {
            return null;
        }
        if (interchange != null) {
            return swap(interchange, temperature);
        }
        if (fewest && temperature > hot / 7) {
            return squeezed(squeeze, lastValid);
        }
        if (squeezing) {
            restore(lastValid);
        }
        double least = Double.POSITIVE_INFINITY;
        stepsToAChange = Math.max(
                Math.max(12, Math.min(400, at.demand.length / 2)),
                isLarge() ? 10 * at.demand.length / Math.max(1, at.openCount()) : 0);
        int sweeps = Math.max(3, Math.min(30, 200_000 / at.demand.length));
        at.recount();
        for (int sweep = 0; sweep < sweeps && !budget.deadline().passed(); sweep++) {
            boolean fitted = false;
            for (int step = 0; step < 3 * at.demand.length; step++) {
                if ((step(temperature) || step == 0) && at.fits()) {
                    fitted = true;
                    if (at.price() < least - Tolerances.ROUNDING) {
                        least = at.price();
                        at.keep();
                    }
                }
            }
            at.overloadPrice = Math.max(
                    Tolerances.NEGLIGIBLE,
                    Math.min(1e3 * truePrice, at.overloadPrice * (fitted ? 0.85 : Math.pow(1.05, 30.0 / sweeps))));
        }
        if (Double.isFinite(least)) {
            return draft(at.keptSizes, at.keptServedBy);
        }
        if (!isLarge()) {
            return null;
        }
        mend();
        return at.fits() ? draft(at.sizes, at.servedBy) : null;
    }

    /** Among hundreds of facilities some are always overfull. They shed customers, for whom chains then make room. */
    private void mend() {
        double usual = at.overloadPrice;
        at.overloadPrice = 1e9 * truePrice;
        IntStream.range(0, at.sizes.length)
                .filter(place -> at.overload(place, 0) > 0)
                .forEach(steps::shed);
        at.overloadPrice = usual;
        at.recount();
        squeeze.begin();
    }

    private boolean step(double temperature) {
        int draw = random.nextInt(stepsToAChange);
        return (assigning || draw > 3)
                ? steps.moveCustomer(temperature)
                : draw == 0 ? steps.changeOpenings(temperature) : steps.relocate(temperature);
    }

    private @Nullable WalkDraft<SitingPlan> swap(Interchange swaps, double temperature) {
        int[] best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int step = 0; step < 3 * at.sizes.length; step++) {
            if (swaps.step(temperature) && swaps.price() < least) {
                least = swaps.price();
                best = swaps.sizes.clone();
            }
        }
        if (best == null) {
            return null;
        }
        int[] last = swaps.sizes.clone();
        swaps.take(best);
        WalkDraft<SitingPlan> made = draft(best, swaps.nearest);
        swaps.take(last);
        return made;
    }

    /** Looks for a plan with one centre fewer than the last valid one, or for more of the unserved. */
    private @Nullable WalkDraft<SitingPlan> squeezed(Squeeze search, WalkDraft<SitingPlan> valid) {
        if (!squeezing) {
            restore(valid);
            squeezing = true;
            search.begin();
        }
        double unserved = valid.ranking()[0];
        double open = valid.ranking()[1];
        boolean found = false;
        int count = Math.min(SQUEEZES_OF_A_MOVE, 10 * at.demand.length);
        for (int step = 0; step < count && (step % 64 != 0 || !budget.deadline().passed()); step++) {
            boolean better = at.unserved() < unserved - Tolerances.FEASIBILITY;
            if (at.unserved() > unserved + Tolerances.FEASIBILITY) {
                if (search.servesAll()) {
                    break;
                }
                search.step(false);
            } else if (better || at.openCount() < open) {
                found = true;
                at.keep();
                unserved = at.unserved();
                open = at.openCount();
            } else if (!search.servesAll() && !found && step < count / 2) {
                search.step(at.openCount() < openings.facilities.mostOpen());
            } else if (!search.closeOne()) {
                break;
            }
        }
        return found ? draft(at.keptSizes, at.keptServedBy) : null;
    }

    @Override
    public void restore(WalkDraft<SitingPlan> draft) {
        State state = (State) draft.state();
        if (squeezing) {
            at.overloadPrice = Tolerances.positive(draft.ranking()[2] / meanDemand / at.demand.length);
        }
        aimAtCost();
        at.take(state.sizes, state.servedBy);
        steps.forgetChoices();
        lastValid = draft;
        if (interchange != null) {
            interchange.take(state.sizes);
        }
    }

    @Override
    public @Nullable WalkDraft<SitingPlan> adopt(SitingPlan plan) {
        int[] sizes = openings.sizesOf(plan);
        int[] servedBy = new int[at.demand.length];

        Arrays.fill(servedBy, Clusters.NONE);
        int[] places = market.facilities().placeOfSite();

        plan.flows().forEach(flow -> servedBy[Arrays.binarySearch(market.sites(), flow.to())] = places[flow.from()]);
        if (IntStream.range(0, servedBy.length)
                .anyMatch(customer -> servedBy[customer] != Clusters.NONE
                        && Double.isInfinite(market.cost(customer, servedBy[customer])))) {
            // A plan from elsewhere may use a pair that is not listed.
            return null;
        }
        WalkDraft<SitingPlan> taken = draft(sizes, servedBy);
        restore(taken);
        return taken;
    }

    @Override
    public Heat heat() {
        double cost = lastValid == null ? 1 : lastValid.ranking()[lastValid.ranking().length - 1];
        double opening = !assigning || lastValid == null
                ? 0
                : lastValid.plan().openings().stream()
                        .mapToDouble(each -> market.facilities().sizeOf(each).openCost())
                        .sum();
        double unit = Tolerances.positive((cost - opening) / Math.max(1, at.demand.length));
        hot = unit * (fewest ? 1 : 0.55);
        return new Heat(hot, hot / (fewest ? 12 : interchange != null ? 8 : 25));
    }

    @Override
    public double share() {
        return market.pairs() <= 300
                ? 0
                : priced != null
                        ? 0.06
                        : market.pairs() <= 3000 && !fewest
                                ? 0
                                : isLarge() ? 1 : interchange != null ? 0.2 : fewest ? 1 : 0.34;
    }

    /** The sizes of a good plan after a quick cooling, as a start for a model that may split customers. */
    public int[] quickSizes(double share) {
        begin(0, first -> {});
        Heat heat = heat();
        WalkDraft<SitingPlan> best = lastValid;
        for (double spent = budget.spent(), progress = 0;
                progress < 1 && !budget.exhausted();
                progress = (budget.spent() - spent) / share) {
            WalkDraft<SitingPlan> next = walk(heat.start() * Math.pow(heat.end() / heat.start(), progress));
            best = next != null && next.beats(best) ? next : best;
            budget.spend(1);
        }
        return best == null ? at.sizes : ((State) best.state()).sizes;
    }
}
