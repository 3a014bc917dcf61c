package org.reliefplan.constraints.rules;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.reliefplan.constraints.api.Rules;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Text;

/** Loads the rules in a jar. They run with all the rights of this program. */
public final class RuleJar {
    private RuleJar() {}

    /** One of each public class that implements {@link Rules}, in the order of their names. */
    public static List<Rules> load(Path jar) {
        List<String> names;
        ClassLoader loader;
        try (JarFile file = new JarFile(jar.toFile())) {
            names = file.stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.matches("[^-]+\\.class"))
                    .map(name -> name.replaceAll("\\.class$", "").replace('/', '.'))
                    .sorted()
                    .toList();
            // It stays open, since the rules' classes may load at any time.
            loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, Rules.class.getClassLoader());
        } catch (IOException e) {
            throw new FaultyInput(
                    jar, Files.exists(jar) ? "is no jar file: " + e.getMessage() : "there is no such file");
        }
        List<Rules> rules = new ArrayList<>();
        List<String> unloadable = new ArrayList<>();
        for (String name : names) {
            try {
                Class<?> type = Class.forName(name, false, loader);
                // A jar that bundles this program also holds its own rules.
                if (Rules.class.isAssignableFrom(type)
                        && loader.equals(type.getClassLoader())
                        && Modifier.isPublic(type.getModifiers())
                        && !Modifier.isAbstract(type.getModifiers())) {
                    rules.add(made(type, jar));
                }
            } catch (UnsupportedClassVersionError e) {
                throw new FaultyInput(
                        jar,
                        name + " was compiled for a newer Java than this one; compile it with --release "
                                + Runtime.version().feature());
            } catch (ClassNotFoundException | LinkageError e) {
                unloadable.add(name + " (" + e + ")");
            }
        }
        if (rules.isEmpty()) {
            throw new FaultyInput(
                    jar,
                    "holds no public class that implements " + Rules.class.getName()
                            + (unloadable.isEmpty() ? "" : "; these could not be loaded: " + Text.some(unloadable, 3)));
        }
        return rules;
    }

    private static Rules made(Class<?> type, Path jar) {
        try {
            return (Rules) type.getConstructor().newInstance();
        } catch (NoSuchMethodException e) {
            throw new FaultyInput(jar, type.getName() + " needs a public constructor without arguments");
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new FaultyInput(
                    jar,
                    type.getName() + " could not be made: "
                            + Text.printable(ExceptionUtils.getRootCause(e).toString()));
        }
    }
}
