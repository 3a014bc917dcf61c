package org.reliefplan.domain.centres;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The mean of the way there and the way back. Neither way alone says which centres are the nearest, so each gets a full search. */
record MeanDistances(RoadDistances out, RoadDistances back) implements Distances {
    @Override
    public double between(int centre, int site, double range) {
        return (out.between(centre, site, 2 * range) + back.between(centre, site, 2 * range)) / 2;
    }

    @Override
    public Nearest[] nearest(int[] centres, int[] sites, int most, double range) {
        Shortlists lists = new Shortlists(sites.length, most);
        for (int place = 0; place < centres.length; place++) {
            double[] there = out.from(centres[place]);
            double[] home = back.from(centres[place]);
            for (int point = 0; point < sites.length; point++) {
                double km = (there[sites[point]] + home[sites[point]]) / 2;
                if (km <= range) {
                    lists.offer(point, place, km);
                }
            }
        }
        return IntStream.range(0, sites.length).mapToObj(lists::of).toArray(Nearest[]::new);
    }

    @Override
    public IntToDoubleFunction around(int site) {
        IntToDoubleFunction there = out.around(site);
        IntToDoubleFunction home = back.around(site);
        return centre -> (there.applyAsDouble(centre) + home.applyAsDouble(centre)) / 2;
    }

    @Override
    public int points(int sites) {
        return sites;
    }
}
