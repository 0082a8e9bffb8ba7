package org.sightline.mesh.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sightline.math.Box3;
import org.sightline.math.Vec3;
import org.sightline.mesh.Groups;
import org.sightline.mesh.Mesh;
import org.sightline.spatial.Bvh;
import org.sightline.spatial.MeshIndex;
import org.sightline.spatial.Volume;

/** Which shell lies inside which. */
final class Nesting {
    private static final int SAMPLES = 12;

    /** A wall may be so thin in places that a sample on a cavity falls outside. */
    private static final int MOST_MISSES = 4;

    private final Surface surface;
    private final Groups triangles;
    private final List<Shell> shells;
    private final List<Box3> bounds;
    private final Bvh boxes;
    private final int[] shellOf;

    Nesting(Surface surface, Groups triangles, List<Shell> shells) {
        this.surface = surface;
        this.triangles = triangles;
        this.shells = shells;
        bounds = IntStream.range(0, shells.size())
                .mapToObj(shell ->
                        surface.bounds(Surface.sidesOf(triangles.members(shell)).toArray()))
                .toList();
        boxes = new Bvh(shells.size(), (shell, box) -> Boxes.write(bounds.get(shell), box));
        shellOf = new int[surface.triangleCount()];
        for (int shell = 0; shell < shells.size(); shell++) {
            for (int i = 0; i < triangles.size(shell); i++) {
                shellOf[triangles.get(shell, i)] = shell;
            }
        }
    }

    /** The smallest shell around one, or −1. It has more volume. Rays escape from an open one, so its box decides. */
    int parentOf(int inner) {
        Box3 own = bounds.get(inner);
        List<Integer> around = new ArrayList<>();
        boxes.traverse(Boxes.touching(own), (other, inside) -> {
            if (size(other) > size(inner)
                    && bounds.get(other)
                            .including(own.min())
                            .including(own.max())
                            .equals(bounds.get(other))) {
                around.add(other);
            }
            return true;
        });
        Map<Integer, Integer> misses = new HashMap<>();
        for (int i = 0;
                i < SAMPLES
                        && around.stream().anyMatch(other -> !shells.get(other).open());
                i++) {
            BitSet holding = shellsAround(triangles.get(inner, (int) ((long) i * triangles.size(inner) / SAMPLES)));
            around.removeIf(other -> !shells.get(other).open()
                    && !holding.get(other)
                    && misses.merge(other, 1, Integer::sum) > MOST_MISSES);
        }
        return around.stream().min(Comparator.comparingDouble(this::size)).orElse(-1);
    }

    private double size(int shell) {
        return Math.abs(shells.get(shell).volume());
    }

    /** Those that a ray along X from a triangle leaves more often than it enters. */
    private BitSet shellsAround(int triangle) {
        Mesh mesh = surface.mesh();
        // Odd shares, so that the ray meets no edge of a regular model.
        Vec3 origin = mesh.corner(triangle, 0)
                .towards(mesh.corner(triangle, 1), 1 / Math.E)
                .towards(mesh.corner(triangle, 2), 1 / Math.PI);
        BitSet odd = new BitSet();
        Volume ray = Boxes.touching(new Box3(origin, origin.with(0, Double.POSITIVE_INFINITY)));
        MeshIndex.of(mesh).bvh().traverse(ray, (other, inside) -> {
            Vec3 a = mesh.corner(other, 0).minus(origin);
            Vec3 b = mesh.corner(other, 1).minus(origin);
            Vec3 c = mesh.corner(other, 2).minus(origin);
            double sign = Math.signum(a.dot(b.cross(c)));
            if (sign * a.cross(b).x() > 0
                    && sign * b.cross(c).x() > 0
                    && sign * c.cross(a).x() > 0) {
                odd.flip(shellOf[other]);
            }
            return true;
        });
        return odd;
    }
}
