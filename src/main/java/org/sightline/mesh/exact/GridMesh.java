package org.sightline.mesh.exact;

import java.math.BigInteger;
import java.util.Arrays;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.topology.Welding;
import org.sightline.spatial.Bvh;
import org.sightline.spatial.ParallelRanges;

/**
 * A mesh's triangles on a grid of whole numbers, where every question about them has an exact answer. The grid is at
 * least 32 times as fine as the floats of the outermost vertex. Vertices on one grid point are one point.
 */
public final class GridMesh {
    /** So that a cross product of differences fits a long. */
    private static final int BITS = 29;

    private final int shift;
    private final int[] coordinates;
    private final int[] vertexOfPoint;
    private final int[] corners;
    /** For each triangle 1 + the axis that it faces most, negated if it faces down that axis; 0 if it has no area. */
    private final byte[] facings;

    private final Bvh bvh;

    public GridMesh(Mesh mesh) {

        float[] positions = mesh.positions();
        float reach = 0;
        for (float coordinate : positions) {
            reach = Math.abs(coordinate) > reach ? Math.abs(coordinate) : reach;
        }
        shift = BITS - 1 - Math.getExponent(reach);
        double scale = Math.scalb(1.0, shift);
        // Rounding only takes digits away, so a float holds the result.
        float[] snapped = new float[positions.length];
        for (int i = 0; i < snapped.length; i++) {
            snapped[i] = (float) Math.rint(positions[i] * scale);
        }
        Welding welding = Welding.of(Mesh.of(snapped, mesh.indices()).build());
        vertexOfPoint = new int[welding.pointCount()];
        Arrays.setAll(vertexOfPoint, welding::vertexOf);
        coordinates = new int[3 * vertexOfPoint.length];
        Arrays.setAll(coordinates, i -> (int) snapped[3 * vertexOfPoint[i / 3] + i % 3]);
        corners = new int[mesh.indices().length];
        facings = new byte[mesh.triangleCount()];
        ParallelRanges.run(facings.length, 1 << 14, (from, to) -> {
            for (int triangle = from; triangle < to; triangle++) {
                for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                    corners[corner] = welding.pointAt(corner);
                }
                facings[triangle] = findFacing(triangle);
            }
        });
        bvh = new Bvh(facings.length, this::boxOf);
    }

    public int triangleCount() {
        return facings.length;
    }

    public int pointCount() {
        return vertexOfPoint.length;
    }

    /** The point at corner 0, 1 or 2 of a triangle. */
    public int point(int triangle, int corner) {
        return corners[3 * triangle + corner];
    }

    /** One of the mesh's vertices that a point stands for. */
    public int vertexOf(int point) {
        return vertexOfPoint[point];
    }

    Vec3 inModel(RationalPoint point) {
        return new Vec3(point.near(0), point.near(1), point.near(2)).times(Math.scalb(1.0, -shift));
    }

    boolean hasArea(int triangle) {
        return facings[triangle] != 0;
    }

    /** The axis that a triangle with area faces most. */
    int axisOf(int triangle) {
        return Math.abs(facings[triangle]) - 1;
    }

    /** 1 if a triangle faces up its axis, −1 if down. */
    int facing(int triangle) {
        return Integer.signum(facings[triangle]);
    }

    long coordinate(int point, int axis) {
        return coordinates[3 * point + axis];
    }

    RationalPoint exact(int point) {
        return RationalPoint.onGrid(point, coordinate(point, 0), coordinate(point, 1), coordinate(point, 2));
    }

    /** Twice the area of three points seen from up an axis; positive if they run counter-clockwise. */
    long area(int a, int b, int c, int axis) {
        int u = axis == 2 ? 0 : axis + 1;
        int v = axis == 0 ? 2 : axis - 1;
        return (coordinate(b, u) - coordinate(a, u)) * (coordinate(c, v) - coordinate(a, v))
                - (coordinate(b, v) - coordinate(a, v)) * (coordinate(c, u) - coordinate(a, u));
    }

    /** One component of a triangle's normal, which is twice as long as its area. */
    long normal(int triangle, int axis) {
        return area(point(triangle, 0), point(triangle, 1), point(triangle, 2), axis);
    }

    /** 1 if a point is in front of a triangle's plane, −1 if behind, and 0 if in it. */
    int side(int triangle, int point) {
        double rounded = 0;
        long wrapped = 0;
        for (int axis = 0; axis < 3; axis++) {
            long normal = normal(triangle, axis);
            long offset = coordinate(point, axis) - coordinate(point(triangle, 0), axis);
            rounded += (double) normal * (double) offset;
            wrapped += normal * offset;
        }
        // The doubles are off by less than 2^43. Where that could matter the sum fits a long, and overflows cancel.
        return Math.abs(rounded) > 0x1p60 ? (int) Math.signum(rounded) : Long.signum(wrapped);
    }

    /** A point's distance from a triangle's plane, times the length of its normal and the point's denominator. */
    BigInteger height(int triangle, RationalPoint point) {
        BigInteger sum = BigInteger.ZERO;
        for (int axis = 0; axis < 3; axis++) {
            BigInteger offset = point.offsetFrom(coordinate(point(triangle, 0), axis), axis);
            sum = sum.add(offset.multiply(BigInteger.valueOf(normal(triangle, axis))));
        }
        return sum;
    }

    Bvh bvh() {
        return bvh;
    }

    /** Rounding to floats keeps the order of numbers, so boxes that touch still do. */
    void boxOf(int triangle, float[] box) {
        int a = 3 * point(triangle, 0);
        int b = 3 * point(triangle, 1);
        int c = 3 * point(triangle, 2);
        for (int axis = 0; axis < 3; axis++) {
            box[2 * axis] =
                    (float) Math.min(coordinates[a + axis], Math.min(coordinates[b + axis], coordinates[c + axis]));
            box[2 * axis + 1] =
                    (float) Math.max(coordinates[a + axis], Math.max(coordinates[b + axis], coordinates[c + axis]));
        }
    }

    private byte findFacing(int triangle) {
        long largest = 0;
        int facing = 0;
        for (int axis = 0; axis < 3; axis++) {
            long normal = normal(triangle, axis);
            if (Math.abs(normal) > largest) {
                largest = Math.abs(normal);
                facing = Long.signum(normal) * (axis + 1);
            }
        }
        return (byte) facing;
    }
}
