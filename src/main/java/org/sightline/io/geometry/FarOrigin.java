package org.sightline.io.geometry;

import org.sightline.math.Box3;
import org.sightline.math.Vec3;

/** Decides when coordinates are too far from the origin for floats to keep a shape. */
public final class FarOrigin {
    /** From here on, floats are more than a quarter of a thousandth apart. */
    private static final double COARSE = 4096;

    private FarOrigin() {}

    /** The point to measure a shape's coordinates from: its centre when it is far away, else zero. */
    public static Vec3 of(Box3 bounds) {
        if (bounds.isEmpty()) {
            return Vec3.ZERO;
        }
        double distance = bounds.center().length();
        double size = bounds.size().length();
        return distance > size * (distance > COARSE ? 8 : COARSE) ? bounds.center() : Vec3.ZERO;
    }
}
