package org.sightline.mesh;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Box3;
import org.sightline.math.Vec3;

/**
 * Some of a mesh's triangles as vertices that each have one normal, ready to draw. Where the mesh has no normals,
 * triangles that meet at a gentle angle are shaded smoothly and the rest keep a crease.
 */
public final class Shading {

    private static final double SAME = Math.cos(Math.toRadians(0.2));

    private final Mesh mesh;
    private final Fan fan;
    private final IntList sources = new IntList();
    private final FloatList normals = new FloatList();
    private int[] indices = {};

    /** Open addressing from a vertex or a point, plus one, to the drawn vertex that all its corners share. */
    private int[] keys = {};

    /** On a crease it holds −2 less the latest vertex made there, from which {@link #earlier} leads to the others. */
    private int[] shared = {};

    private final IntList earlier = new IntList();

    public Shading(Mesh mesh) {
        this.mesh = mesh;
        fan = new Fan(mesh);
    }

    public static Shading ofWhole(Mesh mesh) {
        return new Shading(mesh).shade(IntStream.range(0, mesh.triangleCount()).toArray());
    }

    /** Takes other triangles in place of the last, in the same arrays. The mesh must not have been edited in between. */
    public Shading shade(int[] triangles) {
        makeRoom(3 * triangles.length);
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
                                .normalized()
                        : smoothNormal(Objects.requireNonNull(welding), corner);
                shared[place] = normal.dot(normal) > 0 ? add(vertex, normal, -1) : -1;
            }
            indices[i] = shared[place] >= 0
                    ? shared[place]
                    : creased(place, vertex, creasedNormal(welding, corner).normalized());
        }
        return this;
    }

    private void makeRoom(int corners) {
        sources.clear();
        normals.clear();
        earlier.clear();
        if (indices.length == corners) {
            Arrays.fill(keys, 0);
        } else {
            indices = new int[corners];
            keys = new int[Integer.highestOneBit(5 * corners / 2 + 2)];
            shared = new int[keys.length];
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

    public Box3 bounds() {
        float[] positions = mesh.positions();
        Vec3 min = Vec3.ZERO;
        Vec3 max = Vec3.ZERO;
        for (int axis = 0; axis < 3; axis++) {
            float least = Float.POSITIVE_INFINITY;
            float most = Float.NEGATIVE_INFINITY;
            for (int vertex = 0; vertex < sources.size(); vertex++) {
                least = Math.min(least, positions[3 * sources.get(vertex) + axis]);
                most = Math.max(most, positions[3 * sources.get(vertex) + axis]);
            }
            min = min.with(axis, least);
            max = max.with(axis, most);
        }
        return new Box3(min, max);
    }

    /** Three drawn vertices for each of the triangles asked for. */
    public int[] indices() {
        return indices;
    }

    /** The corners on one side of a crease share a vertex. */
    private int creased(int place, int source, Vec3 normal) {
        int latest = -2 - shared[place];
        for (int vertex = latest, tried = 0; vertex >= 0 && tried < 8; vertex = earlier.get(vertex), tried++) {
            if (normal(vertex).dot(normal) > SAME) {
                return vertex;
            }
        }
        int added = add(source, normal, latest);
        shared[place] = -2 - added;
        return added;
    }

    private int add(int source, Vec3 normal, int earlierAtPoint) {
        sources.add(source);
        earlier.add(earlierAtPoint);
        normals.add(normal);
        return sources.size() - 1;
    }

    /** The one normal of a point with no crease; zero if it has one. */
    private Vec3 smoothNormal(Welding welding, int corner) {
        fan.gather(welding, welding.pointAt(corner));
        return fan.smoothNormal();
    }

    private Vec3 creasedNormal(@Nullable Welding welding, int corner) {
        Vec3 own = mesh.areaNormal(corner / 3).normalized();
        if (welding == null || welding.corners().size(welding.pointAt(corner)) > Fan.BUSIEST) {
            return own;
        }
        fan.gather(welding, welding.pointAt(corner));
        return fan.normalBeside(own);
    }
}
