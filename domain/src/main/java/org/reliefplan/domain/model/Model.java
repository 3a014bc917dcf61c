package org.reliefplan.domain.model;

import java.util.List;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.TableUse;

/** One kind of planning problem: the tables it reads, and how they become a {@link Problem}. */
public interface Model {

    String name();

    List<TableUse> tables();

    /** The words that this model takes in the goals table. */
    List<String> goals();

    /** The named heuristics of the exact side, in groups from each of which a run may choose one. */
    default List<List<String>> heuristics() {
        return List.of();
    }

    /** Adds the faults that only the model can see, and throws if the file has any at all. */
    Problem<?> read(Sheets sheets, Faults faults);
}
