package org.reliefplan.planner.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Report;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.io.InstanceFiles;
import org.reliefplan.io.file.Imported;
import org.reliefplan.io.file.OutputFile;
import org.reliefplan.planner.page.SketchPage;
import org.reliefplan.planner.result.PlainText;

/** An instance that was made from other files. It may still lack tables, so it need not be valid yet. */
public final class Conversion {
    private final Imported imported;
    private @Nullable List<Report.Section> account;

    Conversion(Imported imported) {
        this.imported = imported;
    }

    /** What was taken for what, what was assumed, and what is still missing. */
    public String summary() {
        return PlainText.of(account());
    }

    private synchronized List<Report.Section> account() {
        if (account == null) {
            account = checked();
        }
        return account;
    }

    private List<Report.Section> checked() {
        List<Report.Section> sections = new ArrayList<>(imported.sections());
        try {
            Models.read(imported.data(), new Faults(""));
        } catch (FaultyInput e) {
            sections.add(Report.Section.table(
                    "Before it can be solved as " + imported.data().model() + ":",
                    e.faults().stream()
                            .limit(10)
                            .map(fault -> List.of(fault.describe()))
                            .toList()));
        }
        return sections;
    }

    /**
     * Validates it.
     *
     * @throws BadInputException if the instance is not yet valid
     */
    public Instance instance() {
        return BadInputException.translating(
                () -> new Instance(imported.data(), new Faults(imported.data().file())));
    }

    /**
     * Writes it whole or not at all.
     *
     * @throws BadInputException if the file cannot be written
     */
    public void write(Path file) {
        BadInputException.run(() -> InstanceFiles.write(file, imported.data()));
    }

    /**
     * Writes the summary as a page, with a map of what an import of roads or a flood did.
     *
     * @throws BadInputException if the file cannot be written
     */
    public void writeMap(Path page) {
        BadInputException.run(() -> OutputFile.write(page, SketchPage.of(imported, account())));
    }

    Map<String, Object> view() {
        return SketchPage.view(imported, account());
    }
}
