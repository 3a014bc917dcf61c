package org.reliefplan.app;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.reliefplan.planner.api.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "report",
        description = "Writes a stored result as one page with a map, which opens with no network.",
        footer = {"%nExample:", "  reliefplan report data/luzon-dispatch.json plan.json --out plan.html"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ReportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private InstanceFile file;

    @Parameters(index = "1", paramLabel = "RESULT", description = "A result of solve, or a plan written by hand.")
    private Path result;

    @Option(names = "--out", paramLabel = "FILE", description = "As for solve (default: RESULT's name with .html).")
    private List<Output> outputs = List.of();

    @Override
    public Integer call() {
        Result stored = Result.load(file.load(), result, file.reading());
        List<Output> targets = outputs.isEmpty()
                ? List.of(Output.of(result.toString().replaceAll("\\.\\w+$", "") + ".html"))
                : outputs;
        targets.forEach(output ->
                InstanceFile.requireOther(spec, result, output.prepared(spec, file.path(), Output.Kind.RESULT)));
        return Output.writeAll(spec, targets, path -> {
                    stored.write(path);
                    spec.commandLine().getErr().println("Wrote " + path + ".");
                })
                ? ExitCode.OK
                : ExitCode.BAD_INPUT;
    }
}
