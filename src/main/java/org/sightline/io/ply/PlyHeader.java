package org.sightline.io.ply;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Limit;
import org.sightline.io.text.Tokenizer;

/**
 * What a PLY says of its data.
 *
 * @param order null for text
 * @param textures the images that MeshLab names in comments
 */
record PlyHeader(@Nullable ByteOrder order, List<Element> elements, List<String> textures) {
    /** A column of an element. A list has a length type. */
    record Property(String name, PlyType type, @Nullable PlyType lengthType) {}

    /** A table of rows. */
    record Element(String name, long count, List<Property> properties) {
        static final int ABSENT = -1;

        /** The first column that has one of the names and is, or is not, a list. */
        int column(boolean list, String... names) {
            for (int i = 0; i < properties.size(); i++) {
                if ((properties.get(i).lengthType != null) == list
                        && List.of(names).contains(properties.get(i).name)) {
                    return i;
                }
            }
            return ABSENT;
        }
    }

    static PlyHeader read(Tokenizer tokens, long fileSize) throws IOException {
        if (!tokens.nextLine() || !tokens.nextWord() || !tokens.is("ply")) {
            throw new FormatException("line 1", "a PLY file should begin with \"ply\"");
        }
        ByteOrder order = null;
        List<Element> elements = new ArrayList<>();
        List<String> textures = new ArrayList<>();
        while (tokens.nextLine() && tokens.nextWord()) {
            switch (tokens.keyword()) {
                case "format" -> order = readFormat(tokens);
                case "element" -> elements.add(readElement(tokens));
                case "property" -> {
                    if (elements.isEmpty()) {
                        throw tokens.fault("a property comes before any element");
                    }
                    elements.get(elements.size() - 1).properties.add(readProperty(tokens));
                }
                case "end_header" -> {
                    PlyHeader header = new PlyHeader(order, elements, textures);
                    header.checkCounts(fileSize - tokens.offsetOfRest());
                    return header;
                }
                // Old versions of Blender write remarks without "comment", so any other line is one.
                default -> {
                    if (tokens.nextWord() && tokens.is("texturefile")) {
                        textures.add(tokens.rest());
                    }
                }
            }
        }
        throw tokens.fault("\"end_header\" is missing: the file is cut off, or its header is damaged");
    }

    long countOf(String name) {
        return elements.stream()
                .filter(element -> element.name.equals(name))
                .mapToLong(Element::count)
                .sum();
    }

    /** Whether nothing refers to the vertices, which are then points. */
    boolean isPointCloud() {
        return countOf("face") + countOf("tristrips") + countOf("edge") + countOf(PlyColumns.POINT) == 0;
    }

    private void checkCounts(long dataBytes) throws FormatException {
        double needed = 0;
        for (Element element : elements) {
            for (Property property : element.properties) {
                int bytes = order == null
                        ? 1
                        : Objects.requireNonNullElse(property.lengthType, property.type)
                                .bytes();
                needed += (double) bytes * element.count;
            }
            if (needed > dataBytes) {
                throw new FormatException(
                        "the element " + FormatException.quote(element.name),
                        "the count of " + element.count + " is more than the file can hold: it is cut off or damaged");
            }
        }
        Limit.VERTICES.check(countOf("vertex"));
        Limit.TRIANGLES.check(isPointCloud() ? countOf("vertex") : countOf("face") + countOf("edge"));
    }

    private static @Nullable ByteOrder readFormat(Tokenizer tokens) throws FormatException {
        return switch (required(tokens)) {
            case "ascii" -> null;
            case "binary_little_endian" -> ByteOrder.LITTLE_ENDIAN;
            case "binary_big_endian" -> ByteOrder.BIG_ENDIAN;
            default -> throw tokens.fault(FormatException.quote(tokens.word()) + " is not a PLY format");
        };
    }

    private static Element readElement(Tokenizer tokens) throws FormatException {
        String name = required(tokens);
        double count = tokens.nextNumber();
        if (count < 0 || count != Math.rint(count)) {
            throw tokens.fault(FormatException.quote(tokens.word()) + " is not a count");
        }
        return new Element(name, (long) count, new ArrayList<>());
    }

    private static Property readProperty(Tokenizer tokens) throws FormatException {
        PlyType lengthType = null;
        if (required(tokens).equals("list")) {
            required(tokens);
            lengthType = PlyType.named(tokens);
            required(tokens);
        }
        PlyType type = PlyType.named(tokens);
        return new Property(required(tokens), type, lengthType);
    }

    private static String required(Tokenizer tokens) throws FormatException {
        if (!tokens.nextWord()) {
            throw tokens.fault(tokens.isLineComplete() ? "the line ends too early" : "the file is cut off");
        }
        return tokens.keyword();
    }
}
