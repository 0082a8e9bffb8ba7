package org.sightline.mesh.repair;

import java.util.BitSet;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.check.DisjointSets;
import org.sightline.mesh.check.Surface;
import org.sightline.mesh.check.SurfaceDraft;

/** Joins the ends of open edges that all but coincide. A hashed grid keeps this quick where every edge is open. */
final class NearbyPoints {
    /** Cells are so many reaches wide, so that most searches stay in one or two. */
    private static final int CELL = 8;

    private final Mesh mesh;
    private final double reach;
    private final DisjointSets sets;

    /** Chains of points, each plus one. */
    private final int[] firstInBucket;

    private final int[] nextInBucket;
    private boolean anyJoined;

    static Surface joined(Surface surface, double reach) {
        BitSet ends = new BitSet();
        for (int side : surface.openEdges()) {
            ends.set(surface.from(side));
            ends.set(surface.to(side));
        }
        NearbyPoints grid = new NearbyPoints(surface.mesh(), ends.cardinality(), reach);
        ends.stream().forEach(grid::add);
        if (!grid.anyJoined) {
            return surface;
        }
        SurfaceDraft draft = new SurfaceDraft(surface);
        draft.merge(grid.sets);
        return draft.build();
    }

    private NearbyPoints(Mesh mesh, int count, double reach) {
        this.mesh = mesh;
        this.reach = reach;
        sets = new DisjointSets(mesh.vertexCount());
        firstInBucket = new int[2 * Integer.highestOneBit(count + 1)];
        nextInBucket = new int[mesh.vertexCount()];
    }

    private void add(int point) {
        Vec3 at = mesh.position(point);
        for (long x = cell(at.x() - reach); x <= cell(at.x() + reach); x++) {
            for (long y = cell(at.y() - reach); y <= cell(at.y() + reach); y++) {
                for (long z = cell(at.z() - reach); z <= cell(at.z() + reach); z++) {
                    joinWithin(bucket(x, y, z), point);
                }
            }
        }
        int own = bucket(cell(at.x()), cell(at.y()), cell(at.z()));
        nextInBucket[point] = firstInBucket[own];
        firstInBucket[own] = point + 1;
    }

    private void joinWithin(int bucket, int point) {
        for (int other = firstInBucket[bucket] - 1; other >= 0; other = nextInBucket[other] - 1) {
            if (mesh.position(other).distanceTo(mesh.position(point)) <= reach) {
                anyJoined |= sets.join(point, other);
            }
        }
    }

    /** An int, which saturates, so that a loop over cells ends. */
    private int cell(double coordinate) {
        return (int) Math.rint(coordinate / (CELL * reach));
    }

    private int bucket(long x, long y, long z) {
        long mix = 0x9E3779B97F4A7C15L;
        return (int) ((((x * mix + y) * mix + z) * mix) >>> 32) & (firstInBucket.length - 1);
    }
}
