package org.reliefplan.io.rasters;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.io.file.Sidecars;
import org.reliefplan.io.file.TextFile;
import org.reliefplan.io.geo.Placing;

/** Reads rasters, packed or not, and tells the kinds apart by their content. */
public final class RasterFiles {
    public static final int MOST_MEGABYTES = 400;

    private static final Pattern TILE_NAME = Pattern.compile("(?i)([NS])(\\d{2})_?([EW])(\\d{3})[^/\\\\]*$");
    private static final Pattern RASTER_NAME = Pattern.compile("(?i)(.*/)?[^./][^/]*\\.(asc|hgt|tiff?|grd)");

    private final Placing placing;
    private final boolean inMetres;

    /** Values that are {@code inMetres} are converted from the unit that a file declares. */
    public RasterFiles(Placing placing, boolean inMetres) {
        this.placing = placing;
        this.inMetres = inMetres;
    }

    /** A zip may hold several. */
    public List<Raster> read(Path path) {
        String file = path.toString();
        try (InputStream in = new BufferedInputStream(Files.newInputStream(path))) {
            in.mark(2);
            int magic = (in.read() << 8) + in.read();
            in.reset();
            if (magic == 0x504B && !file.toLowerCase(Locale.ROOT).endsWith(".hgt")) {
                return inZip(new ZipInputStream(in, StandardCharsets.ISO_8859_1), file);
            }
            return List.of(parse(
                    bytes(magic == 0x1F8B ? new GZIPInputStream(in) : in, MOST_MEGABYTES << 20, file),
                    file,
                    Sidecars.text(
                            path.resolveSibling(
                                    String.valueOf(path.getFileName()).replaceAll("(?i)\\.gz$", "")),
                            "prj")));
        } catch (java.io.EOFException | java.util.zip.ZipException e) {
            throw new FaultyInput(
                    file, "is cut off or damaged, as by a download that did not finish; download it again");
        } catch (IOException e) {
            throw new FaultyInput(file, "cannot be read: " + TextFile.reason(e));
        }
    }

    private List<Raster> inZip(ZipInputStream zip, String file) throws IOException {
        Map<String, byte[]> grids = new LinkedHashMap<>();
        Map<String, String> systems = new HashMap<>();
        int allowed = MOST_MEGABYTES << 20;
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
            byte[] bytes = bytes(zip, allowed, file);
            allowed -= bytes.length;
            if (RASTER_NAME.matcher(entry.getName()).matches()) {
                grids.put(entry.getName(), bytes);
            } else if (entry.getName().matches("(?is).*\\.prj")) {
                systems.put(stemOf(entry.getName()), new String(bytes, StandardCharsets.ISO_8859_1));
            }
        }
        if (grids.isEmpty()) {
            throw new FaultyInput(file, "holds no .asc, .hgt or .tif file");
        }
        List<Raster> rasters = new ArrayList<>();
        for (Map.Entry<String, byte[]> grid : grids.entrySet()) {
            rasters.add(parse(
                    grid.getValue(), file + "/" + grid.getKey(), systems.getOrDefault(stemOf(grid.getKey()), "")));
        }
        return rasters;
    }

    private static String stemOf(String name) {
        return name.replaceAll("\\.[^./]*$", "").toLowerCase(Locale.ROOT);
    }

    private static byte[] bytes(InputStream in, int most, String file) throws IOException {
        byte[] bytes = in.readNBytes(most);
        if (in.read() >= 0) {
            throw new FaultyInput(
                    file,
                    "is larger than the limit of " + MOST_MEGABYTES
                            + " MB, unpacked; cut it to the area that you need");
        }
        return bytes;
    }

    /** {@code beside} is the text of its {@code .prj} file, or nothing. */
    private Raster parse(byte[] bytes, String file, String beside) throws IOException {
        String start = new String(bytes, 0, Math.min(bytes.length, 300), StandardCharsets.ISO_8859_1);
        if (start.matches("(?s)(II[*+]\0|MM\0[*+]).*")) {
            return GeoTiff.parse(bytes, file, inMetres, placing, beside);
        } else if (start.toLowerCase(Locale.ROOT).contains("ncols")) {
            Raster grid = new AsciiGrid(bytes, file).parse();
            return grid.placed(placing, file, beside, "");
        } else if (file.toLowerCase(Locale.ROOT).contains(".hgt")) {
            return tile(bytes, file);
        }
        throw new FaultyInput(file, "is not an ESRI ASCII grid, an SRTM .hgt tile or a GeoTIFF");
    }

    /** The samples lie on the tile's edges, so its cells reach half a step beyond them. */
    private static Raster tile(byte[] bytes, String file) {
        Matcher name = TILE_NAME.matcher(file);
        int side = (int) Math.round(Math.sqrt(bytes.length / 2.0));
        if (!name.find()) {
            throw new FaultyInput(file, "an SRTM tile is placed by its name, which must be like N42E001.hgt");
        }
        if (side < 2 || 2L * side * side != bytes.length) {
            throw new FaultyInput(
                    file, "is cut off or no SRTM tile: " + bytes.length + " bytes make no square of heights");
        }
        float[] cells = Raster.newCells(side, side, file);
        ByteBuffer heights = ByteBuffer.wrap(bytes);
        for (int i = 0; i < cells.length; i++) {
            cells[i] = Raster.height(heights.getShort(), Short.MIN_VALUE);
        }
        int south = Integer.parseInt(name.group(2)) * (name.group(1).equalsIgnoreCase("S") ? -1 : 1);
        int west = Integer.parseInt(name.group(4)) * (name.group(3).equalsIgnoreCase("W") ? -1 : 1);
        double step = 1.0 / (side - 1);
        return new Raster(side, side, west - step / 2, south + 1 + step / 2, step, step, cells);
    }
}
