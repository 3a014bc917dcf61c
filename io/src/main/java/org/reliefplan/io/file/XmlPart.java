package org.reliefplan.io.file;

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

/** An XML file or one part of a workbook, read as it streams in, so that no single value can fill the memory. */
public final class XmlPart implements AutoCloseable {
    /** Far above the 32,767 characters that a spreadsheet allows in a cell. */
    public static final int LONGEST_VALUE = 1_000_000;

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final String file;
    private final InputStream source;
    private final XMLStreamReader reader;
    private final int longest;
    private long bytesSinceEvent;
    private int depth;

    public XmlPart(InputStream source, String file) throws XMLStreamException {
        this(source, file, LONGEST_VALUE);
    }

    /** With no DTD, so that no entity can expand or reach outside the file. */
    public XmlPart(InputStream source, String file, int longest) throws XMLStreamException {
        this.longest = longest;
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
        if (length > longest) {
            throw new FaultyInput(
                    file, "holds a value that is longer than the limit of " + Numbers.brief(longest) + " characters");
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
    public int depth() {
        return depth;
    }

    /** Moves to the next element inside the one at this depth, and returns false at that one's end. */
    public boolean nextWithin(int outer) throws XMLStreamException {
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

    public boolean is(String name) {
        return reader.getLocalName().equals(name);
    }

    /** In any namespace; empty if there is none. */
    public String attribute(String name) {
        return Objects.requireNonNullElse(reader.getAttributeValue(null, name), "");
    }

    /** All the text of the present element. */
    public String text() throws XMLStreamException {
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
    public String richText() throws XMLStreamException {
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
    public static String unescaped(String text) {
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

    public static FaultyInput broken(String file, XMLStreamException fault) {
        return new FaultyInput(
                file,
                "is broken XML"
                        + (fault.getLocation() == null
                                ? ""
                                : " at line " + fault.getLocation().getLineNumber())
                        + (String.valueOf(fault.getMessage()).contains("was referenced")
                                ? ": it uses an entity, and those are not read; save it as plain XML"
                                : ", as when a download is cut off; download it again"));
    }
}
