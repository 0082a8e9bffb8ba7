package org.sightline.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.math.Box3;
import org.sightline.math.Quat;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Attributes;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Rgba;
import org.sightline.scene.Transform;

class RoundTripTest extends InFolder {
    private static List<ModelNode> shearedAndMirrored() {
        Mesh mesh = Scenes.tetrahedron().build();
        Quat turn = Quat.about(new Vec3(1, 2, 3).normalized(), 0.7);
        ModelNode child = Scenes.object("Child", new Transform(Vec3.Y, turn, new Vec3(1, 2, 1)), mesh);
        return List.of(
                Scenes.object(
                        "Sheared", new Transform(Vec3.X, turn, new Vec3(2, -1, 3), new Vec3(0.5, 0, 1)), mesh, child),
                Scenes.object("Mirrored", Transform.IDENTITY.withScale(new Vec3(-1, 1, 1)), mesh),
                Scenes.object("Flat", new Transform(Vec3.Z, turn, new Vec3(1, 0, 1), new Vec3(0, 0, 1)), mesh, child));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sightline", "glb", "obj", "stl", "ply"})
    void keepsShapeAndOutside(String extension) throws Exception {
        List<ModelNode> scene = shearedAndMirrored();
        List<ModelNode> back = read(save("scene." + extension, scene)).roots();
        assertEquals(20, Scenes.triangles(back).size());
        Scenes.assertBounds(Scenes.bounds(scene), back, 1e-5);
        assertEquals(1 + 2 + 1 / 6.0, Scenes.volume(back), 1e-5);
    }

    @Test
    void threeMfKeepsShapeAndOutsideButNoCollapsedTriangles() throws Exception {
        List<ModelNode> scene = shearedAndMirrored();
        List<ModelNode> back = read(save("scene.3mf", scene)).roots();
        assertEquals(18, Scenes.triangles(back).size());
        Scenes.assertBounds(Scenes.bounds(scene), back, 1e-5);
        assertEquals(1 + 2 + 1 / 6.0, Scenes.volume(back), 1e-5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sightline", "glb", "obj", "ply", "3mf"})
    void keepsPrecisionFarFromTheOrigin(String extension) throws Exception {
        List<ModelNode> scene = List.of(Scenes.object(
                "Far",
                Transform.at(new Vec3(5e6 + 0.013, 7, -4e6 - 0.007)),
                Scenes.tetrahedron().build()));
        Scenes.assertBounds(
                Scenes.bounds(scene), read(save("far." + extension, scene)).roots(), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"glb", "obj", "stl", "ply", "3mf"})
    void exportsLeaveHiddenObjectsOutAndSaySo(String extension) throws Exception {
        Path file = folder.resolve("shown." + extension);
        assertMentions(
                ModelFiles.write(Scenes.everythingInVersion1(), file, Progress.NONE),
                "hidden objects",
                "were left out");
        assertEquals(8, Scenes.triangles(read(file).roots()).size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"sightline", "glb", "obj", "stl", "ply", "3mf"})
    void anEmptySceneIsStillAFile(String extension) throws Exception {
        assertEquals(List.of(), read(save("empty." + extension, List.of())).roots());
    }

    @ParameterizedTest
    @ValueSource(strings = {"glb", "obj"})
    void keepsMaterialsTexturesAndVertexColours(String extension) throws Exception {
        Attributes before = Scenes.everythingInVersion1().get(0).attributes();
        Attributes after = first(save("my look." + extension, Scenes.everythingInVersion1()));
        for (int slot = 0; slot < 2; slot++) {
            assertEquals(
                    before.material(slot).color().toArgb(),
                    after.material(slot).color().toArgb());
            assertArrayEquals(Scenes.png(), after.material(slot).texture().encoded());
            assertTrue(after.material(slot).isTransparent());
        }
        assertSame(after.material(0).texture(), after.material(1).texture());
        int vertex = Arrays.stream(after.mesh().colors()).boxed().toList().indexOf(0xFF0000FF);
        assertArrayEquals(
                new float[] {0.25f, 0.75f}, Arrays.copyOfRange(after.mesh().uvs(), 2 * vertex, 2 * vertex + 2));
        assertTrue(Arrays.stream(after.mesh().colors()).anyMatch(color -> color == 0xFF102030));
    }

    @Test
    void plyBakesMaterialColoursIntoVertices() throws Exception {
        Attributes red =
                Scenes.single("Red").get(0).attributes().withMaterials(List.of(Material.of(Rgba.rgb(0xC01020))));
        assertEquals(
                0xFFC01020,
                first(save("red.ply", List.of(new ModelNode(red)))).mesh().colors()[0]);
    }

    @Test
    void glbKeepsHierarchyNamesAndInstances() throws Exception {
        Mesh mesh = Scenes.tetrahedron().build();
        List<ModelNode> scene = List.of(
                Scenes.object("a\n\"b\"", Transform.IDENTITY, mesh, Scenes.object("c", Transform.at(Vec3.X), mesh)));
        ModelNode back = read(save("tree.glb", scene)).roots().get(0);
        assertEquals(Scenes.names(scene), Scenes.names(List.of(back)));
        assertSame(back.attributes().mesh(), back.children().get(0).attributes().mesh());
    }

    @Test
    void anObjNameCannotBecomeAStatement() throws Exception {
        List<ModelNode> back = read(save("name.obj", Scenes.single("a \"b\" # c\nv 9 9 9\r\\")))
                .roots();
        assertEquals(List.of("a \"b\" #_c v 9 9 9 /"), Scenes.names(back));
        assertEquals(new Box3(Vec3.ZERO, Vec3.ONE).size(), Scenes.bounds(back).size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"sightline", "glb", "3mf"})
    void nestingOfAThousandFitsASmallStack(String extension) throws Exception {
        FutureTask<LoadedModel> trip =
                new FutureTask<>(() -> read(save("deep." + extension, Scenes.chain(ModelNode.MAX_DEPTH))));
        new Thread(null, trip, "small stack", 256 << 10).start();
        assertEquals(
                ModelNode.MAX_DEPTH, Scenes.bounds(trip.get().roots()).max().x());
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void theLocaleChangesNothing(String tag) throws Exception {
        Locale before = Locale.getDefault();
        try {
            for (String extension : Format.extensionsOf(Format.writable())) {
                String name = "scene." + extension.toUpperCase(Locale.ROOT);
                Locale.setDefault(Locale.ROOT);
                byte[] expected = Files.readAllBytes(save(name, Scenes.everythingInVersion1()));
                String scene = Scenes.describe(read(folder.resolve(name)).roots());
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertArrayEquals(expected, Files.readAllBytes(save(name, Scenes.everythingInVersion1())));
                assertEquals(scene, Scenes.describe(read(folder.resolve(name)).roots()));
            }
            assertEquals(
                    2,
                    first(put("a.PLY", Samples.PLY.toUpperCase(Locale.ROOT)))
                            .mesh()
                            .triangleCount());
        } finally {
            Locale.setDefault(before);
        }
    }
}
