package org.reliefplan.io.sheets;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.reliefplan.domain.table.Text;

/**
 * Where a table starts on its page.
 *
 * @param row of the headings; that of the tags if there are only those, and -1 on an empty page
 * @param tagRow of the HXL tags, or -1
 */
record Header(int row, int tagRow) {
    private static final int MOST_ROWS_ABOVE = 30;
    private static final Pattern TAG = Pattern.compile("#[a-zA-Z]\\w*(/[a-z]{2})?(\\s*\\+[a-zA-Z][\\w-]*)*");

    /** The headings are in the row with the most {@code known} names, else the first that is as full as any near it. */
    static Header of(Page page, Predicate<String> known) {
        List<List<String>> top = IntStream.range(
                        0, Math.min(MOST_ROWS_ABOVE, page.rows().size()))
                .mapToObj(page::filled)
                .toList();
        int widest = top.stream().mapToInt(List::size).max().orElse(0);
        int tagRow = IntStream.range(0, top.size())
                .takeWhile(row -> !holdsData(top.get(row), widest))
                .filter(row -> isTags(top.get(row), widest))
                .findFirst()
                .orElse(-1);
        int best = tagRow;
        long most = 0;
        for (int row = 0; row < (tagRow < 0 ? top.size() : tagRow); row++) {
            long score = 2
                            * top.get(row).stream()
                                    .map(Text::keyword)
                                    .distinct()
                                    .filter(known)
                                    .count()
                    + (2 * top.get(row).size() > widest ? 1 : 0);
            if (score > most) {
                most = score;
                best = row;
            }
        }
        return new Header(best, tagRow);
    }

    /** Numbers also stand in titles and, now and then, as a heading. */
    private static boolean holdsData(List<String> cells, int widest) {
        return 2 * cells.size() > widest
                && 2 * cells.stream().filter(Notation::isNumber).count() >= cells.size();
    }

    /** HXL lets a column go without a tag. In a table of one column, a tag could as well be an id. */
    private static boolean isTags(List<String> cells, int widest) {
        return !cells.isEmpty()
                && (cells.size() > 1 || widest > 1)
                && cells.stream().allMatch(text -> TAG.matcher(text).matches());
    }

    /** In lower case and without spaces; empty if the column has none. */
    String tag(Page page, int column) {
        return tagRow < 0
                ? ""
                : page.text(tagRow, column).toLowerCase(Locale.ROOT).replaceAll("\\s", "");
    }

    int firstBelow() {
        return Math.max(row, tagRow) + 1;
    }
}
