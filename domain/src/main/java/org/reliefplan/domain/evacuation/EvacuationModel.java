package org.reliefplan.domain.evacuation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.reliefplan.domain.generate.Generator;
import org.reliefplan.domain.model.LimitTable;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.table.Column;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.TableUse;

/** Reads {@code evacuation} instances. */
public final class EvacuationModel implements Model {
    public static final String NAME = "evacuation";

    @Override
    public String word() {
        return NAME;
    }

    @Override
    public List<TableUse> tables() {
        return LimitTable.addedTo(EvacuationTables.ALL);
    }

    @Override
    public List<String> goals() {
        return Stream.of(Objective.values()).map(Objective::word).toList();
    }

    @Override
    public EvacuationProblem read(Sheets sheets, Faults faults) {
        return new EvacuationProblem(new Town(sheets, faults), Priorities.of(sheets), "");
    }

    @Override
    public Generator generator() {
        return new Generator(10, 500, EvacuationGenerator::evacuation);
    }

    @Override
    public boolean countsAllGoalsByDefault() {
        return true;
    }

    @Override
    public List<String> openingRoles() {
        return List.of("meeting", "shelter", "depot");
    }

    @Override
    public void warnOfSlips(Sheets sheets, Faults faults) {
        Water.warnIfNoHeights(sheets, faults);
    }

    @Override
    public Optional<Column> floodedMark() {
        return Optional.empty();
    }

    @Override
    public boolean keepsGoodsWhole() {
        return true;
    }
}
