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
    private final float[] limits;
    private final double cell;
    private final DisjointSets sets;

    /** Chains of points, each plus one. */
    private final int[] firstInBucket;

    private final int[] nextInBucket;
    private boolean anyJoined;

    /** Joins the points that are within a reach of one another, and within a share of the open edges that end at them. */
    static Surface joined(Surface surface, double reach, double share) {
        float[] limits = new float[surface.mesh().vertexCount()];
        BitSet ends = new BitSet();
        for (int side : surface.openEdges()) {
            float limit = (float) Math.min(reach, share * surface.length(side));
            for (int point : new int[] {surface.from(side), surface.to(side)}) {
                limits[point] = ends.get(point) ? Math.min(limit, limits[point]) : limit;
                ends.set(point);
            }
        }
        NearbyPoints grid = new NearbyPoints(surface.mesh(), ends, limits);
        ends.stream().forEach(grid::add);
        if (!grid.anyJoined) {
            return surface;
        }
        SurfaceDraft draft = new SurfaceDraft(surface);
        draft.merge(grid.sets);
        return draft.build();
    }

    private NearbyPoints(Mesh mesh, BitSet ends, float[] limits) {
        this.mesh = mesh;
        this.limits = limits;
        cell = CELL
                * ends.stream().mapToDouble(point -> limits[point]).average().orElse(0);
        sets = new DisjointSets(mesh.vertexCount());
        firstInBucket = new int[2 * Integer.highestOneBit(ends.cardinality() + 1)];
        nextInBucket = new int[mesh.vertexCount()];
    }

    private void add(int point) {
        Vec3 at = mesh.position(point);
        double reach = Math.min(limits[point], cell);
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
            if (mesh.position(other).distanceTo(mesh.position(point)) <= Math.min(limits[point], limits[other])) {
                anyJoined |= sets.join(point, other);
            }
        }
    }

    /** An int, which saturates, so that a loop over cells ends. */
    private int cell(double coordinate) {
        return (int) Math.rint(coordinate / cell);
    }

    private int bucket(long x, long y, long z) {
        long mix = 0x9E3779B97F4A7C15L;
        return (int) ((((x * mix + y) * mix + z) * mix) >>> 32) & (firstInBucket.length - 1);
    }
}
