package org.reliefplan.planner.edit;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a list of values and ranges, such as {@code 1,2,5}, {@code 0..12} or {@code 20%..100%:20%}. */
public final class Values {
    static final int MOST = 1000;

    private static final String NUMBER = "(-?\\d+(?:\\.\\d+)?%?)";
    private static final Pattern RANGE =
            Pattern.compile(NUMBER + "\\s*\\.\\.\\s*" + NUMBER + "(?:\\s*:\\s*" + NUMBER + ")?");

    private Values() {}

    /** Each value as the user would have typed it, once. */
    public static List<String> of(String text, Consumer<String> complain) {
        Set<String> values = new LinkedHashSet<>();
        for (String item : text.split(",", -1)) {
            Matcher range = RANGE.matcher(item.strip());
            if (range.matches()) {
                values.addAll(expand(range, complain));
            } else if (item.isBlank()
                    || item.contains("..")
                    || item.strip().matches(NUMBER + "([:-]" + NUMBER + ")+")) {
                complain.accept("cannot read \"" + item.strip()
                        + "\"; write a list such as 1,2,5 or a range such as 0..12 or 20%..100%:20%");
            } else {
                values.add(item.strip());
            }
        }
        if (values.size() > MOST) {
            complain.accept("has more than " + MOST + " values");
        }
        return values.size() > MOST ? List.of() : List.copyOf(values);
    }

    /** A number, with a percent sign read as hundredths. */
    public static Optional<BigDecimal> number(String value) {
        return value.matches("-?(\\d{1,15}(\\.\\d{0,15})?|\\.\\d{1,15})%?")
                ? Optional.of(
                        value.endsWith("%")
                                ? new BigDecimal(value.replace("%", "")).movePointLeft(2)
                                : new BigDecimal(value))
                : Optional.empty();
    }

    /** With no step: 10% for percentages, 1 for whole numbers, and else a tenth of the range. */
    private static List<String> expand(Matcher range, Consumer<String> complain) {
        boolean percent = range.group(1).endsWith("%") || range.group(2).endsWith("%");
        BigDecimal first = new BigDecimal(range.group(1).replace("%", ""));
        BigDecimal last = new BigDecimal(range.group(2).replace("%", ""));
        BigDecimal length = last.subtract(first).abs();
        BigDecimal step = range.group(3) != null
                ? new BigDecimal(range.group(3).replace("%", "")).abs()
                : percent
                        ? BigDecimal.TEN
                        : length.signum() == 0 || (first.scale() == 0 && last.scale() == 0)
                                ? BigDecimal.ONE
                                : length.movePointLeft(1);
        if (step.signum() == 0 || length.compareTo(step.multiply(BigDecimal.valueOf(MOST))) >= 0) {
            complain.accept("the range " + range.group() + " has more than " + MOST
                    + " values; give a larger step, as in 0..4000:500");
            return List.of();
        }
        BigDecimal signed = last.compareTo(first) < 0 ? step.negate() : step;
        return IntStream.rangeClosed(
                        0, length.divide(step, 0, RoundingMode.DOWN).intValue())
                .mapToObj(i -> first.add(signed.multiply(BigDecimal.valueOf(i)))
                                .stripTrailingZeros()
                                .toPlainString()
                        + (percent ? "%" : ""))
                .toList();
    }
}
