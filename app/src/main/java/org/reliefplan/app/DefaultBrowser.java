package org.reliefplan.app;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Opens an address in the user's browser, by the system's own command. */
final class DefaultBrowser {
    private DefaultBrowser() {}

    /** Returns whether the command could be started. The variable {@code BROWSER} names another. */
    static boolean open(String address) {
        String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
        String own = Objects.requireNonNullElse(System.getenv("BROWSER"), "");
        List<String> command = !own.isBlank()
                ? List.of(own, address)
                : system.startsWith("windows")
                        ? List.of("rundll32", "url.dll,FileProtocolHandler", address)
                        : List.of(system.startsWith("mac") ? "open" : "xdg-open", address);
        try {
            new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
