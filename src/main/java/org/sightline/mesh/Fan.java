package org.sightline.mesh;

import org.sightline.math.Vec3;

/** The triangles around one point at a time, and the normals that they give it. */
final class Fan {
    /** Comparing every pair of triangles at a busier point than this would cost too much. */
    private static final int BUSIEST = 128;

    private static final double CREASE = Math.cos(Math.toRadians(32));
    private static final double HALF_CREASE = Math.cos(Math.toRadians(16));

    /** A point more pointed than this, such as a cone's tip, has no one normal though none of its edges is sharp. */
    private static final double POINTED = Math.cos(Math.toRadians(40));

    /** Triangles whose areas are within this ratio count alike; otherwise a fillet would bend a large flat face. */
    private static final double ALIKE = 4;

    private final Mesh mesh;
    private final Welding welding;
    private int point;
    private int size;
    private int[] corners = new int[8];

    /** For each triangle its unit normal and its area. */
    private double[] facets = new double[32];

    private double leastArea;
    private double mostArea;

    Fan(Mesh mesh) {
        this.mesh = mesh;
        welding = Welding.of(mesh);
    }

    /** Writes a triangle's unit normal and its area at a place. */
    static void measure(Mesh mesh, int triangle, double[] into, int at) {
        Vec3 normal = mesh.areaNormal(triangle);
        double area = normal.length();
        double scale = area > 0 ? 1 / area : 0;
        into[at] = normal.x() * scale;
        into[at + 1] = normal.y() * scale;
        into[at + 2] = normal.z() * scale;
        into[at + 3] = area;
    }

    /** Starts on the point at a corner, with none of its triangles. */
    void start(int corner) {
        point = welding.pointAt(corner);
        int count = welding.corners().size(point);
        if (corners.length < count) {
            corners = new int[count];
            facets = new double[4 * count];
        }
        size = 0;
        leastArea = Double.POSITIVE_INFINITY;
        mostArea = 0;
    }

    /** Adds a triangle that has been measured, by its corner at the point. */
    void add(int corner, double[] measured, int at) {
        double area = measured[at + 3];
        facets[4 * size] = measured[at];
        facets[4 * size + 1] = measured[at + 1];
        facets[4 * size + 2] = measured[at + 2];
        facets[4 * size + 3] = area;
        corners[size++] = corner;
        leastArea = Math.min(leastArea, area);
        mostArea = Math.max(mostArea, area);
    }

    /** If any of the point's triangles has not been added, takes them all from the mesh. */
    void complete() {
        int count = welding.corners().size(point);
        if (size < count) {
            start(corners[0]);
            while (size < count) {
                int corner = welding.corners().get(point, size);
                measure(mesh, corner / 3, facets, 4 * size);
                add(corner, facets, 4 * size);
            }
        }
    }

    /** The point's one normal; zero if a crease runs through it. */
    Vec3 smoothNormal() {
        Vec3 mean = sumNear(Vec3.ZERO, 0).normalized();
        boolean smooth = areAllNear(mean, HALF_CREASE) || (areAlike() && areAllNear(mean, POINTED) && !hasSharpEdge());
        return smooth ? mean : Vec3.ZERO;
    }

    /** The normal on one side of a crease, where a triangle has a unit normal. */
    Vec3 normalBeside(Vec3 own) {
        return size > BUSIEST ? own : sumNear(own, CREASE);
    }

    private boolean areAlike() {
        return mostArea <= ALIKE * leastArea;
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
                double weight = areAlike() ? 1 : facets[4 * i + 3];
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
        int corner = corners[triangle];
        return welding.pointAt(corner - corner % 3 + (corner + steps) % 3);
    }

    private Vec3 unit(int triangle) {
        return new Vec3(facets[4 * triangle], facets[4 * triangle + 1], facets[4 * triangle + 2]);
    }
}
