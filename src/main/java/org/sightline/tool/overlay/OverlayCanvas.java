package org.sightline.tool.overlay;

import java.util.List;
import org.sightline.math.Vec2;
import org.sightline.scene.Rgba;

/** Something to draw on, in pixels, over the scene. */
public interface OverlayCanvas {
    void line(List<Vec2> points, Rgba color, double width);

    /** A closed dashed line. */
    void dashedLoop(List<Vec2> points, Rgba color);

    /** Fills by the even-odd rule. */
    void fill(List<Vec2> points, Rgba color);

    void dot(Vec2 center, double radius, Rgba color);

    /** Text on a small plate, below and to the right of a point. */
    void label(Vec2 beside, String text);
}
