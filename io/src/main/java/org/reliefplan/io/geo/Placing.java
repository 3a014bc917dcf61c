package org.reliefplan.io.geo;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.io.file.TextFile;

/** Decides which coordinate system a file is in, from what it declares, what the user says and what its coordinates can be. */
public final class Placing {
    private static final String REMEDY =
            "name its system with --crs, as in --crs EPSG:32736, or save it in longitude and latitude";
    private static final Pattern FOR_ONE_FILE = Pattern.compile("(?s)([^+\\[=][^\\[=]*)=(.+)");

    private final Map<String, Projection> byFile = new LinkedHashMap<>();
    private final Set<String> used = new HashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private @Nullable Projection forAll;

    /** Each is a system, which counts for every file that is not in degrees, or {@code FILE=SYSTEM}. */
    public Placing(List<String> given) {
        for (String typed : given) {
            Matcher own = FOR_ONE_FILE.matcher(typed);
            if (own.matches()) {
                byFile.put(nameOf(own.group(1)), chosen(own.group(2)));
            } else if (forAll == null) {
                forAll = chosen(typed);
            } else {
                throw new FaultyInput("--crs " + typed, "is the second for all files; write FILE=SYSTEM for each");
            }
        }
    }

    private static Projection chosen(String typed) {
        try {
            return CoordinateSystems.named(
                    typed.toLowerCase(Locale.ROOT).endsWith(".prj") ? TextFile.read(Path.of(typed)) : typed);
        } catch (IllegalArgumentException e) {
            throw new FaultyInput("--crs " + typed, String.valueOf(e.getMessage()));
        }
    }

    public static String nameOf(String file) {
        return file.replaceAll("(?s).*[/\\\\]", "");
    }

    /**
     * Throws if the coordinates cannot be placed on the globe.
     *
     * @param declared the system as the file gives it, or nothing
     * @param lack why it gives none, where its format should; else nothing
     */
    public Projection of(String file, String declared, String lack, Envelope extent) {
        Projection system = byFile.entrySet().stream()
                .filter(each -> List.of(file.split("[/\\\\#]", -1)).contains(each.getKey()))
                .findFirst()
                .map(each -> {
                    used.add(each.getKey());
                    return each.getValue();
                })
                .orElseGet(() -> forAll != null && !forAll.isInDegrees() && !Degrees.couldBe(extent)
                        ? forAll
                        : ofOwn(file, declared, lack, extent));
        if (system.isInDegrees()) {
            if (!Degrees.couldBe(extent)) {
                throw new FaultyInput(
                        file,
                        (lack.isEmpty() ? "" : lack + ", and ") + "spans " + Degrees.describe(extent)
                                + ", so it is projected" + (declared.isEmpty() ? "" : ", though it declares degrees")
                                + "; " + REMEDY);
            }
            Degrees.require(extent, file);
        } else if (!extent.isNull()) {
            Coordinate back = system.fromWorld().apply(system.toWorld().apply(extent.centre()));
            if (!(back.distance(extent.centre()) < 1000)) {
                throw new FaultyInput(
                        file,
                        "spans " + Degrees.describe(extent) + ", which is no place in " + system.name() + "; "
                                + REMEDY);
            }
        }
        if (!system.isWorld()) {
            note(
                    file,
                    "is reprojected from " + system.name()
                            + (system.equals(forAll) || byFile.containsValue(system) ? ", as --crs says" : "")
                            + (system.doubt().isEmpty() ? "" : "; " + system.doubt()));
        }
        return system;
    }

    private Projection ofOwn(String file, String declared, String lack, Envelope extent) {
        boolean degrees = Degrees.couldBe(extent);
        Projection otherwise = forAll != null && forAll.isInDegrees() ? forAll : Projection.WORLD;
        if (declared.isBlank()) {
            if (!lack.isEmpty() && forAll == null && degrees) {
                note(file, lack + ". Its coordinates look like degrees, and are taken as such; --crs says otherwise");
            }
            return otherwise;
        }
        try {
            Projection system = CoordinateSystems.named(declared);
            if (!degrees || system.isInDegrees()) {
                return system;
            }
            note(
                    file,
                    "declares " + system.name() + ", which is projected, but its coordinates are degrees ("
                            + Degrees.describe(extent) + "). They are taken as longitude and latitude");
        } catch (IllegalArgumentException e) {
            if (!degrees) {
                throw new FaultyInput(file, "declares a system that " + e.getMessage() + "; " + REMEDY);
            }
            note(
                    file,
                    "declares a system that " + e.getMessage()
                            + ". Its coordinates look like degrees, and are taken as such");
        }
        return otherwise;
    }

    /** Keeps a sentence about a file for the account. */
    public void note(String file, String words) {
        notes.add(nameOf(file) + " " + words + ".");
    }

    /** Throws if a {@code FILE=SYSTEM} has named no file that was read. */
    public List<String> notes() {
        byFile.keySet().stream()
                .filter(name -> !used.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new FaultyInput("--crs", "names the file " + name + ", which is none of the map files");
                });
        return List.copyOf(notes);
    }
}
