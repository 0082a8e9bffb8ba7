package org.sightline.mesh.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sightline.math.Vec3;
import org.sightline.mesh.JobMonitor;

/**
 * Takes from a seam what it does not need: points inside a flat face or on a straight edge, and edges and slivers as
 * small as the rounding. Those would pile up over a chain of operations, and rounding may have turned them over. No
 * step moves the surface by more than the rounding did, or changes how it hangs together.
 */
final class SeamCleanup {
    private static final int MOST_PASSES = 6;

    private final RoundedSurface surface;
    private final SourceFaces faces;

    private SeamCleanup(RoundedSurface surface, SourceFaces faces) {
        this.surface = surface;
        this.faces = faces;
    }

    static void run(RoundedSurface surface, SourceFaces faces, JobMonitor monitor) {
        SeamCleanup cleanup = new SeamCleanup(surface, faces);
        int[] points = surface.seam();
        for (int pass = 0; pass < MOST_PASSES && points.length > 0; pass++) {
            BitSet disturbed = new BitSet();
            for (int point : points) {
                monitor.reached((double) pass / MOST_PASSES);
                List<Integer> ring = cleanup.ringOf(point);
                if (!ring.isEmpty() && cleanup.improve(point, ring)) {
                    disturbed.set(point);
                    ring.forEach(disturbed::set);
                }
            }
            points = Arrays.stream(surface.seam()).filter(disturbed::get).toArray();
        }
    }

    private boolean improve(int point, List<Integer> ring) {
        return collapseShortEdge(point, ring)
                || dissolve(point, ring)
                || surface.fan(point).stream().toList().stream().anyMatch(this::flipSliver);
    }

    /** A point's neighbours in their order; none unless its triangles make one simple fan. */
    private List<Integer> ringOf(int point) {
        Map<Integer, Integer> following = new HashMap<>();
        List<Integer> fan = surface.fan(point);
        fan.forEach(triangle -> following.put(surface.after(triangle, point, 1), surface.after(triangle, point, 2)));
        List<Integer> ring = new ArrayList<>();
        Integer next = fan.isEmpty() ? null : surface.after(fan.get(0), point, 1);
        while (next != null && following.containsKey(next)) {
            ring.add(next);
            next = following.remove(next);
        }
        return ring.size() == fan.size() ? ring : List.of();
    }

    private boolean collapseShortEdge(int point, List<Integer> ring) {
        Vec3 position = surface.position(point);
        for (int other : ring) {
            if (position.distanceTo(surface.position(other)) <= surface.slack && staysManifold(other, ring)) {
                surface.collapse(point, other);
                return true;
            }
        }
        return false;
    }

    private boolean dissolve(int point, List<Integer> ring) {
        List<Integer> creases = ring.stream()
                .filter(other ->
                        !faces.continues(surface.triangleAlong(point, other), surface.triangleAlong(other, point)))
                .limit(3)
                .toList();
        if (!creases.isEmpty() && !(creases.size() == 2 && isSliver(creases.get(0), creases.get(1), point))) {
            return false;
        }
        Optional<Integer> onto = (creases.isEmpty() ? ring : creases)
                .stream()
                        .sorted(Comparator.comparingDouble(
                                other -> surface.position(other).distanceTo(surface.position(point))))
                        .filter(other -> keepsShape(point, other) && staysManifold(other, ring))
                        .findFirst();
        onto.ifPresent(other -> surface.collapse(point, other));
        return onto.isPresent();
    }

    private boolean keepsShape(int point, int onto) {
        return surface.fan(point).stream().allMatch(triangle -> {
            int next = surface.after(triangle, point, 1);
            int last = surface.after(triangle, point, 2);
            return next == onto
                    || last == onto
                    || (faces.isInPlane(triangle, surface.position(onto))
                            && isSound(onto, next, last, faces.normalOf(triangle)));
        });
    }

    /** The link condition: the point with this ring and another share no neighbours but the corners of the triangles between them. */
    private boolean staysManifold(int onto, List<Integer> ring) {
        return ring.size() + surface.fan(onto).size() > 6
                && ring.stream()
                                .filter(other -> other != onto && areJoined(onto, other))
                                .count()
                        == 2;
    }

    private boolean areJoined(int a, int b) {
        int few = surface.fan(a).size() < surface.fan(b).size() ? a : b;
        return surface.fan(few).stream().anyMatch(triangle -> surface.after(triangle, few, 1) == a + b - few);
    }

    /** Gives a triangle with no width to the neighbour along its long side. */
    private boolean flipSliver(int triangle) {
        for (int k = 0; k < 3; k++) {
            int from = surface.point(triangle, k);
            int to = surface.point(triangle, (k + 1) % 3);
            int apex = surface.point(triangle, (k + 2) % 3);
            int other = isSliver(from, to, apex) && surface.triangleAlong(from, to) >= 0
                    ? surface.triangleAlong(to, from)
                    : -1;
            if (other >= 0) {
                int opposite = surface.after(other, to, 2);
                Vec3 normal = faces.normalOf(other);
                if (opposite != apex
                        && !areJoined(apex, opposite)
                        && isSound(apex, from, opposite, normal)
                        && isSound(opposite, to, apex, normal)) {
                    surface.flip(from, to, triangle, other);
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether a point lies between two others, as far as floats can tell. */
    private boolean isSliver(int from, int to, int apex) {
        Vec3 at = surface.position(apex);
        Vec3 a = surface.position(from).minus(at);
        Vec3 b = surface.position(to).minus(at);
        return a.dot(b) < 0 && a.cross(b).length() <= surface.slack * a.distanceTo(b);
    }

    /** Whether a triangle would face a given way, and be wider than the rounding. */
    private boolean isSound(int a, int b, int c, Vec3 normal) {
        Vec3 first = surface.position(b).minus(surface.position(a));
        Vec3 second = surface.position(c).minus(surface.position(a));
        double longest = Math.max(first.distanceTo(second), Math.max(first.length(), second.length()));
        return first.cross(second).dot(normal) > surface.slack * longest;
    }
}
