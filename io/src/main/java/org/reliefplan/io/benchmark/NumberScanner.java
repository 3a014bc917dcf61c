package org.reliefplan.io.benchmark;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.reliefplan.domain.network.StraightLines;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.io.file.InstanceJson;

/** The numbers of a benchmark file, which are apart by any white space. A fault names its line. */
final class NumberScanner {
    private final String file;
    private final String text;
    private final Matcher words;

    NumberScanner(String text, String file) {
        this.file = file;
        this.text = text;
        words = Pattern.compile("\\S+").matcher(text);
    }

    /** The instance, once all has been read. */
    Dataset end(
            String model,
            Map<String, Object> settings,
            List<Map<String, Object>> sites,
            List<Map<String, Object>> links,
            List<Map<String, Object>> demand) {
        return end(model, settings, sites, List.of())
                .withTable(Catalog.LINKS, links)
                .withTable(Catalog.DEMAND, demand);
    }

    /** The same with no links. */
    Dataset end(
            String model,
            Map<String, Object> settings,
            List<Map<String, Object>> sites,
            List<Map<String, Object>> demand) {
        if (words.find()) {
            throw fault("there is more than the first line announces");
        }
        return new Dataset(file, model, InstanceJson.nameOf(file), "Imported from a benchmark file.", Map.of())
                .withTable(TableUse.SETTINGS, List.of(settings))
                .withTable(Catalog.SITES, sites)
                .withTable(Catalog.DEMAND, demand);
    }

    double[] numbers(int count, String what) {
        return IntStream.range(0, count).mapToDouble(each -> number(what)).toArray();
    }

    String next(String what) {
        if (!words.find()) {
            throw new FaultyInput(
                    file,
                    "is cut off after line " + text.stripTrailing().lines().count() + ", where " + what
                            + " should follow");
        }
        return words.group();
    }

    double number(String what) {
        return parse(next(what), what);
    }

    double signed(String what) {
        return Cells.numberOf(Map.of(StraightLines.X.name(), next(what)), StraightLines.X)
                .orElseThrow(() -> fault(what + " must be a number"));
    }

    double parse(String word, String what) {
        return Cells.numberOf(Map.of(Catalog.AMOUNT.name(), word), Catalog.AMOUNT)
                .orElseThrow(() -> fault(what + " must be a number, 0 or more"));
    }

    int whole(String what, int most) {
        double value = number(what);
        if (value != Math.rint(value) || value < 1 || value > most) {
            throw fault(what + " must be a whole number from 1 to " + most);
        }
        return (int) value;
    }

    FaultyInput fault(String message) {
        return new FaultyInput(
                file,
                "line " + text.substring(0, words.end()).lines().count() + ", at \""
                        + words.group().substring(0, Math.min(30, words.group().length())) + "\": " + message);
    }
}
