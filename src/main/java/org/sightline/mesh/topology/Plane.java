package org.sightline.mesh.topology;

import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;

/** The plane of a patch of triangles, known as well as the rounding of their corners allows. */
final class Plane {
    /** A tenth of a degree, in radians. */
    private static final double FLAT = 0.002;

    /** No sliver is trusted so little that it joins a plane more than two degrees off. */
    private static final double MOST_DOUBT = 0.035;

    /** A coordinate's error for each unit of its size. Text files often keep only six or seven digits. */
    private static final double ROUNDING = 1e-6;

    private final Mesh mesh;
    private Vec3 normal;
    private double doubt;

    Plane(Mesh mesh, int seed) {
        this.mesh = mesh;
        normal = mesh.areaNormal(seed).normalized();
        doubt = doubtOf(seed);
    }

    /** Whether a neighbour lies in the plane. If it does and has a surer normal, the plane takes that. */
    boolean takes(int triangle) {
        Vec3 other = mesh.areaNormal(triangle).normalized();
        double angle = other.distanceTo(normal);
        if (!(angle <= FLAT + MOST_DOUBT) || other.length() == 0) {
            return false;
        }
        double otherDoubt = doubtOf(triangle);
        if (angle > FLAT + Math.min(MOST_DOUBT, doubt + otherDoubt)) {
            return false;
        }
        // Much surer, or the plane could creep round a smooth curve.
        if (otherDoubt < doubt / 4 && doubt > FLAT) {
            normal = other;
            doubt = otherDoubt;
        }
        return true;
    }

    /** The angle by which rounding may have tilted a triangle: the error of a corner over the least height. */
    private double doubtOf(int triangle) {
        Vec3 a = mesh.corner(triangle, 0);
        double longest = Math.max(a.distanceTo(mesh.corner(triangle, 1)), a.distanceTo(mesh.corner(triangle, 2)));
        return ROUNDING
                * (a.length() + longest)
                * longest
                / mesh.areaNormal(triangle).length();
    }
}
