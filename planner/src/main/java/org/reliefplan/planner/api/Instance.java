package org.reliefplan.planner.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.reliefplan.constraints.api.Rules;
import org.reliefplan.constraints.rules.RuleJar;
import org.reliefplan.constraints.rules.UserRules;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.table.AttachedRules;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Text;
import org.reliefplan.io.InstanceFiles;
import org.reliefplan.io.benchmark.LocationFormat;
import org.reliefplan.io.benchmark.OrLibrary;
import org.reliefplan.io.benchmark.SplitDeliveries;
import org.reliefplan.io.benchmark.SteinLib;
import org.reliefplan.io.benchmark.Vrplib;
import org.reliefplan.io.file.InstanceJson;
import org.reliefplan.io.file.Json;
import org.reliefplan.io.file.TextFile;
import org.reliefplan.planner.edit.Weights;

/** A validated problem. Immutable, and safe to solve from several threads. */
public final class Instance {
    private final Dataset data;
    private final List<InputFault> warnings;

    Instance(Dataset data, Faults faults) {
        Models.readWithCare(data, faults);
        this.data = data;
        this.warnings = InputFault.of(faults.warnings());
    }

    /**
     * Reads a JSON file, a workbook or a folder of CSV files.
     *
     * @throws BadInputException with every fault in it
     */
    public static Instance load(Path file) {
        return load(file, Reading.defaults());
    }

    /**
     * Reads a file in the given way.
     *
     * @throws BadInputException with every fault in it
     */
    public static Instance load(Path file, Reading reading) {
        return BadInputException.translating(() -> {
            Faults faults = new Faults(file.toString());
            return new Instance(reading.instance(file, faults), faults);
        });
    }

    /**
     * Reads JSON text. Messages call it {@code name}.
     *
     * @throws BadInputException with every fault in it
     */
    public static Instance parse(String json, String name) {
        return BadInputException.translating(() -> {
            Faults faults = new Faults(name);
            return new Instance(InstanceJson.read(Json.parse(json, name), name, faults), faults);
        });
    }

    /**
     * Reads a Steiner-tree instance in SteinLib's STP format as a {@code recovery} instance.
     *
     * @throws BadInputException with every fault in it
     */
    public static Instance importSteinLib(Path file) {
        return BadInputException.translating(
                () -> new Instance(SteinLib.read(TextFile.read(file), file.toString()), new Faults(file.toString())));
    }

    /**
     * Reads OR-Library's capacitated warehouse location format as a {@code stock-reliability} instance.
     *
     * @param capacity for every warehouse, in place of the file's
     * @throws BadInputException with the place of the first fault
     */
    public static Instance importOrLibCap(Path file, OptionalDouble capacity) {
        return BadInputException.translating(() -> new Instance(
                OrLibrary.warehouses(TextFile.read(file), file.toString(), capacity), new Faults(file.toString())));
    }

    /**
     * Reads OR-Library's p-median format as a {@code centres-cost} instance.
     *
     * @throws BadInputException with the place of the first fault
     */
    public static Instance importOrLibPmed(Path file) {
        return BadInputException.translating(() ->
                new Instance(OrLibrary.medians(TextFile.read(file), file.toString()), new Faults(file.toString())));
    }

    /**
     * Reads a published location problem as a {@code centres-cost} or {@code centres-fewest} instance.
     *
     * @param format {@code scp}, {@code holmberg}, {@code diaz}, {@code ufllib}, {@code kratica} or {@code pmedcap}
     * @throws BadInputException with the place of the first fault
     */
    public static Instance importLocation(Path file, String format) {
        return BadInputException.translating(() -> new Instance(
                LocationFormat.read(format, TextFile.read(file), file.toString()), new Faults(file.toString())));
    }

    /**
     * Reads a vehicle-routing file in the VRPLIB format as a {@code delivery} instance.
     *
     * @param rounding how distances are rounded to a multiple of {@code kmStep}: {@code nearest}, {@code down}, or empty for not at all
     * @throws BadInputException with every fault in it
     */
    public static Instance importVrplib(Path file, String rounding, double kmStep) {
        return BadInputException.translating(() -> new Instance(
                Vrplib.read(TextFile.read(file), file.toString(), rounding, kmStep), new Faults(file.toString())));
    }

    /**
     * Reads a split-delivery file of the DIMACS challenge as a {@code delivery} instance.
     *
     * @throws BadInputException with the place of the first fault
     */
    public static Instance importSplitDelivery(Path file) {
        return BadInputException.translating(() ->
                new Instance(SplitDeliveries.read(TextFile.read(file), file.toString()), new Faults(file.toString())));
    }

    /**
     * Writes the instance in the {@link Formats form} that the file's name asks for, whole or not at all.
     *
     * @throws BadInputException if the file cannot be written
     */
    public void write(Path file) {
        BadInputException.run(() -> InstanceFiles.write(file, data));
    }

    /**
     * A copy with other weights for goals, or factors on parts of the cost. Its results record them.
     *
     * @param weights numbers, or text that spells them, by the names in {@link #weights}
     * @throws BadInputException if a name takes no weight, or a weight would change a hard rule
     */
    public Instance withWeights(Map<String, ?> weights) {
        return BadInputException.translating(
                () -> new Instance(Weights.apply(data, weights, new Faults("")), new Faults(data.file())));
    }

    /** The goals and the parts of the cost, each with its weight. */
    public Map<String, Double> weights() {
        return Weights.current(data);
    }

    public String name() {
        return data.name();
    }

    public String model() {
        return data.model();
    }

    /** What is doubtful in the file but does not stop it from being solved. */
    public List<InputFault> warnings() {
        return warnings;
    }

    Dataset data() {
        return data;
    }

    /**
     * A copy that also has these rules. Solving, checking and the studies obey them; a written instance does not hold them.
     *
     * @throws BadInputException if they throw, define no rule, or give one a name that is taken
     */
    public Instance withRules(Rules... rules) {
        return BadInputException.translating(() -> {
            Dataset ruled = UserRules.attach(data, List.of(rules));
            Faults faults = new Faults(data.file());
            Set<String> taken =
                    Weights.current(data.withRules(AttachedRules.NONE)).keySet();
            ruled.rules().levels().keySet().stream()
                    .filter(name -> taken.contains(Text.keyword(name))
                            || Models.of(data).goals().contains(Text.keyword(name)))
                    .forEach(name -> faults.error(
                            "", 0, "rule", name, "is the name of a weight of " + data.model() + "; choose another"));
            faults.throwIfAny();
            return new Instance(ruled, faults);
        });
    }

    /**
     * The same with every public class in a jar that implements {@link Rules}. Its code runs with this program's rights.
     *
     * @throws BadInputException also if it is no jar, or holds no such class
     */
    public Instance withRules(Path jar) {
        return withRules(BadInputException.translating(() -> RuleJar.load(jar)).toArray(Rules[]::new));
    }

    /** Starts an instance of a model, such as {@code centres-cost}, to be filled in by code. */
    public static InstanceBuilder builder(String model, String name) {
        return new InstanceBuilder(model, name);
    }
}
