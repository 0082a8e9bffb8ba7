package org.sightline.io.gltf;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.lwjgl.BufferUtils;
import org.lwjgl.util.meshoptimizer.MeshOptimizer;
import org.sightline.io.InFolder;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;

@Timeout(60)
class MeshoptTest extends InFolder {
    private final List<String> buffers = new ArrayList<>();
    private final List<String> views = new ArrayList<>();
    private String extension = "EXT_meshopt_compression";

    private static FloatBuffer floats(float... values) {
        return BufferUtils.createFloatBuffer(values.length).put(0, values);
    }

    private static IntBuffer ints(int... values) {
        return BufferUtils.createIntBuffer(values.length).put(0, values);
    }

    private static ByteBuffer attributes(ByteBuffer plain, int stride, int version) {
        ByteBuffer packed = BufferUtils.createByteBuffer(4096);
        return packed.limit((int) MeshOptimizer.meshopt_encodeVertexBufferLevel(
                packed, plain, plain.limit() / stride, stride, 2, version));
    }

    private static ByteBuffer sequence(int... indices) {
        ByteBuffer packed = BufferUtils.createByteBuffer(4096);
        return packed.limit((int) MeshOptimizer.meshopt_encodeIndexSequence(packed, ints(indices)));
    }

    /** Buffer 0 is the fallback, which has no data. */
    private void add(String mode, String filter, int count, int stride, ByteBuffer packed) {
        byte[] bytes = new byte[packed.limit()];
        packed.get(0, bytes);
        buffers.add("{'uri': 'data:;base64," + Base64.getEncoder().encodeToString(bytes) + "'}");
        views.add("""
                {'buffer': 0, 'byteLength': %d, 'extensions': {'%s':
                  {'buffer': %d, 'byteLength': %d, 'mode': '%s', 'filter': '%s', 'count': %d, 'byteStride': %d}}}
                """.formatted(
                        (long) count * stride, extension, buffers.size(), bytes.length, mode, filter, count, stride));
    }

    private GltfFile open() throws IOException {
        String json = "{'buffers': [{}, " + String.join(",", buffers) + "], 'bufferViews': " + views + ", 'all': "
                + IntStream.range(0, views.size()).boxed().toList() + "}";
        return GltfFile.open(Job.silent(put("packed.gltf", json.replace('\'', '"'))));
    }

    private static ByteBuffer view(GltfFile file, int index) throws IOException {
        return file.view(file.root().get("all").at(index));
    }

    private static double[] shorts(ByteBuffer bytes, double fullScale) {
        return IntStream.range(0, bytes.limit() / 2)
                .mapToDouble(i -> bytes.getShort(2 * i) / fullScale)
                .toArray();
    }

    @Test
    void everyModeComesBackExactlyUnderEitherName() throws Exception {
        ByteBuffer plain = BufferUtils.createByteBuffer(24);
        plain.asFloatBuffer().put(new float[] {1, 2, 3, -4, 5.5f, 6});
        ByteBuffer triangles = BufferUtils.createByteBuffer(4096);
        triangles.limit((int) MeshOptimizer.meshopt_encodeIndexBuffer(triangles, ints(0, 1, 2, 2, 1, 3)));
        add("ATTRIBUTES", "NONE", 2, 12, attributes(plain, 12, 0));
        add("TRIANGLES", "NONE", 6, 2, triangles);
        extension = "KHR_meshopt_compression";
        add("ATTRIBUTES", "NONE", 2, 12, attributes(plain, 12, 1));
        add("INDICES", "NONE", 3, 4, sequence(7, 70_000, 2));
        GltfFile file = open();
        assertEquals(plain, view(file, 0));
        assertArrayEquals(new double[] {0, 1, 2, 2, 1, 3}, shorts(view(file, 1), 1));
        assertEquals(plain, view(file, 2));
        assertEquals(ints(7, 70_000, 2), view(file, 3).asIntBuffer());
    }

    @Test
    void everyFilterIsUndone() throws Exception {
        ByteBuffer filtered = BufferUtils.createByteBuffer(8);
        MeshOptimizer.meshopt_encodeFilterOct(filtered, 1, 8, 16, floats(0.6f, 0, -0.8f, 1));
        add("ATTRIBUTES", "OCTAHEDRAL", 1, 8, attributes(filtered, 8, 0));
        MeshOptimizer.meshopt_encodeFilterQuat(filtered, 1, 8, 16, floats(0, 0.8f, 0, 0.6f));
        add("ATTRIBUTES", "QUATERNION", 1, 8, attributes(filtered, 8, 0));
        // An exponent in the top byte and a signed mantissa below: 3 * 2^-1 and -5 * 2^2.
        filtered.putInt(0, 0xFF000003).putInt(4, 0x02FFFFFB);
        add("ATTRIBUTES", "EXPONENTIAL", 1, 8, attributes(filtered, 8, 0));
        MeshOptimizer.meshopt_encodeFilterColor(filtered, 1, 8, 16, floats(0.4f, 0.1f, 0.2f, 0.3f));
        add("ATTRIBUTES", "COLOR", 1, 8, attributes(filtered, 8, 1));
        GltfFile file = open();
        assertArrayEquals(new double[] {0.6, 0, -0.8, 1}, shorts(view(file, 0), 32767), 1e-3);
        assertArrayEquals(new double[] {0, 0.8, 0, 0.6}, shorts(view(file, 1), 32767), 1e-3);
        assertEquals(floats(1.5f, -20), view(file, 2).asFloatBuffer());
        assertArrayEquals(new double[] {0.4, 0.1, 0.2, 0.3}, shorts(view(file, 3), 65535), 1e-3);
    }

    @Test
    void aBadViewNamesItsCauseAndSparesTheOthers() throws Exception {
        ByteBuffer sound = sequence(1, 2, 3, 4, 5, 6);
        add("INDICES", "NONE", 6, 4, sound.slice(0, 5));
        add("TRIANGLES", "NONE", 3, 4, sequence(new int[30]));
        add("TRIANGLES", "NONE", 4, 4, sound);
        add("INDICES", "NONE", 6, 3, sound);
        add("ATTRIBUTES", "QUATERNION", 6, 4, sound);
        add("ATTRIBUTES", "SPIRAL", 6, 4, sound);
        add("ATTRIBUTES", "NONE", 100_000_000, 4, sound);
        add("ATTRIBUTES", "NONE", 2_000_000_000, 256, sound);
        add("INDICES", "NONE", 6, 4, sound);
        GltfFile file = open();
        List<String> causes = List.of(
                "bufferViews[0].extensions.EXT_meshopt_compression, the compressed data is cut off",
                "another mode",
                "whole triangles",
                "stride of 3",
                "filter QUATERNION",
                "SPIRAL",
                "cannot hold",
                "beyond the limit");
        for (int i = 0; i < causes.size(); i++) {
            int index = i;
            assertMentions(
                    List.of(assertThrows(FormatException.class, () -> view(file, index))
                            .getMessage()),
                    causes.get(i));
        }
        assertEquals(ints(1, 2, 3, 4, 5, 6), view(file, 8).asIntBuffer());
    }
}
