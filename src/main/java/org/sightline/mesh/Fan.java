package org.sightline.mesh;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Vec3;

/** The triangles around one point at a time, and the normals that they give it. */
final class Fan {
    /** Comparing every pair of triangles at a busier point than this would cost too much. */
    static final int BUSIEST = 128;

    private static final double CREASE = Math.cos(Math.toRadians(32));
    private static final double HALF_CREASE = Math.cos(Math.toRadians(16));

    /** A point more pointed than this, such as a cone's tip, has no one normal though none of its edges is sharp. */
    private static final double POINTED = Math.cos(Math.toRadians(40));

    /** Triangles whose areas are within this ratio count alike; otherwise a fillet would bend a large flat face. */
    private static final double ALIKE = 4;

    private static final int REMEMBERED_BITS = 7;

    private final Mesh mesh;
    private @Nullable Welding welding;
    private int point = -1;
    private int size;

    /** For each triangle its unit normal and its area. */
    private double[] facets = new double[32];

    private boolean alike;

    /** Recent triangles, plus one, and their facets: each is wanted at three points. */
    private final int[] measuredTriangles = new int[1 << REMEMBERED_BITS];

    private final double[] measured = new double[4 << REMEMBERED_BITS];

    Fan(Mesh mesh) {
        this.mesh = mesh;
    }

    void gather(Welding points, int around) {
        if (around == point) {
            return;
        }
        welding = points;
        point = around;
        size = points.corners().size(point);
        if (facets.length < 4 * size) {
            facets = new double[4 * size];
        }
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int i = 0; i < size; i++) {
            int at = measure(points.corners().get(point, i) / 3);
            double area = measured[at + 3];
            facets[4 * i] = measured[at];
            facets[4 * i + 1] = measured[at + 1];
            facets[4 * i + 2] = measured[at + 2];
            facets[4 * i + 3] = area;
            least = Math.min(least, area);
            most = Math.max(most, area);
        }
        alike = most <= ALIKE * least;
    }

    /** Returns where a triangle's facet is among the measured. */
    private int measure(int triangle) {
        int place = (triangle * 0x9E3779B1) >>> (32 - REMEMBERED_BITS);
        if (measuredTriangles[place] != triangle + 1) {
            measuredTriangles[place] = triangle + 1;
            Vec3 normal = mesh.areaNormal(triangle);
            double area = normal.length();
            double scale = area > 0 ? 1 / area : 0;
            measured[4 * place] = normal.x() * scale;
            measured[4 * place + 1] = normal.y() * scale;
            measured[4 * place + 2] = normal.z() * scale;
            measured[4 * place + 3] = area;
        }
        return 4 * place;
    }

    /** The point's one normal; zero if a crease runs through it. */
    Vec3 smoothNormal() {
        Vec3 mean = sumNear(Vec3.ZERO, 0).normalized();
        boolean smooth = areAllNear(mean, HALF_CREASE) || (alike && areAllNear(mean, POINTED) && !hasSharpEdge());
        return smooth ? mean : Vec3.ZERO;
    }

    /** The normal on one side of a crease, where a triangle has a unit normal. */
    Vec3 normalBeside(Vec3 own) {
        return sumNear(own, CREASE);
    }

    private boolean areAllNear(Vec3 direction, double leastCosine) {
        for (int i = 0; i < size; i++) {
            if (unit(i).dot(direction) < leastCosine && facets[4 * i + 3] > 0) {
                return false;
            }
        }
        return true;
    }

    private Vec3 sumNear(Vec3 direction, double leastCosine) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int i = 0; i < size; i++) {
            if (unit(i).dot(direction) >= leastCosine) {
                double weight = alike ? 1 : facets[4 * i + 3];
                x += weight * facets[4 * i];
                y += weight * facets[4 * i + 1];
                z += weight * facets[4 * i + 2];
            }
        }
        return new Vec3(x, y, z);
    }

    private boolean hasSharpEdge() {
        if (size > BUSIEST) {
            return true;
        }
        for (int i = 0; i < size; i++) {
            int next = neighbour(i, 1);
            for (int k = 0; k < size; k++) {
                if (unit(i).dot(unit(k)) < CREASE && (neighbour(k, 2) == next || neighbour(k, 1) == next)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The point one or two corners on from this one, in one of its triangles. */
    private int neighbour(int triangle, int steps) {
        int corner = Objects.requireNonNull(welding).corners().get(point, triangle);
        return welding.pointAt(corner - corner % 3 + (corner + steps) % 3);
    }

    private Vec3 unit(int triangle) {
        return new Vec3(facets[4 * triangle], facets[4 * triangle + 1], facets[4 * triangle + 2]);
    }
}
