package org.reliefplan.domain.recovery;

import static java.util.Objects.requireNonNull;

import org.reliefplan.domain.network.Arc;

/** The most that a forest can serve, and the flows that serve it. */
public final class ForestAmounts {
    private static final int HALVINGS = 60;

    /** By site: what flows to its parent, or from it if below 0. */
    public final double[] up;

    public final double[] delivered;

    private final Roads roads;
    private final Forest forest;
    private final double[] demand;
    private final double dust;

    public ForestAmounts(Roads roads, Forest forest) {
        this.roads = roads;
        this.forest = forest;
        this.demand = roads.demand();
        this.dust = Forest.dust(roads);
        up = new double[demand.length];
        delivered = new double[demand.length];
        if (roads.proportional()) {
            serveByShares();
        } else {
            serveAll();
        }
    }

    /** The arc that a site's flow to or from its parent takes. */
    public Arc arc(int site) {
        return requireNonNull(roads.arcFrom(forest.link()[site], up[site] > 0 ? site : forest.parent()[site]));
    }

    private void serveAll() {
        int[] order = forest.order();
        for (int i = order.length - 1; i >= 0; i--) {
            int site = order[i];
            delivered[site] = demand[site];
            up[site] -= demand[site];
            if (forest.parent()[site] == Forest.ROOT) {
                up[site] = 0;
            } else {
                up[forest.parent()[site]] += up[site];
            }
        }
    }

    /** Each tree must take its supply sites' share of the total, and one-way links may lower that total further. */
    private void serveByShares() {
        int[] order = forest.order();
        double[] shares = new double[demand.length];
        double[] needs = new double[demand.length];
        double served = Double.POSITIVE_INFINITY;
        for (int i = order.length - 1; i >= 0; i--) {
            int site = order[i];
            shares[site] += roads.share(site);
            needs[site] += demand[site];
            if (forest.parent()[site] == Forest.ROOT) {
                served = Math.min(served, needs[site] / shares[site]);
            } else {
                shares[forest.parent()[site]] += shares[site];
                needs[forest.parent()[site]] += needs[site];
            }
        }
        double[] least = new double[demand.length];
        double[] most = new double[demand.length];
        if (!fits(served, least, most)) {
            double low = 0;
            for (int i = 0; i < HALVINGS; i++) {
                double middle = (low + served) / 2;
                if (fits(middle, least, most)) {
                    low = middle;
                } else {
                    served = middle;
                }
            }
            served = low < 100 * dust ? 0 : low;
            fits(served, least, most);
        }
        shareOut(served, least, most);
    }

    /** Works out the least and the most that each subtree can send to its parent. */
    private boolean fits(double served, double[] least, double[] most) {
        int[] order = forest.order();
        for (int site : order) {
            most[site] = roads.share(site) * served;
            least[site] = most[site] - demand[site];
        }
        for (int i = order.length - 1; i >= 0; i--) {
            int site = order[i];
            int parent = forest.parent()[site];
            if (parent == Forest.ROOT || roads.arcFrom(forest.link()[site], site) == null) {
                most[site] = Math.min(most[site], 0);
            }
            if (parent == Forest.ROOT || roads.arcFrom(forest.link()[site], parent) == null) {
                least[site] = Math.max(least[site], 0);
            }
            if (least[site] > most[site] + dust / 1000) {
                return false;
            }
            if (parent != Forest.ROOT) {
                least[parent] += least[site];
                most[parent] += most[site];
            }
        }
        return true;
    }

    /** Leaves idle every link that it can, and uses the others only as far as the balance needs. */
    private void shareOut(double served, double[] least, double[] most) {
        int[] order = forest.order();
        int[] parent = forest.parent();
        double[] fromChildren = new double[demand.length];
        for (int site : order) {
            if (parent[site] != Forest.ROOT) {
                up[site] = Math.max(least[site], Math.min(most[site], 0));
                fromChildren[parent[site]] += up[site];
            }
        }
        // What a site has beyond its demand, or lacks, is passed on to its children in turn.
        double[] excess = new double[demand.length];
        for (int site : order) {
            if (parent[site] != Forest.ROOT) {
                double taken = Math.max(up[site] - most[site], Math.min(up[site] - least[site], excess[parent[site]]));
                excess[parent[site]] -= taken;
                up[site] = Math.abs(up[site] - taken) < dust ? 0 : up[site] - taken;
            }
            double at = roads.share(site) * served + fromChildren[site] - up[site];
            delivered[site] = at < dust ? 0 : at > demand[site] - dust ? demand[site] : at;
            excess[site] = at - delivered[site];
        }
    }
}
