package org.sightline.view.mesh;

import org.sightline.math.Vec3;
import org.sightline.mesh.FloatList;

/**
 * Texture coordinates for a mesh with no texture, chosen for the tangents that JavaFX derives from them. It shares a
 * vertex only between triangles whose tangents agree, as those of a flat projection do; and it spends five calls of
 * trigonometry on each vertex unless its two tangents are nearly parallel, as they are when v is nearly u.
 */
final class PlainTexCoords {
    private static final float SKEW = 1f / 64;

    /** For a triangle that shares no vertex. */
    static final float[] LONE_TRIANGLE = {0, 0, 1, 1, 0, SKEW};

    private final float[] normals;
    private final Vec3 firstU;

    /** Fills {@code values} with the lone triangle's, then each vertex's in two projections. */
    PlainTexCoords(FloatList points, FloatList normals, FloatList values) {
        this.normals = normals.storage();
        int middle = points.size() / 6;
        Vec3 facing = MeshBuffers.triple(this.normals, middle);
        Vec3 origin = MeshBuffers.triple(points.storage(), middle);
        firstU = facing.perpendicular().normalized();
        Vec3 secondU = facing.cross(firstU);
        values.clear();
        for (float value : LONE_TRIANGLE) {
            values.add(value);
        }
        for (int vertex = 0; vertex < points.size() / 3; vertex++) {
            Vec3 offset = MeshBuffers.triple(points.storage(), vertex).minus(origin);
            double first = offset.dot(firstU);
            double second = offset.dot(secondU);
            values.add((float) first);
            values.add((float) (first + SKEW * second));
            values.add((float) second);
            values.add((float) (second + SKEW * offset.dot(facing)));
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
