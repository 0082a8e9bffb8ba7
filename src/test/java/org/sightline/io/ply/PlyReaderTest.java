package org.sightline.io.ply;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sightline.io.InFolder;
import org.sightline.io.LoadedModel;
import org.sightline.io.Samples;
import org.sightline.io.Scenes;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Attributes;

class PlyReaderTest extends InFolder {
    @ParameterizedTest
    @CsvSource({"big, 0", "little, 1", "little, 2"})
    void binaryWithFacesFirstAndDataThatLooksLikeALineEnd(String order, int lineEnd) throws Exception {
        String header =
                """
                ply
                format binary_%s_endian 1.0
                element face 1
                property uchar flags
                property list ushort uint vertex_index
                element vertex 3
                property double x
                property short y
                property float z
                end_header
                """.formatted(order).replace("\n", List.of("\n", "\r\n", "\r").get(lineEnd));
        ByteBuffer bytes = ByteBuffer.allocate(header.length() + 57)
                .order(order.equals("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        bytes.put(header.getBytes(StandardCharsets.US_ASCII))
                .put((byte) '\n')
                .putShort((short) 3)
                .putInt(0)
                .putInt(1)
                .putInt(2);
        for (int vertex = 0; vertex < 3; vertex++) {
            bytes.putDouble(vertex).putShort((short) -vertex).putFloat(vertex * vertex);
        }
        assertArrayEquals(
                new float[] {0, 0, 0, 1, -1, 1, 2, -2, 4},
                first(put("a.ply", bytes.array())).mesh().positions());
    }

    @Test
    void polygonsAndVertexColours() throws Exception {
        Mesh mesh = first(put("a.ply", Samples.PLY)).mesh();
        assertArrayEquals(new int[] {0, 0}, mesh.polygons());
        assertArrayEquals(new int[] {0xFFFF0000, 0xFF00FF00, 0xFF0000FF, 0xFF010101}, mesh.colors());
    }

    @Test
    void stripsRestartAndKeepTheirWinding() throws Exception {
        String text =
                Samples.PLY.replace("element face", "element tristrips").replace("4 0 1 2 3", "9 0 1 3 2 2 -1 0 1 2");
        Mesh mesh = first(put("a.ply", text)).mesh();
        assertEquals(3, mesh.triangleCount());
        assertTrue(IntStream.range(0, 3)
                .allMatch(triangle -> mesh.areaNormal(triangle).z() > 0));
    }

    @Test
    void aTextureWithCoordinatesOnTheFaces() throws Exception {
        put("my skin.png", Scenes.png());
        String text = Samples.PLY
                .replace("a square", "TextureFile my skin.png")
                .replace("end_header", "property list uchar float texcoord\nend_header")
                .replace("4 0 1 2 3", "3 0 1 2 6 0 0 1 0 1 0.25");
        Attributes object = first(put("a.ply", text));
        assertEquals("my skin.png", object.material(0).texture().name());
        assertArrayEquals(new float[] {0, 1, 1, 1, 1, 0.75f}, object.mesh().uvs());
    }

    @Test
    void aCloudLeavesOutWhereTheScannerSawNothing() throws Exception {
        String text = Samples.PLY
                .replace("face 1", "face 0")
                .replace("4 0 1 2 3\n", "")
                .replace("1.5 0 0", "nan nan nan");
        LoadedModel loaded = read(put("a.ply", text));
        Mesh cloud = loaded.roots().get(0).attributes().mesh();
        assertEquals(3, cloud.count(ElementKind.POINTS));
        assertArrayEquals(new int[] {0xFFFF0000, 0xFF0000FF, 0xFF010101}, cloud.colors());
        assertMentions(loaded.warnings(), "not numbers");
    }

    @Test
    void faultsNameTheirPlace() throws Exception {
        assertRefused(
                put("a.ply", Samples.PLY.replace("vertex 4", "vertex 4000000000")),
                "vertex",
                "more than the file can hold");
        assertRefused(put("a.ply", Samples.PLY.replace("2 3\n", "2 4\n")), "face 1", "line 18", "out of range");
        assertRefused(put("a.ply", Samples.PLY.replace("1.5 0 0", "nan 0 0")), "vertex 2", "NaN");
    }
}
