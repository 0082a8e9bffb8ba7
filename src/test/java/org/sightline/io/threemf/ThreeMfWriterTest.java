package org.sightline.io.threemf;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.sightline.io.InFolder;
import org.sightline.io.ModelFileException;
import org.sightline.io.ModelFiles;
import org.sightline.io.Progress;
import org.sightline.io.Samples;
import org.sightline.io.Scenes;
import org.sightline.io.geometry.FlatNode;
import org.sightline.io.geometry.WorldMesh;
import org.sightline.math.Quat;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Attributes;
import org.sightline.scene.Finish;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Rgba;
import org.sightline.scene.Texture;
import org.sightline.scene.Transform;

class ThreeMfWriterTest extends InFolder {
    private static String modelOf(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return new String(
                    zip.getInputStream(zip.getEntry("3D/3dmodel.model")).readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static long count(String text, String word) {
        return Pattern.compile(word).matcher(text).results().count();
    }

    private Attributes passed(Mesh.Builder mesh, Material... materials) throws ModelFileException {
        return first(save(
                "a.3mf",
                List.of(new ModelNode(Attributes.of("A", Transform.IDENTITY, mesh.build(), List.of(materials))))));
    }

    @Test
    void verticesAreWeldedMillimetresWithZUpAndTrianglesHaveThree() throws Exception {
        Mesh seamed = Mesh.of(
                        new float[] {0, 0, 0, 1, 0, 0, 0, 2, 0, 1, 0, 0, 0, 0, 0, 0, 0, 3},
                        new int[] {0, 1, 2, 3, 4, 5, 0, 4, 1})
                .build();
        Path file = folder.resolve("a.3mf");
        assertEquals(
                List.of("In a.3mf, triangles without area were left out."),
                ModelFiles.write(List.of(Scenes.object("A", Transform.IDENTITY, seamed)), file, Progress.NONE));
        String model = modelOf(file);
        assertMentions(List.of(model), "unit=\"millimeter\"", "z=\"2000.0\"", "y=\"-3000.0\"");
        assertEquals(4, count(model, "<vertex "));
        assertEquals(2, count(model, "<triangle "));
    }

    @Test
    void aTextureKeepsItsWrappingAndFilter() throws Exception {
        Finish finish = Finish.PLAIN.withSampler(new Finish.Sampler(Finish.Wrap.MIRROR, Finish.Wrap.CLAMP, true));
        Material material = Material.of(Rgba.WHITE)
                .withTexture(new Texture("dot.png", Scenes.png()))
                .withFinish(finish);
        assertEquals(
                finish,
                passed(Scenes.tetrahedron().uvs(new float[8]), material)
                        .material(0)
                        .finish());
    }

    @Test
    void creditsComeBackAndGoIntoAGltf() throws Exception {
        String credits =
                "<metadata name=\"Designer\">Ann &#38; Bob</metadata>\n<metadata name=\"Copyright\">CC-BY</metadata>\n";
        List<ModelNode> roots = read(put(
                        "a.3mf",
                        zip("3D/3dmodel.model", Samples.THREE_MF.replace("<resources>", credits + "<resources>"))))
                .roots();
        assertMentions(List.of(modelOf(save("b.3mf", roots))), credits);
        assertMentions(
                List.of(Files.readString(save("b.gltf", roots))),
                "\"copyright\" : \"CC-BY\"",
                "\"Designer\" : \"Ann & Bob\"");
        assertMentions(
                ModelFiles.write(roots, folder.resolve("b.stl"), Progress.NONE), "copyright notices", "designers");
    }

    @Test
    void instancesShareAnObjectAndKeepTheirNames() throws Exception {
        Mesh mesh = Scenes.tetrahedron().build();
        List<ModelNode> scene = List.of(
                new ModelNode(
                        Attributes.group("<Pair> & \"co\"\n\u00e9\ud83d\ude00", Transform.at(Vec3.Z)),
                        List.of(
                                Scenes.object("Left", Transform.IDENTITY, mesh),
                                Scenes.object("Right", Transform.at(Vec3.X), mesh))),
                Scenes.object("Spare", Transform.at(Vec3.Y), mesh));
        Path file = save("a.3mf", scene);
        List<ModelNode> back = read(file).roots();
        assertEquals(1, count(modelOf(file), "<mesh>"));
        assertEquals(Scenes.names(scene), Scenes.names(back));
        assertSame(
                back.get(1).attributes().mesh(),
                back.get(0).children().get(1).attributes().mesh());
        Scenes.assertBounds(Scenes.bounds(scene), back, 1e-9);
    }

    @Test
    void shearIsBakedAndAParentKeepsItsMesh() throws Exception {
        Mesh mesh = Scenes.tetrahedron().build();
        ModelNode turned = Scenes.object(
                "Turned",
                new Transform(Vec3.X, Quat.about(Vec3.Z, 0.7), Vec3.ONE),
                mesh,
                Scenes.single("Leaf").get(0));
        List<ModelNode> scene =
                List.of(Scenes.object("Stretched", Transform.at(Vec3.Y).withScale(new Vec3(3, 1, 1)), mesh, turned));
        List<ModelNode> back = read(save("a.3mf", scene)).roots();
        assertEquals(Scenes.names(scene), Scenes.names(back));
        Scenes.assertBounds(Scenes.bounds(scene), back, 1e-6);
        for (WorldMesh object : WorldMesh.of(FlatNode.all(back))) {
            assertEquals(0, Transform.of(object.worldFromModel()).shear().length(), 1e-12);
        }
    }

    @Test
    void charactersThatXmlForbidsAreLeftOutWithAWarning() throws Exception {
        Path file = folder.resolve("a.3mf");
        assertMentions(ModelFiles.write(Scenes.single("a\0\udc00b"), file, Progress.NONE), "XML forbids");
        assertEquals("ab", first(file).name());
    }

    @Test
    void materialsKeepTheirNamesAndColours() throws Exception {
        Material red = new Material("Red & raw", Rgba.rgb(0xC01020), null, false);
        Material glass = new Material("Glass", Rgba.argb(0x800000FF), null, false);
        Attributes back = passed(Scenes.tetrahedron().slots(new int[] {0, 1, 1, 1}), red, glass);
        assertEquals(List.of(red, glass), back.materials());
        assertArrayEquals(new int[] {0, 1, 1, 1}, back.mesh().slots());
    }

    @Test
    void vertexColoursAreTintedByTheMaterial() throws Exception {
        Attributes back = passed(
                Scenes.tetrahedron().colors(new int[] {0xFF102030, 0xFFFF0000, 0xFF00FF00, 0xFF0000FF}),
                Material.of(Rgba.rgb(0xFFFF00)));
        assertArrayEquals(
                new int[] {0xFF102000, 0xFF00FF00, 0xFFFF0000, 0xFF000000},
                back.mesh().colors());
    }

    @Test
    void aTextureKeepsItsImageAndCoordinates() throws Exception {
        Attributes back = passed(
                Scenes.tetrahedron().uvs(new float[] {0.5f, 0.25f, 1, 0, 0, 1, 1, 1}),
                Material.of(Rgba.WHITE).withTexture(new Texture("red.png", Scenes.png())));
        assertArrayEquals(Scenes.png(), back.material(0).texture().encoded());
        assertArrayEquals(
                new float[] {0.5f, 0.25f, 0, 1, 1, 0}, Arrays.copyOf(back.mesh().uvs(), 6));
    }
}
