package org.reliefplan.programs.supplychain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.reliefplan.domain.supplychain.Chain;
import org.reliefplan.domain.supplychain.Handling;
import org.reliefplan.domain.supplychain.Leg;
import org.reliefplan.domain.supplychain.Lot;
import org.reliefplan.linear.Expression;

/** The vehicles in the time-expanded network. */
public final class VehicleFlows {
    /** In the order of departure. */
    public final List<Start> starts = new ArrayList<>();

    public final Map<Lot, Integer> placements;
    private final Frame frame;
    private final Chain chain;

    /** The variable that counts the vehicles which set out on a leg at a time point. */
    public record Start(Leg leg, int point, int count) {
        int arrival() {
            return point + leg.periods();
        }
    }

    VehicleFlows(Frame frame) {
        this.frame = frame;
        this.chain = frame.chain;
        placements = frame.placements(chain.fleet(), Lot::amount, true);
        int[] fleet =
                IntStream.range(0, chain.types().size()).map(chain::fleetSize).toArray();
        List<Leg> legs = chain.legs().stream()
                .filter(leg -> frame.scope.sites().test(leg.to()))
                .toList();
        for (int point = 0; point < chain.last(); point++) {
            for (Leg leg : legs) {
                if (point % leg.step() == 0
                        && point + leg.periods() <= chain.last()
                        && frame.earliest.vehicle(leg.type(), leg.from()) <= point
                        && frame.scope.starts().test(leg, point)) {
                    double most = Math.min(
                            chain.handling(leg.type(), leg.from()).departures(),
                            chain.handling(leg.type(), leg.to()).arrivals());
                    starts.add(new Start(leg, point, frame.mip.variable(0, Math.min(most, fleet[leg.type()]), true)));
                }
            }
        }
        for (int type = 0; type < fleet.length; type++) {
            conserve(type, fleet[type]);
        }
    }

    private void conserve(int type, int fleet) {
        int points = chain.last() + 1;
        Expression[][] leaving = Frame.grid(chain.siteCount(), points);
        Expression[][] arriving = Frame.grid(chain.siteCount(), points);
        Expression[][] joining = Frame.grid(chain.siteCount(), points);
        Expression[][] withdrawn = Frame.grid(chain.siteCount(), points);
        for (Start start : starts) {
            if (start.leg().type() == type) {
                leaving[start.leg().from()][start.point()].plus(start.count(), 1);
                arriving[start.leg().to()][start.arrival()].plus(start.count(), 1);
            }
        }
        for (Lot lot : chain.fleet()) {
            if (lot.kind() == type && lot.amount() < 0) {
                withdrawn[lot.site()][lot.point()]
                        .plusConstant(-lot.amount())
                        .plus(frame.slack(chain.withdrawal(lot), -lot.amount()), -1);
            } else if (lot.kind() == type && !lot.unplaced()) {
                joining[lot.site()][lot.point()].plusConstant(lot.amount());
            }
        }
        placements.forEach((lot, part) -> joining[lot.site()][lot.point()].plus(part, lot.kind() == type ? 1 : 0));
        int[] waited = new int[chain.siteCount()];
        Arrays.fill(waited, -1);
        for (int point = 0; point < points; point++) {
            for (int site = 0; site < waited.length; site++) {
                Expression come = new Expression()
                        .plus(arriving[site][point], 1)
                        .plus(joining[site][point], 1)
                        .plus(waited[site], waited[site] < 0 ? 0 : 1);
                if (come.isEmpty() && leaving[site][point].isEmpty() && withdrawn[site][point].isEmpty()) {
                    continue;
                }
                Handling limits = chain.handling(type, site);
                waited[site] = frame.mip.amount(fleet);
                frame.mip.balance(
                        Expression.of(waited[site])
                                .plus(leaving[site][point], 1)
                                .plus(withdrawn[site][point], 1)
                                .plus(come, -1),
                        0);
                frame.limit(come, limits.present(), 1, fleet, site, point);
                frame.limit(leaving[site][point], limits.departures(), site, point, point);
                frame.limit(arriving[site][point], limits.arrivals(), site, point, point);
            }
        }
    }
}
