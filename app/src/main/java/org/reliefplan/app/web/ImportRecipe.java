package org.reliefplan.app.web;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reliefplan.planner.api.Conversion;
import org.reliefplan.planner.api.Flood;
import org.reliefplan.planner.api.Needs;
import org.reliefplan.planner.api.RoadImport;

/** What the user has said each layer of an upload is for. Figures that are null keep the commands' defaults. */
record ImportRecipe(
        @Nullable String model,
        @Nullable List<@Nullable Choice> layers,
        @Nullable Double days,
        boolean standardCentres,
        @Nullable Integer mostSites,
        @Nullable List<@Nullable Double> bbox,
        @Nullable Double level,
        @Nullable Double deeperThan,
        @Nullable Double closesAt,
        @Nullable Double slowsAt) {
    static final ImportRecipe NONE = new ImportRecipe(null, null, null, false, null, null, null, null, null, null);

    private static final Set<String> ROLES =
            Set.of("area", "centre", "shelter", "meeting", "depot", "warehouse", "hub", "source");
    private static final Set<String> HAZARDS = Set.of("flood", "depths", "elevation", "damage");

    /** One layer of one file: its use, the columns for each purpose, and its coordinate system if the user has given one. */
    record Choice(
            @Nullable String file,
            @Nullable String layer,
            @Nullable String use,
            @Nullable Map<String, @Nullable String> columns,
            @Nullable String crs) {
        Map<String, String> named() {
            Map<String, String> named = new HashMap<>();
            Objects.requireNonNullElse(columns, Map.<String, @Nullable String>of())
                    .forEach((purpose, column) -> named.put(purpose, Objects.requireNonNullElse(column, "")));
            return named;
        }

        String system() {
            return Objects.requireNonNullElse(crs, "").strip();
        }
    }

    List<Choice> choices() {
        return layers == null
                ? List.of()
                : layers.stream().filter(Objects::nonNull).toList();
    }

    private List<Choice> usedAs(Predicate<String> use) {
        return choices().stream()
                .filter(choice -> use.test(Objects.requireNonNullElse(choice.use, "")))
                .toList();
    }

    /** The account of the import, and then that of the hazards if there are any. {@code files} gives only files of the upload. */
    List<Conversion> run(Function<@Nullable String, Path> files, Path scratch) {
        Function<Choice, Path> path = choice -> Path.of(files.apply(choice.file)
                + (choice.layer == null || choice.layer.isEmpty() ? "" : "#" + inName(choice.layer)));
        List<Choice> roads = usedAs("roads"::equals);
        if (roads.size() > 1
                || usedAs("base"::equals).size() > 1
                || usedAs("within"::equals).size() > 1) {
            throw new Refusal(
                    400,
                    "Only one layer can be the roads, one the outline of the area, and one file the other tables.");
        }
        RoadImport work = roads.isEmpty()
                ? RoadImport.withoutRoads()
                : new RoadImport(path.apply(roads.get(0)), roads.get(0).named());
        usedAs(ROLES::contains)
                .forEach(choice -> work.points(String.valueOf(choice.use), path.apply(choice), choice.named()));
        usedAs("base"::equals).forEach(choice -> work.base(files.apply(choice.file)));
        usedAs("within"::equals).forEach(choice -> work.within(path.apply(choice)));
        systems(use -> !use.matches("base|") && !HAZARDS.contains(use), files).forEach(work::crs);
        Needs needs = new Needs().standardCentres(standardCentres);
        Optional.ofNullable(days).ifPresent(needs::days);
        Optional.ofNullable(model).ifPresent(work::model);
        Optional.ofNullable(mostSites).ifPresent(work::mostSites);
        if (bbox != null) {
            double[] edges = bbox.stream()
                    .filter(Objects::nonNull)
                    .mapToDouble(edge -> edge)
                    .toArray();
            if (edges.length != 4) {
                throw new Refusal(400, "The box needs its west, south, east and north.");
            }
            work.bbox(edges[0], edges[1], edges[2], edges[3]);
        }
        Conversion made = work.needs(needs).run();
        if (usedAs(HAZARDS::contains).isEmpty()) {
            return List.of(made);
        }
        made.write(scratch.resolve("dry.json"));
        return List.of(made, hazards(path, files).mark(scratch.resolve("dry.json")));
    }

    /** A layer's name follows a path, so it must not lead anywhere. */
    private static String inName(String layer) {
        if (layer.contains("..") || layer.matches("(?s).*[\\p{Cntrl}\\\\].*")) {
            throw new Refusal(400, "There is no such layer.");
        }
        return layer;
    }

    private Stream<String> systems(Predicate<String> use, Function<@Nullable String, Path> files) {
        return usedAs(use).stream()
                .filter(choice -> !choice.system().isEmpty())
                .map(choice -> files.apply(choice.file).getFileName() + "=" + checked(choice.system()))
                .distinct();
    }

    /** The commands also take a {@code .prj} file here, which a request must not be able to name. */
    static String checked(String system) {
        if (!system.matches("(?i)((EPSG|ESRI):)?\\d{4,6}|")) {
            throw new Refusal(400, "A coordinate system is given by its code, such as EPSG:32736.");
        }
        return system;
    }

    private Flood hazards(Function<Choice, Path> path, Function<@Nullable String, Path> files) {
        Flood flood = new Flood();
        usedAs("flood"::equals).forEach(choice -> flood.polygons(path.apply(choice)));
        usedAs("elevation"::equals).forEach(choice -> flood.elevation(path.apply(choice)));
        for (Choice choice : usedAs(use -> use.matches("depths|damage"))) {
            boolean depths = "depths".equals(choice.use);
            Optional<String> column = Optional.ofNullable(choice.named().get(depths ? "depth" : "grade"))
                    .filter(name -> !name.isEmpty());
            column.ifPresent(depths ? flood::depthProperty : flood::damageProperty);
            if (depths) {
                flood.depths(path.apply(choice));
            } else {
                flood.damage(path.apply(choice));
            }
        }
        systems(HAZARDS::contains, files).forEach(flood::crs);
        Optional.ofNullable(level).ifPresent(flood::level);
        Optional.ofNullable(deeperThan).ifPresent(flood::deeperThan);
        Optional.ofNullable(closesAt).ifPresent(flood::closesAt);
        Optional.ofNullable(slowsAt).ifPresent(flood::slowsAt);
        return flood;
    }
}
