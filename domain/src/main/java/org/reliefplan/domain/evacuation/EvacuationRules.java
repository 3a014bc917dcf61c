package org.reliefplan.domain.evacuation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Violation;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Numbers;

/** The hard rules of {@code evacuation}. */
final class EvacuationRules {
    private final Town town;
    private final Totals totals;
    private final List<Violation> violations = new ArrayList<>();

    private EvacuationRules(Town town, Totals totals) {
        this.town = town;
        this.totals = totals;
    }

    static List<Violation> brokenBy(Town town, Priorities goals, EvacuationPlan plan, Totals totals) {
        EvacuationRules rules = new EvacuationRules(town, totals);
        plan.runs().forEach(rules::leg);
        IntStream.of(town.sites(Role.AREA)).forEach(rules::area);
        IntStream.of(town.sites(Role.MEETING)).forEach(rules::meeting);
        IntStream.of(town.sites(Role.SHELTER)).forEach(rules::shelter);
        rules.depots();
        plan.openings().stream()
                .filter(town.water()::floods)
                .forEach(site -> rules.violations.add(
                        Violation.atSite("flooded site", town.id(site), 1, "a flooded site cannot open")));
        for (int type = 0; type < totals.trips.length; type++) {
            rules.atMost(
                    "fleet",
                    "",
                    "",
                    (double) totals.trips[type],
                    town.crafts().get(type).count(),
                    "trips by " + town.crafts().get(type).id());
        }
        rules.atMost(
                "preparation_budget",
                "",
                "",
                totals.openingCost + totals.kitCost,
                town.setting(Catalog.PREPARATION_BUDGET),
                "for openings and kits");
        rules.atMost("response_budget", "", "", totals.tripCost, town.setting(Catalog.RESPONSE_BUDGET), "for trips");
        for (Objective goal : Objective.values()) {
            rules.atMost("limit", "", "", totals.measure(goal), goals.limit(goal), "of " + goal.word());
        }
        return rules.violations;
    }

    private void leg(Run run) {
        String link = town.network().label(run.from(), run.to());
        atMost(
                "seats",
                "",
                link,
                run.people(),
                run.overTrips(type -> town.crafts().get(type).seats()),
                "people");
        atMost(
                "payload",
                "",
                link,
                run.overKits(town, Kit::kg),
                run.overTrips(type -> town.crafts().get(type).payload()),
                "kg");
        atMost(
                "max_vehicles_per_leg",
                "",
                link,
                run.tripCount(),
                town.setting(EvacuationTables.MAX_VEHICLES_PER_LEG),
                "trips");
        for (int end : new int[] {run.from(), run.to()}) {
            if (town.role(end).opens() && !totals.open.get(end)) {
                violations.add(
                        new Violation("closed site", town.id(end), link, null, 1, "the site is used but not open"));
            }
        }
    }

    private void area(int area) {
        exactlyAtMost("people", area, totals.leaving[area], town.people(area), "people leave");
        if (totals.leaving[area] > 0 && totals.open.stream().noneMatch(meeting -> town.isInReach(area, meeting))) {
            violations.add(Violation.atSite(
                    "reach",
                    town.id(area),
                    (double) totals.leaving[area],
                    "people leave, but no open meeting point is within reach_minutes"));
        }
    }

    private void meeting(int meeting) {
        if (totals.arriving[meeting] != totals.leaving[meeting]) {
            violations.add(Violation.atSite(
                    "onward",
                    town.id(meeting),
                    (double) Math.abs(totals.arriving[meeting] - totals.leaving[meeting]),
                    totals.arriving[meeting] + " people arrive and " + totals.leaving[meeting] + " go on"));
        }
    }

    private void shelter(int shelter) {
        long people = totals.arriving[shelter];
        exactlyAtMost("beds", shelter, people, town.capacity(shelter), "people");
        if (totals.open.get(shelter)) {
            atLeast("min_shelter_fill", town.id(shelter), (double) people, town.leastFill(shelter), "people");
        }
        for (int item = 0; item < town.kits().size(); item++) {
            Kit kit = town.kits().get(item);
            atLeast(
                    "kits",
                    town.id(shelter),
                    (double) totals.kitsReceived[item][shelter],
                    kit.unitsFor((int) people),
                    "of " + kit.id());
        }
    }

    private void depots() {
        int[] open =
                IntStream.of(town.sites(Role.DEPOT)).filter(totals.open::get).toArray();
        IntStream.of(town.sites(Role.DEPOT))
                .forEach(depot -> atMost(
                        "depot capacity",
                        town.id(depot),
                        "",
                        totals.sizeShipped[depot],
                        town.capacity(depot),
                        "of size shipped"));
        atMost("max_depots", "", "", open.length, town.setting(EvacuationTables.MAX_DEPOTS), "depots open");
        atLeast(
                "min_depot_fill",
                "",
                DoubleStream.of(totals.sizeShipped).sum(),
                IntStream.of(open).mapToDouble(town::leastFill).sum(),
                "of size shipped");
    }

    /** People are counted, so no tolerance applies. */
    private void exactlyAtMost(String rule, int site, long people, double limit, String what) {
        if (people > limit) {
            violations.add(Violation.atSite(
                    rule,
                    town.id(site),
                    people - limit,
                    people + " " + what + ", above the limit of " + Numbers.plain(limit)));
        }
    }

    private void atMost(String rule, String site, String link, double value, double limit, String what) {
        if (Levels.exceeds(value, limit)) {
            violations.add(new Violation(
                    rule,
                    site,
                    link,
                    null,
                    value - limit,
                    Numbers.plain(value) + " " + what + ", above the limit of " + Numbers.plain(limit)));
        }
    }

    private void atLeast(String rule, String site, double value, double least, String what) {
        if (Levels.exceeds(least, value)) {
            violations.add(Violation.atSite(
                    rule,
                    site,
                    least - value,
                    Numbers.plain(value) + " " + what + ", where " + Numbers.plain(least) + " are needed"));
        }
    }
}
