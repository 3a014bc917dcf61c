package org.reliefplan.io.sheets;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.reliefplan.domain.table.FaultyInput;
import org.reliefplan.domain.table.Numbers;
import org.reliefplan.io.file.Json;

/** One XML part of a workbook, read as it streams in, so that no single value can fill the memory. */
final class XmlPart implements AutoCloseable {
    /** Far above the 32,767 characters that a spreadsheet allows in a cell. */
    static final int LONGEST_VALUE = 1_000_000;

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final String file;
    private final InputStream source;
    private final XMLStreamReader reader;
    private long bytesSinceEvent;
    private int depth;

    XmlPart(InputStream source, String file) throws XMLStreamException {
        this.source = source;
        this.file = file;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        reader = factory.createXMLStreamReader(new FilterInputStream(source) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = super.read(into, offset, length);
                // The parser holds an attribute or a comment whole.
                bytesSinceEvent += count;
                requireShort(bytesSinceEvent);
                return count;
            }
        });
    }

    private void requireShort(long length) {
        if (length > LONGEST_VALUE) {
            throw new FaultyInput(
                    file,
                    "holds a value that is longer than the limit of " + Numbers.brief(LONGEST_VALUE) + " characters");
        }
    }

    private int nextEvent() throws XMLStreamException {
        bytesSinceEvent = 0;
        int event = reader.next();
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        if (depth > Json.MOST_NESTING * 5) {
            throw new FaultyInput(file, "is nested deeper than the limit of " + Json.MOST_NESTING * 5 + " levels");
        }
        return event;
    }

    /** Of the present element; the outermost has 1. */
    int depth() {
        return depth;
    }

    /** Moves to the next element inside the one at this depth, and returns false at that one's end. */
    boolean nextWithin(int outer) throws XMLStreamException {
        while (reader.hasNext()) {
            if (nextEvent() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (depth < outer) {
                return false;
            }
        }
        return false;
    }

    boolean is(String name) {
        return reader.getLocalName().equals(name);
    }

    /** In any namespace; empty if there is none. */
    String attribute(String name) {
        return Objects.requireNonNullElse(reader.getAttributeValue(null, name), "");
    }

    /** All the text of the present element. */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; depth >= own; ) {
            int event = nextEvent();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
                requireShort(text.length());
            }
        }
        return text.toString();
    }

    /** The runs of a rich text together, without the reading aids that are stored with Japanese. */
    String richText() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; nextWithin(own); ) {
            if (is("t")) {
                requireShort(text.append(text()).length());
            } else if (is("rPh")) {
                text();
            }
        }
        return unescaped(text.toString());
    }

    /** A workbook spells a character that XML lacks as {@code _x000D_}. */
    static String unescaped(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(code.group(1), 16))));
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
