package org.reliefplan.domain.evacuation;

import java.util.List;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.TableUse;

/** Reads {@code evacuation} instances. */
public final class EvacuationModel implements Model {
    public static final String NAME = "evacuation";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<TableUse> tables() {
        return EvacuationTables.ALL;
    }

    @Override
    public List<String> goals() {
        return Stream.of(Objective.values()).map(Objective::word).toList();
    }

    @Override
    public EvacuationProblem read(Sheets sheets, Faults faults) {
        return new EvacuationProblem(new Town(sheets, faults), Priorities.of(sheets), "");
    }
}
