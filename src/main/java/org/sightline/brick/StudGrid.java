package org.sightline.brick;

import org.sightline.math.Vec3;

/** The steps in which bricks are placed, in LDraw units. */
public enum StudGrid {
    STUDS("Studs and plates", 20, 8),
    HALVES("Half studs and half plates", 10, 4),
    UNITS("Single LDraw units", 1, 1);

    /** An LDraw unit, in metres. */
    public static final double UNIT = 0.0004;

    public final String label;

    /** In metres. */
    public final double across;

    public final double up;

    StudGrid(String label, int across, int up) {
        this.label = label;
        this.across = across * UNIT;
        this.up = up * UNIT;
    }

    /** The nearest move of whole steps. */
    public Vec3 rounded(Vec3 move) {
        return new Vec3(
                Math.rint(move.x() / across) * across,
                Math.rint(move.y() / up) * up,
                Math.rint(move.z() / across) * across);
    }
}
