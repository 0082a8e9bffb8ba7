package org.sightline.io.threemf;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.Archive;
import org.sightline.io.common.Encodings;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Limit;
import org.sightline.math.Mat4;

/** Steps through the elements of an XML part. It reads no DTD, so no entity is fetched or expanded. */
final class Xml {
    /** Reads a part from just before its first element. */
    interface Parser<T> {
        T parse(Xml xml) throws IOException;
    }

    private final XMLStreamReader reader;
    private final String part;
    private int depth;

    private Xml(XMLStreamReader reader, String part) {
        this.reader = reader;
        this.part = part;
    }

    static <T> T read(Archive archive, String part, Parser<T> parser) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try (InputStream in = archive.stream(part)) {
            return parser.parse(new Xml(factory.createXMLStreamReader(decoded(in)), part));
        } catch (XMLStreamException e) {
            throw malformed(e, part);
        }
    }

    /** How many elements are open. */
    int depth() {
        return depth;
    }

    /** Moves to the next element, at any depth, within the one that was entered at a depth. */
    boolean nextWithin(int outerDepth) throws IOException {
        try {
            while (depth >= outerDepth && reader.hasNext()) {
                int event = reader.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    Limit.DEPTH.check(++depth);
                    return true;
                }
                depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
            }
            return false;
        } catch (XMLStreamException e) {
            throw malformed(e, part);
        }
    }

    String name() {
        return reader.getLocalName();
    }

    @Nullable
    String namespaceOf(String prefix) {
        return reader.getNamespaceURI(prefix);
    }

    /** An attribute of the present element, in any namespace. */
    String text(String attribute, String fallback) {
        return Objects.requireNonNullElse(reader.getAttributeValue(null, attribute), fallback);
    }

    int index(String attribute) throws FormatException {
        int index = index(attribute, -1);
        if (index < 0) {
            throw fault("the attribute " + attribute + " is missing");
        }
        return index;
    }

    int index(String attribute, int fallback) throws FormatException {
        String text = text(attribute, "").trim();
        try {
            int index = text.isEmpty() ? fallback : Integer.parseInt(text);
            if (index >= 0 || text.isEmpty()) {
                return index;
            }
        } catch (NumberFormatException e) {
            // Reported below, like a negative number.
        }
        throw fault("the attribute " + attribute + " is " + FormatException.quote(text) + ", which is not an index");
    }

    double number(String attribute) throws FormatException {
        return parseNumber(text(attribute, ""), attribute);
    }

    /** Twelve numbers: the images of the three axes, then of the origin. */
    Mat4 transform() throws FormatException {
        String text = text("transform", "").trim();
        if (text.isEmpty()) {
            return Mat4.IDENTITY;
        }
        String[] tokens = text.split("\\s+", -1);
        if (tokens.length != 12) {
            throw fault("a transform has " + tokens.length + " numbers, not 12");
        }
        double[] columns = Mat4.IDENTITY.toColumnMajor();
        for (int i = 0; i < tokens.length; i++) {
            columns[i + i / 3] = parseNumber(tokens[i], "transform");
        }
        return Mat4.ofColumnMajor(columns);
    }

    String place() {
        return part + ", line " + reader.getLocation().getLineNumber();
    }

    FormatException fault(String reason) {
        return new FormatException(place(), reason);
    }

    private double parseNumber(String text, String attribute) throws FormatException {
        try {
            double value = Double.parseDouble(text.replace(',', '.'));
            if (Float.isFinite((float) value)) {
                return value;
            }
        } catch (NumberFormatException e) {
            // Reported below, like NaN.
        }
        throw fault("the attribute " + attribute + " holds " + FormatException.quote(text)
                + ", which is not a finite number");
    }

    /** Decoded here, because the JDK's parser prints to standard error when it meets a bad byte. */
    private static Reader decoded(InputStream raw) throws IOException {
        InputStream in = new BufferedInputStream(raw, 1 << 16);
        in.mark(4);
        Charset wide = Encodings.wide(ByteBuffer.wrap(in.readNBytes(4)));
        in.reset();
        Reader text = new BufferedReader(new InputStreamReader(in, wide == null ? StandardCharsets.UTF_8 : wide));
        text.mark(1);
        if (text.read() != '\uFEFF') {
            text.reset();
        }
        return text;
    }

    private static IOException malformed(XMLStreamException failure, String part) {
        if (failure.getNestedException() instanceof IOException cause) {
            return cause;
        }
        String place = failure.getLocation() == null
                ? part
                : part + ", line " + failure.getLocation().getLineNumber();
        String reason = String.valueOf(failure.getMessage()).replaceFirst("(?s).*Message: ", "");
        return new FormatException(place, "the XML is cut off or malformed (" + reason.replaceAll("\\s+", " ") + ")");
    }
}
