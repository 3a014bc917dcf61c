package org.reliefplan.constraints.location;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.reliefplan.domain.location.Opening;
import org.reliefplan.domain.location.SitingPlan;
import org.reliefplan.domain.numeric.Tolerances;

/**
 * The walk of the models that serve a site whole. Where the fewest centres are wanted, it closes one whenever all fits,
 * and then looks only for room; the last part of each round goes to travel.
 */
public final class MarketWalk implements Walk<SitingPlan> {
    private final Market market;
    private final boolean fewest;
    private final SearchBudget budget;
    private final Random random;

    private final Openings openings;
    private final Clusters at;
    private final ClusterSteps steps;
    private final @Nullable Interchange interchange;
    private final double truePrice;
    private final double meanDemand;
    private double hot = 1;
    private boolean squeezing;
    private @Nullable WalkDraft<SitingPlan> lastValid;

    private record State(int[] sizes, int[] servedBy) {}

    public MarketWalk(Market market, boolean fewest, SearchBudget budget) {
        this.market = market;
        this.fewest = fewest;
        this.budget = budget;
        random = budget.random();

        openings = openingsOf(market);
        at = new Clusters(market);
        steps = new ClusterSteps(at, openings, random);
        interchange = !fewest && Interchange.suits(market) ? new Interchange(at, openings, random) : null;
        truePrice = at.unservedPrice;
        meanDemand = DoubleStream.of(market.demand()).average().orElse(1);
    }

    public static Openings openingsOf(Market market) {
        return new Openings(
                market.facilities(),
                Stream.of(market.cost())
                        .map(row -> {
                            double[] perUnit = new double[row.length];
                            double far = 0;
                            for (int customer = 0; customer < row.length; customer++) {
                                perUnit[customer] = row[customer] / market.demand()[customer];
                                far = Double.isFinite(perUnit[customer]) ? Math.max(far, 2 * perUnit[customer]) : far;
                            }
                            for (int customer = 0; customer < row.length; customer++) {
                                perUnit[customer] = perUnit[customer] < far
                                        ? perUnit[customer]
                                        : far > 0 ? far : Math.min(2, perUnit[customer]);
                            }
                            return perUnit;
                        })
                        .toArray(double[][]::new));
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
        settleAll(openings.filled(openings.shuffled(random), wanted));
        if (fewest) {
            closeAllThatAreSpare();
        }
        steps.forgetChoices();
        at.overloadPrice =
                Tolerances.positive(at.cost() / Tolerances.positive(meanDemand * at.demand.length - at.unserved()));
        if (openings.excess(at.sizes) == 0) {
            WalkDraft<SitingPlan> first = draft(at.sizes, at.servedBy);
            found.accept(first);
            restore(first);
            for (int pass = 0; pass < 3 && !fewest; pass++) {
                Optional.ofNullable(walk(0)).ifPresent(found);
            }
        }
    }

    /** One pass, the emptiest first, which leaves the squeezing far less to do. */
    private void closeAllThatAreSpare() {
        for (int place : Sorting.ascending(at.sizes.length, each -> at.load[each])) {
            Openings.Change change = new Openings.Change(place, Openings.CLOSED, -1, Openings.CLOSED);
            if (at.isOpen(place) && openings.after(at.sizes, change) != null) {
                double unserved = at.unserved();
                steps.apply(change);
                if (at.fits() && at.unserved() <= unserved + Tolerances.FEASIBILITY) {
                    at.journal.commit();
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
                IntStream.range(0, sizes.length)
                        .filter(place -> sizes[place] != Openings.CLOSED)
                        .mapToObj(place ->
                                new Opening(market.facilities().get(place).site(), sizes[place], Flow.ALWAYS))
                        .toList(),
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
        at.costWeight = 1;
        at.unservedPrice = truePrice;
        steps.recounts = !fewest;
    }

    private WalkDraft<SitingPlan> draft(int[] sizes, int[] servedBy) {
        double unserved = 0;
        double cost = 0;
        int open = 0;
        for (int customer = 0; customer < servedBy.length; customer++) {
            unserved += servedBy[customer] == Clusters.NONE ? at.demand[customer] : 0;
            cost += servedBy[customer] == Clusters.NONE ? 0 : at.cost[customer][servedBy[customer]];
        }
        for (int place = 0; place < sizes.length; place++) {
            open += sizes[place] == Openings.CLOSED ? 0 : 1;
            cost += sizes[place] == Openings.CLOSED
                    ? 0
                    : market.facilities().get(place).sizes().get(sizes[place]).openCost();
        }
        double guide = cost
                + truePrice * (unserved - market.beyondReach())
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
        if (fewest && temperature > hot / 3) {
            return squeeze(lastValid);
        }
        if (squeezing) {
            restore(lastValid);
        }
        State best = null;
        double least = Double.POSITIVE_INFINITY;
        at.recount();
        for (int sweep = 0; sweep < 30 && !budget.deadline().passed(); sweep++) {
            boolean fitted = false;
            for (int step = 0; step < 3 * at.demand.length; step++) {
                if ((step(temperature) || step == 0) && at.fits()) {
                    fitted = true;
                    if (at.price() < least - Tolerances.ROUNDING) {
                        least = at.price();
                        best = new State(at.sizes.clone(), at.servedBy.clone());
                    }
                }
            }
            at.overloadPrice = Math.max(
                    Tolerances.NEGLIGIBLE, Math.min(1e3 * truePrice, at.overloadPrice * (fitted ? 0.85 : 1.05)));
        }
        return best == null ? null : draft(best.sizes, best.servedBy);
    }

    private boolean step(double temperature) {
        int draw = random.nextInt(Math.max(12, Math.min(400, at.demand.length / 2)));
        return draw == 0
                ? steps.changeOpenings(temperature)
                : draw <= 3 ? steps.relocate(temperature) : steps.moveCustomer(temperature);
    }

    private @Nullable WalkDraft<SitingPlan> swap(Interchange swaps, double temperature) {
        State best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int step = 0; step < 3 * at.sizes.length; step++) {
            if (swaps.step(temperature) && swaps.price() < least) {
                least = swaps.price();
                best = new State(swaps.sizes.clone(), swaps.nearest.clone());
            }
        }
        return best == null ? null : draft(best.sizes, best.servedBy);
    }

    /** Looks for room with one centre fewer than the last valid plan, or for more of the unserved. */
    private @Nullable WalkDraft<SitingPlan> squeeze(WalkDraft<SitingPlan> valid) {
        if (!squeezing) {
            squeezing = true;
            at.costWeight = 0.008 * meanDemand / Tolerances.positive(at.cost() / at.demand.length);
            at.overloadPrice = 1;
            at.unservedPrice = 1.5;
        }
        double unserved = valid.ranking()[0];
        int open = (int) valid.ranking()[1];
        boolean found = false;
        State best = null;
        for (int step = 0;
                step < 100 * at.demand.length
                        && (step % 1024 != 0 || !budget.deadline().passed());
                step++) {
            if (at.fits() && at.unserved() <= unserved + Tolerances.FEASIBILITY) {
                if (at.unserved() < unserved - Tolerances.FEASIBILITY || at.openCount() < open) {
                    found = true;
                    best = new State(at.sizes.clone(), at.servedBy.clone());
                    unserved = at.unserved();
                    open = at.openCount();
                }
                boolean seeksRoom = unserved > market.beyondReach() + Tolerances.FEASIBILITY
                        && !found
                        && step < 50 * at.demand.length;
                if (!seeksRoom && !closeOne()) {
                    break;
                }
            }
            step(0.015 * meanDemand);
        }
        return best == null ? null : draft(best.sizes, best.servedBy);
    }

    /** Of a few, the one that is missed the least. */
    private boolean closeOne() {
        Openings.Change best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int place : IntStream.of(openings.shuffled(random))
                .filter(at::isOpen)
                .limit(25)
                .toArray()) {
            Openings.Change change = new Openings.Change(place, Openings.CLOSED, -1, Openings.CLOSED);
            if (openings.after(at.sizes, change) != null) {
                steps.apply(change);
                best = at.price() < least ? change : best;
                least = Math.min(least, at.price());
                at.journal.undoTo(0);
            }
        }
        if (best != null) {
            steps.apply(best);
            at.journal.commit();
            steps.forgetChoices();
        }
        return best != null;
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
    public WalkDraft<SitingPlan> adopt(SitingPlan plan) {
        int[] sizes = new int[at.sizes.length];
        int[] servedBy = new int[at.demand.length];
        Arrays.fill(sizes, Openings.CLOSED);
        Arrays.fill(servedBy, Clusters.NONE);
        int[] places = market.facilities().placeOfSite();
        plan.openings().forEach(opening -> sizes[places[opening.site()]] = opening.size());
        plan.flows().forEach(flow -> servedBy[Arrays.binarySearch(market.sites(), flow.to())] = places[flow.from()]);
        WalkDraft<SitingPlan> taken = draft(sizes, servedBy);
        restore(taken);
        return taken;
    }

    @Override
    public Heat heat() {
        double cost = lastValid == null ? 1 : lastValid.ranking()[lastValid.ranking().length - 1];
        double unit = Tolerances.positive(cost / Math.max(1, at.demand.length));
        hot = unit * (fewest ? 1 : 0.55);
        return new Heat(hot, hot / (fewest ? 12 : interchange != null ? 8 : 25));
    }

    @Override
    public double share() {
        return at.demand.length * at.sizes.length <= 3000 ? 0 : interchange != null ? 0.2 : fewest ? 1 : 0.34;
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
