package org.reliefplan.planner.result;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.table.Text;

/** Lays out sections for a terminal or a printer. */
public final class PlainText {
    private static final int WIDTH = 110;

    private PlainText() {}

    public static String of(List<Report.Section> sections) {
        StringJoiner text = new StringJoiner("\n");
        for (Report.Section section : sections) {
            List<String> lines = new ArrayList<>();
            if (!section.title().isEmpty()) {
                lines.add(wrapped(section.title()));
            }
            section.sentences().forEach(sentence -> lines.add(wrapped(sentence)));
            lines.addAll(aligned(section.table()));
            if (!lines.isEmpty()) {
                text.add(String.join("\n", lines) + "\n");
            }
        }
        return text.toString();
    }

    private static String wrapped(String sentence) {
        return org.apache.commons.text.WordUtils.wrap(Text.printable(sentence), WIDTH, "\n  ", false);
    }

    private static List<String> aligned(List<List<String>> table) {
        int columns = table.stream().mapToInt(List::size).max().orElse(0);
        int[] widths = new int[columns];
        table.forEach(row -> IntStream.range(0, row.size())
                .forEach(i -> widths[i] = Math.max(widths[i], row.get(i).length())));
        List<String> lines = new ArrayList<>();
        for (List<String> row : table) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                line.append("  ")
                        .append(Text.printable(row.get(i)))
                        .append(" ".repeat(widths[i] - row.get(i).length()));
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }
}
