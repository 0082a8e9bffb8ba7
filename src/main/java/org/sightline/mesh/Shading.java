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

    /** How many of the vertices made at a crease are searched for one with the same normal. */
    private static final int MOST_COMPARED = 8;

    private final Mesh mesh;

    /** Null if the mesh has normals. */
    private final @Nullable Fan fan;

    private final IntList sources = new IntList();
    private final FloatList normals = new FloatList();
    private int[] triangles = {};
    private int[] indices = {};

    /** Each triangle's unit normal and area. */
    private double[] facets = {};

    /** A knot is the corners that may share a vertex, here numbered 3 · place + k. This holds the first of each. */
    private final IntList knots = new IntList();

    /** For each corner the next in its knot, or −1. */
    private int[] nextInKnot = {};

    /** Each corner's point if the mesh has nothing but positions, and otherwise its vertex. */
    private int[] keys = {};

    /** Open addressing from a key to the latest corner that has it, plus one. */
    private int[] table = {};

    public Shading(Mesh mesh) {
        this.mesh = mesh;
        fan = mesh.normals() == null ? new Fan(mesh) : null;
    }

    public static Shading ofWhole(Mesh mesh) {
        return new Shading(mesh).shade(IntStream.range(0, mesh.triangleCount()).toArray());
    }

    /** Takes other triangles in place of the last, in the same working arrays. */
    public Shading shade(int[] some) {
        triangles = some;
        makeRoom();
        findKeys();
        tieKnots();
        for (int place = 0; fan != null && place < triangles.length; place++) {
            Fan.measure(mesh, triangles[place], facets, 4 * place);
        }
        for (int knot = 0; knot < knots.size(); knot++) {
            shadeKnot(knots.get(knot));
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

    /** Three drawn vertices for each of the triangles asked for. */
    public int[] indices() {
        return indices;
    }

    private void makeRoom() {
        sources.clear();
        normals.clear();
        knots.clear();
        int corners = 3 * triangles.length;
        indices = new int[corners];
        if (keys.length >= corners) {
            Arrays.fill(table, 0);
        } else {
            nextInKnot = new int[corners];
            keys = new int[corners];
            table = new int[Integer.highestOneBit(5 * corners / 2 + 2)];
            facets = new double[fan == null ? 0 : 4 * triangles.length];
        }
    }

    /** A loop of its own, with no branch to wait for, so that memory fetches many at once. */
    private void findKeys() {
        Welding welding = fan != null && mesh.uvs() == null && mesh.colors() == null ? Welding.of(mesh) : null;
        for (int i = 0; i < indices.length; i++) {
            keys[i] = welding == null ? mesh.indices()[meshCorner(i)] : welding.pointAt(meshCorner(i));
        }
    }

    private void tieKnots() {
        for (int i = 0; i < indices.length; i++) {
            int slot = ((keys[i] * 0x9E3779B1) >>> 8) & (table.length - 1);
            while (table[slot] != 0 && keys[table[slot] - 1] != keys[i]) {
                slot = (slot + 1) & (table.length - 1);
            }
            if (table[slot] == 0) {
                knots.add(i);
            } else {
                nextInKnot[table[slot] - 1] = i;
            }
            nextInKnot[i] = -1;
            table[slot] = i + 1;
        }
    }

    private void shadeKnot(int first) {
        int source = mesh.indices()[meshCorner(first)];
        Vec3 normal =
                fan == null ? authoredNormal(source) : gathered(fan, first).smoothNormal();
        if (!(normal.dot(normal) > 0)) {
            crease(first);
            return;
        }
        int vertex = add(source, normal);
        for (int i = first; i >= 0; i = nextInKnot[i]) {
            indices[i] = vertex;
        }
    }

    private Vec3 authoredNormal(int vertex) {
        float[] authored = Objects.requireNonNull(mesh.normals());
        return new Vec3(authored[3 * vertex], authored[3 * vertex + 1], authored[3 * vertex + 2]).normalized();
    }

    /** The triangles at a knot's point: its own, unless the point is on a seam or on the border of the triangles. */
    private Fan gathered(Fan around, int first) {
        around.start(meshCorner(first));
        for (int i = first; i >= 0; i = nextInKnot[i]) {
            around.add(meshCorner(i), facets, 4 * (i / 3));
        }
        around.complete();
        return around;
    }

    /** The corners on one side of a crease share a vertex. */
    private void crease(int first) {
        int earliest = vertexCount();
        for (int i = first; i >= 0; i = nextInKnot[i]) {
            Vec3 own = mesh.areaNormal(triangles[i / 3]).normalized();
            Vec3 normal = (fan == null ? own : fan.normalBeside(own)).normalized();
            int oldest = Math.max(earliest, vertexCount() - MOST_COMPARED);
            int vertex = vertexCount() - 1;
            while (vertex >= oldest && !(normal(vertex).dot(normal) > SAME)) {
                vertex--;
            }
            indices[i] = vertex >= oldest ? vertex : add(mesh.indices()[meshCorner(i)], normal);
        }
    }

    private int add(int source, Vec3 normal) {
        sources.add(source);
        normals.add(normal);
        return sources.size() - 1;
    }

    private int meshCorner(int corner) {
        return 3 * triangles[corner / 3] + corner % 3;
    }
}
