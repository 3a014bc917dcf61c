package org.reliefplan.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.domain.table.TableUse;

/** Makes docs/tables.md from the column declarations. Run with {@code -Dupdate} to rewrite the page. */
class ReferencePageTest {
    private static final Path PAGE = Path.of("..", "docs", "tables.md");

    @Test
    void thePageMatchesTheDeclarations() throws IOException {
        if (System.getProperty("update") != null) {
            Files.writeString(PAGE, page());
        }
        assertThat(Files.readString(PAGE))
                .as("run the tests with -Dupdate to rewrite " + PAGE)
                .isEqualTo(page());
    }

    private static String page() {
        Map<String, Map<Column, List<String>>> users = new LinkedHashMap<>();
        Set<List<Object>> required = new HashSet<>();
        for (Model model : Models.ALL) {
            for (TableUse table : model.allTables()) {
                table.columns().forEach(column -> users.computeIfAbsent(table.name(), name -> new LinkedHashMap<>())
                        .computeIfAbsent(column, key -> new ArrayList<>())
                        .add(model.word()));
                table.required().forEach(column -> required.add(List.of(table.name(), column, model.word())));
            }
        }
        StringBuilder page = new StringBuilder(
                "# Tables and columns\n\nMade from the declarations in the code. [Files](format.md) has the rules that hold for all of them.\n");
        users.forEach((table, columns) -> {
            page.append("\n## ")
                    .append(table)
                    .append("\n\n| Column | Value | If blank | Meaning | Models |\n|---|---|---|---|---|\n");
            columns.forEach((column, models) -> page.append("| ")
                    .append(String.join(
                            " | ",
                            "`" + column.name() + "`",
                            value(column),
                            blank(
                                    column,
                                    models.stream()
                                            .filter(model -> required.contains(List.of(table, column, model)))
                                            .toList(),
                                    models),
                            column.meaning(),
                            models.size() == Models.ALL.size() ? "all" : String.join(", ", models)))
                    .append(" |\n"));
        });
        return page.toString();
    }

    private static String value(Column column) {
        String unit = column.unit().isEmpty() ? "" : " (" + column.unit() + ")";
        return switch (column.type()) {
            case FLAG -> "true or false";
            case NUMBER -> column.range().inWords() + unit;
            case WHOLE -> "whole, " + column.range().inWords() + unit;
            case LIST -> column.refersTo().isEmpty() ? "list" : "list of ids in `" + column.refersTo() + "`";
            case TEXT ->
                !column.choices().isEmpty()
                        ? String.join(" or ", column.choices())
                        : column.refersTo().isEmpty() ? "text" : "id in `" + column.refersTo() + "`";
        };
    }

    private static String blank(Column column, List<String> requiring, List<String> models) {
        if (!requiring.isEmpty()) {
            return requiring.equals(models) ? "required" : "required in " + String.join(", ", requiring);
        }
        Object fallback = column.fallback();
        return fallback == null
                ? column.blank()
                : fallback instanceof Double number ? Numbers.plain(number) : fallback.toString();
    }
}
