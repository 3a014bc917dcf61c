package org.reliefplan.programs.stock;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.reliefplan.domain.location.Size;
import org.reliefplan.domain.model.Deadline;
import org.reliefplan.domain.stock.Region;
import org.reliefplan.domain.stock.StockProblem;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Master;
import org.reliefplan.programs.location.OpeningColumns;

/** Sets up the master of {@code stock-reliability}. Its shared variables are numbered as in the whole program. */
public final class ReliabilityMaster {
    private ReliabilityMaster() {}

    /** The first counts say whether each warehouse is open. */
    public static Master of(StockProblem problem, Deadline deadline) {
        ReliabilityProgram program = ReliabilityProgram.fined(problem, fine(problem.region()));
        return new Master(
                program.mip(),
                program.levels().get(0),
                program.starts(),
                counts(program.warehouses),
                new DistanceCuts(program, deadline)::brokenBy);
    }

    /** Any fine gives true bounds. Many times a plan's cost makes whole solutions keep the rules, and far more slows the cuts. */
    private static double fine(Region region) {
        double stock = IntStream.range(0, region.items().size())
                .mapToDouble(item -> region.item(item, Catalog.UNIT_COST) * region.mostDemand(item))
                .sum();
        double opening = region.warehouses().list().stream()
                .flatMap(warehouse -> warehouse.sizes().stream())
                .mapToDouble(Size::openCost)
                .max()
                .orElse(0);
        return 30 * (1 + stock + 2 * opening);
    }

    /** A relaxation opens slivers of the size that is cheapest by the unit. Branching on one site only moves them on. */
    private static List<Expression> counts(OpeningColumns warehouses) {
        List<Expression> counts = new ArrayList<>();
        Map<Size, List<Integer>> alike = new LinkedHashMap<>();
        for (int place = 0; place < warehouses.facilities().count(); place++) {
            List<Size> sizes = warehouses.facilities().get(place).sizes();
            for (int size = 0; size < sizes.size(); size++) {
                alike.computeIfAbsent(sizes.get(size), any -> new ArrayList<>()).add(warehouses.variable(place, size));
            }
            counts.add(warehouses.open(place));
        }
        counts.add(warehouses.count());
        for (List<Integer> variables : alike.values()) {
            if (variables.size() > 1) {
                Expression count = new Expression();
                variables.forEach(variable -> count.plus(variable, 1));
                counts.add(count);
            }
        }
        return counts;
    }
}
