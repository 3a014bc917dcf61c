package org.reliefplan.planner.page;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.reliefplan.io.file.TextFile;

/**
 * Joins JavaScript modules into one script, since a page that is mailed cannot fetch them, and the build needs no Node.js.
 * It knows the forms that the linter allows: named imports, and {@code export} before a declaration.
 */
final class Scripts {
    /** How an import names a module of this package from elsewhere. */
    private static final String OWN = "page/";

    private static final Pattern IMPORT =
            Pattern.compile("(?m)^import (\\{[^}]*}|\\w+) from \"([^\"]+)\"(?: with \\{[^}]*})?;$");
    private static final Pattern EXPORT = Pattern.compile("(?m)^export ((?:async )?(?:function|const|class) (\\w+))");

    private final Map<String, String> variables = new HashMap<>();
    private final Set<String> open = new HashSet<>();
    private final StringBuilder script = new StringBuilder();

    private Scripts() {}

    /** The modules that are imported run first, each once. */
    static String linked(Class<?> beside, String entry) {
        Scripts scripts = new Scripts();
        scripts.add(beside, entry);
        return "(() => {\n\"use strict\";\n" + scripts.script + "})();\n";
    }

    private String add(Class<?> beside, String name) {
        String key = beside.getPackageName() + "/" + name;
        if (variables.containsKey(key)) {
            return variables.get(key);
        }
        if (!open.add(key)) {
            throw new IllegalStateException(key + " imports itself by way of other modules");
        }
        String text = TextFile.resource(beside, name).replace("\r", "");
        String value = name.endsWith(".json") ? text.replace("<", "\\u003c") : module(text, beside, name);
        variables.put(key, "module" + variables.size());
        script.append("const ")
                .append(variables.get(key))
                .append(" = ")
                .append(value)
                .append(";\n");
        return requireNonNull(variables.get(key));
    }

    private String module(String text, Class<?> beside, String name) {
        String body = IMPORT.matcher(text)
                .replaceAll(line -> "const " + line.group(1) + " = "
                        + (line.group(2).startsWith(OWN)
                                ? add(Scripts.class, line.group(2).substring(OWN.length()))
                                : add(
                                        beside,
                                        java.net
                                                .URI
                                                .create(name)
                                                .resolve(line.group(2))
                                                .getPath()))
                        + ";");
        return "(() => {\n" + EXPORT.matcher(body).replaceAll("$1") + "return { "
                + EXPORT.matcher(body).results().map(export -> export.group(2)).collect(Collectors.joining(", "))
                + " };\n})()";
    }
}
