package org.reliefplan.programs.delivery;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.reliefplan.domain.delivery.Ambition;
import org.reliefplan.domain.delivery.Aspect;
import org.reliefplan.domain.delivery.Operation;
import org.reliefplan.domain.delivery.Order;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.linear.Rule;

/** The rows and levels that follow from what each order gets, however a program brings it there. */
final class DemandRows {
    final Expression cost = new Expression();
    final Expression waited = new Expression();
    final int lastDrop;
    private final Operation operation;
    private final Mip mip;
    private final List<Expression> met;

    DemandRows(Operation operation, Mip mip) {
        this.operation = operation;
        this.mip = mip;
        met = operation.orders().stream().map(order -> new Expression()).toList();
        lastDrop = mip.amount(Mip.UNLIMITED);
    }

    Expression met(Order order) {
        return met.get(order.index());
    }

    /**
     * To be called last.
     *
     * @param mostServed no plan in question drops more than this of urgency times amount, which is what waiting is divided by
     */
    List<Expression> levels(double mostServed) {
        Expression shortfall = new Expression().plusConstant(operation.allNeed());
        List<Expression> ofWant = IntStream.range(0, operation.wants())
                .mapToObj(want -> new Expression())
                .toList();
        for (Order order : operation.orders()) {
            mip.under(Rule.DEMAND).atMost(met(order), operation.deliverable(order));
            shortfall.plus(met(order), -order.urgency());
            ofWant.get(order.want()).plus(met(order), 1);
        }
        limitBySupply();
        Expression deviation = new Expression();
        for (Aspect aspect : Aspect.values()) {
            Ambition goal = operation.ambition(aspect);
            if (goal.counts()) {
                Expression measure =
                        switch (aspect) {
                            case COST -> cost;
                            case TIME -> Expression.of(lastDrop);
                            case WAITING -> new Expression().plus(waited, mostServed > 0 ? 1 / mostServed : 0);
                            case EQUITY -> worstShare(ofWant);
                        };
                deviation.plus(
                        mip.positivePart(new Expression().plus(measure, 1).plusConstant(-goal.target())), goal.rate());
            }
        }
        return List.of(shortfall, deviation, cost);
    }

    private Expression worstShare(List<Expression> ofWant) {
        int worst = mip.amount(1);
        for (int want = 0; want < ofWant.size(); want++) {
            mip.atLeast(
                    new Expression().plus(ofWant.get(want), 1).plus(worst, operation.wanted(want)),
                    operation.wanted(want));
        }
        return Expression.of(worst);
    }

    /** The orders whose windows close before a batch comes share what has come before it. */
    private void limitBySupply() {
        for (int each = 0; each < operation.items().size() && operation.supplyIsLimited(); each++) {
            int item = each;
            NavigableMap<Double, Double> coming = new TreeMap<>(Map.of(Double.POSITIVE_INFINITY, 0.0));
            operation.batches().stream()
                    .filter(batch -> batch.item() == item)
                    .forEach(batch -> coming.merge(batch.minute(), batch.amount(), Double::sum));
            double come = operation.trucks().stream()
                    .filter(truck -> !truck.outset().out())
                    .mapToDouble(truck -> truck.outset().cargo().getOrDefault(item, 0.0))
                    .sum();
            for (Map.Entry<Double, Double> batch : coming.entrySet()) {
                Expression sum = new Expression();
                operation.orders().stream()
                        .filter(order -> order.item() == item
                                && (batch.getKey().isInfinite() || Levels.exceeds(batch.getKey(), order.until())))
                        .forEach(order -> sum.plus(met(order), 1));
                if (!sum.isEmpty()) {
                    mip.under(Rule.SUPPLY)
                            .atMost(sum, operation.items().get(item).rounded(come));
                }
                come += batch.getValue();
            }
        }
    }
}
