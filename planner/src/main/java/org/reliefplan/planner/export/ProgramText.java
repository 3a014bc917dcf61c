package org.reliefplan.planner.export;

import java.util.List;
import java.util.stream.IntStream;
import org.reliefplan.linear.Matrix;
import org.reliefplan.linear.Mip;

/** A program in the free MPS format or the LP format. The objective is one variable, times a sign, and is minimised. */
final class ProgramText {
    private static final int TERMS_ON_A_LINE = 3;

    private final Mip mip;
    private final NameList names;
    private final List<String> rowNames;
    private final int objective;
    private final int sign;
    private final StringBuilder text = new StringBuilder();

    /** No row may have two different finite limits. */
    ProgramText(Mip mip, NameList names, List<String> rowNames, int objective, int sign) {
        this.mip = mip;
        this.names = names;
        this.rowNames = rowNames;
        this.objective = objective;
        this.sign = sign;
    }

    private static String number(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
    }

    private void line(String... words) {
        text.append(String.join(" ", words)).append('\n');
    }

    private static double limit(Mip.Row row) {
        return (Double.isFinite(row.most()) ? row.most() : row.least())
                - row.sum().constant();
    }

    private static String sense(Mip.Row row, String equal, String atMost, String atLeast) {
        return row.least() == row.most() ? equal : Double.isFinite(row.most()) ? atMost : atLeast;
    }

    String mps(List<String> comments) {
        comments.forEach(comment -> line("*", comment));
        line("NAME reliefplan FREE\nROWS\n N objective");
        IntStream.range(0, rowNames.size())
                .forEach(row -> line("", sense(mip.rows().get(row), "E", "L", "G"), rowNames.get(row)));
        line("COLUMNS");
        Matrix matrix = new Matrix(mip.rows(), mip.size());
        boolean amongWholes = false;
        for (int variable = 0; variable <= mip.size(); variable++) {
            if (amongWholes
                    != (variable < mip.size() && mip.variables().get(variable).whole())) {
                amongWholes = !amongWholes;
                line("", "marker" + variable, "'MARKER'", amongWholes ? "'INTORG'" : "'INTEND'");
            }
            if (variable < mip.size()) {
                String name = names.of(variable);
                int before = text.length();
                matrix.forEachRow(variable, (row, factor) -> line("", name, rowNames.get(row), number(factor)));
                if (variable == objective || text.length() == before) {
                    line("", name, "objective", number(variable == objective ? sign : 0));
                }
            }
        }
        line("RHS");
        IntStream.range(0, rowNames.size())
                .filter(row -> limit(mip.rows().get(row)) != 0)
                .forEach(row ->
                        line(" rhs", rowNames.get(row), number(limit(mip.rows().get(row)))));
        line("BOUNDS");
        for (int variable = 0; variable < mip.size(); variable++) {
            Mip.Variable limits = mip.variables().get(variable);
            if (limits.least() != 0) {
                line(
                        Double.isFinite(limits.least()) ? " LO bound" : " MI bound",
                        names.of(variable),
                        Double.isFinite(limits.least()) ? number(limits.least()) : "");
            }
            line(
                    Double.isFinite(limits.most()) ? " UP bound" : " PL bound",
                    names.of(variable),
                    Double.isFinite(limits.most()) ? number(limits.most()) : "");
        }
        line("ENDATA");
        return text.toString();
    }

    String lp(List<String> comments) {
        comments.forEach(comment -> line("\\", comment));
        line("Minimize\n objective:", sign < 0 ? "-" : "+", names.of(objective));
        line("Subject To");
        double[] scratch = new double[mip.size()];
        for (int at = 0; at < rowNames.size(); at++) {
            Mip.Row row = mip.rows().get(at);
            int[] terms = {0};
            text.append(' ').append(rowNames.get(at)).append(':');
            row.sum().forEachTerm(scratch, (variable, factor) -> text.append(
                            terms[0]++ % TERMS_ON_A_LINE == 0 && terms[0] > 1 ? "\n  " : " ")
                    .append(factor < 0 ? "- " : "+ ")
                    .append(number(Math.abs(factor)))
                    .append(' ')
                    .append(names.of(variable)));
            line(terms[0] == 0 ? " 0 " + names.of(objective) : "", sense(row, "=", "<=", ">="), number(limit(row)));
        }
        line("Bounds");
        for (int variable = 0; variable < mip.size(); variable++) {
            Mip.Variable limits = mip.variables().get(variable);
            line(
                    "",
                    Double.isFinite(limits.least()) ? number(limits.least()) : "-inf",
                    "<=",
                    names.of(variable),
                    "<=",
                    Double.isFinite(limits.most()) ? number(limits.most()) : "+inf");
        }
        line("General");
        IntStream.range(0, mip.size())
                .filter(variable -> mip.variables().get(variable).whole())
                .forEach(variable -> line("", names.of(variable)));
        line("End");
        return text.toString();
    }
}
