package org.reliefplan.io.layers;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.io.ByteOrderValues;
import org.locationtech.jts.io.WKBWriter;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.io.file.Csv;
import org.reliefplan.io.file.OutputFile;
import org.sqlite.SQLiteConfig;

/** Writes GeoJSON features as a GeoPackage 1.3, with a table for each value of their property {@code layer}. */
public final class GeoPackageWriter {
    private static final int WGS_84 = 4326;
    private static final String LAYER = "layer";

    private static final String SET_UP =
            """
            PRAGMA application_id = 1196444487;
            PRAGMA user_version = 10300;
            CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER PRIMARY KEY, organization TEXT NOT NULL,
              organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT);
            CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
              description TEXT DEFAULT '', last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
              min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE, srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id));
            CREATE TABLE gpkg_geometry_columns (table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name),
              column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
              srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id), z TINYINT NOT NULL, m TINYINT NOT NULL,
              PRIMARY KEY (table_name, column_name));
            INSERT INTO gpkg_spatial_ref_sys VALUES
              ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined', NULL),
              ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined', NULL),
              ('WGS 84', 4326, 'EPSG', 4326, 'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],\\
            PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]', NULL)""";

    private record Entry(Map<?, ?> properties, @Nullable Geometry shape) {}

    private GeoPackageWriter() {}

    public static boolean isGeoPackage(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".gpkg");
    }

    public static void write(Path file, List<? extends Map<String, ? extends @Nullable Object>> features) {
        Map<String, List<Entry>> layers = new LinkedHashMap<>();
        for (Map<String, ? extends @Nullable Object> feature : features) {
            Map<?, ?> properties = (Map<?, ?>) requireNonNull(feature.get("properties"));
            List<Geometry> parts = new ArrayList<>();
            GeoJsonLayer.addParts(feature.get("geometry"), parts);
            // A GIS draws one kind of shape to a layer, and a line that is cut at 180° has two parts.
            layers.computeIfAbsent(String.valueOf(properties.get(LAYER)), any -> new ArrayList<>())
                    .add(new Entry(
                            properties,
                            parts.isEmpty()
                                    ? null
                                    : parts.get(0) instanceof Point
                                            ? parts.get(0)
                                            : Layer.GEOMETRY.createMultiLineString(parts.toArray(LineString[]::new))));
        }
        try (Connection database = new SQLiteConfig().createConnection("jdbc:sqlite::memory:");
                Statement statement = database.createStatement()) {
            statement.executeUpdate(SET_UP);
            database.setAutoCommit(false);
            for (Map.Entry<String, List<Entry>> layer : layers.entrySet()) {
                addTable(database, layer.getKey(), layer.getValue());
            }
            database.commit();
            OutputFile.write(
                    file, database.unwrap(org.sqlite.SQLiteConnection.class).serialize("main"));
        } catch (SQLException e) {
            throw new FaultyInput(file, "cannot be written: " + e.getMessage());
        }
    }

    private static void addTable(Connection database, String name, List<Entry> entries) throws SQLException {
        Map<String, String> types = new LinkedHashMap<>();
        entries.forEach(entry -> entry.properties.forEach((column, value) -> {
            if (value != null && !column.equals(LAYER)) {
                types.merge(
                        column.toString(),
                        typeOf(value),
                        (one, other) ->
                                one.equals(other) ? one : (one + other).matches("(REAL|INTEGER){2}") ? "REAL" : "TEXT");
            }
        }));
        List<Geometry> shapes =
                entries.stream().map(Entry::shape).filter(Objects::nonNull).toList();
        String kind = shapes.stream()
                .map(shape -> shape.getGeometryType().toUpperCase(Locale.ROOT))
                .reduce((one, other) -> one.equals(other) ? one : "GEOMETRY")
                .orElse("");
        run(
                database,
                "CREATE TABLE " + GeoPackageLayer.quoted(name) + " (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL"
                        + (kind.isEmpty() ? "" : ", geom " + kind)
                        + types.entrySet().stream()
                                .map(column -> ", "
                                        + GeoPackageLayer.quoted(
                                                column.getKey().matches("fid|geom")
                                                        ? column.getKey() + "_of_the_row"
                                                        : column.getKey())
                                        + " " + column.getValue())
                                .collect(Collectors.joining())
                        + ")");
        if (kind.isEmpty()) {
            run(
                    database,
                    "INSERT INTO gpkg_contents (table_name, data_type, identifier) VALUES (?, 'attributes', ?)",
                    name,
                    name);
        } else {
            Envelope box = Layer.GEOMETRY.buildGeometry(shapes).getEnvelopeInternal();
            run(
                    database,
                    "INSERT INTO gpkg_contents (table_name, data_type, identifier, min_x, min_y, max_x, max_y, srs_id) VALUES (?, 'features', ?, ?, ?, ?, ?, ?)",
                    name,
                    name,
                    box.getMinX(),
                    box.getMinY(),
                    box.getMaxX(),
                    box.getMaxY(),
                    WGS_84);
            run(database, "INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, ?, 0, 0)", name, kind, WGS_84);
        }
        try (PreparedStatement insert = database.prepareStatement("INSERT INTO " + GeoPackageLayer.quoted(name)
                + " VALUES (NULL" + ", ?".repeat(types.size() + (kind.isEmpty() ? 0 : 1)) + ")")) {
            for (Entry entry : entries) {
                int place = 1;
                if (!kind.isEmpty()) {
                    insert.setBytes(place++, entry.shape == null ? null : encoded(entry.shape));
                }
                for (Map.Entry<String, String> column : types.entrySet()) {
                    Object value = entry.properties.get(column.getKey());
                    insert.setObject(
                            place++,
                            value != null && column.getValue().equals("TEXT")
                                    ? value instanceof String ? value : Csv.text(value)
                                    : value);
                }
                insert.executeUpdate();
            }
        }
    }

    private static String typeOf(Object value) {
        return value instanceof Boolean
                ? "BOOLEAN"
                : value instanceof Integer || value instanceof Long
                        ? "INTEGER"
                        : value instanceof Number ? "REAL" : "TEXT";
    }

    private static void run(Connection database, String command, Object... values) throws SQLException {
        try (PreparedStatement statement = database.prepareStatement(command)) {
            for (int at = 0; at < values.length; at++) {
                statement.setObject(at + 1, values[at]);
            }
            statement.executeUpdate();
        }
    }

    /** The header says version 0, little-endian and no box. */
    private static byte[] encoded(Geometry shape) {
        byte[] binary = new WKBWriter(2, ByteOrderValues.LITTLE_ENDIAN).write(shape);
        return ByteBuffer.allocate(8 + binary.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(new byte[] {'G', 'P', 0, 1})
                .putInt(WGS_84)
                .put(binary)
                .array();
    }
}
