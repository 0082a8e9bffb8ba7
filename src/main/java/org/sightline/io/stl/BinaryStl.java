package org.sightline.io.stl;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;
import org.sightline.io.geometry.MeshWithMaterials;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Attributes;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Transform;

/** Reads binary STL as unwelded triangles, at nearly the speed of copying. */
final class BinaryStl {
    static final int TITLE_BYTES = 80;
    static final int HEADER_BYTES = 84;
    static final int FACET_BYTES = 50;

    private static final int NORMAL_BYTES = 12;
    private static final int CORNER_BYTES = 36;
    private static final int BLOCK_FACETS = 1 << 12;
    private static final int COLOR_FLAG = 0x8000;

    private final float[] positions;
    private final int[] indices;
    private final char[] attributes;
    private int attributeBits;

    private BinaryStl(int facets) {
        positions = new float[9 * facets];
        indices = new int[3 * facets];
        attributes = new char[facets];
    }

    static boolean fitsExactly(ByteBuffer start, long size) {
        return start.limit() >= HEADER_BYTES && size == HEADER_BYTES + FACET_BYTES * statedCount(start);
    }

    static List<ModelNode> read(FileChannel channel, ByteBuffer start, Job job) throws IOException {
        int facets = facetCount(start, channel.size(), job);
        if (facets == 0) {
            return List.of();
        }
        BinaryStl stl = new BinaryStl(facets);
        stl.readFacets(channel.position(HEADER_BYTES), job);
        int[] colors = stl.colors(start);
        Mesh mesh;
        try {
            mesh = Mesh.of(stl.positions, stl.indices).colors(colors).build();
        } catch (IllegalArgumentException e) {
            throw stl.notFinite();
        }
        return List.of(new ModelNode(Attributes.of(
                job.baseName(), Transform.IDENTITY, mesh, List.of(MeshWithMaterials.plainMaterial(colors != null)))));
    }

    private static long statedCount(ByteBuffer start) {
        return Integer.toUnsignedLong(start.getInt(TITLE_BYTES));
    }

    private static int facetCount(ByteBuffer start, long size, Job job) throws FormatException {
        if (start.limit() < HEADER_BYTES) {
            throw new FormatException("byte " + size, "the file is cut off inside its header");
        }
        long room = (size - HEADER_BYTES) / FACET_BYTES;
        long stated = statedCount(start);
        if (stated > room) {
            throw new FormatException(
                    "byte " + size, "the file is cut off: it counts " + stated + " triangles but has room for " + room);
        }
        // Exporters that write to a stream cannot go back to fill the count in.
        long facets = stated == 0 && (size - HEADER_BYTES) % FACET_BYTES == 0 ? room : stated;
        if (facets < room) {
            job.leftOut((size - HEADER_BYTES - facets * FACET_BYTES) + " bytes after the last triangle");
        }
        job.spend(Limit.TRIANGLES, facets);
        return (int) facets;
    }

    private void readFacets(FileChannel channel, Job job) throws IOException {
        ByteBuffer block = ByteBuffer.allocate(BLOCK_FACETS * FACET_BYTES);
        ByteBuffer corners = ByteBuffer.allocate(BLOCK_FACETS * CORNER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (int done = 0; done < attributes.length; done += BLOCK_FACETS) {
            int count = Math.min(BLOCK_FACETS, attributes.length - done);
            block.clear().limit(count * FACET_BYTES);
            while (block.hasRemaining()) {
                if (channel.read(block) < 0) {
                    throw new FormatException("byte " + channel.position(), "the file is cut off");
                }
            }
            for (int i = 0; i < count; i++) {
                unpack(block.array(), i, corners.array(), done + i);
            }
            corners.asFloatBuffer().get(positions, 9 * done, 9 * count);
            job.progress((double) done / attributes.length);
        }
    }

    /** Packs the corners side by side, so that one bulk copy turns a whole block into floats. */
    private void unpack(byte[] block, int inBlock, byte[] corners, int facet) {
        int at = inBlock * FACET_BYTES + NORMAL_BYTES;
        System.arraycopy(block, at, corners, inBlock * CORNER_BYTES, CORNER_BYTES);
        attributes[facet] = (char) ((block[at + CORNER_BYTES] & 255) | block[at + CORNER_BYTES + 1] << 8);
        attributeBits |= attributes[facet];
        indices[3 * facet] = 3 * facet;
        indices[3 * facet + 1] = 3 * facet + 1;
        indices[3 * facet + 2] = 3 * facet + 2;
    }

    /** Magics marks its colours in the title and clears a facet's flag to use them; VisCAM sets the flag. */
    private int @Nullable [] colors(ByteBuffer start) {
        int marker = StandardCharsets.ISO_8859_1
                .decode(start.slice(0, TITLE_BYTES - 4))
                .toString()
                .indexOf("COLOR=");
        boolean magics = marker >= 0;
        if (magics ? attributeBits == 0 : (attributeBits & COLOR_FLAG) == 0) {
            return null;
        }
        int fallback = magics
                ? Integer.reverseBytes(start.getInt(marker + 6)) >>> 8 | 0xFF000000
                : Material.DEFAULT.color().toArgb();
        int[] colors = new int[indices.length];
        for (int facet = 0; facet < attributes.length; facet++) {
            int bits = attributes[facet];
            int red = widen(magics ? bits : bits >> 10);
            int blue = widen(magics ? bits >> 10 : bits);
            boolean own = ((bits & COLOR_FLAG) == 0) == magics;
            Arrays.fill(
                    colors,
                    3 * facet,
                    3 * facet + 3,
                    own ? 0xFF000000 | red << 16 | widen(bits >> 5) << 8 | blue : fallback);
        }
        return colors;
    }

    private static int widen(int fiveBits) {
        return (fiveBits & 31) * 255 / 31;
    }

    private FormatException notFinite() {
        int at = 0;
        while (Float.isFinite(positions[at])) {
            at++;
        }
        return new FormatException("triangle " + (at / 9 + 1), "a coordinate is " + positions[at]);
    }
}
