package org.reliefplan.constraints.distribution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.reliefplan.constraints.engine.Neighbourhood;
import org.reliefplan.constraints.transport.Loading;
import org.reliefplan.domain.distribution.DistributionProblem;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.transport.TransportPlan;

/** Ruin and rebuild, exact reloading and, where the aim is free, a change of aim. */
final class DispatchMoves implements Neighbourhood<Dispatch> {
    private static final int MOST_RELAYS = 3;

    private final DistributionFacts facts;
    final Prices prices;
    private final Aims aims;
    private final boolean freeAim;
    private final Deadline deadline;

    DispatchMoves(DistributionFacts facts, Prices prices, Aims aims, boolean freeAim, Deadline deadline) {
        this.facts = facts;
        this.prices = prices;
        this.aims = aims;
        this.freeAim = freeAim;
        this.deadline = deadline;
    }

    @Override
    public Dispatch propose(Dispatch current, Random random) {
        if (random.nextInt(20 + (int) Math.min(1e9, (double) facts.typeOf.length * facts.needy.length / 3)) == 0) {
            return reloaded(current, random.nextBoolean());
        }
        DispatchEditor editor = new DispatchEditor(facts, current);
        boolean retarget = freeAim && random.nextInt(10) == 0;
        if (retarget) {
            editor.retarget(aims.near(current.aim(), random), random);
        }
        List<Integer> wanting = belowFloor(editor);
        int centre = !wanting.isEmpty() && random.nextBoolean()
                ? wanting.get(random.nextInt(wanting.size()))
                : facts.needy[random.nextInt(facts.needy.length)];
        // A small fleet has few shipments, and gains most from small changes and from relays.
        boolean fewVehicles = facts.typeOf.length < 12;
        Set<Shipment> ruined = Ruin.around(
                editor, centre, 1 + random.nextInt(random.nextInt(8) == 0 ? 24 : fewVehicles ? 4 : 10), random);
        List<int[]> relays = relays(editor, centre, ruined, fewVehicles ? 0.6 : 0.3, random);
        editor.remove(ruined);
        RideFinder.Style style = new RideFinder.Style(
                random.nextInt(3) * 0.5 * random.nextDouble(),
                prices.effort() * (random.nextBoolean() ? 1 : 1 + 100 * random.nextDouble()),
                random.nextBoolean() ? 0.01 : 0.15,
                random.nextBoolean() ? Double.POSITIVE_INFINITY : prices.missing() * (2 + 2 * random.nextDouble()));
        Rebuilder rebuilder = new Rebuilder(
                editor, style, relays, random.nextBoolean() ? 1 : 0.5 + 0.5 * random.nextDouble(), random, deadline);
        if (random.nextDouble() < 8.0 / (6 + facts.typeOf.length)) {
            // One ride that greed would never choose, for the rest to be built around.
            new Rebuilder(
                            editor,
                            new RideFinder.Style(random.nextDouble(), 0, 0.6, Double.POSITIVE_INFINITY),
                            relays(editor, centre, Set.of(), 0.6, random),
                            0.01,
                            random,
                            deadline)
                    .placeOne(centre);
        }
        Set<Integer> candidates = new LinkedHashSet<>(List.of(centre));
        ruined.forEach(shipment -> candidates.add(shipment.destination));
        // Trying every site that goes short would make moves slow just when the aim is hard.
        Collections.shuffle(wanting, random);
        candidates.addAll(wanting.subList(0, Math.min(wanting.size(), retarget ? wanting.size() : 3)));
        rebuilder.fillFloors(ordered(editor, candidates, centre, random));
        for (int i = 0; i < 3; i++) {
            candidates.add(facts.needy[random.nextInt(facts.needy.length)]);
        }
        rebuilder.fillSurplus(candidates);
        Dispatch next = editor.finish(prices);
        return freeAim
                        && next.missing() > 0
                        && next.missing()
                                < current.missing() + 0.05 * facts.data().quantity()
                        && random.nextInt(2 + facts.typeOf.length) == 0
                ? reloaded(next, true)
                : next;
    }

    /** A first draft for an aim, with changes of vehicle only where no single one gets through. */
    Dispatch construct(Aim aim, Random random) {
        return completed(new DispatchEditor(facts, aim), random);
    }

    Dispatch retargeted(Dispatch draft, Aim aim, Random random) {
        DispatchEditor editor = new DispatchEditor(facts, draft);
        editor.retarget(aim, random);
        Dispatch next = completed(editor, random);
        return Double.isFinite(next.estimate()) ? next : construct(aim, random);
    }

    private Dispatch completed(DispatchEditor editor, Random random) {
        RideFinder.Style style = new RideFinder.Style(0.5, prices.effort(), 0, Double.POSITIVE_INFINITY);
        List<Integer> sites = new ArrayList<>(Arrays.stream(facts.needy).boxed().toList());
        sites.sort(Comparator.comparingDouble(site -> -supplyKm(site)));
        Rebuilder direct = new Rebuilder(editor, style, List.of(), 1, random, deadline);
        direct.fillFloors(sites);
        direct.fillSurplus(sites);
        return editor.finish(prices);
    }

    /** The same drives with the best amounts. With {@code level}, the floor becomes the highest that they allow. */
    Dispatch reloaded(Dispatch draft, boolean level) {
        TransportPlan plan = reloadedPlan(draft, level && freeAim);
        double share = level && freeAim ? aims.shareOf(plan) : draft.aim().share();
        int end = freeAim ? aims.deadlineOf(plan) : draft.aim().deadline();
        return DispatchReader.read(facts, plan, new Aim(end, share), prices).orElse(draft);
    }

    TransportPlan reloadedPlan(Dispatch draft, boolean level) {
        DistributionProblem problem = facts.problem;
        Loading loading = new Loading(facts.data(), draft.plan(problem).moves(), problem::leaves, problem::arrives);
        return level
                ? loading.levelled(loading.shares(0), aims.bestShare())
                : loading.withFloor(draft.aim().share());
    }

    private List<Integer> belowFloor(DispatchEditor editor) {
        List<Integer> sites = new ArrayList<>();
        for (int site : facts.needy) {
            if (editor.belowFloor(site) > facts.dust) {
                sites.add(site);
            }
        }
        return sites;
    }

    private List<Integer> ordered(DispatchEditor editor, Set<Integer> candidates, int centre, Random random) {
        List<Integer> sites = new ArrayList<>(candidates);
        Collections.shuffle(sites, random);
        switch (random.nextInt(8)) {
            case 0, 1 -> sites.sort(Comparator.comparingDouble(site -> -supplyKm(site)));
            case 2 -> sites.sort(Comparator.comparingDouble(site -> -editor.belowFloor(site)));
            case 3 -> sites.sort(Comparator.comparingDouble(site -> facts.leastKm(centre, site)));
            case 4 -> sites.sort(Comparator.comparingDouble(this::supplyKm));
            default -> {}
        }
        return sites;
    }

    private double supplyKm(int site) {
        return facts.leastKm(facts.sourcesAround(site)[0], site);
    }

    /** The places where the ruined shipments changed vehicle, and at times a new one. */
    private List<int[]> relays(
            DispatchEditor editor, int centre, Set<Shipment> ruined, double chanceOfNew, Random random) {
        List<int[]> relays = new ArrayList<>();
        for (Shipment shipment : ruined) {
            if (shipment.vehicles.length > 1 && relays.size() < MOST_RELAYS) {
                int[] hubs = new int[shipment.vehicles.length - 1];
                for (int i = 0; i < hubs.length; i++) {
                    for (Stop stop : editor.routes[shipment.vehicles[i]].stops) {
                        hubs[i] = stop.shipment().equals(shipment) ? stop.site() : hubs[i];
                    }
                }
                if (relays.stream().noneMatch(known -> Arrays.equals(known, hubs))) {
                    relays.add(hubs);
                }
            }
        }
        if (random.nextDouble() < chanceOfNew) {
            List<Arc> path = wayTo(centre, random);
            int hub = path.isEmpty() || random.nextInt(5) == 0
                    ? random.nextInt(facts.demand.length)
                    : path.get(random.nextInt(path.size())).from();
            List<Arc> earlier = random.nextInt(5) == 0 ? wayTo(hub, random) : List.of();
            relays.add(
                    earlier.isEmpty()
                            ? new int[] {hub}
                            : new int[] {
                                earlier.get(random.nextInt(earlier.size())).from(), hub
                            });
        }
        return relays;
    }

    /** The way of a random vehicle type from a near source. */
    private List<Arc> wayTo(int site, Random random) {
        int[] sources = facts.sourcesAround(site);
        Way[] ways = facts.ways(
                        facts.typeOf[random.nextInt(facts.typeOf.length)],
                        sources[random.nextInt(Math.min(3, sources.length))])
                .options[site];
        return ways.length == 0 ? List.of() : ways[random.nextInt(ways.length)].arcs();
    }
}
