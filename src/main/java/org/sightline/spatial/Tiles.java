package org.sightline.spatial;

import java.util.Arrays;
import java.util.BitSet;
import org.sightline.mesh.IntList;

/**
 * The small subtrees of a large mesh's hierarchy, and the leaves beside them, laid out so that a ray waits for memory
 * once in each. A tile keeps its own copy of its points. Its gate, which is far likelier to be cached, says where all
 * its parts are, and has a thin tilted slab that turns away the rays that only cross a corner of its box.
 */
final class Tiles {
    /** How many tiles are a job for one thread. */
    private static final int SLICE = 256;

    // The words of a gate.
    private static final int NORMAL = 0;
    private static final int LOW = 1;
    private static final int HIGH = 2;
    private static final int FROM = 3;
    private static final int TO = 4;
    private static final int ADDRESS = 5;
    private static final int GATE = 6;

    // How much of each array is read ahead: about a typical tile. Exact lengths cost more in wrongly guessed branches.
    private static final int NODES_AHEAD = 336;
    private static final int WORDS_AHEAD = 384;
    private static final int ORDER_AHEAD = 112;

    private final Bvh bvh;
    private final int[] indices;
    private float[] positions;

    /** Room for a gate for each child of each upper node. */
    private final int[] gates;

    /** In leaf order: each tile's gate, and its first place followed by the end of the last. */
    private final int[] gateOfTile;

    private final int[] starts;

    /** The tiles in leaf order, as {@link TilePacker} writes them. */
    private final float[] words;

    /** The hierarchy must have upper nodes. */
    Tiles(Bvh bvh, int[] indices, float[] positions) {
        this.bvh = bvh;
        this.indices = indices;
        this.positions = positions;
        IntList children = new IntList();
        gather(0, children);
        gates = new int[4 * GATE * bvh.upperNodes];
        gateOfTile = new int[children.size()];
        starts = new int[children.size() + 1];
        for (int tile = 0; tile < children.size(); tile++) {
            gateOfTile[tile] = gateOf(children.get(tile));
            starts[tile + 1] = bvh.endPlace(Bvh.codeAt(bvh.nodes, children.get(tile)));
            gates[gateOfTile[tile] + FROM] = starts[tile];
            gates[gateOfTile[tile] + TO] = starts[tile + 1];
        }
        words = packAll();
    }

    private void gather(int node, IntList children) {
        for (int at = Bvh.STRIDE * node; at < Bvh.STRIDE * node + 4 && Bvh.codeAt(bvh.nodes, at) != 0; at++) {
            int code = Bvh.codeAt(bvh.nodes, at);
            if ((code & 7) == 0 && code >> 3 < bvh.upperNodes) {
                gather(code >> 3, children);
            } else {
                children.add(at);
            }
        }
    }

    /** A tile's length is not known beforehand, so slices of them are packed apart and then joined. */
    private float[] packAll() {
        float[][] slices = new float[(gateOfTile.length + SLICE - 1) / SLICE][];
        int[] lengths = new int[slices.length];
        Slices.run(gateOfTile.length, SLICE, (first, end) -> {
            TilePacker packer = new TilePacker(bvh.order, indices, positions);
            float[] slice = new float[TilePacker.mostWords(end - first, starts[end] - starts[first])];
            int length = 0;
            for (int tile = first; tile < end; tile++) {
                gates[gateOfTile[tile] + ADDRESS] = length;
                length = pack(packer, tile, slice, length + TilePacker.mostWords(1, starts[tile + 1] - starts[tile]));
            }
            slices[first / SLICE] = slice;
            lengths[first / SLICE] = length;
        });
        float[] joined = new float[Arrays.stream(lengths).sum()];
        for (int slice = 0, address = 0; slice < slices.length; address += lengths[slice++]) {
            System.arraycopy(slices[slice], 0, joined, address, lengths[slice]);
            for (int tile = SLICE * slice; tile < Math.min(gateOfTile.length, SLICE * (slice + 1)); tile++) {
                gates[gateOfTile[tile] + ADDRESS] += address;
            }
        }
        return joined;
    }

    private int pack(TilePacker packer, int tile, float[] into, int limit) {
        packer.fetch(starts[tile], starts[tile + 1]);
        packer.fitSlab(gates, gateOfTile[tile] + NORMAL);
        return packer.pack(into, gates[gateOfTile[tile] + ADDRESS], limit);
    }

    /** The gate of the tile whose box starts at a place in the nodes. */
    static int gateOf(int child) {
        return GATE * (child / Bvh.STRIDE * 4 + (child & 3));
    }

    /** Leads a walk into the tile that it has come to, unless its ray misses the slab. */
    boolean admit(RayWalk walk, int gate, int code, ReadAhead ahead) {
        if (!walk.enterTile(
                gates[gate + NORMAL],
                Float.intBitsToFloat(gates[gate + LOW]),
                Float.intBitsToFloat(gates[gate + HIGH]))) {
            return false;
        }
        ahead.read(bvh.nodes, (code & 7) == 0 ? Bvh.STRIDE * (code >> 3) : 0, NODES_AHEAD);
        ahead.read(words, gates[gate + ADDRESS], WORDS_AHEAD);
        ahead.read(bvh.order, gates[gate + FROM], ORDER_AHEAD);
        return true;
    }

    /** As {@link WatertightRay#distance}, for the triangle at a place behind a gate. */
    double distance(WatertightRay ray, int gate, int place) {
        int shift = gates[gate + ADDRESS] - gates[gate + FROM];
        int word = Float.floatToRawIntBits(words[shift + place]);
        if (word == TilePacker.STRAY) {
            int first = 3 * bvh.order[place];
            return ray.distance(positions, 3 * indices[first], 3 * indices[first + 1], 3 * indices[first + 2]);
        }
        int base = shift + gates[gate + TO];
        return ray.distance(
                words,
                base + TilePacker.corner(word, 0),
                base + TilePacker.corner(word, 1),
                base + TilePacker.corner(word, 2));
    }

    long bytes() {
        return 4L * (gates.length + gateOfTile.length + starts.length + words.length);
    }

    /** Takes its points from another array, now and from now on. */
    void follow(float[] other) {
        positions = other;
        repackAll();
    }

    /** Catches up with moved triangles. */
    void refit(int[] moved) {
        if (moved.length > bvh.size() / 8) {
            repackAll();
            return;
        }
        TilePacker packer = new TilePacker(bvh.order, indices, positions);
        BitSet tiles = new BitSet();
        for (int triangle : moved) {
            int found = Arrays.binarySearch(starts, bvh.fitter.placeOf(triangle));
            tiles.set(found >= 0 ? found : -found - 2);
        }
        tiles.stream().forEach(tile -> repack(packer, tile));
    }

    private void repackAll() {
        Slices.run(gateOfTile.length, SLICE, (first, end) -> {
            TilePacker packer = new TilePacker(bvh.order, indices, positions);
            for (int tile = first; tile < end; tile++) {
                repack(packer, tile);
            }
        });
    }

    private void repack(TilePacker packer, int tile) {
        pack(packer, tile, words, tile + 1 < gateOfTile.length ? gates[gateOfTile[tile + 1] + ADDRESS] : words.length);
    }
}
