package org.sightline.mesh.shading;

import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Box3;
import org.sightline.math.Vec3;
import org.sightline.mesh.FloatList;
import org.sightline.mesh.IntList;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.topology.Welding;

/**
 * Some of a mesh's triangles as vertices that each have one normal, ready to draw. Where the mesh has no normals,
 * triangles that meet at a gentle angle are shaded smoothly and the rest keep a crease.
 */
public final class Shading {
    private static final double SAME = Math.cos(Math.toRadians(0.2));

    /** How many of the vertices made at a crease are searched for one with the same normal. */
    private static final int MOST_COMPARED = 8;

    private final Mesh mesh;

    /** Null if the mesh has normals. */
    private final @Nullable VertexNormals vertexNormals;

    private final IntList sources = new IntList();
    private final FloatList normals = new FloatList();
    private final CornerGroups groups = new CornerGroups();

    /** Corners are numbered here 3 · place + k, by their triangle's place among those asked for. */
    private int cornerCount;

    private int[] meshCorners = {};
    private int[] drawnVertices = {};

    /** What corners that may share a vertex have in common: their point if the mesh has only positions, else their vertex. */
    private int[] keys = {};

    public Shading(Mesh mesh) {
        this.mesh = mesh;
        vertexNormals = mesh.normals() == null ? new VertexNormals(mesh) : null;
    }

    public static Shading ofWhole(Mesh mesh) {
        return new Shading(mesh).shade(IntStream.range(0, mesh.triangleCount()).toArray());
    }

    /** Takes other triangles in place of the last, in the same working arrays. */
    public Shading shade(int[] triangles) {
        sources.clear();
        normals.clear();
        listCorners(triangles);
        findKeys();
        groups.build(keys, cornerCount);
        if (vertexNormals != null) {
            vertexNormals.measure(triangles);
        }
        for (int group = 0; group < groups.count(); group++) {
            shadeGroup(groups.first(group));
        }
        return this;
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

    /** Three for each of the triangles asked for. */
    public int cornerCount() {
        return cornerCount;
    }

    /** The drawn vertex at a corner. */
    public int vertexAt(int corner) {
        return drawnVertices[corner];
    }

    private void listCorners(int[] triangles) {
        cornerCount = 3 * triangles.length;
        if (keys.length < cornerCount) {
            meshCorners = new int[cornerCount];
            drawnVertices = new int[cornerCount];
            keys = new int[cornerCount];
        }
        for (int place = 0; place < triangles.length; place++) {
            for (int k = 0; k < 3; k++) {
                meshCorners[3 * place + k] = 3 * triangles[place] + k;
            }
        }
    }

    /** A loop of its own, with no branch to wait for, so that memory fetches many at once. */
    private void findKeys() {
        Welding welding =
                vertexNormals != null && mesh.uvs() == null && mesh.colors() == null ? Welding.of(mesh) : null;
        for (int i = 0; i < cornerCount; i++) {
            keys[i] = welding == null ? mesh.indices()[meshCorners[i]] : welding.pointAt(meshCorners[i]);
        }
    }

    private void shadeGroup(int first) {
        int vertex = vertexCount();
        if (vertexNormals == null ? addAuthored(first) : addSmooth(vertexNormals, first)) {
            for (int i = first; i >= 0; i = groups.next(i)) {
                drawnVertices[i] = vertex;
            }
        } else {
            crease(first);
        }
    }

    private boolean addAuthored(int corner) {
        float[] authored = Objects.requireNonNull(mesh.normals());
        int at = 3 * mesh.indices()[meshCorners[corner]];
        return addUnlessZero(corner, new Vec3(authored[at], authored[at + 1], authored[at + 2]).normalized());
    }

    private boolean addSmooth(VertexNormals around, int first) {
        around.start(meshCorners[first]);
        for (int i = first; i >= 0; i = groups.next(i)) {
            around.add(meshCorners[i], i / 3);
        }
        around.complete();
        Vec3 mean = around.meanNormal();
        return around.isSmooth(mean.x(), mean.y(), mean.z()) && addUnlessZero(first, mean);
    }

    private boolean addUnlessZero(int corner, Vec3 normal) {
        boolean usable = normal.dot(normal) > 0;
        if (usable) {
            add(corner, normal);
        }
        return usable;
    }

    /** The corners on one side of a crease share a vertex. */
    private void crease(int first) {
        int earliest = vertexCount();
        for (int i = first; i >= 0; i = groups.next(i)) {
            Vec3 normal = (vertexNormals == null
                            ? mesh.areaNormal(meshCorners[i] / 3)
                            : vertexNormals.normalBeside(i / 3))
                    .normalized();
            int oldest = Math.max(earliest, vertexCount() - MOST_COMPARED);
            int vertex = vertexCount() - 1;
            while (vertex >= oldest && !(normal(vertex).dot(normal) > SAME)) {
                vertex--;
            }
            drawnVertices[i] = vertex >= oldest ? vertex : add(i, normal);
        }
    }

    private int add(int corner, Vec3 normal) {
        sources.add(mesh.indices()[meshCorners[corner]]);
        normals.add(normal);
        return sources.size() - 1;
    }
}
