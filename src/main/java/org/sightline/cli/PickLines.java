package org.sightline.cli;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.pick.Hit;
import org.sightline.scene.SceneObject;

/**
 * The JSON lines of {@code pick}. They are put together directly: on a few hundred thousand lines, warming up a general
 * JSON generator takes longer than all the picking.
 */
final class PickLines {
    /** What stands before each of a hit's ten numbers. */
    private static final List<String> LEADS = List.of(
            ",\"point\":[", ",", ",", "],\"modelPoint\":[", ",", ",", "],\"normal\":[", ",", ",", "],\"distance\":");

    private final StringBuilder text;
    private final Map<SceneObject, String> openings = new HashMap<>();
    private final double[] numbers = new double[LEADS.size()];
    private final String[] written = new String[LEADS.size()];

    PickLines(int expected) {
        text = new StringBuilder(300 * expected);
    }

    /** {@code all} is null when it was not asked for. */
    void add(Vec2 pixel, @Nullable Hit first, @Nullable List<Hit> all) {
        text.append("{\"at\":[")
                .append(number(pixel.x()))
                .append(',')
                .append(number(pixel.y()))
                .append("],");
        if (first == null) {
            text.append("\"object\":null");
        } else {
            describe(first);
        }
        if (all != null) {
            text.append(",\"hits\":[");
            for (int i = 0; i < all.size(); i++) {
                text.append(i == 0 ? "{" : ",{");
                describe(all.get(i));
                text.append('}');
            }
            text.append(']');
        }
        text.append("}\n");
    }

    byte[] bytes() {
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private void describe(Hit hit) {
        text.append(openings.computeIfAbsent(hit.object(), PickLines::opening)).append(hit.triangle());
        put(0, hit.point());
        put(3, hit.modelPoint());
        put(6, hit.normal());
        numbers[9] = hit.distance();
        for (int i = 0; i < numbers.length; i++) {
            // An object that is not transformed has the same point in both spaces.
            written[i] = i >= 3 && numbers[i] == numbers[i - 3] ? written[i - 3] : number(numbers[i]);
            text.append(LEADS.get(i)).append(written[i]);
        }
    }

    private void put(int at, Vec3 vector) {
        numbers[at] = vector.x();
        numbers[at + 1] = vector.y();
        numbers[at + 2] = vector.z();
    }

    private static String opening(SceneObject object) {
        return "\"object\":\"" + new String(JsonStringEncoder.getInstance().quoteAsString(object.name()))
                + "\",\"triangle\":";
    }

    /** Adding zero turns −0 into 0. */
    private static String number(double value) {
        return NumberOutput.toString(value + 0.0, true);
    }
}
