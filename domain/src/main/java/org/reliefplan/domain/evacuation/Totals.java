package org.reliefplan.domain.evacuation;

import java.util.BitSet;

/** A plan's sums by site and in all, for the rules and the report. */
final class Totals {
    final BitSet open = new BitSet();
    final long[] arriving;
    final long[] leaving;
    final long[][] kitsReceived;
    final double[] sizeShipped;
    final double[] flowTimeIn;
    final double[] flowTimeOut;
    final long[] trips;
    double openingCost;
    double kitCost;
    double tripCost;
    double kg;
    double evacuationTime;
    double supplyTime;
    long leftBehind;

    Totals(Town town, EvacuationPlan plan) {
        int sites = town.network().size();
        arriving = new long[sites];
        leaving = new long[sites];
        kitsReceived = new long[town.kits().size()][sites];
        sizeShipped = new double[sites];
        flowTimeIn = new double[sites];
        flowTimeOut = new double[sites];
        trips = new long[town.crafts().size()];
        for (int site : plan.openings()) {
            open.set(site);
            openingCost += town.openCost(site);
        }
        plan.runs().forEach(run -> add(town, run));
        for (int meeting : town.sites(Role.MEETING)) {
            evacuationTime = Math.max(evacuationTime, flowTimeIn[meeting] + flowTimeOut[meeting]);
        }
        for (int depot : town.sites(Role.DEPOT)) {
            supplyTime = Math.max(supplyTime, flowTimeOut[depot]);
        }
        for (int area : town.sites(Role.AREA)) {
            leftBehind += Math.max(0, town.people(area) - leaving[area]);
        }
    }

    private void add(Town town, Run run) {
        leaving[run.from()] += run.people();
        arriving[run.to()] += run.people();
        for (int item = 0; item < kitsReceived.length; item++) {
            kitsReceived[item][run.to()] += run.kits()[item];
        }
        for (int type = 0; type < trips.length; type++) {
            trips[type] += run.trips()[type];
        }
        sizeShipped[run.from()] += run.overKits(town, Kit::size);
        kitCost += run.overKits(town, Kit::unitCost);
        kg += run.overKits(town, Kit::kg);
        tripCost += run.overTrips(
                type -> town.crafts().get(type).tripCost(town.legs().minutes(type, run.from(), run.to())));
        double flowTime = town.crowding() * run.overTrips(type -> town.legs().minutes(type, run.from(), run.to()));
        flowTimeIn[run.to()] = Math.max(flowTimeIn[run.to()], flowTime);
        flowTimeOut[run.from()] = Math.max(flowTimeOut[run.from()], flowTime);
    }

    double measure(Objective goal) {
        return switch (goal) {
            case EVACUATION_TIME -> evacuationTime;
            case SUPPLY_TIME -> supplyTime;
            case COST -> openingCost + kitCost + tripCost;
        };
    }
}
