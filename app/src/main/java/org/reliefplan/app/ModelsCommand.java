package org.reliefplan.app;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.ModelGuide;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "models",
        description = "Finds the model that fits: by a few questions on a terminal, or by flags.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  reliefplan models --phase before --task stock --priority speed",
            "  reliefplan models centres-cost centres-fewest",
            "  reliefplan models --data data/luzon-centres.json"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ModelsCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..2", paramLabel = "MODEL", description = "Show its profile, or two side by side.")
    private List<String> names = List.of();

    @Option(names = "--phase", paramLabel = "WORD", description = "before or after the disaster strikes.")
    private @Nullable String phase;

    @Option(names = "--task", paramLabel = "WORD", description = "stock, evacuate, centres, deliver or repair.")
    private @Nullable String task;

    @Option(names = "--priority", paramLabel = "WORD", description = "What matters most; see the list.")
    private @Nullable String priority;

    @Option(names = "--ask", description = "Ask the questions, even where this is no terminal.")
    private boolean ask;

    @Option(names = "--list", description = "List the models, and ask nothing.")
    private boolean list;

    @Option(
            names = "--data",
            paramLabel = "FILE",
            description = "Say which models this file can feed, and what the others lack.")
    private @Nullable Path data;

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        Path file = names.size() == 1
                        && Files.exists(Path.of(names.get(0)))
                        && !ModelGuide.ofAllModels().models().contains(names.get(0))
                ? Path.of(names.get(0))
                : data;
        if (file != null) {
            ModelGuide.lacks(file)
                    .forEach((model, lacks) -> out.printf(
                            "  %-18s %s%n",
                            model,
                            lacks.isEmpty()
                                    ? "can run: solve --model " + model
                                    : "lacks " + String.join(", ", lacks.subList(0, Math.min(4, lacks.size())))
                                            + (lacks.size() > 4 ? " and more" : "")));
            return ExitCode.OK;
        }
        if (!names.isEmpty()) {
            out.print(ModelGuide.compare(names));
            return ExitCode.OK;
        }
        ModelGuide guide = ModelGuide.ofAllModels();
        guide = phase == null ? guide : guide.answer("phase", phase);
        guide = task == null ? guide : guide.answer("task", task);
        guide = priority == null ? guide : guide.answer("priority", priority);
        guide = ask || (!list && Boolean.getBoolean("reliefplan.terminal")) ? asked(guide, out) : guide;
        out.print(guide.summary());
        guide.nextTopic()
                .ifPresent(topic ->
                        out.println("\nNarrow it down with --" + topic + ", or name a model to see its profile."));
        return ExitCode.OK;
    }

    private static ModelGuide asked(ModelGuide start, PrintWriter out) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        ModelGuide guide = start;
        while (guide.nextTopic().isPresent()) {
            String topic = guide.nextTopic().orElseThrow();
            Map<String, String> choices = guide.choices(topic);
            List<String> words = List.copyOf(choices.keySet());
            out.println(ModelGuide.question(topic));
            words.forEach(word -> out.printf("  %d  %-12s %s%n", words.indexOf(word) + 1, word, choices.get(word)));
            out.print("> ");
            out.flush();
            String line = in.readLine();
            out.println();
            if (line == null) {
                break;
            }
            for (String word : words) {
                guide = line.strip().equalsIgnoreCase(word)
                                || line.strip().equals(String.valueOf(words.indexOf(word) + 1))
                        ? guide.answer(topic, word)
                        : guide;
            }
        }
        return guide;
    }
}
