package org.reliefplan.app.web;

import io.javalin.http.Context;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decides who is answered. A page on another site cannot use a browser to reach the server, even by pointing a name of
 * its own at this machine.
 *
 * @param names the host names that are this server's
 * @param anyAddress whether every numeric address is too
 * @param token empty if none is needed
 */
record Guard(Set<String> names, boolean anyAddress, String token) {
    private static final Pattern HOST = Pattern.compile("(\\[[0-9a-f:.]+]|[a-z0-9._-]+)(:\\d{1,5})?");
    private static final Pattern ADDRESS = Pattern.compile("\\[.*]|\\d{1,3}(\\.\\d{1,3}){3}");
    private static final String POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline'; "
            + "img-src 'self' data: https: http:; frame-ancestors 'none'; base-uri 'none'; form-action 'none'";

    void admit(Context request) {
        request.header("Content-Security-Policy", POLICY)
                .header("X-Content-Type-Options", "nosniff")
                .header("Cache-Control", "no-store");
        String host = Objects.requireNonNullElse(request.header("Host"), "").toLowerCase(Locale.ROOT);
        Matcher parts = HOST.matcher(host);
        if (!parts.matches()
                || !(names.contains(parts.group(1))
                        || (anyAddress && ADDRESS.matcher(parts.group(1)).matches()))) {
            throw new Refusal(403, "This Host is not the server's. To allow a name, start it with --allow-host.");
        }
        String origin = request.header("Origin");
        boolean api = request.path().startsWith("/api/");
        if ((origin != null
                        && !origin.equalsIgnoreCase("http://" + host)
                        && !origin.equalsIgnoreCase("https://" + host))
                || (api
                        && Objects.requireNonNullElse(request.header("Sec-Fetch-Site"), "")
                                .endsWith("-site"))) {
            throw new Refusal(403, "Requests from another Origin are refused.");
        }
        if (!token.isEmpty()
                && !Server.PUBLIC.contains(request.path())
                && !MessageDigest.isEqual(
                        ("Bearer " + token).getBytes(StandardCharsets.UTF_8),
                        Objects.requireNonNullElse(request.header("Authorization"), "")
                                .getBytes(StandardCharsets.UTF_8))) {
            request.header("WWW-Authenticate", "Bearer");
            throw new Refusal(401, "This server needs its token, as the header Authorization: Bearer TOKEN.");
        }
    }
}
