package org.reliefplan.io.rasters;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The tags of one image of a TIFF or BigTIFF, read from the file's bytes and changed there. */
final class TiffTags {
    static final int KIND = 254;
    static final int WIDTH = 256;
    static final int HEIGHT = 257;
    static final int BITS = 258;
    static final int PHOTOMETRIC = 262;
    static final int SAMPLES = 277;
    static final int STRIP_HEIGHT = 278;
    static final int STRIP_BYTES = 279;
    static final int PLANAR = 284;
    static final int PREDICTOR = 317;
    static final int TILE_WIDTH = 322;
    static final int TILE_HEIGHT = 323;
    static final int TILE_BYTES = 325;
    static final int EXTRA_SAMPLES = 338;
    static final int SAMPLE_FORMAT = 339;
    static final int PIXEL_SCALE = 33550;
    static final int TIE_POINT = 33922;
    static final int TRANSFORMATION = 34264;
    static final int GEO_KEYS = 34735;
    static final int GEO_NUMBERS = 34736;
    static final int GEO_TEXT = 34737;
    static final int GDAL_METADATA = 42112;
    static final int GDAL_NO_DATA = 42113;

    private static final int MOST_IMAGES = 100;
    private static final int BIG_TIFF = 43;
    private static final short PRIVATE_TAG = (short) 65_000;

    /** By the number of a field's type. */
    private static final int[] BYTES_OF_TYPE = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

    private final ByteBuffer file;

    /** The bytes of a count or an offset. */
    private final int word;

    private final Map<Integer, Integer> entryOfTag = new HashMap<>();
    private final int next;

    private TiffTags(ByteBuffer file, int word, int start) {
        this.file = file;
        this.word = word;
        int countBytes = word == 8 ? 8 : 2;
        int entry = start + countBytes;
        for (int left = whole(start, countBytes); left > 0; left--, entry += 4 + 2 * word) {
            entryOfTag.put(whole(entry, 2), entry);
        }
        next = whole(entry, word);
    }

    static List<TiffTags> ofEachImage(byte[] bytes) {
        ByteBuffer file =
                ByteBuffer.wrap(bytes).order(bytes[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int word = file.getShort(2) == BIG_TIFF ? 8 : 4;
        List<TiffTags> images = new ArrayList<>();
        for (int start = word == 8 ? Math.toIntExact(file.getLong(8)) : file.getInt(4);
                start != 0;
                start = images.get(images.size() - 1).next) {
            if (images.size() == MOST_IMAGES) {
                throw new IllegalArgumentException("it has more than " + MOST_IMAGES + " images");
            }
            images.add(new TiffTags(file, word, start));
        }
        return images;
    }

    private long unsigned(int at, int bytes) {
        return switch (bytes) {
            case 1 -> Byte.toUnsignedLong(file.get(at));
            case 2 -> Short.toUnsignedLong(file.getShort(at));
            case 4 -> Integer.toUnsignedLong(file.getInt(at));
            default -> file.getLong(at);
        };
    }

    private int whole(int at, int bytes) {
        return Math.toIntExact(unsigned(at, bytes));
    }

    private int size(int entry) {
        return BYTES_OF_TYPE[whole(entry + 2, 2)];
    }

    private int count(int entry) {
        int count = whole(entry + 4, word);
        Objects.checkIndex(count, file.capacity() / size(entry));
        return count;
    }

    /** Values that fit stand in the entry itself. */
    private int valuesAt(int entry) {
        return (long) count(entry) * size(entry) <= word ? entry + 4 + word : whole(entry + 4 + word, word);
    }

    ByteOrder order() {
        return file.order();
    }

    /** None if the tag is not there. */
    double[] numbers(int tag) {
        Integer entry = entryOfTag.get(tag);
        if (entry == null) {
            return new double[0];
        }
        int type = whole(entry + 2, 2);
        int size = size(entry);
        int first = valuesAt(entry);
        return IntStream.range(0, count(entry))
                .map(i -> first + i * size)
                .mapToDouble(at ->
                        type == 12 ? file.getDouble(at) : type == 11 ? file.getFloat(at) : (double) unsigned(at, size))
                .toArray();
    }

    int number(int tag, int otherwise) {
        return (int) DoubleStream.of(numbers(tag)).findFirst().orElse(otherwise);
    }

    String text(int tag) {
        Integer entry = entryOfTag.get(tag);
        return entry == null
                ? ""
                : StandardCharsets.UTF_8
                        .decode(file.slice(valuesAt(entry), count(entry)))
                        .toString()
                        .trim();
    }

    /** 0 if the key is not there, or is no single whole number. */
    int geoKey(int key) {
        double[] keys = numbers(GEO_KEYS);
        return IntStream.range(1, keys.length / 4)
                .filter(at -> keys[4 * at] == key && keys[4 * at + 1] == 0)
                .map(at -> (int) keys[4 * at + 3])
                .findFirst()
                .orElse(0);
    }

    /** For a tag that is there, with one whole number. */
    void set(int tag, int value) {
        int entry = requireNonNull(entryOfTag.get(tag));
        file.putShort(entry + 2, (short) 4).putInt(entry + 4 + word, value);
    }

    /** Other readers of the bytes no longer see these tags; this one does. */
    void hide(int... tags) {
        IntStream.of(tags)
                .mapToObj(entryOfTag::get)
                .filter(Objects::nonNull)
                .forEach(entry -> file.putShort(entry, PRIVATE_TAG));
    }
}
