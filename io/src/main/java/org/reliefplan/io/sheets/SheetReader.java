package org.reliefplan.io.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.reliefplan.io.file.XmlPart;

/** The cells and the merged ranges of one sheet. A formula gives the value that it last showed. */
final class SheetReader {
    private static final Pattern ADDRESS = Pattern.compile("([A-Z]{1,3})(\\d{1,7})");
    private static final Pattern ERROR = Pattern.compile("#[A-Z/0]+[!?]?");
    private static final Object[] EMPTY = new Object[0];

    private final XmlPart xml;
    private final String name;
    private final List<String> texts;
    private final NumberStyles styles;
    private final CellCount count;
    private final List<@Nullable Object[]> rows = new ArrayList<>();
    private final List<Page.Merge> merges = new ArrayList<>();

    /** The {@code texts} are those that the sheets share. */
    SheetReader(XmlPart xml, String name, List<String> texts, NumberStyles styles, CellCount count) {
        this.xml = xml;
        this.name = name;
        this.texts = texts;
        this.styles = styles;
        this.count = count;
    }

    Page read(boolean hidden) throws XMLStreamException {
        for (int row = 0; xml.nextWithin(0); ) {
            if (xml.is("row")) {
                row = xml.attribute("r").isEmpty() ? row + 1 : Integer.parseInt(xml.attribute("r"));
                readRow(row);
            } else if (xml.is("mergeCell")) {
                merge(xml.attribute("ref"));
            }
        }
        return new Page(name, '\0', rows, hidden, merges);
    }

    private static int columnOf(String address) {
        int column = 0;
        for (int i = 0; i < address.length() && i < 4 && address.charAt(i) >= 'A'; i++) {
            column = 26 * column + address.charAt(i) - 'A' + 1;
        }
        return column - 1;
    }

    private void readRow(int number) throws XMLStreamException {
        List<@Nullable Object> cells = new ArrayList<>();
        for (int own = xml.depth(), column = -1; xml.nextWithin(own); ) {
            if (xml.is("c")) {
                String address = xml.attribute("r");
                column = address.isEmpty() ? column + 1 : columnOf(address);
                Object value = readCell();
                if (value != null) {
                    count.add("sheet " + name, number, column + 1, Math.max(1, column + 1 - cells.size()));
                    while (cells.size() <= column) {
                        cells.add(null);
                    }
                    cells.set(column, value);
                }
            }
        }
        if (!cells.isEmpty()) {
            setRow(number - 1, cells.toArray());
        }
    }

    private void setRow(int row, @Nullable Object[] cells) {
        while (rows.size() <= row) {
            rows.add(EMPTY);
        }
        rows.set(row, cells);
    }

    private @Nullable Object readCell() throws XMLStreamException {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        String formula = null;
        String stored = null;
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            if (xml.is("f")) {
                formula = xml.text();
            } else if (xml.is("v")) {
                stored = XmlPart.unescaped(xml.text());
            } else if (xml.is("is")) {
                stored = xml.richText();
            }
        }
        boolean isText = type.equals("str") || type.equals("inlineStr");
        if (stored == null || (stored.isBlank() && !isText)) {
            return formula == null
                    ? null
                    : new Page.Unreadable(
                            "=" + formula, "the formula has no stored value; open the workbook and save it");
        }
        Object value =
                switch (type) {
                    case "s" -> texts.get(Integer.parseInt(stored.strip()));
                    case "str", "inlineStr", "e" -> count.text(stored);
                    case "b" -> stored.strip().matches("1|true");
                    case "d" -> NumberStyles.ofIso(stored);
                    default -> number(stored.strip(), style);
                };
        boolean failed = type.equals("e")
                || (formula != null && ERROR.matcher(value.toString()).matches());
        return failed ? new Page.Unreadable(value.toString(), "the formula failed") : value.equals("") ? null : value;
    }

    private Object number(String stored, String style) {
        // A long id would lose digits as a number.
        return stored.length() > 15 && stored.matches("\\d{16,}")
                ? stored
                : styles.shown(style.isEmpty() ? 0 : Integer.parseInt(style), Double.parseDouble(stored));
    }

    /** The value holds for each row of its range. It is not copied sideways, where it is mostly a title. */
    private void merge(String range) {
        List<MatchResult> corners = ADDRESS.matcher(range).results().toList();
        if (corners.size() != 2) {
            return;
        }
        int column = columnOf(corners.get(0).group(1));
        int first = Integer.parseInt(corners.get(0).group(2)) - 1;
        int last = Math.min(rows.size(), Integer.parseInt(corners.get(1).group(2))) - 1;
        if (first >= 0 && first < last && column < rows.get(first).length && rows.get(first)[column] != null) {
            for (int row = first + 1; row <= last; row++) {
                count.add("sheet " + name, row, column, Math.max(1, column + 1 - rows.get(row).length));
                // A row with nothing of its own only makes the cell above taller.
                if (rows.get(row).length > 0) {
                    rows.set(row, Arrays.copyOf(rows.get(row), Math.max(rows.get(row).length, column + 1)));
                    rows.get(row)[column] = rows.get(first)[column];
                }
            }
            merges.add(new Page.Merge(column, first, last));
        }
    }
}
