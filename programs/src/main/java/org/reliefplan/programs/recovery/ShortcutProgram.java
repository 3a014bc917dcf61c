package org.reliefplan.programs.recovery;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.network.Arc;
import org.reliefplan.domain.recovery.Roads;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.programs.Relaxation;

/**
 * Who can be reached when every repair is a choice of its own, also one that only shortens a way. It is a relaxation to
 * which rows can be added that ask for quick ways.
 */
public final class ShortcutProgram implements Relaxation {
    public final Supplying core;

    /** By link; -1 for one that is sound or beyond the budget. */
    public final int[] repaired;

    /** By site: the share of its demand that is served; -1 where there is none. */
    public final int[] served;

    private final Expression unserved = new Expression();

    public ShortcutProgram(Roads roads) {
        Digraph graph = Digraph.contracted(roads);
        core = new Supplying(roads, graph, true);
        Expression cost = new Expression();
        repaired = new int[roads.network().links().size()];
        for (int link = 0; link < repaired.length; link++) {
            boolean possible = roads.isDamaged(link) && !Levels.exceeds(roads.repairCost(link), roads.budget());
            repaired[link] = possible ? core.mip.variable(0, 1, true) : -1;
            if (possible) {
                cost.plus(repaired[link], roads.repairCost(link));
            }
        }
        core.mip.atMost(cost, roads.budget());
        requireRepairs(roads, graph);
        served = new int[roads.network().size()];
        unserved.plusConstant(roads.totalDemand());
        for (int site = 0; site < served.length; site++) {
            served[site] = roads.demand()[site] > 0 ? core.mip.amount(1) : -1;
            if (served[site] >= 0) {
                core.mip.atMost(Expression.of(served[site]).plus(core.served[graph.nodeOfSite[site]], -1), 0);
                unserved.plus(served[site], -roads.demand()[site]);
            }
        }
    }

    /** A tree goes from one part to another, in either direction, only if some link between the two can be used. */
    private void requireRepairs(Roads roads, Digraph graph) {
        Map<List<Integer>, Expression> lacking = new LinkedHashMap<>();
        for (int arc = 0; arc < graph.arcs.length; arc++) {
            lacking.computeIfAbsent(ends(graph.tail[arc], graph.head[arc]), key -> new Expression())
                    .plus(core.used[arc], 1);
        }
        for (Arc link : roads.network().links()) {
            Expression row = lacking.get(ends(graph.nodeOfSite[link.from()], graph.nodeOfSite[link.to()]));
            if (row != null && repaired[link.link()] >= 0) {
                row.plus(repaired[link.link()], -1);
            } else if (row != null && !roads.isDamaged(link.link())) {
                row.plusConstant(-1);
            }
        }
        lacking.values().forEach(row -> core.mip.atMost(row, 0));
    }

    private static List<Integer> ends(int one, int other) {
        return List.of(Math.min(one, other), Math.max(one, other));
    }

    @Override
    public Mip mip() {
        return core.mip;
    }

    @Override
    public List<Expression> levels() {
        return List.of(unserved);
    }
}
