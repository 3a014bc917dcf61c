package org.reliefplan.exact.supplychain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.supplychain.Chain;
import org.reliefplan.domain.supplychain.ChainPlan;
import org.reliefplan.domain.supplychain.Earliest;
import org.reliefplan.domain.supplychain.SiteHeuristic;
import org.reliefplan.exact.mip.Answer;
import org.reliefplan.exact.mip.Driver;
import org.reliefplan.programs.supplychain.ChainProgram;
import org.reliefplan.programs.supplychain.Scope;

/** Chooses the temporary sites by one of the published heuristics. A chosen site is open in every window. */
final class Sites {
    private static final double FOR_A_BOUND = 1e-3;
    private static final double FOR_A_CHOICE = 2e-3;
    private static final int MOST_ENUMERATED = 20_000;
    private final Chain chain;
    private final Driver<ChainPlan> driver;
    /** The sites that some quota counts. The others are simply open. */
    private final List<Integer> contested;

    /** The relaxation's waiting, and how far it opens each contested site. */
    private record Relaxed(double waiting, Map<Integer, Double> openings) {}

    Sites(Chain chain, Driver<ChainPlan> driver) {
        this.chain = chain;
        this.driver = driver;
        contested = chain.quotas().stream()
                .flatMap(quota -> quota.sites().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** All the sites that may be used. On the way it posts the bound of the whole relaxation. */
    Set<Integer> choose(SiteHeuristic rule, Deadline deadline) {
        Relaxed root = relax(Map.of(), Set.of(), rule == SiteHeuristic.OPEN_AT_ONCE ? deadline : deadline.share(0.3));
        Set<Integer> chosen =
                switch (rule) {
                    case OPEN_AT_ONCE -> Set.of();
                    case OPEN_IN_TURN -> inTurn(root, deadline);
                    case BRANCH_DOWN, BRANCH_UP -> tierByTier(rule == SiteHeuristic.BRANCH_UP, root, deadline);
                    case STATIC_SITES -> new StaticSites(chain).choose(driver.backend(), deadline);
                    case ENUMERATE_SITES -> enumerate(deadline);
                };
        Set<Integer> open = filled(chosen, contested, root);
        IntStream.range(0, chain.siteCount())
                .filter(site -> !contested.contains(site))
                .forEach(open::add);
        return open;
    }

    private boolean hasRoom(Set<Integer> open, int site) {
        return !open.contains(site)
                && chain.quotas().stream()
                        .allMatch(quota -> !quota.sites().contains(site)
                                || quota.sites().stream().filter(open::contains).count()
                                        < quota.most().value());
    }

    /** Adds the candidates that are the most open, as far as the quotas allow. */
    private Set<Integer> filled(Set<Integer> chosen, List<Integer> candidates, Relaxed relaxed) {
        Set<Integer> open = new TreeSet<>(chosen);
        for (int site : ranked(candidates, relaxed)) {
            if (hasRoom(open, site)) {
                open.add(site);
            }
        }
        return open;
    }

    private static List<Integer> ranked(List<Integer> sites, Relaxed relaxed) {
        return sites.stream()
                .sorted(Comparator.comparingDouble(site -> -relaxed.openings().getOrDefault(site, 0.0)))
                .toList();
    }

    /** The {@code exempt} sites are open and count for no quota. */
    private Relaxed relax(Map<Integer, Boolean> fixed, Set<Integer> exempt, Deadline deadline) {
        Set<Integer> opened = fixed.keySet().stream()
                .filter(site -> fixed.getOrDefault(site, false))
                .collect(Collectors.toSet());
        Set<Integer> closed = contested.stream()
                .filter(site -> !exempt.contains(site) && !fixed.getOrDefault(site, hasRoom(opened, site)))
                .collect(Collectors.toSet());
        if (deadline.passed()) {
            return new Relaxed(Double.POSITIVE_INFINITY, Map.of());
        }
        ChainProgram program = new ChainProgram(
                chain,
                Scope.WHOLE
                        .withItemsPooled()
                        .onlySites(site -> !closed.contains(site))
                        .exempting(exempt));
        program.frame.open.forEach((opening, open) -> {
            if (opened.contains(opening.site())
                    || exempt.contains(opening.site())
                    || !contested.contains(opening.site())) {
                program.mip().restrict(open, 1, 1);
            }
        });
        boolean whole = fixed.isEmpty() && exempt.isEmpty();
        Answer answer = driver.backend()
                .approximate(
                        program.mip(), program.levels().get(0), whole ? FOR_A_BOUND : FOR_A_CHOICE, deadline, bound -> {
                            if (whole) {
                                driver.prove(driver.pool().best(), 0, bound);
                            }
                        });
        double[] values = answer.values();
        if (values == null) {
            return new Relaxed(Double.POSITIVE_INFINITY, Map.of());
        }
        Map<Integer, Double> openings = new HashMap<>();
        program.frame.open.forEach((opening, open) ->
                openings.merge(opening.site(), values[open] / chain.clock().windows(), Double::sum));
        return new Relaxed(
                answer.finished() ? program.levels().get(0).value(values) : Double.POSITIVE_INFINITY, openings);
    }

    private Set<Integer> inTurn(Relaxed root, Deadline deadline) {
        Map<Integer, Boolean> fixed = new HashMap<>();
        Relaxed relaxed = root;
        while (!relaxed.openings().isEmpty()) {
            List<Integer> candidates = ranked(
                    contested.stream()
                            .filter(site -> hasRoom(fixed.keySet(), site))
                            .toList(),
                    relaxed);
            if (candidates.isEmpty()) {
                break;
            }
            fixed.put(candidates.get(0), true);
            relaxed = relaxed.openings().getOrDefault(candidates.get(0), 0.0) > 0.99
                    ? relaxed
                    : relax(fixed, Set.of(), deadline);
        }
        return fixed.keySet();
    }

    private Set<Integer> tierByTier(boolean upwards, Relaxed root, Deadline deadline) {
        Earliest earliest = new Earliest(chain, site -> true);
        ToDoubleFunction<List<Integer>> depth = tier -> tier.stream()
                .mapToInt(site -> IntStream.range(0, chain.items().size())
                        .map(item -> earliest.goods(item, site))
                        .min()
                        .orElse(0))
                .min()
                .orElse(0);
        List<List<Integer>> tiers = contested.stream()
                .collect(Collectors.groupingBy(site -> chain.place(site).tier(), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingDouble(tier -> (upwards ? -1 : 1) * depth.applyAsDouble(tier)))
                .toList();
        Set<Integer> open = new TreeSet<>();
        Set<Integer> undecided = new HashSet<>(contested);
        Map<Integer, Boolean> fixed = new HashMap<>();
        for (int i = 0; i < tiers.size(); i++) {
            List<Integer> tier = tiers.get(i);
            tier.forEach(undecided::remove);
            Branching branching =
                    new Branching(tier, undecided, filled(open, tier, root), deadline.share(1.0 / (tiers.size() - i)));
            branching.explore(fixed);
            open = branching.best;
            for (int site : tier) {
                fixed.put(site, open.contains(site));
            }
        }
        return open;
    }

    /** Depth-first branch and bound on the openings of one tier. */
    private final class Branching {
        private final List<Integer> tier;
        private final Set<Integer> exempt;
        private final Deadline deadline;
        private Set<Integer> best;
        private double least = Double.POSITIVE_INFINITY;

        Branching(List<Integer> tier, Set<Integer> exempt, Set<Integer> fallback, Deadline deadline) {
            this.tier = tier;
            this.exempt = exempt;
            this.best = fallback;
            this.deadline = deadline;
        }

        void explore(Map<Integer, Boolean> fixed) {
            Relaxed relaxed = relax(fixed, exempt, deadline);
            if (relaxed.waiting() >= least) {
                return;
            }
            Set<Integer> opened = fixed.keySet().stream()
                    .filter(site -> fixed.getOrDefault(site, false))
                    .collect(Collectors.toSet());
            List<Integer> free = ranked(
                    tier.stream()
                            .filter(site -> !fixed.containsKey(site) && hasRoom(opened, site))
                            .toList(),
                    relaxed);
            Optional<Integer> fractional = free.stream()
                    .filter(site -> Math.abs(relaxed.openings().getOrDefault(site, 0.0) - 0.5) < 0.48)
                    .findFirst();
            if (fractional.isEmpty()) {
                least = relaxed.waiting();
                best = filled(opened, free, relaxed);
                return;
            }
            for (boolean opens : new boolean[] {true, false}) {
                Map<Integer, Boolean> branch = new HashMap<>(fixed);
                branch.put(fractional.get(), opens);
                explore(branch);
            }
        }
    }

    /** In the order of how soon the first goods can come, which also bounds each choice. */
    private Set<Integer> enumerate(Deadline deadline) {
        List<Set<Integer>> choices = new ArrayList<>();
        collect(new TreeSet<>(), 0, choices, deadline.share(0.1));
        Map<Set<Integer>, Double> bounds = new LinkedHashMap<>();
        Deadline ranking = deadline.share(0.2);
        choices.stream()
                .takeWhile(choice -> !ranking.passed())
                .forEach(choice -> bounds.put(
                        choice,
                        new Earliest(chain, site -> choice.contains(site) || !contested.contains(site))
                                .waiting(chain)));
        Set<Integer> best = Set.of();
        double least = Double.POSITIVE_INFINITY;
        for (Map.Entry<Set<Integer>, Double> choice :
                bounds.entrySet().stream().sorted(Map.Entry.comparingByValue()).toList()) {
            if (choice.getValue() >= least || deadline.passed()) {
                break;
            }
            double waiting = relax(
                            contested.stream().collect(Collectors.toMap(site -> site, choice.getKey()::contains)),
                            Set.of(),
                            deadline)
                    .waiting();
            best = waiting < least ? choice.getKey() : best;
            least = Math.min(least, waiting);
        }
        return best;
    }

    /** The choices to which no site can be added. */
    private void collect(Set<Integer> open, int next, List<Set<Integer>> choices, Deadline deadline) {
        if (contested.stream().noneMatch(site -> hasRoom(open, site))) {
            choices.add(Set.copyOf(open));
        }
        for (int i = next; i < contested.size() && choices.size() < MOST_ENUMERATED && !deadline.passed(); i++) {
            if (hasRoom(open, contested.get(i))) {
                open.add(contested.get(i));
                collect(open, i + 1, choices, deadline);
                open.remove(contested.get(i));
            }
        }
    }
}
