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
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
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

/**
 * Steps through the elements of an XML part, passing over those of other namespaces. It reads no DTD, so no entity is
 * fetched or expanded.
 */
final class Xml {
    /** Reads a part from just before its first element. */
    interface Parser<T> {
        T parse(Xml xml) throws IOException;
    }

    static final String SCHEMAS = "http://schemas.microsoft.com/3dmanufacturing/";
    static final String OURS = "urn:sightline:3mf";

    private static final Pattern KNOWN =
            Pattern.compile(".*/3dmanufacturing/(core|material|production|slice|beamlattice)/.*");
    /** Newer JDKs count escapes such as &amp;amp; against these, and allow less depth than we do. */
    private static final List<String> JDK_LIMITS =
            List.of("maxGeneralEntitySizeLimit", "totalEntitySizeLimit", "maxElementDepth");

    private final XMLStreamReader reader;
    private final String part;
    private String rootNamespace = "";
    private int depth;

    private Xml(XMLStreamReader reader, String part) {
        this.reader = reader;
        this.part = part;
    }

    static <T> T read(Archive archive, String part, Parser<T> parser) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        JDK_LIMITS.forEach(limit -> factory.setProperty("jdk.xml." + limit, "0"));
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
            int foreignFrom = Integer.MAX_VALUE;
            while (depth >= outerDepth && reader.hasNext()) {
                int event = reader.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    Limit.DEPTH.check(++depth);
                    if (depth <= foreignFrom) {
                        if (isKnown(Objects.requireNonNullElse(reader.getNamespaceURI(), ""))) {
                            return true;
                        }
                        foreignFrom = depth;
                    }
                } else if (event == XMLStreamConstants.END_ELEMENT && depth-- == foreignFrom) {
                    foreignFrom = Integer.MAX_VALUE;
                }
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

    /** An attribute of the present element that has no namespace, or one of 3MF's. */
    String text(String attribute, String fallback) {
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            if (reader.getAttributeLocalName(i).equals(attribute)) {
                String namespace = Objects.requireNonNullElse(reader.getAttributeNamespace(i), "");
                if (namespace.isEmpty() || KNOWN.matcher(namespace).matches()) {
                    return reader.getAttributeValue(i);
                }
            }
        }
        return fallback;
    }

    /** An attribute in Sightline's own namespace; empty if absent. */
    String ownText(String attribute) {
        return Objects.requireNonNullElse(reader.getAttributeValue(OURS, attribute), "");
    }

    /** Leaves the present element, which holds only text, and returns that. */
    String content() throws IOException {
        try {
            String text = reader.getElementText();
            depth--;
            return text;
        } catch (XMLStreamException e) {
            throw malformed(e, part);
        }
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

    private boolean isKnown(String namespace) {
        rootNamespace = depth == 1 ? namespace : rootNamespace;
        return namespace.equals(rootNamespace) || KNOWN.matcher(namespace).matches();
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
