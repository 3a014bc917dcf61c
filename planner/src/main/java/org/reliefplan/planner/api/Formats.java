package org.reliefplan.planner.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.network.Slips;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.InstanceFiles;
import org.reliefplan.io.file.Imported;
import org.reliefplan.io.file.Json;
import org.reliefplan.io.file.Schema;
import org.reliefplan.io.sheets.Pages;
import org.reliefplan.io.sheets.SiteList;
import org.reliefplan.io.sheets.Template;
import org.reliefplan.planner.edit.Weights;

/** Instances in their forms: JSON, a workbook ({@code .xlsx}), or CSV files in a folder, which must exist to be written to. */
public final class Formats {
    private Formats() {}

    /**
     * Writes an instance in another form, with all its tables and columns. It need not be valid.
     *
     * @return what was doubtful in it
     * @throws BadInputException if it cannot be read or written
     */
    public static List<InputFault> convert(Path from, Reading reading, Path to) {
        return BadInputException.translating(() -> {
            Faults faults = new Faults(from.toString());
            Dataset data = reading.instance(from, faults);
            faults.throwIfAny();
            InstanceFiles.write(to, data);
            return InputFault.of(faults.warnings());
        });
    }

    /**
     * Validates an instance, and looks for likely slips too.
     *
     * @return the warnings
     * @throws BadInputException with every fault in it
     */
    public static List<InputFault> validate(Path file, Reading reading) {
        return BadInputException.translating(() -> {
            Faults faults = new Faults(file.toString());
            Dataset data = reading.instance(file, faults);
            Slips.ofAmountsAndGaps(
                    Models.readWithCare(data, faults), Models.of(data).supplyIsALimit(), faults);
            return InputFault.of(faults.warnings());
        });
    }

    /**
     * Writes a small example of a model. As a workbook it has every column, with its meaning and lists to pick from.
     *
     * @throws BadInputException if there is no such model, or the file cannot be written
     */
    public static void writeTemplate(String model, Path file) {
        BadInputException.run(() -> {
            Model named = Models.named(Text.keyword(model).replace('_', '-'), new Faults(""));
            if (Pages.isWorkbook(file)) {
                Template.write(named, file);
            } else {
                InstanceFiles.write(file, Template.example(named));
            }
        });
    }

    /** The JSON Schema of instances. */
    public static String schema() {
        return Json.pretty(Schema.of(Models.ALL));
    }

    /**
     * Makes sites from an agency's list in a CSV file or a workbook.
     *
     * @param columns for any of id, name, lat, lon, people and capacity: the heading or HXL tag to take, or "" for none
     * @param settings go into the instance, such as {@code max_open}
     * @throws BadInputException with every fault in it
     */
    public static Conversion importSites(
            Path file, Reading reading, Map<String, String> columns, String role, Map<String, Object> settings) {
        return BadInputException.translating(() -> {
            Faults faults = new Faults(file.toString());
            Imported list = SiteList.read(file, reading.dialect, columns, role, faults);
            return new Conversion(new Imported(
                            settings.isEmpty()
                                    ? list.data()
                                    : list.data().withTable(TableUse.SETTINGS, List.of(settings)),
                            list.sections())
                    .withWarnings(faults.warnings()));
        });
    }

    /**
     * Reads weights for {@link Instance#withWeights}: a JSON object, or lines of {@code NAME=VALUE} with {@code #} before comments.
     *
     * @throws BadInputException with every line that is neither
     */
    public static Map<String, Object> readWeights(Path file) {
        return BadInputException.translating(() -> Weights.read(file));
    }

    /**
     * Makes up a plausible instance. The same arguments give the same one.
     *
     * @param size {@code small}, {@code medium}, {@code large}, a multiple of large such as {@code 10x}, or a number of sites
     * @throws BadInputException if there is no such model or size
     */
    public static Instance generate(String model, String size, long seed) {
        return BadInputException.translating(() -> new Instance(
                Models.generate(Text.keyword(model).replace('_', '-'), Text.keyword(size), seed),
                new Faults("--size " + size)));
    }
}
