package org.sightline.pick;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.sightline.camera.Camera;
import org.sightline.math.Box3;
import org.sightline.mesh.Groups;
import org.sightline.mesh.Topology;
import org.sightline.spatial.Bvh;
import org.sightline.spatial.Overlap;
import org.sightline.spatial.RunVisitor;

/** Finds one object's faces in a region, through everything. */
final class FaceCollector implements RunVisitor {
    private static final int WORTH_THREADS = 100_000;

    private final RegionVolume volume;
    private final RegionRule rule;
    private final float[] positions;
    private final int[] corners;
    private final FaceRuns runs;

    /** The bits of the faces with a triangle taken and, when all of a face must be, of the triangles taken. */
    private final long[] touched;

    private final long[] taken;

    private FaceCollector(RegionVolume volume, RegionRule rule, Placed placed) {
        this.volume = volume;
        this.rule = rule;
        volume.aimToSift(placed);

        runs = FaceRuns.of(placed);
        positions = placed.mesh().positions();
        corners = placed.index().cornersInLeafOrder();
        touched = new long[(Topology.of(placed.mesh()).faceCount() + 63) / 64];
        taken = new long[rule.contained() ? (placed.mesh().triangleCount() + 63) / 64 : 0];
    }

    static BitSet collect(Camera camera, Region region, RegionRule rule, Placed placed) {
        int threads = placed.mesh().triangleCount() < WORTH_THREADS ? 1 : Bvh.WALKERS;
        List<FaceCollector> collectors = IntStream.range(0, threads)
                .mapToObj(i -> new FaceCollector(new RegionVolume(camera, region), rule, placed))
                .toList();

        placed.index().bvh().walkTogether(collectors);

        FaceCollector first = collectors.get(0);
        collectors.stream().skip(1).forEach(other -> {
            unite(first.touched, other.touched);
            unite(first.taken, other.taken);
        });
        BitSet faces = BitSet.valueOf(first.touched);
        BitSet triangles = BitSet.valueOf(first.taken);
        if (rule.contained()) {
            Groups members = Topology.of(placed.mesh()).triangles();
            faces.stream()
                    .filter(face -> !Arrays.stream(members.members(face)).allMatch(triangles::get))
                    .forEach(faces::clear);
        }
        return faces;
    }

    @Override
    public Overlap classify(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
        return volume.box(minX, minY, minZ, maxX, maxY, maxZ);
    }

    @Override
    public boolean visitAll(int[] triangles, int from, int to, boolean inside) {
        if (inside) {
            take(triangles, from, to);
            return true;
        }
        for (int place = from; place < to; place++) {
            if (volume.takes(positions, corners[3 * place], corners[3 * place + 1], corners[3 * place + 2], rule)) {
                takeOne(triangles, place, 1);
            }
        }
        return true;
    }

    @Override
    public boolean settles(Box3 box, int[] triangles, int from, int to) {
        LassoStrip strip = volume.stripThrough(box);
        if (strip == null) {
            return false;
        }
        for (int place = from; place < to; place++) {
            int a = corners[3 * place];
            int b = corners[3 * place + 1];
            int c = corners[3 * place + 2];
            double margin = strip.margin(positions, a, b, c, rule);
            if (strip.isClear(margin)) {
                // The sign is as good as random, so it is used as a bit and not as a branch.
                takeOne(triangles, place, ~Double.doubleToRawLongBits(margin) >>> 63);
            } else if (volume.takes(positions, a, b, c, rule)) {
                takeOne(triangles, place, 1);
            }
        }
        return true;
    }

    private static void unite(long[] into, long[] other) {
        for (int i = 0; i < into.length; i++) {
            into[i] |= other[i];
        }
    }

    private void take(int[] triangles, int from, int to) {
        runs.mark(from, to, touched);
        for (int place = from; place < to && taken.length > 0; place++) {
            taken[triangles[place] >> 6] |= 1L << triangles[place];
        }
    }

    /** Takes a triangle if the bit is 1. */
    private void takeOne(int[] triangles, int place, long bit) {
        int face = runs.faceAt(place);
        touched[face >> 6] |= bit << face;
        if (taken.length > 0) {
            taken[triangles[place] >> 6] |= bit << triangles[place];
        }
    }
}
