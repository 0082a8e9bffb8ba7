package org.sightline.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Attributes;
import org.sightline.scene.Finish;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Rgba;
import org.sightline.scene.Transform;

class LossesTest extends InFolder {
    private static final float[] CORNERS = {0, 0, 0, 5, 5, 5};
    private static final ModelNode POINTS =
            Scenes.object("Points", Transform.IDENTITY, Mesh.ofPoints(CORNERS).build());
    private static final ModelNode LINES = Scenes.object(
            "Lines", Transform.IDENTITY, Mesh.ofLines(CORNERS, new int[] {0, 1}).build());
    private static final Attributes METAL = Scenes.single("Metal")
            .get(0)
            .attributes()
            .withMaterials(List.of(Material.DEFAULT.withFinish(Finish.PLAIN.withMetalness(1))));

    private List<String> warningsOf(String name, ModelNode... roots) throws ModelFileException {
        return ModelFiles.write(List.of(roots), folder.resolve(name), Progress.NONE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.stl", "a.3mf"})
    void allThatAFormatLacksIsNamedInOneWarning(String name) throws Exception {
        assertEquals(
                List.of("In " + name + ", hidden objects, points, lines, and metalness and roughness were left out."),
                warningsOf(name, POINTS, LINES, new ModelNode(METAL), new ModelNode(METAL.withHidden(true))));
    }

    @Test
    void pointsAndLinesDoNotBecomeTrianglesOfAPrint() throws Exception {
        assertEquals(
                List.of("Metal"),
                Scenes.names(read(save("a.3mf", List.of(POINTS, LINES, new ModelNode(METAL))))
                        .roots()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.obj", "a.glb", "a.sightline"})
    void whatAFormatHoldsIsNotWarnedOf(String name) throws Exception {
        assertEquals(List.of(), warningsOf(name, new ModelNode(METAL)));
    }

    @Test
    void anStlNamesColoursAndTexturesEachForItself() throws Exception {
        Material wood = Material.DEFAULT.withTexture(ModelFiles.readTexture(put("wood.png", Scenes.png())));
        assertMentions(
                warningsOf("a.stl", new ModelNode(METAL.withMaterials(List.of(wood)))),
                "colours and textures were left out");
        assertEquals(
                List.of("In a.stl, colours were left out."),
                warningsOf(
                        "a.stl",
                        new ModelNode(METAL.withMaterials(List.of(Material.DEFAULT.withColor(Rgba.rgb(0xFF0000)))))));
    }

    @Test
    void whatOnlyHiddenObjectsHaveIsNotListed() throws Exception {
        assertEquals(
                List.of("In a.ply, hidden objects were left out."),
                warningsOf("a.ply", new ModelNode(METAL.withHidden(true))));
    }
}
