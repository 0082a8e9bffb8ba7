package org.sightline.mesh.shading;

import java.util.Arrays;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.topology.Welding;

/** The triangles around one point at a time, and the normals that they give it. */
final class VertexNormals {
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

    /** For each triangle of a patch its unit normal and its area, and after them the same for triangles beyond it. */
    private double[] facets = {};

    private int patchEnd;
    private int point;
    private int size;
    private int[] corners = new int[8];

    /** Where each triangle at the point is in {@link #facets}. */
    private int[] starts = new int[8];

    private boolean alike;

    VertexNormals(Mesh mesh) {
        this.mesh = mesh;
        welding = Welding.of(mesh);
    }

    /** Takes the patch of triangles whose points are to come. */
    void measure(int[] triangles) {
        patchEnd = 4 * triangles.length;
        makeRoom(starts.length);
        for (int place = 0; place < triangles.length; place++) {
            measure(triangles[place], 4 * place);
        }
    }

    /** Starts on the point at a corner, with none of its triangles. */
    void start(int corner) {
        point = welding.pointAt(corner);
        size = 0;
        int count = welding.corners().size(point);
        if (corners.length < count) {
            corners = new int[count];
            starts = new int[count];
            makeRoom(count);
        }
    }

    /** Adds a triangle by its corner at the point and its place in the patch. */
    void add(int corner, int place) {
        corners[size] = corner;
        starts[size++] = 4 * place;
    }

    /** If any of the point's triangles has not been added, as at a seam or the patch's border, takes them all from the mesh. */
    void complete() {
        int count = welding.corners().size(point);
        if (size < count) {
            for (size = 0; size < count; size++) {
                corners[size] = welding.corners().get(point, size);
                starts[size] = patchEnd + 4 * size;
                measure(corners[size] / 3, starts[size]);
            }
        }
        long least = Long.MAX_VALUE;
        long most = 0;
        for (int i = 0; i < size; i++) {
            // Positive doubles sort as their bits do, and those are quicker to compare.
            long area = Double.doubleToRawLongBits(facets[starts[i] + 3]);
            least = Math.min(least, area);
            most = Math.max(most, area);
        }
        alike = Double.longBitsToDouble(most) <= ALIKE * Double.longBitsToDouble(least);
    }

    Vec3 meanNormal() {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int i = 0; i < size; i++) {
            double weight = weight(starts[i]);
            x += weight * facets[starts[i]];
            y += weight * facets[starts[i] + 1];
            z += weight * facets[starts[i] + 2];
        }
        return new Vec3(x, y, z).normalized();
    }

    /** Whether the mean normal serves the whole point, no crease running through it. */
    boolean isSmooth(double x, double y, double z) {
        boolean gentle = true;
        for (int i = 0; i < size; i++) {
            double cosine = unit(starts[i]).dot(new Vec3(x, y, z));
            if (cosine < HALF_CREASE && facets[starts[i] + 3] > 0) {
                if (!alike || cosine < POINTED) {
                    return false;
                }
                gentle = false;
            }
        }
        return gentle || !hasSharpEdge();
    }

    /** The direction of the normal on the side of a crease that has the triangle at a place in the patch. */
    Vec3 normalBeside(int place) {
        Vec3 own = unit(4 * place);
        double x = size > BUSIEST ? own.x() : 0;
        double y = size > BUSIEST ? own.y() : 0;
        double z = size > BUSIEST ? own.z() : 0;
        for (int i = 0; size <= BUSIEST && i < size; i++) {
            double weight = unit(starts[i]).dot(own) >= CREASE ? weight(starts[i]) : 0;
            x += weight * facets[starts[i]];
            y += weight * facets[starts[i] + 1];
            z += weight * facets[starts[i] + 2];
        }
        return new Vec3(x, y, z);
    }

    private void makeRoom(int beyondPatch) {
        if (facets.length < patchEnd + 4 * beyondPatch) {
            facets = Arrays.copyOf(facets, patchEnd + 4 * beyondPatch);
        }
    }

    private void measure(int triangle, int at) {
        Vec3 normal = mesh.areaNormal(triangle);
        double area = normal.length();
        double scale = area > 0 ? 1 / area : 0;
        facets[at] = normal.x() * scale;
        facets[at + 1] = normal.y() * scale;
        facets[at + 2] = normal.z() * scale;
        facets[at + 3] = area;
    }

    private double weight(int at) {
        return alike ? 1 : facets[at + 3];
    }

    private boolean hasSharpEdge() {
        if (size > BUSIEST) {
            return true;
        }
        for (int i = 1; i < size; i++) {
            Vec3 normal = unit(starts[i]);
            for (int k = 0; k < i; k++) {
                if (normal.dot(unit(starts[k])) < CREASE && shareAnEdge(i, k)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean shareAnEdge(int one, int other) {
        int next = neighbour(one, 1);
        int otherNext = neighbour(other, 1);
        return next == otherNext || next == neighbour(other, 2) || otherNext == neighbour(one, 2);
    }

    /** The point one or two corners on from this one, in one of its triangles. */
    private int neighbour(int triangle, int steps) {
        int corner = corners[triangle];
        return welding.pointAt(corner - corner % 3 + (corner + steps) % 3);
    }

    private Vec3 unit(int at) {
        return new Vec3(facets[at], facets[at + 1], facets[at + 2]);
    }
}
