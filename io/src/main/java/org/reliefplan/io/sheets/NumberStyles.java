package org.reliefplan.io.sheets;

import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.reliefplan.io.file.XmlPart;

/** A workbook stores a date or a time as a number of days, and only the cell's style tells it from other numbers. */
final class NumberStyles {
    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|am/pm|a/p");
    private static final double LAST_DAY = 2_958_465;

    private enum Kind {
        NUMBER,
        TIME,
        DATE
    }

    private final List<Kind> kindOfStyle = new ArrayList<>();
    private final boolean from1904;

    NumberStyles(boolean from1904) {
        this.from1904 = from1904;
    }

    void read(XmlPart styles) throws XMLStreamException {
        Map<String, Kind> custom = new HashMap<>();
        while (styles.nextWithin(0)) {
            boolean formats = styles.is("numFmts");
            if (formats || styles.is("cellXfs")) {
                for (int list = styles.depth(); styles.nextWithin(list); ) {
                    String id = styles.attribute("numFmtId");
                    if (formats) {
                        custom.put(id, kindOf(styles.attribute("formatCode")));
                    } else if (styles.is("xf")) {
                        kindOfStyle.add(custom.getOrDefault(id, builtIn(id)));
                    }
                }
            }
        }
    }

    /** The ids from 27 on are those of East Asian and Thai editions. */
    private static Kind builtIn(String id) {
        return id.matches("1[89]|2[01]|3[2-5]|4[5-7]|7[569]|78|80")
                ? Kind.TIME
                : id.matches("1[4-7]|2[2789]|3[016]|5[0-8]|7[1-47]|81") ? Kind.DATE : Kind.NUMBER;
    }

    /** An m is minutes beside hours or seconds, and else a month. */
    private static Kind kindOf(String code) {
        String letters = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
        return letters.matches("(?s).*[dy].*")
                ? Kind.DATE
                : letters.matches("(?s).*([hs]|\\[m).*") ? Kind.TIME : letters.contains("m") ? Kind.DATE : Kind.NUMBER;
    }

    /** The number itself, or text as a CSV file would hold it, such as 1:30:00 or 2024-05-01. */
    Object shown(int style, double value) {
        Kind kind = style < 0 || style >= kindOfStyle.size() || !(value >= 0 && value <= LAST_DAY)
                ? Kind.NUMBER
                : kindOfStyle.get(style);
        if (kind == Kind.NUMBER) {
            return value;
        }
        Duration time = Duration.ofMillis(Math.round(value * Duration.ofDays(1).toMillis()));
        if (kind == Kind.TIME) {
            return String.format(
                            Locale.ROOT,
                            "%d:%02d:%02d.%03d",
                            time.toHours(),
                            time.toMinutesPart(),
                            time.toSecondsPart(),
                            time.toMillisPart())
                    .replace(".000", "");
        }
        // The system of 1900 counts a 29 February that never was.
        LocalDate dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, value < 61 ? 31 : 30);
        return ofIso(dayZero.atStartOfDay()
                .plus(time)
                .truncatedTo(ChronoUnit.SECONDS)
                .toString());
    }

    /** A date that is stored as text. One before 1900 only carries a time. */
    static String ofIso(String stored) {
        return stored.replaceAll("^(1899-12-3[01])?T|Z$", "").replaceAll("T00:00(:00(\\.0+)?)?$", "");
    }
}
