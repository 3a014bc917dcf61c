package org.reliefplan.app;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.stream.Stream;

/** One run of the command line, in this process. */
record Run(int code, String out, String err) {

    static Run of(Object... words) {
        return in(new Session(false, () -> Duration.ZERO, cancel -> {}), words);
    }

    static Run in(Session session, Object... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.run(
                Stream.of(words).map(String::valueOf).toArray(String[]::new),
                new PrintWriter(out),
                new PrintWriter(err),
                session);
        return new Run(code, out.toString(), err.toString());
    }
}
