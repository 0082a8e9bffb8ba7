package org.sightline.api;

import java.util.stream.IntStream;
import org.sightline.math.Box3;
import org.sightline.math.Vec3;
import org.sightline.mesh.FloatList;
import org.sightline.mesh.Mesh;

/** Triangles in model space. Items made from one geometry share it: editing the vertices of one changes them all. */
public final class Geometry {
    private static final int[] BOX_TRIANGLES = {
        0, 4, 6, 0, 6, 2, 1, 3, 7, 1, 7, 5, 0, 1, 5, 0, 5, 4, 2, 6, 7, 2, 7, 3, 0, 2, 3, 0, 3, 1, 4, 5, 7, 4, 7, 6
    };

    final Mesh mesh;

    Geometry(Mesh mesh) {
        this.mesh = mesh;
    }

    /**
     * Copies x, y, z for each vertex, and three vertex numbers for each triangle, counter-clockwise seen from outside.
     *
     * @throws IllegalArgumentException if a position is not finite or a number names no vertex
     */
    public static Geometry of(float[] positions, int[] triangles) {
        return new Geometry(Mesh.of(positions.clone(), triangles.clone()).build());
    }

    /** A box centred on the origin. */
    public static Geometry box(double width, double height, double depth) {
        Vec3 half = new Vec3(width, height, depth).times(0.5);
        FloatList positions = new FloatList();
        IntStream.range(0, 8).mapToObj(new Box3(half.negated(), half)::corner).forEach(positions::add);
        return of(positions.toArray(), BOX_TRIANGLES);
    }

    /** A copy of the positions as they are now, with the user's edits. */
    public float[] positions() {
        return mesh.positions().clone();
    }

    /** A copy of the triangles' vertex numbers. */
    public int[] triangles() {
        return mesh.indices().clone();
    }
}
