package org.reliefplan.io.sheets;

import java.util.regex.Pattern;
import org.reliefplan.domain.table.Text;

/** Tells decimal marks from thousands separators, by what the other numbers around a doubtful one show. */
final class Notation {
    private static final Pattern NUMBER = Pattern.compile("[+-]?[\\d.,]*\\d[\\d.,]*([eE][+-]?\\d+)?%?");
    private static final Pattern DOUBTFUL = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}%?");
    private static final Pattern GAPS = Pattern.compile("(?<=\\d)[ '\u2019\u202f](?=\\d{3}(\\D|$))| (?=%)");
    private static final Pattern WITH_POINT = Pattern.compile(
            "[+-]?(\\d*|[1-9]\\d{0,2}(,\\d{3})+|[1-9]\\d?(,\\d{2})+,\\d{3})(\\.\\d*)?([eE][+-]?\\d+)?%?");
    private static final Pattern WITH_COMMA =
            Pattern.compile("[+-]?(\\d*|[1-9]\\d{0,2}(\\.\\d{3})+)(,\\d*)?([eE][+-]?\\d+)?%?");

    private static final char ARABIC_DECIMAL = '\u066b';
    private static final char ARABIC_THOUSANDS = '\u066c';
    private static final String OTHER_SIGNS = ARABIC_DECIMAL + "\u2212\u2013\uff0d\uff0e\uff0c\u066a\uff05";
    private static final String PLAIN_SIGNS = ".---.,%%";

    private boolean points;
    private boolean commas;

    static String tidied(String text) {
        String plain = withPlainDigits(text);
        return isPlain(plain) ? plain : GAPS.matcher(plain).replaceAll("");
    }

    /** With the digits and signs of any script as ASCII ones, and without the marks that set the direction of writing. */
    static String withPlainDigits(String typed) {
        if (isPlain(typed)) {
            return typed;
        }
        StringBuilder plain = new StringBuilder();
        typed.codePoints()
                .filter(each -> Character.getType(each) != Character.FORMAT && each != ARABIC_THOUSANDS)
                .forEach(each -> plain.appendCodePoint(
                        Character.isDigit(each)
                                ? '0' + Character.digit(each, 10)
                                : OTHER_SIGNS.indexOf(each) >= 0
                                        ? PLAIN_SIGNS.charAt(OTHER_SIGNS.indexOf(each))
                                        : each));
        String text = Text.trimmed(plain.toString());
        // The Arabic decimal mark is never one of thousands, which a fourth decimal shows.
        return typed.indexOf(ARABIC_DECIMAL) >= 0 && isDoubtful(text) && !text.endsWith("%") ? text + "0" : text;
    }

    static boolean hasOtherDigits(String text) {
        return !isPlain(text) && text.codePoints().anyMatch(each -> each > '9' && Character.isDigit(each));
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '9' || text.charAt(i) < '+') {
                return false;
            }
        }
        return true;
    }

    static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    static boolean isDoubtful(String text) {
        return text.length() >= 5 && DOUBTFUL.matcher(text).matches();
    }

    /** The only decimal mark that the number can have; 0 if it can have both or neither. */
    static char markOf(String text) {
        if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
            return '\0';
        }
        boolean point = WITH_POINT.matcher(text).matches();
        return point == WITH_COMMA.matcher(text).matches() ? '\0' : point ? '.' : ',';
    }

    void see(char mark) {
        points |= mark == '.';
        commas |= mark == ',';
    }

    /** 0 if the numbers seen show no mark, or both. */
    char mark() {
        return points == commas ? '\0' : points ? '.' : ',';
    }

    boolean isMixed() {
        return points && commas;
    }

    /** A number, or a percentage as text, which only some columns take. */
    static Object read(String text, char mark) {
        String plain = mark == ',' ? text.replace(".", "").replace(',', '.') : text.replace(",", "");
        return plain.endsWith("%") ? plain : (Object) Double.parseDouble(plain);
    }
}
