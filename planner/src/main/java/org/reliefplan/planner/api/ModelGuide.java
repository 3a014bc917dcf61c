package org.reliefplan.planner.api;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.InstanceFiles;
import org.reliefplan.planner.guide.Declarations;
import org.reliefplan.planner.guide.ModelTables;
import org.reliefplan.planner.guide.Profile;
import org.reliefplan.planner.result.PlainText;

/** Leads from a planner's question to a model. Immutable: each answer narrows the models that fit. */
public final class ModelGuide {
    private static final Map<String, String> QUESTIONS = Map.of(
            "phase", "When do you plan?", "task", "What do you have to decide?", "priority", "What matters most?");
    private static final Map<String, String> MEANINGS = Map.of(
            "before", "before a disaster strikes, such as ahead of a storm season",
            "after", "once it has struck",
            "stock", "where to keep relief goods, and how many",
            "evacuate", "who goes to which shelter, and how",
            "centres", "where people come to collect aid",
            "deliver", "which vehicle carries what, where and when",
            "repair", "which roads to repair");

    private final List<Profile> fitting;

    private final Set<String> answered;

    private ModelGuide(List<Profile> fitting, Set<String> answered) {
        this.answered = answered;
        this.fitting = fitting;
    }

    public static ModelGuide ofAllModels() {
        return new ModelGuide(Profile.ALL, Set.of());
    }

    public List<String> models() {
        return fitting.stream().map(Profile::model).toList();
    }

    private static List<String> answersOf(Profile profile, String topic) {
        return topic.equals("phase")
                ? profile.phases()
                : List.of(topic.equals("task") ? profile.task() : profile.priority());
    }

    /** The first of {@code phase}, {@code task} and {@code priority} on which the models that fit still differ. */
    public Optional<String> nextTopic() {
        return Stream.of("phase", "task", "priority")
                .filter(topic -> choices(topic).size() > 1
                        && fitting.stream()
                                .anyMatch(profile -> answersOf(profile, topic).size()
                                        < choices(topic).size())
                        && !answered.contains(topic))
                .findFirst();
    }

    public static String question(String topic) {
        return QUESTIONS.getOrDefault(topic, topic);
    }

    /** The possible answers, each with its meaning. */
    public Map<String, String> choices(String topic) {
        Map<String, String> choices = new LinkedHashMap<>();
        fitting.forEach(profile -> answersOf(profile, topic)
                .forEach(answer -> choices.putIfAbsent(answer, MEANINGS.getOrDefault(answer, profile.aim()))));
        return choices;
    }

    /**
     * Keeps the models with this answer.
     *
     * @throws BadInputException if none has it
     */
    public ModelGuide answer(String topic, String word) {
        List<Profile> left = fitting.stream()
                .filter(profile -> answersOf(profile, topic).contains(Text.keyword(word)))
                .toList();
        BadInputException.run(() -> {
            Faults faults = new Faults("");
            if (left.isEmpty()) {
                faults.error(
                        "",
                        0,
                        topic,
                        word,
                        "must be one of " + String.join(", ", choices(topic).keySet()));
            }
            faults.throwIfAny();
        });
        return new ModelGuide(
                left, Stream.concat(answered.stream(), Stream.of(topic)).collect(Collectors.toSet()));
    }

    /** A line for each model that fits; if only one does, its profile and how to try it. */
    public String summary() {
        return fitting.size() > 1
                ? PlainText.of(ModelTables.overview(fitting))
                : compare(models()) + "\nTry it:      reliefplan solve data/"
                        + fitting.get(0).example() + ".json\nYour data:   reliefplan new "
                        + fitting.get(0).model() + "\n";
    }

    /**
     * The profiles side by side.
     *
     * @throws BadInputException if a name is no model's
     */
    public static String compare(List<String> models) {
        return BadInputException.translating(() -> PlainText.of(
                ModelTables.sideBySide(models.stream().map(Profile::named).toList())));
    }

    /**
     * Each table of a model with its {@code name}, whether it is {@code needed}, and its {@code columns}.
     *
     * @throws BadInputException if there is no such model
     */
    public static List<Map<String, Object>> tablesOf(String model) {
        return BadInputException.translating(() -> Declarations.of(Models.named(model, new Faults(""))));
    }

    /**
     * For each model, what the file lacks to feed it; nothing if it can.
     *
     * @throws BadInputException if the file cannot be read
     */
    public static Map<String, List<String>> lacks(Path file) {
        return BadInputException.translating(() -> {
            Faults faults = new Faults(file.toString());
            Dataset data = InstanceFiles.read(file, faults);
            faults.throwIfAny();
            return ModelTables.lacks(data);
        });
    }

    /** For each model that fits: its {@code model}, usual {@code phase}, all its {@code phases}, {@code task}, {@code priority}, {@code aim}, {@code example}, and {@code parts} by heading. */
    public List<Map<String, Object>> profiles() {
        return fitting.stream()
                .map(profile -> Dataset.row(
                        "model",
                        profile.model(),
                        "phase",
                        profile.phases().get(0),
                        "phases",
                        profile.phases(),
                        "task",
                        profile.task(),
                        "priority",
                        profile.priority(),
                        "aim",
                        profile.aim(),
                        "example",
                        profile.example(),
                        "parts",
                        profile.parts()))
                .toList();
    }
}
