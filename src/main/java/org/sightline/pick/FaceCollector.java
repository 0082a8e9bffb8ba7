package org.sightline.pick;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Supplier;
import org.sightline.camera.Camera;
import org.sightline.math.Box3;
import org.sightline.mesh.Groups;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.Topology;
import org.sightline.spatial.Overlap;
import org.sightline.spatial.RunVisitor;

/** Finds one object's faces in a region, through everything. */
final class FaceCollector implements RunVisitor {
    private static final int WORTH_THREADS = 100_000;

    private final RegionVolume volume;
    private final RegionRule rule;
    private final Mesh mesh;
    private final FacePatches patches;
    private final FacePatches.Sorted sorted = new FacePatches.Sorted();

    /** The bits of the faces with a triangle taken and, when all of a face must be, of the triangles taken. */
    private final long[] touched;

    private final long[] taken;

    private FaceCollector(RegionVolume volume, RegionRule rule, Placed placed) {
        this.volume = volume;
        this.rule = rule;
        volume.aimToSift(placed);

        patches = FacePatches.of(placed.mesh());
        mesh = placed.mesh();
        touched = new long[(Topology.of(placed.mesh()).faceCount() + 63) / 64];
        taken = new long[rule.contained() ? (placed.mesh().triangleCount() + 63) / 64 : 0];
    }

    static BitSet collect(Camera camera, Region region, RegionRule rule, Placed placed) {
        Supplier<FaceCollector> another = () -> new FaceCollector(new RegionVolume(camera, region), rule, placed);
        FaceCollector first = another.get();
        if (placed.mesh().triangleCount() < WORTH_THREADS) {
            placed.index().bvh().walk(first);
        } else {
            for (FaceCollector helper : placed.index().bvh().walkTogether(first, another)) {
                unite(first.touched, helper.touched);
                unite(first.taken, helper.taken);
            }
        }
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
            test(triangles, place);
        }
        return true;
    }

    @Override
    public boolean settles(Box3 box, int[] triangles, int from, int to) {
        Slab slab = volume.slabThrough(box);
        if (slab == null) {
            return false;
        }
        for (int patch = patches.patchAt(from); patches.start(patch) < to; patch++) {
            patches.sort(patch, slab, mesh.positions(), sorted);
            long asked = patches.between(patch, from, to);
            long sure = rule.contained() ? ~(sorted.within | sorted.below) : sorted.above;
            long unsure = sorted.within & ~(rule.contained() ? sorted.below : sorted.above);
            for (long left = sure & asked; left != 0; left &= left - 1) {
                takeOne(triangles, patches.start(patch) + Long.numberOfTrailingZeros(left));
            }
            for (long left = unsure & asked; left != 0; left &= left - 1) {
                test(triangles, patches.start(patch) + Long.numberOfTrailingZeros(left));
            }
        }
        return true;
    }

    private void test(int[] triangles, int place) {
        if (volume.takes(mesh, triangles[place], rule)) {
            takeOne(triangles, place);
        }
    }

    private static void unite(long[] into, long[] other) {
        for (int i = 0; i < into.length; i++) {
            into[i] |= other[i];
        }
    }

    private void take(int[] triangles, int from, int to) {
        patches.mark(from, to, touched);
        for (int place = from; place < to && taken.length > 0; place++) {
            taken[triangles[place] >> 6] |= 1L << triangles[place];
        }
    }

    private void takeOne(int[] triangles, int place) {
        patches.markOne(place, touched);
        if (taken.length > 0) {
            taken[triangles[place] >> 6] |= 1L << triangles[place];
        }
    }
}
