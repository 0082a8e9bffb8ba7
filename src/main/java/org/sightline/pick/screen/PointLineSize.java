package org.sightline.pick.screen;

import org.sightline.camera.Camera;

/** The widths of points and of lines in pixels, which are the same at any zoom. */
public record PointLineSize(double point, double line) {
    public static final PointLineSize DRAWN = new PointLineSize(3, 2);

    /** In pixels' worth of depth. Without it, a line that lies on a surface would sink half into it. */
    private static final double DEPTH_BIAS = 2;

    /** How much nearer than it is a point or a line at a depth counts against surfaces. */
    public static double biasAt(Camera camera, double depth) {
        return DEPTH_BIAS * camera.unitsPerPixel(depth);
    }

    public PointLineSize widened(double margin, double scale) {
        return new PointLineSize((point + 2 * margin) * scale, (line + 2 * margin) * scale);
    }
}
