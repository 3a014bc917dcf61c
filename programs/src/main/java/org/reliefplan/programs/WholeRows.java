package org.reliefplan.programs;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.limits.WholeGoods;
import org.reliefplan.domain.numeric.Tolerances;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.linear.Rule;

/** A program with a whole variable for each amount of whole goods. */
public final class WholeRows<P> implements Choices<P> {
    private final Choices<P> program;
    private final WholeGoods<P> goods;
    private final int[] units;

    public WholeRows(Choices<P> program, WholeGoods<P> goods) {
        this.program = program;
        this.goods = goods;
        Mip mip = program.mip();
        List<Expression> amounts = program.amountsOf(goods.isWhole());
        IntStream.Builder added = IntStream.builder();
        for (Expression amount : amounts) {
            double most = amount.most(mip);
            if (most > 0) {
                int count = mip.variable(0, Math.floor(most + Tolerances.ROUNDING), true);
                mip.under(Rule.BALANCE).exactly(new Expression().plus(amount, 1).plus(count, -1), 0);
                added.add(count);
            }
        }
        units = added.build().toArray();
    }

    /** The variables that count the units. */
    public int[] units() {
        return units;
    }

    @Override
    public Mip mip() {
        return program.mip();
    }

    @Override
    public List<Expression> levels() {
        return program.levels();
    }

    @Override
    public P plan(double[] values) {
        return goods.roundedDown(program.plan(values));
    }

    /** The program inside knows only a plan's decisions, and not its amounts. */
    @Override
    public double @Nullable [] wholeValues(P plan) {
        return null;
    }

    @Override
    public void name(Names names) {
        program.name(names);
    }
}
