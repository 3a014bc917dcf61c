package org.reliefplan.io.layers;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.io.file.TextFile;
import org.reliefplan.io.sheets.Pages;

/** The kinds of map file, told apart by how they start where that is possible. */
public enum MapFormat {
    GEOJSON,
    GEOPACKAGE,
    SHAPEFILE,
    KML,
    OSM_PBF,
    OSM_XML,
    SHEET,
    RASTER,
    ZIP,
    GZIP;

    static final Pattern LAYER_NAME = Pattern.compile("(?is).*\\.(shp|gpkg|geojson|kml|pbf|osm|csv|xlsx)");
    private static final Pattern RASTER_NAME = Pattern.compile("(?is).*\\.(asc|hgt|tiff?|grd)(\\.gz)?");
    private static final int START = 4096;

    public static boolean isRaster(Path typed) {
        Path path = LayerSource.of(typed).path();
        return of(path, path.toString()) == RASTER;
    }

    static MapFormat of(Path path, String file) {
        if (Files.isDirectory(path)) {
            throw new FaultyInput(file, "is a folder; name the map file in it");
        }
        String start;
        try (InputStream in = Files.newInputStream(path)) {
            start = new String(in.readNBytes(START), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw new FaultyInput(file, "cannot be read: " + TextFile.reason(e));
        }
        if (start.isEmpty()) {
            throw new FaultyInput(file, "is empty; download it again");
        }
        return of(start, path, file);
    }

    private static MapFormat of(String start, Path path, String file) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        // Without the zeros, text in UTF-16 shows like any other.
        String text = start.replace("\0", "").toLowerCase(Locale.ROOT);
        if (start.startsWith("SQLite format 3")) {
            return GEOPACKAGE;
        } else if (start.startsWith("\0\0'\n") || name.matches("(?s).*\\.(dbf|shx|prj)")) {
            return SHAPEFILE;
        } else if (start.startsWith("OSMHeader", 6)) {
            return OSM_PBF;
        } else if (text.matches("(?s)\\P{Alnum}*(<!doctype html|<html).*")) {
            throw new FaultyInput(file, "is a web page, not a map; the download has probably failed, so try it again");
        } else if (Pages.isWorkbook(path) || Pages.isCsv(path) || name.endsWith(".txt")) {
            return SHEET;
        } else if (start.startsWith("PK")) {
            return holdsOnlyRasters(path) ? RASTER : ZIP;
        } else if (RASTER_NAME.matcher(name).matches()
                || start.matches("(?s)(II[*+]\0|MM\0[*+]).*")
                || text.matches("(?s)\\P{Alnum}*ncols.*")) {
            return RASTER;
        } else if (start.startsWith("\u001f\u008b")) {
            return GZIP;
        } else if (text.contains("<osm")) {
            return OSM_XML;
        } else if (text.contains("<kml")) {
            return KML;
        } else if (start.matches("(?s)(BZh|7z|Rar!).*")) {
            throw new FaultyInput(
                    file, "is packed in a way that is not read; unpack it first, or take the zip or PBF download");
        } else if (name.matches("(?s).*\\.(shp|gpkg|pbf|osm|km[lz]|zip)")) {
            throw new FaultyInput(
                    file, "does not start as a file of its kind does, so it is damaged or misnamed; download it again");
        } else if (!name.endsWith("json") && !text.matches("(?s)\\P{Alnum}*\\{.*")) {
            throw new FaultyInput(
                    file,
                    "is of no kind that is read; those are workbooks (.xlsx), CSV, GeoJSON, GeoPackage, shapefiles, KML, OpenStreetMap extracts, GeoTIFF and ASCII grids");
        }
        return GEOJSON;
    }

    private static boolean holdsOnlyRasters(Path path) {
        try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
            return zip.stream()
                            .anyMatch(entry ->
                                    RASTER_NAME.matcher(entry.getName()).matches())
                    && zip.stream()
                            .noneMatch(
                                    entry -> LAYER_NAME.matcher(entry.getName()).matches());
        } catch (IOException | IllegalArgumentException damaged) {
            return false;
        }
    }

    static FaultyInput cutOff(String file) {
        return new FaultyInput(file, "is cut off or damaged, as by a download that did not finish; download it again");
    }
}
