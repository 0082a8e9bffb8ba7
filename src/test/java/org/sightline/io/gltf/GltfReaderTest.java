package org.sightline.io.gltf;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.sightline.io.InFolder;
import org.sightline.io.LoadedModel;
import org.sightline.io.ModelFileException;
import org.sightline.io.Samples;
import org.sightline.io.Scenes;
import org.sightline.math.Box3;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Attributes;
import org.sightline.scene.Finish;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Rgba;
import org.sightline.scene.Texture;
import org.sightline.scene.Transform;

class GltfReaderTest extends InFolder {
    /** The sample with each text replaced by the one that follows it. */
    private Path changed(String... pairs) throws IOException {
        String text = Samples.GLTF;
        for (int i = 0; i < pairs.length; i += 2) {
            String from = pairs[i].replace('\'', '"');
            assertTrue(text.contains(from), from);
            text = text.replace(from, pairs[i + 1].replace('\'', '"'));
        }
        return put("model/a.gltf", text);
    }

    private static Attributes square(Path file) throws ModelFileException {
        return read(file).roots().get(0).children().get(0).attributes();
    }

    private Path withBuffer(String uri) throws IOException {
        return put("model/a.gltf", Samples.GLTF.replaceFirst("data:[^\"]*", uri));
    }

    @Test
    void nodesKeepTheirDoublesAndTakeTheMeshsNameIfTheyLackOne() throws Exception {
        List<ModelNode> roots = read(changed()).roots();
        assertEquals(List.of("Caf\u00e9", "Square"), Scenes.names(roots));
        assertEquals(
                Transform.at(new Vec3(5000000.125, 0, 0)),
                roots.get(0).attributes().transform());
    }

    @Test
    void stripsAndFansKeepTheirWinding() throws Exception {
        assertArrayEquals(new int[] {0, 1, 2, 1, 3, 2}, square(changed()).mesh().indices());
        assertArrayEquals(
                new int[] {1, 2, 0, 2, 3, 0},
                square(changed("'mode': 5", "'mode': 6")).mesh().indices());
    }

    @Test
    void interleavedQuantizedAndSparseData() throws Exception {
        put("model/my data.bin", new byte[] {0, 0, 0, 9, 127, 0, 0, 9, 0, -128, 0, 9, 127, 127, 0, 9, 3, 0, 0, 127});
        Path file = changed(
                "5126",
                        "5120, 'normalized': true, 'sparse': {'count': 1, 'indices': {'bufferView': 1, 'componentType': 5121}, 'values': {'bufferView': 1, 'byteOffset': 1}}",
                "'byteLength': 48}",
                        "'byteLength': 16, 'byteStride': 4}, {'buffer': 0, 'byteOffset': 16, 'byteLength': 4}",
                "'uri'", "'uri': 'my%20data.bin', 'unused'");
        assertArrayEquals(
                new float[] {0, 0, 0, 1, 0, 0, 0, -1, 0, 0, 0, 1},
                square(file).mesh().positions());
    }

    @Test
    void primitivesJoinInOrderWithLinearColoursAndTextureTransformsApplied() throws Exception {
        ImageIO.write(
                new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB),
                "png",
                put("model/dot.png", "").toFile());
        Attributes square = square(
                changed(
                        "{'POSITION': 0}}",
                        "{'POSITION': 0}}, {'mode': 5, 'material': 0, 'attributes': {'POSITION': 0, 'TEXCOORD_1': 1}}",
                        "'count': 4}",
                        "'count': 4}, {'bufferView': 0, 'componentType': 5126, 'type': 'VEC2', 'count': 4}",
                        "'scenes'",
                        "'textures': [{'source': 0}], 'images': [{'uri': 'dot.png'}], 'materials': [{'pbrMetallicRoughness': {'baseColorFactor': [0.216, 0, 1, 0.5], 'baseColorTexture': {'index': 0, 'extensions': {'KHR_texture_transform': {'texCoord': 1, 'offset': [5, 7], 'scale': [1, 2], 'rotation': 1.5707963268}}}}}], 'scenes'"));
        assertArrayEquals(new int[] {0, 0, 1, 1}, square.mesh().slots());
        assertEquals(0xFF8000FF, square.material(1).color().toArgb());
        assertArrayEquals(
                new float[] {5, 7, 7, 7}, Arrays.copyOfRange(square.mesh().uvs(), 8, 12), 1e-6f);
    }

    @Test
    void gpuInstancesBecomeChildrenThatShareTheMesh() throws Exception {
        Path file = changed(
                "{'mesh': 0}",
                "{'mesh': 0, 'extensions': {'EXT_mesh_gpu_instancing': {'attributes': {'TRANSLATION': 0}}}}");
        List<ModelNode> instances = read(file).roots().get(0).children().get(0).children();
        assertEquals(
                new Vec3(1, 1, 0), instances.get(3).attributes().transform().translation());
        assertSame(
                instances.get(0).attributes().mesh(),
                instances.get(3).attributes().mesh());
    }

    @Test
    void whatIsLeftOutIsListed() throws Exception {
        LoadedModel loaded = read(
                changed(
                        "'scenes'",
                        "'extensionsUsed': ['VENDOR_physics'], 'animations': [{'channels': [{'target': {'path': 'pointer'}}]}], 'scenes'"));
        assertMentions(loaded.warnings(), "animations of other things", "VENDOR_physics");
    }

    @Test
    void faultsNameTheirPlaceAndCause() throws Exception {
        assertRefused(
                changed("'scenes'", "'extensionsRequired': ['VENDOR_compression'], 'scenes'"), "VENDOR_compression");
        assertRefused(changed("'2.0'", "'1.0'"), "version", "1.0");
        assertRefused(changed("{'mesh': 0}", "{'children': [0]}"), "nodes[0]", "cycle");
        assertRefused(changed("{'mesh': 0}", "{'mesh': 1}"), "nodes[1].mesh", "out of range");
        assertRefused(changed("5000000.125", "NaN"), "nodes[0].translation", "finite");
        assertRefused(changed("'count': 4", "'count': 5000"), "accessors[0]", "5000");
        assertRefused(changed("base64,AAAAAA", "base64,AADAfw"), "accessors[0]", "NaN");
    }

    @Test
    void limitsHoldBeforeAnythingIsAllocated() throws Exception {
        assertRefused(
                changed("'bufferView': 0,", "", "'count': 4", "'count': 2000000000"), "20,000,000 distinct triangles");
        for (int fanOut = 1; fanOut <= 2; fanOut++) {
            StringBuilder nodes = new StringBuilder();
            for (int next = 2; next < (fanOut == 1 ? 1002 : 60); next++) {
                nodes.append("{'children': ")
                        .append(Collections.nCopies(fanOut, next))
                        .append("},");
            }
            assertRefused(changed("{'mesh': 0}", nodes + "{}"), fanOut == 1 ? "1,000 levels" : "1,000,000 objects");
        }
    }

    @Test
    void buffersComeOnlyFromTheModelsFolder() throws Exception {
        put("outside.bin", new byte[48]);
        assertRefused(withBuffer("../outside.bin"), "outside the model's folder");
        assertRefused(withBuffer("..%2Foutside.bin"), "outside the model's folder");
        assertRefused(withBuffer("gone.bin"), "gone.bin", "not found");
        try (ServerSocketChannel server =
                ServerSocketChannel.open().bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))) {
            server.configureBlocking(false);
            assertRefused(withBuffer("http://localhost:" + server.socket().getLocalPort() + "/a.bin"), "never fetched");
            assertNull(server.accept());
        }
    }

    /** A grid of 4 by 4 whose attributes follow from x and y. Its morph target is plain, and so relies on the order. */
    @Test
    void dracoKeepsEveryAttributeInOrderEvenIfItsVerticesAreMiscounted() throws Exception {
        byte[] miscounted = new String(resource("draco-rigged.glb"), StandardCharsets.ISO_8859_1)
                .replace("\"count\":16,\"max\":[3,3,0]", "\"count\":14,\"max\":[3,3,0]")
                .getBytes(StandardCharsets.ISO_8859_1);
        LoadedModel loaded = read(put("a.glb", miscounted));
        assertEquals(List.of(), loaded.warnings());
        Mesh mesh = loaded.roots().get(0).attributes().mesh();
        assertEquals(16, mesh.vertexCount());
        assertEquals(18, mesh.triangleCount());
        for (int vertex = 0; vertex < 16; vertex++) {
            int id = (int) mesh.source().attribute("_ID").values()[vertex];
            int x = id % 4;
            int y = id / 4;
            assertEquals(0, mesh.position(vertex).distanceTo(new Vec3(x, 2 * y, x / 2.0)), 0.01);
            assertEquals(x / 3.0, mesh.source().attribute("TEXCOORD_1").values()[2 * vertex + 1], 1e-3);
            assertEquals(-1, mesh.source().attribute("TANGENT").values()[4 * vertex + 3], 1e-3);
            assertEquals(0xFFFF0000, mesh.colors()[vertex]);
        }
    }

    @Test
    void aMissingTextureLeavesItsCoordinatesForAnotherAndNothingGlowsWithoutItsMap() throws Exception {
        Attributes square = square(
                changed(
                        "{'POSITION': 0}}", "{'POSITION': 0, 'TEXCOORD_0': 1, 'TEXCOORD_1': 1}, 'material': 0}",
                        "'count': 4}",
                                "'count': 4}, {'bufferView': 0, 'componentType': 5126, 'type': 'VEC2', 'count': 4}",
                        "'scenes'",
                                "'textures': [{'source': 0}], 'images': [{'uri': 'gone.png'}], 'materials': [{'emissiveFactor': [1, 1, 1], 'emissiveTexture': {'index': 0}, 'pbrMetallicRoughness': {'baseColorTexture': {'index': 0, 'texCoord': 1, 'extensions': {'KHR_texture_transform': {'offset': [5, 7]}}}}}], 'scenes'"));
        assertArrayEquals(new float[] {5, 7}, Arrays.copyOf(square.mesh().uvs(), 2));
        assertEquals(Finish.PLAIN.emission(), square.material(0).finish().emission());
        assertEquals("{\"pbrMetallicRoughness\":{}}", exportedMaterial(square).toString());
        Material repaired = square.material(0).withTexture(png(0xFFFFFFFF));
        JsonNode use =
                exportedMaterial(square.withMaterials(List.of(repaired))).at("/pbrMetallicRoughness/baseColorTexture");
        assertEquals(
                "{\"extensions\":{\"KHR_texture_transform\":{\"offset\":[5,7]}},\"index\":0,\"texCoord\":1}",
                use.toString());
    }

    @Test
    void anEmissionMapThatCannotBeExportedTakesItsColourAlong() throws Exception {
        Finish glowing = Finish.PLAIN.withEmission(Rgba.WHITE).withMap(Finish.MapKind.EMISSION, png(0xFF000000));
        Attributes square = square(changed()).withMaterials(List.of(Material.DEFAULT.withFinish(glowing)));
        assertFalse(exportedMaterial(square).has("emissiveFactor"));
    }

    @Test
    void anOpacityMapGoesIntoTheAlphaByItsBrightness() throws Exception {
        Mesh mesh = square(changed()).mesh();
        Material cut = Material.DEFAULT.withFinish(Finish.PLAIN.withMap(Finish.MapKind.OPACITY, png(0xFFFF0000)));
        Attributes object = Attributes.of(
                "Leaf",
                Transform.IDENTITY,
                mesh.with(mesh.positions(), mesh.indices()).uvs(new float[8]).build(),
                List.of(cut));
        Texture merged =
                first(save("a.glb", List.of(new ModelNode(object)))).material(0).texture();
        assertEquals(
                0x4CFFFFFF,
                ImageIO.read(new ByteArrayInputStream(merged.encoded())).getRGB(0, 0));
    }

    private JsonNode exportedMaterial(Attributes object) throws Exception {
        return new ObjectMapper()
                .readTree(save("out.gltf", List.of(new ModelNode(object))).toFile())
                .at("/materials/0");
    }

    private static Texture png(int argb) throws IOException {
        BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, argb);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, "png", bytes);
        return new Texture("dot.png", bytes.toByteArray());
    }

    @Test
    void dracoIsUnpackedUnderOurOwnNodesAndMaterials() throws Exception {
        List<ModelNode> roots = read(put("a.glb", resource("draco-sheets.glb"))).roots();
        Scenes.assertBounds(new Box3(Vec3.ZERO, new Vec3(5000002.125, 1, 1)), roots, 1e-3);
        Attributes near = roots.get(0).attributes();
        assertSame(near.mesh(), roots.get(1).attributes().mesh());
        assertEquals(
                List.of("Front", "Back"),
                near.materials().stream().map(Material::name).toList());
        for (int vertex = 0; vertex < near.mesh().vertexCount(); vertex++) {
            assertEquals(near.mesh().position(vertex).y() / 4, near.mesh().uvs()[2 * vertex + 1], 1e-3);
            assertEquals(0xFFFF8000, near.mesh().colors()[vertex]);
        }
    }
}
