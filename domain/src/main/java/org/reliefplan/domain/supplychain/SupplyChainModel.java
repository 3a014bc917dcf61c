package org.reliefplan.domain.supplychain;

import java.util.List;
import java.util.stream.Stream;
import org.reliefplan.domain.model.Model;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.domain.table.Text;

/** Reads {@code supply-chain} instances. */
public final class SupplyChainModel implements Model {
    public static final String NAME = "supply-chain";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<TableUse> tables() {
        return ChainTables.ALL;
    }

    @Override
    public List<String> goals() {
        return List.of();
    }

    @Override
    public List<List<String>> heuristics() {
        return List.of(
                Stream.of(SiteHeuristic.values()).map(Text::dashed).toList(),
                Stream.of(VehicleHeuristic.values()).map(Text::dashed).toList());
    }

    @Override
    public SupplyChainProblem read(Sheets sheets, Faults faults) {
        return new SupplyChainProblem(new Chain(sheets, faults));
    }
}
