package org.reliefplan.io.sheets;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.io.file.TextFile;
import org.reliefplan.io.file.XmlPart;

/**
 * The sheets of an XLSX workbook, by ECMA-376. The streaming libraries leave out merged cells and ISO dates, and hold each
 * value whole before its length can be checked.
 */
final class WorkbookReader {
    private static final long MOST_UNPACKED_MEGABYTES = 600;
    private static final int MOST_PARTS = 2000;

    /** A cell with its own text has six. */
    private static final long MOST_TAGS = 7 * CellCount.MOST_CELLS;

    private record Relation(String type, String part) {}

    private record Sheet(String name, String relation, boolean hidden) {}

    private final ZipFile zip;
    private final String file;
    private final CellCount count;

    private WorkbookReader(ZipFile zip, String file) {
        this.zip = zip;
        this.file = file;
        count = new CellCount(file);
    }

    static List<Page> read(Path path) {
        String file = path.toString();
        try {
            if (!file.toLowerCase(Locale.ROOT).matches(".*\\.xls[xm]") && Files.exists(path)) {
                throw new FaultyInput(file, "save it as an .xlsx workbook first");
            }
            if (Files.size(path) > (long) TextFile.MOST_MEGABYTES << 20) {
                throw new FaultyInput(file, "is larger than the limit of " + TextFile.MOST_MEGABYTES + " MB");
            }
            try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
                WorkbookReader reader = new WorkbookReader(zip, file);
                reader.requireModest();
                return reader.pages();
            }
        } catch (FaultyInput e) {
            throw e;
        } catch (java.nio.file.FileSystemException e) {
            throw new FaultyInput(file, "cannot be read: " + TextFile.reason(e));
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw new FaultyInput(file, "is no XLSX workbook, or is damaged or has a password");
        }
    }

    /** Counts what comes out, since a zip may misstate its sizes. That is much quicker than parsing it. */
    private void requireModest() throws IOException {
        long all = 0;
        long tags = 0;
        byte[] buffer = new byte[1 << 16];
        for (ZipEntry entry : Collections.list(zip.entries())) {
            long most = Math.min(
                    (MOST_UNPACKED_MEGABYTES << 20) - all,
                    entry.getName().contains("worksheets/") ? Long.MAX_VALUE : CellCount.MOST_TEXT_MEGABYTES << 20);
            long size = entry.getSize() > most ? entry.getSize() : 0;
            try (InputStream in = zip.getInputStream(entry)) {
                for (int read = 0; read >= 0 && size <= most && tags <= MOST_TAGS; read = in.read(buffer)) {
                    size += read;
                    for (int i = 0; i < read; i++) {
                        tags += buffer[i] == '<' ? 1 : 0;
                    }
                }
            }
            all += size;
            if (size > most || tags > MOST_TAGS || zip.size() > MOST_PARTS) {
                throw new FaultyInput(
                        file,
                        "unpacks to more than the limit of " + MOST_UNPACKED_MEGABYTES + " MB, "
                                + CellCount.MOST_TEXT_MEGABYTES + " MB of text, " + Numbers.brief(CellCount.MOST_CELLS)
                                + " cells or " + MOST_PARTS + " parts");
            }
        }
    }

    /** The names of parts ignore case, and some programs write them with backslashes. */
    private XmlPart open(String part) throws IOException, XMLStreamException {
        return new XmlPart(
                zip.getInputStream(zip.stream()
                        .filter(entry -> ("/" + entry.getName().replace('\\', '/')).equalsIgnoreCase(part))
                        .findFirst()
                        .orElseThrow()),
                file);
    }

    /** By id, the parts that this one refers to. */
    private Map<String, Relation> relationsOf(String part) throws IOException, XMLStreamException {
        Map<String, Relation> relations = new LinkedHashMap<>();
        try (XmlPart xml = open(part.replaceFirst("([^/]*)$", "_rels/$1.rels"))) {
            while (xml.nextWithin(0)) {
                if (xml.is("Relationship") && !xml.attribute("TargetMode").equals("External")) {
                    relations.put(
                            xml.attribute("Id"),
                            new Relation(
                                    xml.attribute("Type").replaceAll(".*/", ""),
                                    URI.create(part)
                                            .resolve(xml.attribute("Target")
                                                    .replace(" ", "%20")
                                                    .replace('\\', '/'))
                                            .getPath()));
                }
            }
        }
        return relations;
    }

    private static List<String> partsOf(Map<String, Relation> relations, String type) {
        return relations.values().stream()
                .filter(relation -> relation.type.equals(type))
                .map(Relation::part)
                .limit(1)
                .toList();
    }

    private List<Page> pages() throws IOException, XMLStreamException {
        String book = partsOf(relationsOf("/"), "officeDocument").get(0);
        Map<String, Relation> relations = relationsOf(book);
        List<Sheet> sheets = new ArrayList<>();
        boolean from1904 = false;
        try (XmlPart xml = open(book)) {
            while (xml.nextWithin(0) && sheets.size() < MOST_PARTS) {
                from1904 |= xml.is("workbookPr") && xml.attribute("date1904").matches("1|true");
                if (xml.is("sheet")) {
                    sheets.add(new Sheet(
                            XmlPart.unescaped(xml.attribute("name")),
                            xml.attribute("id"),
                            xml.attribute("state").matches("hidden|veryHidden")));
                }
            }
        }
        NumberStyles styles = new NumberStyles(from1904);
        for (String part : partsOf(relations, "styles")) {
            try (XmlPart xml = open(part)) {
                styles.read(xml);
            }
        }
        List<String> texts = sharedTexts(relations);
        List<Page> pages = new ArrayList<>();
        for (Sheet sheet : sheets) {
            // Taken out, so that one part cannot be read many times over.
            Relation relation = relations.remove(sheet.relation);
            if (relation != null && relation.type.equals("worksheet")) {
                relations.values().removeIf(relation::equals);
                try (XmlPart xml = open(relation.part)) {
                    pages.add(new SheetReader(xml, sheet.name, texts, styles, count).read(sheet.hidden));
                }
            }
        }
        return pages;
    }

    private List<String> sharedTexts(Map<String, Relation> relations) throws IOException, XMLStreamException {
        List<String> texts = new ArrayList<>();
        for (String part : partsOf(relations, "sharedStrings")) {
            try (XmlPart xml = open(part)) {
                while (xml.nextWithin(0)) {
                    if (xml.is("si")) {
                        texts.add(count.text(xml.richText()));
                    }
                }
            }
        }
        return texts;
    }
}
