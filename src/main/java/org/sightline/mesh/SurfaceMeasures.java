package org.sightline.mesh;

import org.sightline.math.Vec3;

/** Sums over a mesh's triangles that need no connectivity, so they forgive the cracks that CAD exports have. */
public final class SurfaceMeasures implements Mesh.Follower {
    /** The share of its area that a surface may leave open and still be taken for a solid. */
    private static final double MOST_OPEN = 0.02;

    private final Mesh mesh;
    private boolean stale = true;
    private boolean enclosesVolume;
    private double edgeSpacing;

    private SurfaceMeasures(Mesh mesh) {
        this.mesh = mesh;
    }

    public static SurfaceMeasures of(Mesh mesh) {
        return mesh.derived(SurfaceMeasures.class, SurfaceMeasures::new).current();
    }

    /** Whether it is closed, or nearly, and faces outwards. */
    public boolean enclosesVolume() {
        return enclosesVolume;
    }

    /** The mean distance between the triangles' sides, in model space: the area over the length of line on it. */
    public double edgeSpacing() {
        return edgeSpacing;
    }

    /** A few moved vertices hardly change the sums, and are not worth a pass over all at every frame. */
    @Override
    public void trianglesMoved(int[] triangles) {
        stale |= triangles.length > mesh.triangleCount() / 20;
    }

    private synchronized SurfaceMeasures current() {
        if (stale && mesh.elementKind() == ElementKind.TRIANGLES) {
            stale = false;
            measure();
        }
        return this;
    }

    private void measure() {
        // Over a closed surface the area vectors cancel.
        Vec3 opening = Vec3.ZERO;
        double area = 0;
        double volume = 0;
        double perimeters = 0;

        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            Vec3 normal = mesh.areaNormal(triangle);
            Vec3 a = mesh.corner(triangle, 0);

            Vec3 b = mesh.corner(triangle, 1);
            Vec3 c = mesh.corner(triangle, 2);
            perimeters += a.distanceTo(b) + b.distanceTo(c) + c.distanceTo(a);
            opening = opening.plus(normal);
            area += normal.length();
            volume += a.minus(mesh.corner(0, 0)).dot(normal);
        }
        enclosesVolume = volume > 0 && opening.length() < MOST_OPEN * area;
        // The normals are twice the areas long, and each line is the side of two triangles.
        edgeSpacing = perimeters > 0 ? area / perimeters : 0;
    }
}
