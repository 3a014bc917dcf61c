package org.reliefplan.domain.supplychain;

import java.util.List;
import java.util.stream.Stream;
import org.reliefplan.domain.generate.Generator;
import org.reliefplan.domain.model.LimitTable;
import org.reliefplan.domain.pins.Pin;
import org.reliefplan.domain.pins.PinTable;
import org.reliefplan.domain.pins.Pins;
import org.reliefplan.domain.replan.ResidualModel;
import org.reliefplan.domain.table.Catalog;
import org.reliefplan.domain.table.Faults;
import org.reliefplan.domain.table.Sheets;
import org.reliefplan.domain.table.TableUse;
import org.reliefplan.domain.table.Text;

/** Reads {@code supply-chain} instances. */
public final class SupplyChainModel implements ResidualModel {
    public static final String NAME = "supply-chain";

    @Override
    public String word() {
        return NAME;
    }

    @Override
    public List<TableUse> tables() {
        return LimitTable.addedTo(ChainTables.ALL);
    }

    @Override
    public List<List<String>> heuristics() {
        return List.of(
                Stream.of(SiteHeuristic.values()).map(Text::dashed).toList(),
                Stream.of(VehicleHeuristic.values()).map(Text::dashed).toList());
    }

    @Override
    public SupplyChainProblem read(Sheets sheets, Faults faults) {
        pins(sheets, faults);
        return new SupplyChainProblem(new Chain(sheets, faults));
    }

    @Override
    public Pins pins(Sheets sheets, Faults faults) {
        Pins pins =
                ResidualModel.pinsOn(sheets, faults, Pin.Decision.OPENING, Pin.Decision.MOVE, Pin.Decision.OTHER_MOVES);
        pins.of(Pin.Decision.OPENING).stream()
                .filter(pin -> !sheets.rows(Catalog.SITES).get(pin.site()).flag(ChainTables.TEMPORARY))
                .forEach(pin -> pins.ignore(pin, PinTable.SITE, "is not temporary", faults));
        return pins;
    }

    @Override
    public Generator generator() {
        return new Generator(8, 166, ChainGenerator::supplyChain);
    }

    @Override
    public boolean hasClock() {
        return true;
    }
}
