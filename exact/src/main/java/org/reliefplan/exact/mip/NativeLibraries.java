package org.reliefplan.exact.mip;

import com.google.ortools.Loader;
import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** Unpacks OR-Tools' native libraries for good. A process that has their folder on its library path need not unpack its own. */
public final class NativeLibraries {
    private NativeLibraries() {}

    /** Does nothing on a platform for which there are none. */
    public static void unpackInto(Path folder) throws IOException {
        String name = "ortools-" + Platform.RESOURCE_PREFIX + "/";
        URL found = Loader.class.getClassLoader().getResource(name);
        if (found == null || !(found.openConnection() instanceof JarURLConnection connection)) {
            return;
        }
        Files.createDirectories(folder);
        connection.setUseCaches(false);
        try (JarFile jar = connection.getJarFile()) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().startsWith(name) && !entry.isDirectory()) {
                    try (InputStream in = jar.getInputStream(entry)) {
                        Files.copy(in, folder.resolve(Path.of(entry.getName()).getFileName()));
                    }
                }
            }
        }
    }
}
