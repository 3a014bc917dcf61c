package org.reliefplan.app;

import static java.util.Objects.requireNonNull;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.reliefplan.planner.api.BadInputException;
import org.reliefplan.planner.api.Planner;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code reliefplan} command. */
@Command(
        name = "reliefplan",
        description = "Plans disaster relief in seconds, and says how far at most the plan is from the best.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        usageHelpWidth = 100,
        footer = {
            "%nExamples:",
            "  reliefplan solve data/luzon-dispatch.json --time-limit 10 --out plan.json",
            "  reliefplan check data/luzon-dispatch.json plan.json",
            "%nExit codes: 0 a plan, 1 a fault of ours, 2 bad input, 3 no plan, 4 check found a fault."
        })
public final class Main {
    private static final int MOST_FAULTS_SHOWN = 1000;

    private static final List<Class<?>> COMMANDS = List.of(
            ModelsCommand.class,
            NewCommand.class,
            ValidateCommand.class,
            SolveCommand.class,
            CheckCommand.class,
            ReportCommand.class,
            ServeCommand.class,
            ExplainCommand.class,
            StressCommand.class,
            SweepCommand.class,
            FrontierCommand.class,
            SequentialCommand.class,
            RestockCommand.class,
            ChainCommand.class,
            FloodCommand.class,
            RationsCommand.class,
            ImportCommand.class,
            ConvertCommand.class,
            ConstraintsCommand.class,
            CompareCommand.class,
            BenchCommand.class,
            RaceCommand.class,
            GenerateCommand.class,
            ExportCommand.class,
            SchemaCommand.class);

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"reliefplan " + Planner.version()};
        }
    }

    private Main() {}

    public static void main(String[] args) {
        System.setProperty(
                "org.slf4j.simpleLogger.defaultLogLevel", List.of(args).contains("--solver-log") ? "info" : "error");
        // The benchmarker logs a stack trace for each failed run, which the summary already reports.
        System.setProperty("org.slf4j.simpleLogger.log.ai.timefold.solver.benchmark", "off");
        // What goes wrong on a cluster is told as a failed job, or as a master that does not answer.
        System.setProperty(
                "org.slf4j.simpleLogger.log.org.apache.spark", List.of(args).contains("--solver-log") ? "info" : "off");
        if (needsExact(List.of(args))) {
            Planner.warmUp();
        }
        int code = run(args, writer(FileDescriptor.out), writer(FileDescriptor.err), Session.ofProcess());
        Session.exit(code);
    }

    /** A guess, made before the arguments are parsed; a wrong one costs only time. */
    private static boolean needsExact(List<String> words) {
        return words.indexOf("solve") == 0
                && Collections.disjoint(words, List.of("search", "--method=search", "--solver-log", "--help", "-h"));
    }

    /** Only the command that is named, since reading all their options takes a good part of the start-up. */
    private static List<Class<?>> commandsFor(String[] args) {
        return COMMANDS.stream()
                .filter(type -> args.length > 0
                        && requireNonNull(type.getAnnotation(Command.class))
                                .name()
                                .equals(args[0]))
                .findFirst()
                .<List<Class<?>>>map(List::of)
                .orElse(COMMANDS);
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), true);
    }

    static int run(String[] args, PrintWriter out, PrintWriter err, Session session) {
        CommandLine command = new CommandLine(new Main(), session.factory());
        commandsFor(args).forEach(command::addSubcommand);
        command.registerConverter(Output.class, Output::of)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((fault, words) -> explainUsage(fault, err))
                .setExecutionExceptionHandler((fault, line, parsed) -> explainFailure(fault, err));
        int code;
        try {
            code = command.execute(args.length == 0 ? new String[] {"--help"} : args);
        } catch (OutOfMemoryError e) {
            err.println("error: memory ran out. " + Planner.adviceOnMemory());
            code = ExitCode.NO_PLAN;
        }
        out.flush();
        err.flush();
        return args.length == 0 ? ExitCode.BAD_INPUT : code;
    }

    private static int explainUsage(ParameterException fault, PrintWriter err) {
        err.println("error: " + fault.getMessage());
        UnmatchedArgumentException.printSuggestions(fault, err);
        if (!fault.getCommandLine().getSubcommands().isEmpty()) {
            err.println("Choose from: "
                    + String.join(", ", fault.getCommandLine().getSubcommands().keySet()) + ".");
        }
        err.println("See '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.BAD_INPUT;
    }

    private static int explainFailure(Exception fault, PrintWriter err) {
        if (fault instanceof BadInputException bad) {
            bad.faults().stream().limit(MOST_FAULTS_SHOWN).forEach(each -> err.println("error: " + each));
            if (bad.faults().size() > 1) {
                err.println(bad.faults().size() + " faults"
                        + (bad.faults().size() > MOST_FAULTS_SHOWN
                                ? "; the first " + MOST_FAULTS_SHOWN + " are shown."
                                : "."));
            }
            return ExitCode.BAD_INPUT;
        }
        if (fault instanceof CancellationException) {
            err.println("error: stopped before there was anything to write.");
            return ExitCode.NO_PLAN;
        }
        err.println("error: reliefplan failed, through no fault of yours: " + fault);
        if (System.getenv("RELIEFPLAN_DEBUG") == null) {
            err.println("Set RELIEFPLAN_DEBUG=1 to see where.");
        } else {
            fault.printStackTrace(err);
        }
        return ExitCode.OUR_FAULT;
    }
}
