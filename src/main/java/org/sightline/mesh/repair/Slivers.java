package org.sightline.mesh.repair;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sightline.math.Vec3;
import org.sightline.mesh.Groups;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.check.DisjointSets;
import org.sightline.mesh.check.Surface;
import org.sightline.mesh.check.SurfaceDraft;
import org.sightline.mesh.topology.EdgeAdjacency;

/** Takes out triangles with next to no area, and opens nothing: a needle is collapsed, and a cap joins its neighbour. */
final class Slivers {
    /** A round changes no two neighbours, so a fan of slivers takes several. */
    private static final int MOST_ROUNDS = 8;

    /** A needle's shortest side is at most this share of its longest. */
    private static final double NEEDLE = 1e-4;

    private final Surface surface;
    private final Groups sidesFrom;
    private final SurfaceDraft draft;
    private final DisjointSets merges;

    /** The points of the triangles that this round has changed. */
    private final BitSet touched = new BitSet();

    static Surface removed(Surface start, JobMonitor monitor) {
        Surface surface = start;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            monitor.reached((double) round / MOST_ROUNDS);
            BitSet slivers = surface.slivers();
            Surface next = slivers.isEmpty() ? surface : new Slivers(surface).remove(slivers);
            if (next == surface) {
                break;
            }
            surface = next;
        }
        return surface;
    }

    private Slivers(Surface surface) {
        this.surface = surface;
        sidesFrom = new Groups(3 * surface.triangleCount(), surface.mesh().vertexCount(), surface::from);
        draft = new SurfaceDraft(surface);
        merges = new DisjointSets(sidesFrom.count());
    }

    private Surface remove(BitSet slivers) {
        slivers.stream().forEach(triangle -> {
            int longest = surface.longestSide(triangle);
            int next = EdgeAdjacency.next(longest);
            int shortest =
                    surface.length(next) < surface.length(EdgeAdjacency.next(next)) ? next : EdgeAdjacency.next(next);
            if (Surface.sidesOf(triangle).noneMatch(side -> touched.get(surface.from(side)))
                    && !(surface.length(shortest) <= NEEDLE * surface.length(longest) && collapse(shortest))) {
                absorb(longest);
            }
        });
        if (touched.isEmpty()) {
            return surface;
        }
        draft.merge(merges);
        return draft.build();
    }

    /** Joins a side's ends, unless that would crowd an edge or turn a triangle over. */
    private boolean collapse(int side) {
        int stays = Math.min(surface.from(side), surface.to(side));
        int goes = Math.max(surface.from(side), surface.to(side));
        Set<Integer> around = neighbours(goes);
        long shared = neighbours(stays).stream().filter(around::contains).count();
        if (stays != goes
                && (shared != surface.sidesAlong(side).length
                        || around.stream().anyMatch(touched::get)
                        || Arrays.stream(sidesFrom.members(goes)).anyMatch(other -> turnsOver(other, stays)))) {
            return false;
        }
        merges.join(stays, goes);
        touched.set(goes);
        around.forEach(touched::set);
        return true;
    }

    /** Splits the neighbour beyond a cap's long side at the cap's apex, and drops the cap. */
    private void absorb(int longest) {
        int apex = surface.apex(longest);
        int twin = surface.twin(longest);
        if (twin >= 0) {
            boolean waits = surface.isSliver(twin / 3) && surface.longestSide(twin / 3) != twin;
            if (waits
                    || touched.get(surface.apex(twin))
                    || surface.apex(twin) == apex
                    || neighbours(apex).contains(surface.apex(twin))
                    || turnsOver(twin, apex)
                    || turnsOver(EdgeAdjacency.next(twin), apex)) {
                return;
            }
            draft.split(twin, apex);
            touched.set(surface.apex(twin));
        } else if (!surface.isOpen(longest)) {
            return;
        }
        draft.remove(longest / 3);
        IntStream.of(apex, surface.from(longest), surface.to(longest)).forEach(touched::set);
    }

    /** Whether a sound triangle would face the other way with a corner moved to a point. */
    private boolean turnsOver(int corner, int point) {
        Vec3 moved = surface.mesh().position(point);
        Vec3 normal = surface.end(corner)
                .minus(moved)
                .cross(surface.mesh().position(surface.apex(corner)).minus(moved));
        return !surface.isSliver(corner / 3) && normal.dot(surface.normal(corner / 3)) < 0;
    }

    private Set<Integer> neighbours(int point) {
        return Arrays.stream(sidesFrom.members(point))
                .flatMap(side -> IntStream.of(surface.to(side), surface.apex(side)))
                .boxed()
                .collect(Collectors.toSet());
    }
}
