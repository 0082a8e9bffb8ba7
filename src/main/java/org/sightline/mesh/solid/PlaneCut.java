package org.sightline.mesh.solid;

import java.util.List;
import java.util.stream.IntStream;
import org.sightline.math.Box3;
import org.sightline.math.Vec3;
import org.sightline.mesh.FloatList;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.ops.Concatenation;

/** Cuts a closed mesh by a plane and caps it, as the intersection with a pyramid that stands on that plane. */
public final class PlaneCut {
    private static final int[] PYRAMID = {0, 1, 2, 1, 0, 3, 2, 1, 3, 0, 2, 3};

    private PlaneCut() {}

    /**
     * The part where {@code normal · p ≤ offset}; the normal may have any length but 0. The cap takes the material that
     * most triangles have.
     *
     * @throws NotClosedException if the mesh has no inside
     */
    public static Mesh keepBehind(Mesh mesh, Vec3 normal, double offset, JobMonitor monitor) {
        Box3 bounds = Box3.EMPTY;
        for (int vertex : mesh.indices()) {
            bounds = bounds.including(mesh.position(vertex));
        }
        if (bounds.isEmpty()) {
            return mesh;
        }
        Vec3 up = normal.normalized();
        Vec3 center = bounds.center();
        double radius = bounds.size().length() / 2;
        // A plane that misses the mesh is brought near, or the pyramid's size would cost the mesh its digits.
        double height = Math.max(-2 * radius, Math.min(2 * radius, offset / normal.length() - up.dot(center)));
        Vec3 foot = center.plus(up.times(height));
        Vec3 across = up.perpendicular().normalized().times(radius);
        Vec3 along = up.cross(across);
        FloatList corners = new FloatList();
        corners.add(foot.plus(across.times(4)));
        corners.add(foot.plus(across.times(-2)).plus(along.times(3.5)));
        corners.add(foot.plus(across.times(-2)).plus(along.times(-3.5)));
        corners.add(foot.plus(up.times(-7 * radius)));
        int slot = commonestSlot(mesh);
        Mesh pyramid =
                Concatenation.withSlots(Mesh.of(corners.toArray(), PYRAMID).build(), none -> slot);
        return Booleans.combine(BooleanOperation.INTERSECT, List.of(mesh, pyramid), monitor);
    }

    private static int commonestSlot(Mesh mesh) {
        int[] counts = new int[mesh.slotCount()];
        IntStream.range(0, mesh.triangleCount()).forEach(triangle -> counts[mesh.slot(triangle)]++);
        return IntStream.range(0, counts.length)
                .reduce((a, b) -> counts[b] > counts[a] ? b : a)
                .orElseThrow();
    }
}
