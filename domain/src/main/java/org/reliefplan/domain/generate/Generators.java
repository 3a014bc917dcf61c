package org.reliefplan.domain.generate;

import java.util.function.BiConsumer;
import org.reliefplan.domain.Models;
import org.reliefplan.domain.centres.CentreModel;
import org.reliefplan.domain.convoy.ConvoyModel;
import org.reliefplan.domain.distribution.DistributionModel;
import org.reliefplan.domain.evacuation.EvacuationModel;
import org.reliefplan.domain.lastmile.LastMileModel;
import org.reliefplan.domain.recovery.RecoveryModel;
import org.reliefplan.domain.supplychain.SupplyChainModel;
import org.reliefplan.domain.table.Cells;
import org.reliefplan.domain.table.Dataset;
import org.reliefplan.domain.table.Faults;

/** The register of generators. */
public final class Generators {
    private static final int LEAST_SITES = 8;
    private static final int MOST_SITES = 50_000;

    private record Generator(int small, int large, BiConsumer<Land, Integer> fill) {}

    private Generators() {}

    private static Generator of(String model) {
        return switch (model) {
            case DistributionModel.NAME ->
                new Generator(10, 120, (land, sites) -> RoadCases.transport(land, sites, false));
            case ConvoyModel.NAME -> new Generator(10, 80, (land, sites) -> RoadCases.transport(land, sites, true));
            case RecoveryModel.NAME -> new Generator(16, 200, RoadCases::recovery);
            case SupplyChainModel.NAME -> new Generator(8, 166, ChainCases::supplyChain);
            case EvacuationModel.NAME -> new Generator(10, 500, FloodCases::evacuation);
            case LastMileModel.NAME -> new Generator(9, 41, ChainCases::lastMile);
            case "stock-coverage" -> new Generator(16, 212, SitingCases::coverage);
            case "stock-two-echelon" -> new Generator(16, 115, SitingCases::twoEchelon);
            case "stock-reliability" -> new Generator(10, 30, SitingCases::reliability);
            case "centres-cost" ->
                new Generator(40, 600, (land, sites) -> SitingCases.centres(land, sites, CentreModel.COST));
            case "centres-fewest" ->
                new Generator(50, 1300, (land, sites) -> SitingCases.centres(land, sites, CentreModel.FEWEST));
            case "centres-coverage" ->
                new Generator(50, 1300, (land, sites) -> SitingCases.centres(land, sites, CentreModel.COVERAGE));
            default -> throw new IllegalArgumentException("No generator is registered for " + model);
        };
    }

    public static Dataset of(String model, String size, long seed) {
        Faults faults = new Faults("");
        Generator generator = of(Models.named(model, faults).name());
        long sites =
                switch (size) {
                    case "small" -> generator.small;
                    case "medium" -> Math.round(Math.sqrt((double) generator.small * generator.large));
                    case "large" -> generator.large;
                    default ->
                        size.matches("\\d{1,9}")
                                ? Long.parseLong(size)
                                : size.matches("\\d{1,6}(\\.\\d+)?x")
                                        ? Math.round(generator.large * Double.parseDouble(size.replace("x", "")))
                                        : 0;
                };
        if (sites < LEAST_SITES || sites > MOST_SITES) {
            faults.error(
                    "",
                    0,
                    "--size",
                    size,
                    "must be small, medium, large, a multiple of large such as 10x, or from " + LEAST_SITES + " to "
                            + MOST_SITES + " sites");
            faults.throwIfAny();
        }
        Land land = new Land(seed);
        generator.fill.accept(land, (int) sites);
        land.tables().values().forEach(rows -> rows.forEach(row -> row.values().removeIf(Cells::isBlank)));
        return new Dataset(
                "",
                model,
                model + "-" + sites + "-" + seed,
                "Made up by reliefplan generate, with " + sites + " sites and seed " + seed
                        + ". It describes no real place.",
                land.tables());
    }
}
