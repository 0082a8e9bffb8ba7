package org.sightline.view;

import java.util.Arrays;
import org.sightline.math.Vec3;

/**
 * Texture coordinates for a mesh with no texture, chosen for the tangents that JavaFX derives from them. It shares a
 * vertex only between triangles whose tangents agree, as those of a flat projection do; and it spends five calls of
 * trigonometry on each vertex unless its two tangents are nearly parallel, as they are when v is nearly u.
 */
final class PlainTexCoords {
    private static final float SKEW = 1f / 64;

    /** For a triangle that shares no vertex. */
    static final float[] LONE_TRIANGLE = {0, 0, 1, 1, 0, SKEW};

    /** The lone triangle's, then each vertex's in two projections. */
    final float[] values;

    private final float[] normals;
    private final Vec3 firstU;

    PlainTexCoords(float[] points, float[] normals) {
        this.normals = normals;
        int middle = points.length / 6;
        Vec3 facing = MeshBuffers.triple(normals, middle);
        Vec3 origin = MeshBuffers.triple(points, middle);
        firstU = facing.perpendicular().normalized();
        Vec3 secondU = facing.cross(firstU);
        values = Arrays.copyOf(LONE_TRIANGLE, LONE_TRIANGLE.length + points.length / 3 * 4);
        for (int vertex = 0, at = LONE_TRIANGLE.length; vertex < points.length / 3; vertex++) {
            Vec3 offset = MeshBuffers.triple(points, vertex).minus(origin);
            double first = offset.dot(firstU);
            double second = offset.dot(secondU);
            values[at++] = (float) first;
            values[at++] = (float) (first + SKEW * second);
            values[at++] = (float) second;
            values[at++] = (float) (second + SKEW * offset.dot(facing));
        }
    }

    /** Tangents whirl round a place that faces along u, which would show as a blotch; there the second projection serves. */
    int projectionNear(int vertex) {
        return Math.abs(MeshBuffers.triple(normals, vertex).dot(firstU)) < 0.75 ? 0 : 1;
    }

    static int of(int vertex, int projection) {
        return LONE_TRIANGLE.length / 2 + 2 * vertex + projection;
    }
}
