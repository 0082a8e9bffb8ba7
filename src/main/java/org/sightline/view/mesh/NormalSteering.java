package org.sightline.view.mesh;

import static org.sightline.view.mesh.MeshBuffers.triple;

import java.util.Arrays;
import java.util.BitSet;
import org.sightline.math.Vec3;
import org.sightline.mesh.FloatList;
import org.sightline.mesh.IntList;

/**
 * Makes JavaFX arrive at our normals by itself. Given normals, it makes three vertices of every triangle; left to
 * itself it shares them, and takes the mean of the unit normals of the triangles at each. Where that mean would be
 * wrong, as at the border of a chunk, a micro-triangle, too small to see, is added to turn it.
 *
 * <p>Giving JavaFX the normals instead would nearly double the wait for a large model's first picture.
 */
final class NormalSteering {
    /** A micro-triangle's side for each unit of its coordinates: the least at which floats still hold its tilt. */
    private static final double MICRO_SIDE = 0x1p-17;

    /** The sines of the angles by which a normal may be off: at a border, two sides must agree. */
    private static final double OFF_AT_BORDER = 0.004;

    private static final double OFF_WITHIN = 0.03;

    /** The sine of a micro-triangle's steepest tilt, so that it is lit much like its surroundings. */
    private static final double STEEPEST = 0.5;

    private static final int MOST_AT_A_VERTEX = 4;

    /** Two more corners for each micro-triangle, and the vertex that is its first. */
    final FloatList microCorners = new FloatList();

    final IntList microVertices = new IntList();

    /** Triangles of no area, which have no normal and would spoil their neighbours'. */
    final BitSet degenerate = new BitSet();

    private float[] points = {};
    private float[] sums = {};
    private float[] longestSquared = {};

    /** Zero where the triangles close round a vertex. */
    private int[] openness = {};

    private boolean beyondFloats;

    /**
     * Finds the micro-triangles for a mesh with three corners to a triangle, in place of the last mesh's. Returns false if they
     * would show, or be too many to pay.
     */
    boolean steer(FloatList vertices, FloatList normals, IntList corners) {
        start(vertices);
        int[] vertexAt = corners.storage();
        for (int at = 0; at < corners.size(); at += 3) {
            if (!addTriangle(vertexAt[at], vertexAt[at + 1], vertexAt[at + 2])) {
                degenerate.set(at / 3);
            }
        }
        for (int vertex = 0; vertex < vertices.size() / 3; vertex++) {
            if (longestSquared[vertex] > 0
                    && (!steer(vertex, normals.storage()) || microVertices.size() > corners.size() / 6)) {
                return false;
            }
        }
        return !beyondFloats && degenerate.cardinality() < corners.size() / 3;
    }

    private void start(FloatList vertices) {
        points = vertices.storage();
        microCorners.clear();
        microVertices.clear();
        degenerate.clear();
        beyondFloats = false;
        if (sums.length < vertices.size()) {
            sums = new float[points.length];
            longestSquared = new float[points.length / 3];
            openness = new int[points.length / 3];
        } else {
            Arrays.fill(sums, 0);
            Arrays.fill(longestSquared, 0);
            Arrays.fill(openness, 0);
        }
    }

    private boolean addTriangle(int a, int b, int c) {
        // In floats, as JavaFX works, so that a sliver's normal is as wrong here as it will be there.
        float abX = points[3 * b] - points[3 * a];
        float abY = points[3 * b + 1] - points[3 * a + 1];
        float abZ = points[3 * b + 2] - points[3 * a + 2];
        float acX = points[3 * c] - points[3 * a];
        float acY = points[3 * c + 1] - points[3 * a + 1];
        float acZ = points[3 * c + 2] - points[3 * a + 2];
        float x = abY * acZ - abZ * acY;
        float y = abZ * acX - abX * acZ;
        float z = abX * acY - abY * acX;
        if (x == 0 && y == 0 && z == 0) {
            return false;
        }
        float length = (float) Math.sqrt(x * x + y * y + z * z);
        float longest = Math.max(abX * abX + abY * abY + abZ * abZ, acX * acX + acY * acY + acZ * acZ);
        beyondFloats |= !(length > 1e-18 && length < 1e18);
        x /= length;
        y /= length;
        z /= length;
        addCorner(a, b - c, x, y, z, longest);
        addCorner(b, c - a, x, y, z, longest);
        addCorner(c, a - b, x, y, z, longest);
        return true;
    }

    private void addCorner(int vertex, int nextLessPrevious, float x, float y, float z, float sideSquared) {
        sums[3 * vertex] += x;
        sums[3 * vertex + 1] += y;
        sums[3 * vertex + 2] += z;
        openness[vertex] += nextLessPrevious;
        longestSquared[vertex] = Math.max(longestSquared[vertex], sideSquared);
    }

    private boolean steer(int vertex, float[] normals) {
        Vec3 wanted = triple(normals, vertex);
        Vec3 sum = triple(sums, vertex);
        double along = sum.dot(wanted);
        double allowed = along * (openness[vertex] == 0 ? OFF_WITHIN : OFF_AT_BORDER);
        double asideSquared = sum.dot(sum) - along * along;
        return along > 0.5 && (asideSquared <= allowed * allowed || addMicroTriangles(vertex, triple(normals, vertex)));
    }

    private boolean addMicroTriangles(int vertex, Vec3 wanted) {
        Vec3 sum = triple(sums, vertex);
        Vec3 aside = sum.minus(wanted.times(sum.dot(wanted)));
        Vec3 point = triple(points, vertex);
        double longest = Math.sqrt(longestSquared[vertex]);
        double side = MICRO_SIDE * Math.max(point.length(), longest);
        int count = 1 + (int) (aside.length() / STEEPEST);
        if (count > MOST_AT_A_VERTEX || side > longest / 16 || side < 1e-8) {
            return false;
        }
        Vec3 tilt = aside.times(-1.0 / count);
        Vec3 normal = wanted.times(Math.sqrt(1 - tilt.dot(tilt))).plus(tilt);
        Vec3 first = normal.perpendicular().normalized().times(side);
        for (int i = 0; i < count; i++) {
            microVertices.add(vertex);
            microCorners.add(point.plus(first));
            microCorners.add(point.plus(normal.cross(first)));
        }
        return true;
    }
}
