package org.reliefplan.planner.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.limits.Limited;
import org.reliefplan.domain.limits.WholeGoods;
import org.reliefplan.domain.model.Incumbent;
import org.reliefplan.domain.model.Levels;
import org.reliefplan.domain.model.Problem;
import org.reliefplan.domain.replan.Past;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.io.file.OutputFile;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;
import org.reliefplan.linear.Rule;
import org.reliefplan.planner.solve.ModelDefinition;
import org.reliefplan.planner.solve.Provers;
import org.reliefplan.programs.Relaxation;
import org.reliefplan.programs.WholeProgram;
import org.reliefplan.programs.location.Program;

/** Writes an instance's whole program, with a variable for each level. */
public final class ProgramFile {
    private static final int MOST_MOVES = 3_000_000;

    private ProgramFile() {}

    /** With the value at which the first level is held, if a later one is asked for. */
    private static <P> Relaxation whole(Problem<P> problem, Dataset data, OptionalDouble first) {
        WholeProgram<P> whole = Provers.programOf(problem);
        if (whole.movesOf() != null && whole.size() > MOST_MOVES) {
            throw new FaultyInput(
                    data.file(),
                    "its program would pass the limit of " + Numbers.brief(MOST_MOVES)
                            + " moves; use longer periods, or fewer sites and vehicles");
        }
        double[] any = new double[problem.levelNames().size()];
        Arrays.fill(any, Mip.UNLIMITED);
        first.ifPresent(value -> any[0] = value);
        return whole.builder()
                .over(WholeProgram.Moves.ALL, new Incumbent<>(problem.idlePlan(), any), first.isPresent() ? 1 : 0);
    }

    /**
     * Returns the file's opening comment.
     *
     * @param held the levels of a plan, as users see them; none if there is no plan to go by
     */
    public static String write(Path file, Dataset data, String levelName, double[] held) {
        Problem<?> problem = Models.read(data);
        List<String> levels = problem.levelNames();
        int chosen = levelName.isEmpty() ? 0 : levels.indexOf(levelName);
        String ending = file.toString().toLowerCase(Locale.ROOT).replaceAll("(?s).*\\.", "");
        Faults faults = new Faults("");
        if (chosen < 0 || chosen > held.length) {
            faults.error(
                    "",
                    0,
                    "--level",
                    levelName,
                    chosen < 0
                            ? "must be one of " + String.join(", ", levels)
                            : "a later level needs --from, a result that the earlier ones are held at");
        }
        if (!ending.matches("mps|lp")) {
            faults.error("", 0, "--out", file.toString(), "must end in .mps or .lp");
        }
        if (data.hasRules()) {
            faults.error(
                    "",
                    0,
                    "--rules",
                    null,
                    "rules of your own are streams, and cannot be written as rows of a program");
        }
        faults.throwIfAny();

        Relaxation program = whole(
                WholeGoods.around(data, Limited.of(data, Past.NONE)),
                data,
                chosen > 0 && problem.ceiling(0).isEmpty() ? OptionalDouble.of(held[0]) : OptionalDouble.empty());
        Mip mip = program.mip();
        NameList names = new NameList(data);
        program.name(names);
        List<String> rowNames = rowNames(program, names);
        int first = mip.size();
        for (int level = 0; level < levels.size(); level++) {
            OptionalDouble ceiling = problem.ceiling(level);
            double cap = level < chosen
                    ? held[level] + (ceiling.isPresent() ? -0.05 : 0.05) * Levels.slack(held[level])
                    : Double.NaN;
            int variable = mip.variable(
                    level < chosen && ceiling.isPresent() ? cap : 0,
                    level < chosen && ceiling.isEmpty() ? cap : Mip.UNLIMITED,
                    false);
            names.put(variable, "level", levels.get(level));
            mip.exactly(
                    Expression.of(variable).plus(program.levels().get(level), ceiling.isPresent() ? 1 : -1),
                    ceiling.orElse(0));
            rowNames.add("define_" + levels.get(level));
        }
        boolean maximised = problem.ceiling(chosen).isPresent();
        List<String> comments = Stream.of(
                        "A " + data.model() + " program of " + mip.size() + " variables and "
                                + mip.rows().size() + " rows.",
                        "Its levels, most important first: "
                                + levels.stream().map(name -> "level_" + name).collect(Collectors.joining(", ")) + ".",
                        "It minimises " + (maximised ? "minus " : "") + "level_" + levels.get(chosen)
                                + (chosen > 0 ? ", with the levels before it held at the result's." : "."),
                        "For the next level, bound this one at its optimum and change the objective, or use --level and --from.",
                        limitOf(problem))
                .filter(line -> !line.isEmpty())
                .toList();
        ProgramText text = new ProgramText(mip, names, rowNames, first + chosen, maximised ? -1 : 1);
        OutputFile.write(file, ending.equals("lp") ? text.lp(comments) : text.mps(comments));
        return String.join("\n", comments) + "\n";
    }

    private static <P> String limitOf(Problem<P> problem) {
        return ModelDefinition.of(problem).programLimit(problem);
    }

    /** By its rule where the program records one, its number, and a decision that it holds. */
    private static List<String> rowNames(Relaxation program, NameList names) {
        double[] scratch = new double[program.mip().size()];
        List<String> rowNames = new ArrayList<>();
        for (Mip.Row row : program.mip().rows()) {
            int[] decision = {-1};
            row.sum()
                    .forEachTerm(
                            scratch, (variable, factor) -> decision[0] = names.has(variable) ? variable : decision[0]);
            rowNames.add((program instanceof Program || row.rule() == Rule.PIN
                            ? row.rule().name().toLowerCase(Locale.ROOT)
                            : "row")
                    + (rowNames.size() + 1)
                    + (decision[0] < 0 ? "" : "_" + names.of(decision[0])));
        }
        return rowNames;
    }
}
