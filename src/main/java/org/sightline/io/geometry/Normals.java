package org.sightline.io.geometry;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Vec3;

/** Makes vertex normals fit for shading and for glTF, which wants each of length 1. */
public final class Normals {
    private static final double CLOSE_ENOUGH = 1e-4;

    private Normals() {}

    public static Vec3 at(float[] normals, int vertex) {
        return new Vec3(normals[3 * vertex], normals[3 * vertex + 1], normals[3 * vertex + 2]);
    }

    /**
     * Unit normals in a new array. One that is zero or not a number is taken from the triangles around it; if all
     * are, the result is null.
     */
    public static float @Nullable [] repaired(float @Nullable [] normals, float[] positions, int[] indices) {
        if (normals == null) {
            return null;
        }
        float[] unit = normals.clone();
        BitSet unusable = new BitSet();
        for (int vertex = 0; vertex < normals.length / 3; vertex++) {
            Vec3 normal = at(normals, vertex);
            double length = normal.length();
            if (!(length > 0 && Double.isFinite(length))) {
                unusable.set(vertex);
                set(unit, vertex, Vec3.ZERO);
            } else if (Math.abs(length - 1) > CLOSE_ENOUGH) {
                set(unit, vertex, normal.normalized());
            }
        }
        if (unusable.cardinality() == normals.length / 3) {
            return null;
        }
        if (!unusable.isEmpty()) {
            fillFromTriangles(unit, unusable, positions, indices);
        }
        return unit;
    }

    private static void fillFromTriangles(float[] normals, BitSet wanted, float[] positions, int[] indices) {
        for (int corner = 0; corner < indices.length; corner++) {
            int vertex = indices[corner];
            if (wanted.get(vertex)) {
                int first = corner - corner % 3;
                Vec3 a = at(positions, indices[first]);
                Vec3 face = at(positions, indices[first + 1])
                        .minus(a)
                        .cross(at(positions, indices[first + 2]).minus(a));
                set(normals, vertex, at(normals, vertex).plus(face.normalized()));
            }
        }
        wanted.stream().forEach(vertex -> {
            Vec3 sum = at(normals, vertex);
            set(normals, vertex, sum.length() > 0 ? sum.normalized() : Vec3.Y);
        });
    }

    public static void set(float[] vectors, int vertex, Vec3 value) {
        vectors[3 * vertex] = (float) value.x();
        vectors[3 * vertex + 1] = (float) value.y();
        vectors[3 * vertex + 2] = (float) value.z();
    }
}
