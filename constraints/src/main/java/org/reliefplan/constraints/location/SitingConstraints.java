package org.reliefplan.constraints.location;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import java.util.List;
import org.reliefplan.constraints.engine.Guide;
import org.reliefplan.constraints.engine.Scores;
import org.reliefplan.constraints.engine.Steering;
import org.reliefplan.domain.location.Facilities;
import org.reliefplan.domain.location.Facility;
import org.reliefplan.domain.location.Flow;
import org.reliefplan.domain.location.Size;

/** The rules on openings that the stock and centre models share. */
public abstract class SitingConstraints implements ConstraintProvider {
    protected final Guide<Steering> guide;

    protected SitingConstraints(Guide<Steering> guide) {
        this.guide = guide;
    }

    /** The sites that open for a scenario, or for {@link Flow#ALWAYS}. */
    protected abstract Facilities facilities(int scenario);

    /** The flows that a pin forbids. */
    protected abstract UniConstraintStream<Flow> forbiddenFlows(ConstraintFactory factory);

    private Facility facility(FacilityOpening opening) {
        Facilities own = facilities(opening.occasion());
        return own.get(own.placeOfSite()[opening.site()]);
    }

    protected final Size size(FacilityOpening opening) {
        List<Size> sizes = facility(opening).sizes();
        return sizes.get(Math.min(opening.value(), sizes.size() - 1));
    }

    public final Constraint oneSize(ConstraintFactory factory) {
        return Scores.rule(
                "one size for a site",
                factory.forEach(FacilityOpening.class),
                opening -> opening.value() < facility(opening).sizes().size() ? 0 : 1);
    }

    /** In all, and in each size that has a quota. */
    public final Constraint openCount(ConstraintFactory factory) {
        Facilities all = facilities(Flow.ALWAYS);
        return Scores.rule(
                "number of open sites",
                factory.forEachIncludingUnassigned(FacilityOpening.class)
                        .filter(opening -> opening.occasion() == Flow.ALWAYS)
                        .groupBy(ConstraintCollectors.toList()),
                openings -> {
                    int count = 0;
                    int[] inQuota = new int[all.quotas().length];
                    double excess = 0;
                    for (FacilityOpening opening : openings) {
                        if (opening.isMade()) {
                            int quota = size(opening).quota();
                            count++;
                            excess += quota >= 0 && ++inQuota[quota] > all.quotas()[quota] ? 1 : 0;
                        }
                    }
                    return excess + Math.max(0, Math.max(count - all.mostOpen(), all.leastOpen() - count));
                });
    }

    public final Constraint pins(ConstraintFactory factory) {
        return Scores.rule(
                "pins",
                factory.forEachIncludingUnassigned(FacilityOpening.class)
                        .filter(opening -> opening.isMade()
                                ? !facility(opening).allowed().contains(opening.value())
                                : facility(opening).forced())
                        .map(opening -> (Object) opening)
                        .concat(forbiddenFlows(factory).map(flow -> (Object) flow)),
                broken -> 1);
    }
}
