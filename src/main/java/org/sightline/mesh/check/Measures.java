package org.sightline.mesh.check;

import org.sightline.math.Box3;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;

/** The volume is negative for a surface that is inside out, and has no meaning for one that is not closed. */
public record Measures(Box3 bounds, double area, double volume) {
    public static final Measures NONE = new Measures(Box3.EMPTY, 0, 0);

    static Measures of(Surface surface, Mat4 worldFromModel) {
        Box3 bounds = Box3.EMPTY;
        for (int point = 0; point < surface.mesh().vertexCount(); point++) {
            bounds = bounds.including(worldFromModel.point(surface.mesh().position(point)));
        }
        Vec3 centre = bounds.center();
        double area = 0;
        double volume = 0;
        for (int side = 0; side < 3 * surface.triangleCount(); side += 3) {
            Vec3 a = worldFromModel.point(surface.start(side));
            Vec3 normal = worldFromModel
                    .point(surface.start(side + 1))
                    .minus(a)
                    .cross(worldFromModel.point(surface.start(side + 2)).minus(a));
            area += normal.length() / 2;
            volume += a.minus(centre).dot(normal) / 6;
        }
        // A mirrored object is drawn and written with its outside still out.
        return new Measures(bounds, area, worldFromModel.mirrors() ? -volume : volume);
    }

    /** Zero if there is nothing. */
    public Vec3 size() {
        return bounds.isEmpty() ? Vec3.ZERO : bounds.size();
    }

    public Measures plus(Measures other) {
        return new Measures(bounds.union(other.bounds), area + other.area, volume + other.volume);
    }
}
