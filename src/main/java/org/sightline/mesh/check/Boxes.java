package org.sightline.mesh.check;

import org.sightline.math.Box3;
import org.sightline.math.Vec3;
import org.sightline.spatial.Overlap;
import org.sightline.spatial.Volume;

/** Boxes as a {@link Bvh} takes them. */
public final class Boxes {
    private Boxes() {}

    public static void write(Box3 box, float[] into) {
        for (int axis = 0; axis < 3; axis++) {
            into[2 * axis] = (float) box.min().get(axis);
            into[2 * axis + 1] = (float) box.max().get(axis);
        }
    }

    public static Volume touching(Box3 box) {
        Vec3 min = box.min();
        Vec3 max = box.max();
        return (minX, minY, minZ, maxX, maxY, maxZ) ->
                minX > max.x() || maxX < min.x() || minY > max.y() || maxY < min.y() || minZ > max.z() || maxZ < min.z()
                        ? Overlap.OUTSIDE
                        : Overlap.CROSSING;
    }
}
