package org.reliefplan.domain.limits;

import org.reliefplan.domain.api.RoadRepair;
import org.reliefplan.domain.api.SiteOpening;
import org.reliefplan.domain.table.Numbers;

/** One row of {@code limits} on one occasion: a window of {@code supply-chain}, a scenario with hubs, or the whole plan. */
public record GroupQuota(int row, String group, double min, double max, String scenario, double minute) {
    /** Whether an opening or a repair counts towards it. */
    public boolean counts(Object decision) {
        return decision instanceof SiteOpening opening
                ? opening.site().groups().contains(group)
                        && opening.minute() == minute
                        && (opening.scenario().isEmpty() || opening.scenario().equals(scenario))
                : decision instanceof RoadRepair repair && repair.groups().contains(group);
    }

    @Override
    public String toString() {
        return "of the group " + group + (scenario.isEmpty() ? "" : " in " + scenario)
                + (minute == 0 ? "" : " from minute " + Numbers.plain(minute));
    }
}
