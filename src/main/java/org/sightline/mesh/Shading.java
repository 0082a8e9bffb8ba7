package org.sightline.mesh;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Vec3;

/**
 * Some of a mesh's triangles as vertices that each have one normal, ready to draw. Where the mesh has no normals,
 * triangles that meet at a gentle angle are shaded smoothly and the rest keep a crease.
 */
public final class Shading {
    private static final double CREASE = Math.cos(Math.toRadians(32));
    private static final double HALF_CREASE = Math.cos(Math.toRadians(16));

    /** Comparing every pair of triangles at a busier point than this would cost too much. */
    private static final int BUSIEST_POINT = 128;

    private final Mesh mesh;
    private final IntList sources = new IntList();
    private final FloatList normals = new FloatList();
    private final int[] indices;

    /** Open addressing from a vertex or a point, plus one, to the drawn vertex that all its corners share. */
    private final int[] keys;

    private final int[] shared;

    public Shading(Mesh mesh, int[] triangles) {
        this.mesh = mesh;
        indices = new int[3 * triangles.length];
        keys = new int[Integer.highestOneBit(3 * indices.length + 2)];
        shared = new int[keys.length];
        float[] authored = mesh.normals();
        Welding welding = authored == null ? Welding.of(mesh) : null;
        boolean onlyPositions = mesh.uvs() == null && mesh.colors() == null;
        for (int i = 0; i < indices.length; i++) {
            int corner = 3 * triangles[i / 3] + i % 3;
            int vertex = mesh.indices()[corner];
            int key = 1 + (welding != null && onlyPositions ? welding.pointAt(corner) : vertex);
            int place = ((key * 0x9E3779B1) >>> 8) & (keys.length - 1);
            while (keys[place] != 0 && keys[place] != key) {
                place = (place + 1) & (keys.length - 1);
            }
            if (keys[place] == 0) {
                keys[place] = key;
                Vec3 normal = authored != null
                        ? new Vec3(authored[3 * vertex], authored[3 * vertex + 1], authored[3 * vertex + 2])
                        : smoothNormal(Objects.requireNonNull(welding), corner);
                shared[place] = normal.length() > 0 ? add(vertex, normal) : -1;
            }
            indices[i] = shared[place] >= 0 ? shared[place] : add(vertex, creasedNormal(welding, corner));
        }
    }

    public int vertexCount() {
        return sources.size();
    }

    /** The mesh's vertex that a drawn vertex comes from. */
    public int source(int vertex) {
        return sources.get(vertex);
    }

    public Vec3 normal(int vertex) {
        return new Vec3(normals.get(3 * vertex), normals.get(3 * vertex + 1), normals.get(3 * vertex + 2));
    }

    /** Three drawn vertices for each of the triangles asked for. */
    public int[] indices() {
        return indices;
    }

    private int add(int source, Vec3 normal) {
        sources.add(source);
        normals.add(normal.normalized());
        return sources.size() - 1;
    }

    /** The one normal of a point with no crease; zero if it has one. */
    private Vec3 smoothNormal(Welding welding, int corner) {
        int point = welding.pointAt(corner);
        Vec3[] around = new Vec3[welding.corners().size(point)];
        Vec3 sum = Vec3.ZERO;
        for (int i = 0; i < around.length; i++) {
            around[i] = mesh.areaNormal(welding.corners().get(point, i) / 3);
            sum = sum.plus(around[i]);
        }
        Vec3 mean = sum.normalized();
        for (Vec3 normal : around) {
            if (normal.dot(mean) < HALF_CREASE * normal.length()) {
                return Vec3.ZERO;
            }
        }
        return mean;
    }

    private Vec3 creasedNormal(@Nullable Welding welding, int corner) {
        Vec3 own = mesh.areaNormal(corner / 3).normalized();
        if (welding == null || welding.corners().size(welding.pointAt(corner)) > BUSIEST_POINT) {
            return own;
        }
        int point = welding.pointAt(corner);
        Vec3 sum = Vec3.ZERO;
        for (int i = 0; i < welding.corners().size(point); i++) {
            Vec3 other = mesh.areaNormal(welding.corners().get(point, i) / 3);
            if (other.dot(own) >= CREASE * other.length()) {
                sum = sum.plus(other);
            }
        }
        return sum;
    }
}
