package org.sightline.io.ply;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Limit;
import org.sightline.io.common.Words;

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

    static PlyHeader read(Words words, long fileSize) throws IOException {
        if (!words.nextLine() || !words.nextWord() || !words.is("ply")) {
            throw new FormatException("line 1", "a PLY file should begin with \"ply\"");
        }
        ByteOrder order = null;
        List<Element> elements = new ArrayList<>();
        List<String> textures = new ArrayList<>();
        while (words.nextLine() && words.nextWord()) {
            switch (words.keyword()) {
                case "format" -> order = readFormat(words);
                case "element" -> elements.add(readElement(words));
                case "property" -> {
                    if (elements.isEmpty()) {
                        throw words.fault("a property comes before any element");
                    }
                    elements.get(elements.size() - 1).properties.add(readProperty(words));
                }
                case "end_header" -> {
                    PlyHeader header = new PlyHeader(order, elements, textures);
                    header.checkCounts(fileSize - words.offsetOfRest());
                    return header;
                }
                // Old versions of Blender write remarks without "comment", so any other line is one.
                default -> {
                    if (words.nextWord() && words.is("texturefile")) {
                        textures.add(words.rest());
                    }
                }
            }
        }
        throw words.fault("the file is cut off: \"end_header\" is missing");
    }

    long countOf(String name) {
        return elements.stream()
                .filter(element -> element.name.equals(name))
                .mapToLong(Element::count)
                .sum();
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
        Limit.TRIANGLES.check(countOf("face"));
    }

    private static @Nullable ByteOrder readFormat(Words words) throws FormatException {
        return switch (required(words)) {
            case "ascii" -> null;
            case "binary_little_endian" -> ByteOrder.LITTLE_ENDIAN;
            case "binary_big_endian" -> ByteOrder.BIG_ENDIAN;
            default -> throw words.fault(FormatException.quote(words.word()) + " is not a PLY format");
        };
    }

    private static Element readElement(Words words) throws FormatException {
        String name = required(words);
        double count = words.nextNumber();
        if (count < 0 || count != Math.rint(count)) {
            throw words.fault(FormatException.quote(words.word()) + " is not a count");
        }
        return new Element(name, (long) count, new ArrayList<>());
    }

    private static Property readProperty(Words words) throws FormatException {
        PlyType lengthType = null;
        if (required(words).equals("list")) {
            required(words);
            lengthType = PlyType.named(words);
            required(words);
        }
        PlyType type = PlyType.named(words);
        return new Property(required(words), type, lengthType);
    }

    private static String required(Words words) throws FormatException {
        if (!words.nextWord()) {
            throw words.fault(words.isLineComplete() ? "the line ends too early" : "the file is cut off");
        }
        return words.keyword();
    }
}
