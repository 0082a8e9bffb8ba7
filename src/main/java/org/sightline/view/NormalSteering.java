package org.sightline.view;

import static org.sightline.view.MeshBuffers.triple;

import java.util.BitSet;
import org.sightline.math.Vec3;
import org.sightline.mesh.FloatList;
import org.sightline.mesh.IntList;

/**
 * Makes JavaFX arrive at our normals by itself. Given normals, it makes three vertices of every triangle; left to
 * itself it shares them, and takes the mean of the unit normals of the triangles at each. Where that mean would be
 * wrong, as at the border of a chunk, a triangle too small to see is added to turn it.
 */
final class NormalSteering {
    /** A speck's side for each unit of its coordinates: the least at which floats still hold its tilt. */
    private static final double SPECK = 0x1p-17;

    /** The sines of the angles by which a normal may be off: at a border, two sides must agree. */
    private static final double OFF_AT_BORDER = 0.004;

    private static final double OFF_WITHIN = 0.03;

    /** The sine of a speck's steepest tilt, so that it is lit much like its surroundings. */
    private static final double STEEPEST = 0.5;

    private static final int MOST_AT_A_VERTEX = 4;

    /** Two more corners for each speck, and the vertex that is its first. */
    final FloatList speckCorners = new FloatList();

    final IntList speckVertices = new IntList();

    /** Triangles of no area, which have no normal and would spoil their neighbours'. */
    final BitSet degenerate = new BitSet();

    private final float[] points;
    private final float[] sums;
    private final float[] longestSquared;

    /** Zero where the triangles close round a vertex. */
    private final int[] openness;

    private boolean beyondFloats;

    /** {@code corners} holds three vertices for each triangle. */
    NormalSteering(float[] points, int[] corners) {
        this.points = points;
        sums = new float[points.length];
        longestSquared = new float[points.length / 3];
        openness = new int[points.length / 3];
        for (int at = 0; at < corners.length; at += 3) {
            if (!addTriangle(corners[at], corners[at + 1], corners[at + 2])) {
                degenerate.set(at / 3);
            }
        }
    }

    /** Adds the specks for some normals. Returns false if they would show, or be more than a number. */
    boolean steerTo(float[] normals, int mostSpecks) {
        for (int vertex = 0; vertex < openness.length; vertex++) {
            if (longestSquared[vertex] > 0 && (!steer(vertex, normals) || speckVertices.size() > mostSpecks)) {
                return false;
            }
        }
        return !beyondFloats;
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
        return along > 0.5 && (asideSquared <= allowed * allowed || addSpecks(vertex, triple(normals, vertex)));
    }

    private boolean addSpecks(int vertex, Vec3 wanted) {
        Vec3 sum = triple(sums, vertex);
        Vec3 aside = sum.minus(wanted.times(sum.dot(wanted)));
        Vec3 point = triple(points, vertex);
        double longest = Math.sqrt(longestSquared[vertex]);
        double side = SPECK * Math.max(point.length(), longest);
        int count = 1 + (int) (aside.length() / STEEPEST);
        if (count > MOST_AT_A_VERTEX || side > longest / 16 || side < 1e-8) {
            return false;
        }
        Vec3 tilt = aside.times(-1.0 / count);
        Vec3 normal = wanted.times(Math.sqrt(1 - tilt.dot(tilt))).plus(tilt);
        Vec3 first = normal.perpendicular().normalized().times(side);
        for (int i = 0; i < count; i++) {
            speckVertices.add(vertex);
            speckCorners.add(point.plus(first));
            speckCorners.add(point.plus(normal.cross(first)));
        }
        return true;
    }
}
