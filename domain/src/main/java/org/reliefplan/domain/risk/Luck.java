package org.reliefplan.domain.risk;

import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** One way in which all that is uncertain turns out. Each roll follows from the seed, the draw and a name alone, so every plan meets the same luck. */
public final class Luck {
    /** Rolls from 0 up to 1, of which the low ones are the unlucky ones. */
    private interface Dice {
        Dice SPARING = key -> 1;

        double roll(long key);
    }

    private final Uncertainty uncertainty;
    private final Dice losses;
    private final Dice sites;
    private final Dice ranges;
    private final Dice robberies;
    private final double scenario;
    private final Set<Asset> gone;

    private Luck(
            Uncertainty uncertainty,
            Dice losses,
            Dice sites,
            Dice ranges,
            Dice robberies,
            double scenario,
            Set<Asset> gone) {
        this.uncertainty = uncertainty;
        this.losses = losses;
        this.sites = sites;
        this.ranges = ranges;
        this.robberies = robberies;
        this.scenario = scenario;
        this.gone = gone;
    }

    public static Luck drawn(Uncertainty uncertainty, long seed, long draw) {
        long stream = new SplittableRandom(new SplittableRandom(seed).nextLong() + draw).nextLong();
        Dice dice = key -> new SplittableRandom(stream ^ key).nextDouble();
        return new Luck(uncertainty, dice, dice, dice, dice, dice.roll(0), Set.of());
    }

    /** Nothing goes wrong. */
    public static Luck calm(Uncertainty uncertainty) {
        return fixed(uncertainty, Dice.SPARING, Set.of());
    }

    /** Nothing goes wrong but this one loss. */
    public static Luck losing(Uncertainty uncertainty, Asset asset) {
        return fixed(
                uncertainty,
                Dice.SPARING,
                asset.kind() == Asset.Kind.GROUP ? uncertainty.membersOf(asset.name()) : Set.of(asset));
    }

    /** Nothing is lost, and each range is so bad that only this share of its draws is worse. */
    public static Luck dour(Uncertainty uncertainty, double shareWorse) {
        return fixed(uncertainty, key -> shareWorse, Set.of());
    }

    private static Luck fixed(Uncertainty uncertainty, Dice ranges, Set<Asset> gone) {
        return new Luck(uncertainty, Dice.SPARING, Dice.SPARING, ranges, Dice.SPARING, Double.NaN, gone);
    }

    /** The part that is known in time to plan again, which is all but the robberies. */
    public Luck foreseen() {
        return new Luck(uncertainty, losses, sites, ranges, Dice.SPARING, scenario, gone);
    }

    /** What is left once the rest is written into the instance: the robberies, and the lost sites, which still have their needs. */
    public Luck leftOver() {
        return new Luck(
                uncertainty,
                Dice.SPARING,
                sites,
                Dice.SPARING,
                robberies,
                Double.NaN,
                gone.stream().filter(asset -> asset.kind() == Asset.Kind.SITE).collect(Collectors.toSet()));
    }

    /** The same scenario, with nothing going wrong in it. */
    public Luck spared() {
        return new Luck(uncertainty, Dice.SPARING, Dice.SPARING, Dice.SPARING, Dice.SPARING, scenario, Set.of());
    }

    public Uncertainty uncertainty() {
        return uncertainty;
    }

    private static boolean anyStrikes(Threat[] threats, Dice dice) {
        for (Threat threat : threats) {
            if (dice.roll(threat.strikeKey()) < threat.chance()) {
                return true;
            }
        }
        return false;
    }

    private double factor(Threat[] threats, boolean lowIsBad) {
        double factor = 1;
        for (Threat threat : threats) {
            if (ranges.roll(threat.strikeKey()) < threat.chance()) {
                double roll = ranges.roll(threat.sizeKey());
                factor *= threat.factorAt(lowIsBad ? roll : 1 - roll);
            }
        }
        return factor;
    }

    /** Here and below a link goes by its row, and 0 is a straight line. */
    public boolean fails(int link) {
        return link > 0
                && (anyStrikes(uncertainty.linkLosses(link), losses)
                        || (!gone.isEmpty() && gone.contains(Asset.road(link))));
    }

    public boolean robs(int link) {
        return link > 0 && robs(link, uncertainty.robbery(link).chance());
    }

    /** For a convoy whose chance is not that of a lone vehicle. */
    public boolean robs(int link, double chance) {
        return chance > 0 && robberies.roll(uncertainty.robbery(link).strikeKey()) < chance;
    }

    public double timeFactor(int link) {
        return factor(uncertainty.delays(link), false);
    }

    public boolean isLost(int site) {
        return site >= 0
                && (anyStrikes(uncertainty.siteLosses(site), sites)
                        || (!gone.isEmpty() && gone.contains(Asset.site(site))));
    }

    public boolean isLost(Asset vehicle) {
        return anyStrikes(uncertainty.vehicleLosses(vehicle), losses) || gone.contains(vehicle);
    }

    /** What is needed in place of the planned amount. The item is empty in a model that has none. */
    public double demand(int site, String item, double planned) {
        return scaled(planned, demandFactor(site, item), item);
    }

    public double demandFactor(int site, String item) {
        return factor(uncertainty.amounts(Peril.DEMAND, site, item), false);
    }

    /** What is there in place of the planned amount: nothing at a lost site. The site is -1 for supply that has none. */
    public double supply(int site, String item, double planned) {
        return isLost(site) ? 0 : scaled(planned, factor(uncertainty.amounts(Peril.SUPPLY, site, item), true), item);
    }

    private double scaled(double planned, double factor, String item) {
        return factor == 1 ? planned : uncertainty.isWhole(item) ? Math.rint(planned * factor) : planned * factor;
    }

    /** By scenario, how much it counts: 1 for the one that strikes, if any does, or its probability where nothing is drawn. */
    public double[] weights(double[] probabilities) {
        double[] weights = probabilities.clone();
        double before = 0;
        for (int at = 0; at < weights.length && !Double.isNaN(scenario); at++) {
            weights[at] = before <= scenario && scenario < before + probabilities[at] ? 1 : 0;
            before += probabilities[at];
        }
        return weights;
    }
}
