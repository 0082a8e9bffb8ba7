package org.sightline.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.sightline.math.Vec3;

/** The known answers under {@code src/test/resources/cases}. */
public final class Cases {
    public static final Path FOLDER = Path.of("src/test/resources/cases");

    private Cases() {}

    public static List<JsonNode> read(String name) throws IOException {
        return parse(Files.readString(FOLDER.resolve(name)));
    }

    public static List<JsonNode> parse(String lines) throws IOException {
        return new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(lines)
                .readAll();
    }

    public static double[] numbers(JsonNode array) {
        return array.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }

    public static Vec3 point(JsonNode array) {
        return new Vec3(
                array.get(0).asDouble(), array.get(1).asDouble(), array.get(2).asDouble());
    }
}
