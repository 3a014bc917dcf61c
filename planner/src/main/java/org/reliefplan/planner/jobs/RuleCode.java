package org.reliefplan.planner.jobs;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.reliefplan.constraints.api.Rules;
import org.reliefplan.constraints.rules.RuleJar;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.io.file.OutputFile;
import org.reliefplan.io.file.TextFile;
import org.reliefplan.planner.process.ClassPath;

/** A user's rules on their way to another machine, as the jars that they came from. */
public final class RuleCode {
    private RuleCode() {}

    private static Optional<Path> jarOf(Rules rules) {
        return ClassPath.placeOf(rules.getClass())
                .filter(place -> Files.isRegularFile(place)
                        && Modifier.isPublic(rules.getClass().getModifiers()));
    }

    private static byte[] bytesOf(Path jar) {
        try {
            return Files.readAllBytes(jar);
        } catch (IOException e) {
            throw new FaultyInput(jar, "cannot be read: " + TextFile.reason(e));
        }
    }

    /** Rules from no jar may differ from run to run, so no two runs get the same one. */
    static String fingerprint(List<Rules> rules) {
        return rules.stream()
                .map(each -> each.getClass().getName()
                        + jarOf(each)
                                .map(jar -> UUID.nameUUIDFromBytes(bytesOf(jar)).toString())
                                .orElseGet(() -> ProcessHandle.current().pid() + " " + System.identityHashCode(each)))
                .collect(Collectors.joining());
    }

    /** Throws for rules that are not a public class in a jar. */
    public static Map<String, Object> packed(List<Rules> rules) {
        return Dataset.row(
                "classes",
                rules.stream().map(each -> each.getClass().getName()).toList(),
                "jars",
                pack(rules.stream()
                        .map(each -> jarOf(each)
                                .orElseThrow(() -> new FaultyInput(
                                        each.getClass().getName(),
                                        "these rules cannot be sent to a cluster; make them a public class in a jar")))
                        .distinct()
                        .toList()));
    }

    public static List<String> pack(List<Path> jars) {
        return jars.stream()
                .map(jar -> Base64.getEncoder().encodeToString(bytesOf(jar)))
                .toList();
    }

    /** Writes the field {@code jars} into a folder. */
    public static List<Path> unpack(Map<String, Object> packed, Supplier<Path> folder) {
        List<Path> jars = new ArrayList<>();
        for (String jar : JobFields.texts(packed, "jars")) {
            jars.add(folder.get().resolve("rules-" + jars.size() + ".jar"));
            OutputFile.write(jars.get(jars.size() - 1), Base64.getDecoder().decode(jar));
        }
        return jars;
    }

    public static List<Rules> load(Map<String, Object> packed, Supplier<Path> folder) {
        List<Rules> all = unpack(packed, folder).stream()
                .flatMap(jar -> RuleJar.load(jar).stream())
                .toList();
        return JobFields.texts(packed, "classes").stream()
                .map(name -> all.stream()
                        .filter(each -> each.getClass().getName().equals(name))
                        .findFirst()
                        .orElseThrow())
                .toList();
    }
}
