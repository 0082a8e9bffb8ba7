package org.sightline.pick.screen;

import java.util.List;
import org.sightline.math.Vec2;

/** An area of the viewport, in pixels. */
public sealed interface Region permits Rectangle, Lasso {
    /** Two points make a rectangle, with its corners in either order; more make a lasso. */
    static Region of(List<Vec2> points) {
        if (points.size() < 2) {
            throw new IllegalArgumentException("A region needs at least two points.");
        }
        return points.size() == 2 ? Rectangle.between(points.get(0), points.get(1)) : new Lasso(points);
    }

    Rectangle bounds();

    /** Whether the region has no area, and so takes nothing. */
    boolean isEmpty();

    boolean contains(double x, double y);

    /** Where a horizontal line enters and leaves the region, in ascending pairs. */
    double[] crossings(double y);
}
