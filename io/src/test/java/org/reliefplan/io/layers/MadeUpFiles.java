package org.reliefplan.io.layers;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Small map files of one made-up village, written by hand in each format. */
public final class MadeUpFiles {
    public static final String UTM_33N =
            """
            PROJCS["WGS_1984_UTM_Zone_33N",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],\
            PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000.0],\
            PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",15.0],PARAMETER["Scale_Factor",0.9996],\
            PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]""";

    private MadeUpFiles() {}

    /** One shape of the type for each name, whose parts are runs of x and y. There is no {@code .prj}. */
    public static Path shapefile(Path folder, String stem, int type, List<String> names, double[]... runs)
            throws IOException {
        int points = Stream.of(runs).mapToInt(run -> run.length / 2).sum();
        int length = 44 + 4 * runs.length + 16 * points;
        ByteBuffer file = ByteBuffer.allocate(100 + names.size() * (8 + length));
        file.putInt(9994).putInt(24, file.capacity() / 2).position(100);
        for (int shape = 1; shape <= names.size(); shape++) {
            file.order(ByteOrder.BIG_ENDIAN)
                    .putInt(shape)
                    .putInt(length / 2)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putInt(type);
            file.put(new byte[32]).putInt(runs.length).putInt(points);
            int start = 0;
            for (double[] run : runs) {
                file.putInt(start);
                start += run.length / 2;
            }
            Stream.of(runs).flatMapToDouble(DoubleStream::of).forEach(file::putDouble);
        }
        try (com.linuxense.javadbf.DBFWriter table = new com.linuxense.javadbf.DBFWriter(
                Files.newOutputStream(folder.resolve(stem + ".dbf")), StandardCharsets.ISO_8859_1)) {
            table.setFields(new com.linuxense.javadbf.DBFField[] {
                new com.linuxense.javadbf.DBFField("NAME", com.linuxense.javadbf.DBFDataType.CHARACTER, 20)
            });
            names.forEach(name -> table.addRecord(new Object[] {name}));
        }
        return Files.write(folder.resolve(stem + ".shp"), file.array());
    }

    public static Path zip(Path file, Path... members) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Path member : members) {
                out.putNextEntry(new ZipEntry("../download/" + member.getFileName()));
                Files.copy(member, out);
            }
        }
        return file;
    }
}
