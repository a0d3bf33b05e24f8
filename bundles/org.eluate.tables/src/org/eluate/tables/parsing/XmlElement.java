package org.eluate.tables.parsing;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eluate.core.InputException;

/** An element of an XML document, by its local name. No DTD is read and no entity is fetched or expanded. */
public final class XmlElement {
    private static final int MOST_DEPTH = 200;
    private static final int MOST_ELEMENTS = 2_000_000;
    private static final int DECLARATION_BYTES = 200;
    private static final Pattern ENCODING = Pattern.compile("^\\s*<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w.-]*)");

    private final String name;
    private final Map<String, String> attributes = new HashMap<>(4);
    private final List<XmlElement> children = new ArrayList<>();
    private final StringBuilder text = new StringBuilder(0);
    private long elements = 1;
    private long characters;

    private XmlElement(String name) {
        this.name = name;
    }

    /** Parses a whole document, and gives its root. */
    public static XmlElement parse(byte[] document) throws IOException {
        return parse(new ByteArrayInputStream(document), element -> true);
    }

    /**
     * Parses a document of any size, and gives its root.
     *
     * @param keep is shown each element once it is complete; those that it declines are dropped
     */
    public static XmlElement parse(InputStream document, Predicate<XmlElement> keep) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            return build(factory.createXMLStreamReader(characters(document)), keep);
        } catch (XMLStreamException e) {
            String place =
                    e.getLocation() == null ? "" : "line " + e.getLocation().getLineNumber();
            String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
            throw new InputException("", place, "the XML is cut short or damaged: " + cause).causedBy(e);
        } catch (MissingResourceException e) {
            // The JDK lacks the text of its message for a bad character in a DTD.
            throw new InputException("the XML has a damaged document type").causedBy(e);
        }
    }

    // Left to decode by itself, the JDK's parser prints to standard error when it meets a bad byte.
    private static Reader characters(InputStream document) throws IOException {
        InputStream in = new BufferedInputStream(document, 1 << 16);
        in.mark(DECLARATION_BYTES);
        String start = new String(in.readNBytes(DECLARATION_BYTES), StandardCharsets.ISO_8859_1);
        in.reset();
        Matcher declared = ENCODING.matcher(start);
        Charset charset = StandardCharsets.UTF_8;
        if (start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff") || start.startsWith("\0")) {
            charset = StandardCharsets.UTF_16;
        } else if (start.startsWith("<\0")) {
            charset = StandardCharsets.UTF_16LE;
        } else if (start.startsWith("\u00ef\u00bb\u00bf")) {
            in.skipNBytes(3);
        } else {
            in.skipNBytes(start.length() - start.stripLeading().length());
            if (declared.find()
                    && Charset.isSupported(declared.group(1))
                    && !declared.group(1).matches("(?i)utf-?16.*")) {
                charset = Charset.forName(declared.group(1));
            }
        }
        return new InputStreamReader(in, charset);
    }

    private static XmlElement build(XMLStreamReader reader, Predicate<XmlElement> keep) throws XMLStreamException {
        Deque<XmlElement> open = new ArrayDeque<>(List.of(new XmlElement("")));
        while (reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                open.push(new XmlElement(reader.getLocalName()));
                for (int i = 0; i < reader.getAttributeCount(); i++) {
                    open.element().attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
                }
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                XmlElement done = open.pop();
                if (open.size() == 1 || keep.test(done)) {
                    open.element().children.add(done);
                    open.element().elements += done.elements;
                    open.element().characters += done.characters;
                }
            } else if (reader.isCharacters() && !reader.isWhiteSpace()) {
                open.element().text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
                open.element().characters += reader.getTextLength();
            }
            if (open.size() > MOST_DEPTH
                    || open.element().elements > MOST_ELEMENTS
                    || open.element().characters > ReadLimits.MOST_BYTES) {
                throw new InputException("the XML is past the limit of " + MOST_DEPTH + " levels, " + MOST_ELEMENTS
                        + " elements or " + (ReadLimits.MOST_BYTES >> 20) + " MB of text");
            }
        }
        return open.element().children.get(0);
    }

    /** Its name, without a namespace. */
    public String name() {
        return name;
    }

    /** An attribute, or an empty string. */
    public String attribute(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    /** Its own text, without surrounding space. */
    public String text() {
        return text.toString().strip();
    }

    /** The text of its first child of a name, or an empty string. */
    public String text(String child) {
        return children(child).stream().findFirst().map(XmlElement::text).orElse("");
    }

    /** The text of its first child of a name as a number, or NaN. */
    public double number(String child) {
        return DecimalMark.POINT.parse(text(child));
    }

    /** Its children of a name. */
    public List<XmlElement> children(String child) {
        return children.stream().filter(each -> each.name.equals(child)).toList();
    }

    /** The elements of a name at any depth under it, in the order of the document. */
    public List<XmlElement> descendants(String descendant) {
        List<XmlElement> found = new ArrayList<>();
        collect(descendant, found);
        return found;
    }

    private void collect(String wanted, List<XmlElement> found) {
        for (XmlElement child : children) {
            if (child.name.equals(wanted)) {
                found.add(child);
            }
            child.collect(wanted, found);
        }
    }

    /** Its own text, decoded from Base64. */
    public byte[] base64() {
        try {
            return Base64.getDecoder().decode(text.toString().replaceAll("\\s+", ""));
        } catch (IllegalArgumentException e) {
            throw new InputException("the Base64 text of '" + name + "' is damaged").causedBy(e);
        }
    }
}
