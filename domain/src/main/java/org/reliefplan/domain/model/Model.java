package org.reliefplan.domain.model;

import java.util.List;
import java.util.Optional;
import org.reliefplan.domain.generate.Generator;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.TableUse;

/** One kind of planning problem: the tables it reads, and how they become a {@link Problem}. */
public interface Model {

    String word();

    List<TableUse> tables();

    /** With what only stress tests read. */
    default List<TableUse> allTables() {
        return UncertaintyTable.addedTo(tables());
    }

    /** Adds the faults that only the model can see, and throws if the file has any at all. */
    Problem<?> read(Sheets sheets, Faults faults);

    Generator generator();

    /** With the tables that follow from others that the instance gives in their place. */
    default Dataset completed(Dataset data, Faults faults) {
        return data;
    }

    /** The words that this model takes in the goals table. */
    default List<String> goals() {
        return List.of();
    }

    /** Whether all its goals count where an instance has no goals table. */
    default boolean countsAllGoalsByDefault() {
        return false;
    }

    /** The named heuristics of the exact side, in groups from each of which a run may choose one. */
    default List<List<String>> heuristics() {
        return List.of();
    }

    /** The roles of the sites that a plan may open. */
    default List<String> openingRoles() {
        return List.of();
    }

    /** Whether its plans have times, so that a part of one can be in the past. */
    default boolean hasClock() {
        return false;
    }

    /** False where the supply table gives only each site's share of what is served. */
    default boolean supplyIsALimit() {
        return true;
    }

    /** The column of {@code links} that marks one as under water; empty if the model reads the flood itself. */
    default Optional<Column> floodedMark() {
        return Optional.of(Catalog.CLOSED);
    }

    default boolean ranksByCost() {
        return true;
    }

    /** Whether every variable of its programs is a whole number. */
    default boolean hasWholeProgram() {
        return false;
    }

    /** Warns of what is valid but is likely a slip. */
    default void warnOfSlips(Sheets sheets, Faults faults) {}

    /** Whether its own checker and solvers see to goods that come in whole units. */
    default boolean keepsGoodsWhole() {
        return false;
    }

    default boolean reads(String table, String column) {
        return tables().stream()
                .anyMatch(use -> use.name().equals(table)
                        && use.columns().stream().anyMatch(each -> each.name().equals(column)));
    }
}
