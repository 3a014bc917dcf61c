package org.reliefplan.io.sheets;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.io.file.Csv;
import org.reliefplan.io.file.TextFile;

/** One CSV file, whatever its encoding and separator. */
final class CsvPage {
    private static final Pattern DECLARED = Pattern.compile("\\A\"?sep=(.)\"?[^\\r\\n]*");
    private static final int SAMPLE = 20_000;

    private CsvPage() {}

    static Page read(Path file, Dialect dialect, CellCount count, Faults faults) {
        String name = String.valueOf(file.getFileName());
        String text = TextFile.read(
                file, dialect.codePage() != null ? dialect.codePage() : Charset.forName("windows-1252"), () -> {
                    if (dialect.codePage() == null) {
                        faults.warning(
                                "",
                                0,
                                "",
                                null,
                                name
                                        + " is not UTF-8, and was read as Windows-1252; if names look wrong, give --encoding");
                    }
                });
        Matcher declared = DECLARED.matcher(text);
        char separator = declared.find() ? declared.group(1).charAt(0) : separatorOf(text);
        List<@Nullable Object[]> rows = new ArrayList<>();

        try (CsvReader<CsvRecord> reader = reader(declared.replaceFirst(""), separator)) {
            for (CsvRecord record : reader) {
                count.add(name, rows.size(), record.getFieldCount(), record.getFieldCount());
                rows.add(record.getFields().stream()
                        .map(Csv::unguarded)
                        .map(count::text)
                        .toArray());
            }
        } catch (CsvParseException | IOException e) {
            throw new FaultyInput(
                    file,
                    "row " + (rows.size() + 1)
                            + " cannot be read as CSV; a quotation mark may be left open, or a cell too long");
        }

        return new Page(name, separator, rows);
    }

    private static CsvReader<CsvRecord> reader(String text, char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(true)
                .ofCsvRecord(text);
    }

    /** The one that splits the most of the first rows alike. Commas lose a tie, since they also mark decimals. */
    private static char separatorOf(String text) {
        String sample = text.substring(0, Math.min(SAMPLE, text.length())).replaceAll("\"[^\"]*\"", "");
        List<String> lines =
                sample.lines().filter(line -> !line.isBlank()).limit(50).toList();
        char best = ',';
        long most = 0;
        for (char separator : new char[] {'\t', ';', ',', '|'}) {
            long alike = lines.stream()
                    .map(line -> line.chars().filter(each -> each == separator).count())
                    .filter(count -> count > 0)
                    .collect(Collectors.groupingBy(count -> count, Collectors.counting()))
                    .values()
                    .stream()
                    .mapToLong(count -> count)
                    .max()
                    .orElse(0);
            if (alike > most) {
                most = alike;
                best = separator;
            }
        }
        return best;
    }
}
