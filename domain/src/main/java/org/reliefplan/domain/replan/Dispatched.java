package org.reliefplan.domain.replan;

import java.util.List;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.network.Network;
import org.reliefplan.domain.table.Dataset;

/** A problem whose vehicles move link by link at set times, so that records can say what became of each. */
public interface Dispatched<P> extends Problem<P> {
    Network network();

    /** Empty in a model without items. */
    List<String> items();

    Rota rota(P plan);

    /** The goods that come into being under a plan. */
    List<Rota.Supplied> supplied(P plan);

    /** The first crossing, by one empty vehicle, of each link that leaves a site at a step or later. */
    List<Rota.Crossing> crossingsFrom(int type, int site, int step);

    /** The first step that is not before a minute. */
    int step(double minute);

    double minute(int step);

    /** The data with a vehicle out of service from a minute on, at a site where it stands then. */
    Dataset withdrawn(Dataset data, String type, int number, String site, double minute);
}
