package org.sightline.tool.overlay;

import java.util.List;
import java.util.stream.IntStream;
import org.sightline.math.Vec2;

/** Closed shapes in pixels; the last point of each repeats the first. */
public final class RegularPolygons {
    private RegularPolygons() {}

    public static List<Vec2> regular(Vec2 center, double radius, int sides, double firstAngle) {
        return IntStream.rangeClosed(0, sides)
                .mapToDouble(i -> firstAngle + 2 * Math.PI * i / sides)
                .mapToObj(angle -> center.plus(new Vec2(Math.cos(angle), Math.sin(angle)).times(radius)))
                .toList();
    }

    public static List<Vec2> circle(Vec2 center, double radius) {
        return regular(center, radius, radius < 20 ? 24 : 72, 0);
    }
}
