package org.sightline.pick;

import org.jspecify.annotations.Nullable;
import org.sightline.math.Box3;
import org.sightline.mesh.IntList;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.Topology;
import org.sightline.spatial.Bvh;
import org.sightline.spatial.MeshIndex;
import org.sightline.spatial.Overlap;
import org.sightline.spatial.RunVisitor;

/**
 * A mesh's triangles in patches of up to 64, each a run of its hierarchy's leaf order. A set of a patch's triangles is
 * one word, so a patch is sorted a vertex at a time and its faces are marked a word at a time.
 */
final class FacePatches {
    private static final int STEP_BITS = 4;

    private final Bvh bvh;
    private final Topology topology;

    /** Each patch's first place, then the end of the last. */
    private final int[] starts;

    /** The patch at every sixteenth place. */
    private final int[] patchAtStep;

    /** For each patch, its vertices' places in the positions, with the triangles that use each. */
    private final PatchMasks vertices;

    /** For each patch, the words of a set of faces that its own are in, with their bits. */
    private final PatchMasks faceWords;

    /** Kept with the mesh, until its hierarchy is rebuilt. */
    private static final class Kept {
        @Nullable
        FacePatches patches;
    }

    static FacePatches of(Mesh mesh) {
        Kept kept = mesh.derived(Kept.class, same -> new Kept());
        MeshIndex index = MeshIndex.of(mesh);
        Topology topology = Topology.of(mesh);
        synchronized (kept) {
            Bvh bvh = index.bvh();
            if (kept.patches == null || kept.patches.bvh != bvh) {
                kept.patches = new FacePatches(bvh, mesh.indices(), topology);
            }
            return kept.patches;
        }
    }

    private FacePatches(Bvh bvh, int[] indices, Topology topology) {
        this.bvh = bvh;
        this.topology = topology;
        starts = cut(bvh);
        patchAtStep = new int[(bvh.size() >> STEP_BITS) + 1];
        PatchMasks.Builder vertexMasks = new PatchMasks.Builder();
        PatchMasks.Builder faceMasks = new PatchMasks.Builder();
        for (int patch = 0; patch + 1 < starts.length; patch++) {
            for (int place = starts[patch]; place < starts[patch + 1]; place++) {
                int first = 3 * bvh.primitiveAt(place);
                for (int corner = first; corner < first + 3; corner++) {
                    vertexMasks.add(3 * indices[corner], 1L << (place - starts[patch]));
                }
                int face = faceAt(place);
                faceMasks.add(face >> 6, 1L << face);
                if (place % (1 << STEP_BITS) == 0) {
                    patchAtStep[place >> STEP_BITS] = patch;
                }
            }
            vertexMasks.endPatch();
            faceMasks.endPatch();
        }
        vertices = vertexMasks.build();
        faceWords = faceMasks.build();
    }

    /** Patches start where the runs that a walk offers do. */
    private static int[] cut(Bvh bvh) {
        IntList starts = new IntList();
        bvh.walk(new RunVisitor() {
            @Override
            public Overlap classify(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
                return Overlap.CROSSING;
            }

            @Override
            public boolean settles(Box3 box, int[] leafOrder, int from, int to) {
                return visitAll(leafOrder, from, to, false);
            }

            @Override
            public boolean visitAll(int[] leafOrder, int from, int to, boolean inside) {
                for (int start = from; start < to; start += Long.SIZE) {
                    starts.add(start);
                }
                return true;
            }
        });
        starts.add(bvh.size());
        return starts.toArray();
    }

    int patchAt(int place) {
        int patch = patchAtStep[place >> STEP_BITS];
        while (starts[patch + 1] <= place) {
            patch++;
        }
        return patch;
    }

    int start(int patch) {
        return starts[patch];
    }

    /** The set of a patch's triangles that are between two places, of which there must be some. */
    long between(int patch, int from, int to) {
        return -1L << Math.max(0, from - starts[patch])
                & -1L >>> (Long.SIZE - (Math.min(to, starts[patch + 1]) - starts[patch]));
    }

    /** Finds the sets of a patch's triangles with a corner above a slab, in it and below it. */
    void sort(int patch, Slab slab, float[] positions, Sorted into) {
        int[] keys = vertices.keys();
        long[] masks = vertices.masks();
        long above = 0;
        long within = 0;
        long below = 0;
        for (int i = vertices.starts()[patch], end = vertices.starts()[patch + 1]; i < end; i++) {
            double height = slab.heightOf(positions, keys[i]);
            // The signs are as good as random, so they are used as masks and not as branches.
            long isAbove = Double.doubleToRawLongBits(slab.thickness() - height) >> 63;
            long isBelow = Double.doubleToRawLongBits(slab.thickness() + height) >> 63;
            above |= masks[i] & isAbove;
            below |= masks[i] & isBelow;
            within |= masks[i] & ~(isAbove | isBelow);
        }
        into.above = above;
        into.within = within;
        into.below = below;
    }

    static final class Sorted {
        long above;
        long within;
        long below;
    }

    /** Sets the bits of the faces of the triangles between two places. */
    void mark(int from, int to, long[] faces) {
        int first = patchAt(from);
        int end = patchAt(to - 1) + 1;
        if (starts[first] != from || starts[end] != to) {
            for (int place = from; place < to; place++) {
                markOne(place, faces);
            }
            return;
        }
        int[] words = faceWords.keys();
        long[] masks = faceWords.masks();
        for (int i = faceWords.starts()[first], last = faceWords.starts()[end]; i < last; i++) {
            faces[words[i]] |= masks[i];
        }
    }

    void markOne(int place, long[] faces) {
        int face = faceAt(place);
        faces[face >> 6] |= 1L << face;
    }

    long bytes() {
        return 4L * (starts.length + patchAtStep.length) + vertices.bytes() + faceWords.bytes();
    }

    private int faceAt(int place) {
        return topology.faceOf(bvh.primitiveAt(place));
    }
}
