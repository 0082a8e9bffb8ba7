package org.sightline.mesh.check;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.sightline.math.Box3;
import org.sightline.math.Vec3;
import org.sightline.mesh.Groups;

/**
 * The measures of some connected triangles, as they would be with some of them flipped.
 *
 * @param volume negative if it faces inwards; for an open shell, as if its holes were spanned
 * @param mixed whether some of its triangles are flipped and others not
 */
public record Shell(Box3 bounds, double area, double volume, boolean open, boolean flat, boolean mixed) {
    public static List<Shell> all(Surface surface, Groups triangles, BitSet flipped) {
        return IntStream.range(0, triangles.count())
                .mapToObj(shell -> of(surface, triangles.members(shell), flipped))
                .toList();
    }

    private static Shell of(Surface surface, int[] triangles, BitSet flipped) {
        Vec3 origin = surface.start(3 * triangles[0]);
        Box3 bounds = Box3.EMPTY;
        Vec3 opening = Vec3.ZERO;
        Vec3 rim = Vec3.ZERO;
        double area = 0;
        double volume = 0;
        int openEdges = 0;
        int flips = 0;
        for (int triangle : triangles) {
            flips += flipped.get(triangle) ? 1 : 0;
            Vec3 normal = surface.mesh().areaNormal(triangle).times(flipped.get(triangle) ? -0.5 : 0.5);
            area += normal.length();
            opening = opening.plus(normal);
            volume += surface.start(3 * triangle).minus(origin).dot(normal) / 3;
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                if (!contains(bounds, surface.start(side))) {
                    bounds = bounds.including(surface.start(side));
                }
                if (surface.isOpen(side)) {
                    rim = rim.plus(surface.start(side).minus(origin));
                    openEdges++;
                }
            }
        }
        // Cones from the middle of the rims close it.
        volume -= rim.dot(opening) / (3.0 * Math.max(1, openEdges));
        return new Shell(
                bounds,
                area,
                volume,
                openEdges > 0,
                opening.length() >= 0.9999 * area,
                flips > 0 && flips < triangles.length);
    }

    boolean boxHolds(Shell other) {
        return contains(bounds, other.bounds.min()) && contains(bounds, other.bounds.max());
    }

    private static boolean contains(Box3 box, Vec3 point) {
        return point.x() >= box.min().x()
                && point.x() <= box.max().x()
                && point.y() >= box.min().y()
                && point.y() <= box.max().y()
                && point.z() >= box.min().z()
                && point.z() <= box.max().z();
    }
}
