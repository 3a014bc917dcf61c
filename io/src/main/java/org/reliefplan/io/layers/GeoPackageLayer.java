package org.reliefplan.io.layers;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.reliefplan.domain.table.FaultyInput;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteLimits;

/** One table of features in a GeoPackage. Views are not read, since a view can run any query. */
final class GeoPackageLayer {
    private static final int LONGEST_VALUE = 200 << 20;

    /** The bytes of the box in a geometry's header, by the code in its flags. */
    private static final int[] BOX_BYTES = {0, 32, 48, 48, 64};

    private static final String LAYERS =
            """
            SELECT g.table_name, g.column_name, s.organization, s.organization_coordsys_id, s.definition
            FROM gpkg_geometry_columns g JOIN sqlite_master m ON m.name = g.table_name COLLATE NOCASE AND m.type = 'table'
            LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = g.srs_id LIMIT 10000""";

    private record Table(String geometry, String system) {}

    private GeoPackageLayer() {}

    static LayerDraft read(Path path, String file, LayerChoice choice) {
        SQLiteConfig settings = new SQLiteConfig();
        settings.setReadOnly(true);
        // A GIS that has the file open keeps its latest edits in a log beside it.
        boolean inUse =
                path.resolveSibling(path.getFileName() + "-wal").toFile().length() > 0;
        try (Connection database = settings.createConnection(
                        "jdbc:sqlite:" + path.toUri().toASCIIString() + (inUse ? "" : "?immutable=1"));
                Statement query = database.createStatement()) {
            database.unwrap(SQLiteConnection.class).setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, LONGEST_VALUE);
            query.execute("PRAGMA trusted_schema = OFF");
            Map<String, Table> tables = tables(query, file);
            String name = choice.among(file, List.copyOf(tables.keySet()));
            Table table = requireNonNull(tables.get(name));
            LayerDraft layer = new LayerDraft(tables.size() > 1 ? file + "#" + name : file);
            layer.declared = table.system;
            try (ResultSet count = query.executeQuery("SELECT count(*) FROM " + quoted(name))) {
                LayerDraft.requireWithinLimits(file, count.next() ? count.getLong(1) : 0, 0);
            }
            try (ResultSet rows = query.executeQuery("SELECT * FROM " + quoted(name))) {
                addRows(rows, table.geometry, layer);
            }
            return layer;
        } catch (SQLException e) {
            throw MapFormat.cutOff(file);
        }
    }

    static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    private static Map<String, Table> tables(Statement query, String file) throws SQLException {
        try (ResultSet count = query.executeQuery(
                "SELECT count(*) FROM sqlite_master WHERE type = 'table' AND name IN ('gpkg_geometry_columns', 'gpkg_spatial_ref_sys')")) {
            if (!count.next() || count.getInt(1) < 2) {
                throw new FaultyInput(file, "is a database, but no GeoPackage of points, lines or outlines");
            }
        }
        Map<String, Table> tables = new LinkedHashMap<>();
        try (ResultSet rows = query.executeQuery(LAYERS)) {
            while (rows.next()) {
                String text = String.valueOf(rows.getString(5));
                boolean coded =
                        "EPSG".equalsIgnoreCase(rows.getString(3)) && (!text.contains("[") || rows.getInt(4) == 4326);
                tables.put(
                        rows.getString(1),
                        new Table(
                                String.valueOf(rows.getString(2)),
                                coded ? "EPSG:" + rows.getInt(4) : text.contains("[") ? text : ""));
            }
        }
        return tables;
    }

    private static void addRows(ResultSet rows, String geometry, LayerDraft layer) throws SQLException {
        List<String> columns = new ArrayList<>();
        for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
            columns.add(rows.getMetaData().getColumnName(column));
        }
        WKBReader reader = new WKBReader(Layer.GEOMETRY);
        while (rows.next()) {
            Map<String, Object> properties = new LinkedHashMap<>();
            for (int column = 0; column < columns.size(); column++) {
                Object value = rows.getObject(column + 1);
                if (value instanceof String || value instanceof Number) {
                    properties.put(columns.get(column), value);
                }
            }
            byte[] blob = rows.getBytes(geometry);
            layer.add(properties, parts -> {
                if (blob != null) {
                    LayerDraft.flatten(decoded(blob, reader), parts);
                }
            });
        }
    }

    /** A header, and then well-known binary. */
    static Geometry decoded(byte[] blob, WKBReader reader) {
        try {
            if (blob[0] != 'G' || blob[1] != 'P') {
                throw new ParseException("no header");
            }
            return reader.read(Arrays.copyOfRange(blob, 8 + BOX_BYTES[(blob[3] >> 1) & 7], blob.length));
        } catch (ParseException | RuntimeException | StackOverflowError e) {
            throw new IllegalArgumentException(
                    "is damaged, or is a curve; save the layer with plain points, lines or polygons", e);
        }
    }
}
