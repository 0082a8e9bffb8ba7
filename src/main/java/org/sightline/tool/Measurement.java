package org.sightline.tool;

import org.sightline.math.Vec3;

/** A measured line between two world points. */
public record Measurement(Vec3 from, Vec3 to) {
    public double length() {
        return from.distanceTo(to);
    }

    void draw(WorldSketch sketch) {
        sketch.segment(from, to, Inks.ACTIVE, 2);
        sketch.mark(from, Inks.ACTIVE, "");
        sketch.mark(to, Inks.ACTIVE, "");
        if (length() > 0) {
            sketch.label(
                    from.towards(to, 0.5), Amounts.number(length()) + "   (" + Amounts.vector(to.minus(from)) + ")");
        }
    }
}
