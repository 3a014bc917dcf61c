package org.reliefplan.programs.location;

import java.util.List;
import java.util.stream.IntStream;
import org.reliefplan.domain.network.Site;
import org.reliefplan.linear.Amounts;
import org.reliefplan.linear.Benders;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.linear.Rule;
import org.reliefplan.linear.Simplex;
import org.reliefplan.programs.Choices;

/** A formulation that both solvers use. All its variables have finite limits. */
public interface Program<P> extends Choices<P> {
    /** The first variable of each scenario, if these have a solution whatever the variables before them are. */
    default int[] scenarioStarts() {
        return new int[0];
    }

    /** The sites that open; none in a model without any. */
    List<OpeningColumns> openings();

    /** Without the rows that only tighten it, unless {@code tight}. */
    default Amounts relaxation(Expression objective, boolean tight) {
        List<Mip.Row> rows = mip().rows().stream()
                .filter(row -> tight || isDecomposed() || row.rule() != Rule.IMPLIED)
                .toList();
        return isDecomposed()
                ? new Benders(mip(), rows, objective, scenarioStarts(), tight ? 5e-4 : 2e-3)
                : new Simplex(mip(), rows, objective);
    }

    default boolean isDecomposed() {
        return scenarioStarts().length > 1 && mip().size() > 12_000;
    }

    default int[] wholes() {
        return IntStream.range(0, mip().size())
                .filter(variable -> mip().variables().get(variable).whole())
                .toArray();
    }

    @Override
    default List<Site> sites() {
        return openings().stream()
                .flatMap(columns -> IntStream.range(0, columns.facilities().count())
                        .mapToObj(place -> new Site(
                                columns.facilities().get(place).site(),
                                Double.NaN,
                                columns.scenario(),
                                columns.open(place))))
                .toList();
    }
}
