package org.reliefplan.constraints.ledger;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.reliefplan.domain.location.Facility;
import org.reliefplan.linear.Matrix;
import org.reliefplan.linear.Mip;
import org.reliefplan.linear.Rule;
import org.reliefplan.programs.location.Program;

/** The accounts are a program's rows. */
public final class ProgramBooks<P> implements Books<P> {
    private final Program<P> program;
    private final List<Mip.Row> rows = new ArrayList<>();
    private final List<Account> accounts = new ArrayList<>();
    private final Matrix matrix;

    public ProgramBooks(Program<P> program) {
        this.program = program;
        program.mip().rows().stream().filter(row -> row.rule() != Rule.IMPLIED).forEach(row -> {
            accounts.add(new Account(row.rule(), rows.size(), row.least(), row.most()));
            rows.add(row);
        });
        for (int level = 0; level < program.levels().size(); level++) {
            accounts.add(Account.level(level));
            rows.add(new Mip.Row(program.levels().get(level), 0, 0, Rule.IMPLIED));
        }
        matrix = new Matrix(rows, program.mip().size());
    }

    @Override
    public List<Slot> slots() {
        return program.openings().stream()
                .flatMap(columns -> IntStream.range(0, columns.facilities().count())
                        .mapToObj(place -> {
                            Facility facility = columns.facilities().get(place);
                            return new Slot(
                                    facility.site(),
                                    columns.scenario(),
                                    IntStream.range(0, facility.sizes().size())
                                            .map(size -> columns.variable(place, size))
                                            .toArray());
                        }))
                .toList();
    }

    @Override
    public int variables() {
        return program.mip().size();
    }

    @Override
    public void enter(int variable, double value, Consumer<Account.Entry> entries) {
        matrix.forEachRow(
                variable, (row, factor) -> entries.accept(accounts.get(row).of(factor * value)));
    }

    @Override
    public List<Account.Entry> opening() {
        return IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).sum().constant() != 0
                        || rows.get(row).least() > 0
                        || rows.get(row).most() < 0)
                .mapToObj(row -> accounts.get(row).of(rows.get(row).sum().constant()))
                .toList();
    }

    @Override
    public P plan(List<Posting> postings) {
        double[] values = new double[variables()];
        postings.forEach(posting -> values[posting.variable()] = posting.value());
        return program.plan(values);
    }

    public Allocation allocation(double[] values, double guide, Object state) {
        return new Allocation(
                Allocation.postings(values),
                program.levels().stream()
                        .mapToDouble(level -> level.value(values))
                        .toArray(),
                Math.max(0, guide),
                state);
    }
}
