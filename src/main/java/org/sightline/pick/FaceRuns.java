package org.sightline.pick;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.sightline.mesh.IntList;
import org.sightline.mesh.Topology;
import org.sightline.spatial.Bvh;

/** A mesh's faces in its hierarchy's leaf order, arranged so that a long run of them is marked a word of bits at a time. */
final class FaceRuns {
    private static final int BLOCK = 64;

    private final Bvh bvh;
    private final int[] faceAtPlace;

    /** For each whole block of places, where its faces start among the words and masks. */
    private final int[] starts;

    private final int[] words;
    private final long[] masks;

    /** Kept with the mesh, until its hierarchy is rebuilt. */
    private static final class Kept {
        @Nullable
        FaceRuns runs;
    }

    static FaceRuns of(Placed placed) {
        Kept kept = placed.mesh().derived(Kept.class, mesh -> new Kept());
        Bvh bvh = placed.index().bvh();
        if (kept.runs == null || kept.runs.bvh != bvh) {
            kept.runs = new FaceRuns(bvh, Topology.of(placed.mesh()));
        }
        return kept.runs;
    }

    private FaceRuns(Bvh bvh, Topology topology) {
        this.bvh = bvh;
        faceAtPlace = new int[bvh.size()];
        Arrays.setAll(faceAtPlace, place -> topology.faceOf(bvh.primitiveAt(place)));
        starts = new int[faceAtPlace.length / BLOCK + 1];
        IntList usedWords = new IntList();
        LongStream.Builder usedMasks = LongStream.builder();
        long[] bits = new long[(topology.faceCount() + 63) / 64];
        for (int block = 0; block + 1 < starts.length; block++) {
            markEach(block * BLOCK, (block + 1) * BLOCK, bits);
            for (int place = block * BLOCK; place < (block + 1) * BLOCK; place++) {
                int word = faceAtPlace[place] >> 6;
                if (bits[word] != 0) {
                    usedWords.add(word);
                    usedMasks.add(bits[word]);
                    bits[word] = 0;
                }
            }
            starts[block + 1] = usedWords.size();
        }
        words = usedWords.toArray();
        masks = usedMasks.build().toArray();
    }

    /** Sets the bits of the faces of the triangles between two places. */
    void mark(int from, int to, long[] bits) {
        if (to - from < BLOCK) {
            markEach(from, to, bits);
            return;
        }
        int firstBlock = (from + BLOCK - 1) / BLOCK;
        int endBlock = to / BLOCK;
        markEach(from, firstBlock * BLOCK, bits);
        for (int i = starts[firstBlock], end = starts[endBlock]; i < end; i++) {
            bits[words[i]] |= masks[i];
        }
        markEach(endBlock * BLOCK, to, bits);
    }

    private void markEach(int from, int to, long[] bits) {
        for (int place = from; place < to; place++) {
            bits[faceAtPlace[place] >> 6] |= 1L << faceAtPlace[place];
        }
    }

    int faceAt(int place) {
        return faceAtPlace[place];
    }
}
