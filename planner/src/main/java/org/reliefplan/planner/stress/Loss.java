package org.reliefplan.planner.stress;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.risk.Aftermath;
import org.reliefplan.domain.risk.Asset;
import org.reliefplan.domain.risk.Luck;
import org.reliefplan.domain.risk.Peril;
import org.reliefplan.domain.risk.Stakes;
import org.reliefplan.domain.risk.Uncertainty;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.Row;

/**
 * What the loss of one thing does when all else goes as planned.
 *
 * @param chance of that loss in a draw
 * @param robbery on a road, the chance that a lone vehicle is robbed
 * @param harm by how much the first level gets worse
 * @param unmet how much more is unmet
 * @param harmReplanned the same as {@code harm} after replanning, where that was tried
 * @param route the sites that a vehicle passes
 */
public record Loss(
        Asset asset,
        String label,
        double chance,
        double robbery,
        double harm,
        double unmet,
        OptionalDouble harmReplanned,
        List<Integer> route) {
    /** Each is a run of the whole plan, so of each kind only those with the most at stake are tried. */
    private static final int MOST_TRIED = 400;

    private static final int MOST_SHOWN = 5;

    /** By the harm that is to be expected, and then by the harm if it happens. */
    private static final Comparator<Loss> WORST_FIRST = Comparator.<Loss>comparingDouble(
                    loss -> loss.risk() * Math.max(0, loss.harm))
            .thenComparingDouble(loss -> loss.risk() * loss.unmet)
            .thenComparingDouble(Loss::harm)
            .thenComparingDouble(Loss::unmet)
            .reversed();

    private double risk() {
        return 1 - (1 - chance) * (1 - robbery);
    }

    /** Of those that hurt at all, by kind. */
    static List<Loss> worstFirst(TestedPlan plan, Deadline cancellation) {
        Exposure exposure = plan.exposure();
        Stakes stakes = plan.stakes();
        exposure.uncertainty().groups().forEach(group -> stakes.add(group, 1));
        Aftermath calm = plan.calm();
        return Stream.of(Asset.Kind.values())
                .flatMap(kind -> stakes.amounts().entrySet().stream()
                        .filter(stake -> stake.getKey().kind() == kind)
                        .map(stake -> of(exposure, stakes, stake.getKey(), stake.getValue(), 0))
                        .sorted(WORST_FIRST)
                        .limit(MOST_TRIED)
                        .takeWhile(any -> !cancellation.passed())
                        .map(guess -> {
                            Aftermath found = plan.asWritten(Luck.losing(exposure.uncertainty(), guess.asset));
                            return of(
                                    exposure,
                                    stakes,
                                    guess.asset,
                                    harm(exposure, calm, found.levels()[0]),
                                    Numbers.tidy(found.allUnmet() - calm.allUnmet()));
                        })
                        .filter(loss -> loss.harm > 0 || Levels.exceeds(loss.unmet, 0))
                        .sorted(WORST_FIRST))
                .toList();
    }

    static double harm(Exposure exposure, Aftermath calm, double firstLevel) {
        return Levels.same(firstLevel, calm.levels()[0])
                ? 0
                : Numbers.tidy(exposure.sign(0) * (firstLevel - calm.levels()[0]));
    }

    private static Loss of(Exposure exposure, Stakes stakes, Asset asset, double harm, double unmet) {
        Uncertainty uncertainty = exposure.uncertainty();
        boolean canBeRobbed =
                asset.kind() == Asset.Kind.ROAD && exposure.problem().perils().contains(Peril.ROBBERY);
        return new Loss(
                asset,
                label(exposure, stakes, asset),
                Numbers.tidy(uncertainty.chanceOfLosing(asset)),
                canBeRobbed ? uncertainty.chanceOfRobbery(asset.number()) : 0,
                harm,
                unmet,
                OptionalDouble.empty(),
                stakes.routeOf(asset));
    }

    private static String label(Exposure exposure, Stakes stakes, Asset asset) {
        Network network = exposure.network();
        return switch (asset.kind()) {
            case SITE -> network.site(asset.number()).label();
            case VEHICLE -> stakes.labelOf(asset);
            case GROUP -> asset.name();
            case ROAD -> {
                Row link = exposure.uncertainty().link(asset.number());
                yield (link.has(Catalog.STREET) ? link.text(Catalog.STREET) + ": " : "")
                        + Stream.of(Catalog.FROM, Catalog.TO)
                                .map(end -> network.site(network.indexOf(link.text(end)))
                                        .label())
                                .collect(Collectors.joining(" - "));
            }
        };
    }

    /** The first few of each kind. */
    public static List<Loss> shown(List<Loss> all) {
        return Stream.of(Asset.Kind.values())
                .flatMap(kind ->
                        all.stream().filter(loss -> loss.asset.kind() == kind).limit(MOST_SHOWN))
                .toList();
    }

    Loss replannedTo(double left) {
        return new Loss(asset, label, chance, robbery, harm, unmet, OptionalDouble.of(left), route);
    }
}
