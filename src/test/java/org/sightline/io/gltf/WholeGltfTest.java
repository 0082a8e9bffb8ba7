package org.sightline.io.gltf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sightline.camera.Camera;
import org.sightline.camera.Lens;
import org.sightline.command.Commands;
import org.sightline.edit.Placements;
import org.sightline.io.InFolder;
import org.sightline.io.common.FormatException;
import org.sightline.io.geometry.FlatNode;
import org.sightline.io.geometry.WorldMesh;
import org.sightline.math.Mat4;
import org.sightline.math.Quat;
import org.sightline.math.Vec3;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.topology.PartKind;
import org.sightline.scene.Finish;
import org.sightline.scene.ModelNode;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;
import org.sightline.scene.Transform;
import org.sightline.testing.Meshes;
import org.sightline.tool.Toolbox;
import org.sightline.tool.arrange.Nudge;
import org.sightline.tool.arrange.Origins;
import org.sightline.tool.input.Pointer;
import org.sightline.tool.input.ViewController;
import org.sightline.tool.transform.SelectionMover;
import org.sightline.workspace.Editor;

/** A glTF goes through the editor, a saved scene and an export, and comes back whole and standing as it was drawn. */
class WholeGltfTest extends InFolder {
    private final Editor editor = new Editor();
    private final List<String> said = new ArrayList<>();

    @BeforeEach
    void open() throws Exception {
        editor.load(read(put("rich.gltf", RichGltf.text("A. Maker"))).roots());
        editor.addMessageListener(said::add);
    }

    private static List<Vec3> points(List<ModelNode> roots) throws FormatException {
        return WorldMesh.of(FlatNode.all(roots)).stream()
                .flatMap(mesh -> IntStream.of(mesh.mesh().indices()).mapToObj(mesh::point))
                .toList();
    }

    /** Also checks that the export, posed anew by its own joints and weights, stands where the scene does. */
    private JsonNode exported() throws Exception {
        Path file = save(
                "out.gltf",
                read(save("saved.sightline", editor.document().snapshot())).roots());
        List<Vec3> drawn = points(editor.document().snapshot());
        List<Vec3> again = points(read(file).roots());
        assertEquals(drawn.size(), again.size());
        drawn.forEach(point -> assertTrue(
                again.stream().anyMatch(other -> other.distanceTo(point) < 1e-5), point + " is not among " + again));
        return new ObjectMapper().readTree(file.toFile());
    }

    private void select(String name) {
        editor.document()
                .select(Selection.of(List.of(editor.document().find(name).orElseThrow())));
    }

    private void move(String name, Mat4 change) {
        select(name);
        editor.history()
                .perform("Move", () -> Placements.move(editor.selection().topmost(), change));
    }

    @Test
    void theMeshStandsAsItsJointsAndWeightsPoseIt() throws Exception {
        List<Vec3> expected = List.of(new Vec3(0, 1, 0), new Vec3(2, 1, 0), new Vec3(0, 2.5, 0.75));
        List<Vec3> drawn = points(editor.document().snapshot());
        IntStream.range(0, 3).forEach(i -> assertEquals(0, expected.get(i).distanceTo(drawn.get(i)), 1e-6));
    }

    @Test
    void everythingComesBack() throws Exception {
        JsonNode out = exported();
        assertEquals("A. Maker", out.at("/asset/copyright").asText());
        assertEquals("Stage", out.at("/scenes/0/name").asText());
        assertEquals(
                "{\"serial\":9007199254740993,\"owner\":null}",
                out.at("/nodes/0/extras").toString());
        assertEquals(
                List.of("Figure", "Body", "Bone", "Bone", "", "Lamp"),
                IntStream.range(0, 6)
                        .mapToObj(i -> out.at("/nodes/" + i + "/name").asText())
                        .toList());
        assertEquals("[2,3]", out.at("/skins/0/joints").toString());
        assertEquals("[0.5]", out.at("/meshes/0/weights").toString());
        assertEquals(5, out.at("/meshes/0/primitives/0/attributes").size());
        assertEquals(
                0.75,
                out.at("/materials/0/extensions/KHR_materials_clearcoat/clearcoatFactor")
                        .asDouble());
        assertEquals("Dark", out.at("/materials/1/name").asText());
        assertEquals(
                "Night",
                out.at("/extensions/KHR_materials_variants/variants/0/name").asText());
        assertEquals(
                7, out.at("/extensions/KHR_lights_punctual/lights/0/intensity").asInt());
        assertEquals(0.5, out.at("/cameras/0/perspective/yfov").asDouble());
        assertEquals(2, out.at("/animations/0/channels/0/target/node").asInt());
    }

    @Test
    void anEditedMaterialKeepsTheRest() throws Exception {
        select("Body");
        editor.objects()
                .change(
                        "Paint",
                        editor.selection().objects(),
                        body -> body.withMaterials(List.of(body.material(0)
                                .withFinish(body.material(0).finish().withMetalness(0.5)))));
        JsonNode material = exported().at("/materials/0");
        assertEquals(
                "{\"metallicFactor\":0.5,\"roughnessFactor\":0.25}",
                material.get("pbrMetallicRoughness").toString());
        assertTrue(material.has("extensions"));
    }

    @Test
    void aFigureMovedShearedAndCopiedWholeKeepsItsOwnSkeleton() throws Exception {
        select("Figure");
        editor.objects().duplicate(false);
        move(
                "Figure 2",
                Mat4.translation(Vec3.X.times(5))
                        .times(Mat4.scale(new Vec3(2, 1, 1)))
                        .times(Mat4.rotation(Quat.about(Vec3.Z, 0.5))));
        JsonNode out = exported();
        assertEquals(2, out.get("skins").size());
        assertNotEquals(out.at("/skins/0/joints"), out.at("/skins/1/joints"));
        assertEquals(2, out.at("/animations/0/channels").size());
        assertEquals(List.of(), said);
    }

    @Test
    void aMovedAnimatedObjectGetsAParentThatCarriesItsAnimation() throws Exception {
        move("Bone", Mat4.translation(Vec3.X.times(3)));
        JsonNode out = exported();
        assertEquals("[0.0,1.0,0.0]", out.at("/nodes/2/translation").toString());
        assertEquals(
                "{\"children\":[2],\"translation\":[3.0,0.0,0.0]}",
                out.at("/nodes/6").toString());
        assertMentions(said, "moved apart");
    }

    @Test
    void withoutAJointTheMeshGoesOutAsItStands() throws Exception {
        select("Bone 2");
        editor.objects().delete();
        assertMentions(said, "lost a joint");
        JsonNode out = exported();
        assertFalse(
                out.has("skins") || out.at("/meshes/0/primitives/0/attributes").has("JOINTS_0"));
        assertEquals(1, out.at("/meshes/0/primitives/0/targets").size());
    }

    @Test
    void draggedSubdividedAndRecentredVerticesStayWhereTheyAreDrawn() throws Exception {
        select("Body");
        Origins.toCenter(editor);
        editor.setPartKind(PartKind.FACE);
        editor.selector().all();
        editor.meshes().subdivide();
        editor.history().perform("Drag", () -> new SelectionMover(editor).shifted(new Vec3(0.3, 0.2, 0.1)));
        assertEquals(1, exported().get("skins").size());
    }

    @Test
    void ungroupingSaysWhatGoesWithTheGroup() {
        select("Figure");
        Toolbox toolbox = new Toolbox(editor);
        new Commands(toolbox, toolbox.newController()::rig).get("Ungroup").run();
        assertMentions(said, "more than a group");
    }

    @Test
    void aClickOnAFigureTakesItsSkeletonAlong() throws Exception {
        ViewController view = new Toolbox(editor).newController();
        view.rig().resize(800, 600);
        view.rig().set(Camera.lookingAt(new Vec3(0, 1, 8), Vec3.Y));
        Pointer onBody =
                new Pointer(view.camera().pixelOf(new Vec3(0.6, 1.4, 0.2)).orElseThrow(), false, false, false);
        view.pressed(onBody, Pointer.Button.PRIMARY);
        view.released(onBody, Pointer.Button.PRIMARY);
        assertEquals(
                List.of("Bone", "Body"),
                editor.selection().objects().stream().map(SceneObject::name).toList());
        Nudge.RIGHT.apply(editor, view.camera(), 1);
        assertEquals(List.of(), said);
        assertEquals(1, exported().get("skins").size());
    }

    @Test
    void twoFilesMerge() throws Exception {
        editor.objects()
                .add(
                        "Import",
                        read(put("other.gltf", RichGltf.text("B. Maker").replace("Jump", "Hop")))
                                .roots());
        JsonNode out = exported();
        assertEquals("A. Maker\nB. Maker", out.at("/asset/copyright").asText());
        assertEquals(2, out.get("animations").size());
        assertEquals(2, out.get("skins").size());
        assertEquals(1, out.at("/extensions/KHR_materials_variants/variants").size());
    }

    @Test
    void theSavedFixtureOfVersion2OpensWhole() throws Exception {
        String fromSource = Files.readString(
                save("a.gltf", read(folder.resolve("rich.gltf")).roots()));
        List<ModelNode> saved =
                read(put("a.sightline", resource("version-2.sightline"))).roots();
        assertEquals(fromSource, Files.readString(save("b.gltf", saved.subList(0, 3))));
        assertEquals(
                List.of(ElementKind.LINES, ElementKind.POINTS),
                saved.stream()
                        .skip(3)
                        .map(node -> node.attributes().mesh().elementKind())
                        .toList());
        Finish finish = saved.get(3).attributes().material(0).finish();
        assertEquals(new Finish.Sampler(Finish.Wrap.CLAMP, Finish.Wrap.MIRROR, true), finish.sampler());
        assertEquals(Set.of(Finish.MapKind.values()), finish.maps().keySet());
    }

    @Test
    void linesAndPointsComeBack() throws Exception {
        float[] positions = {0, 0, 0, 1, 0, 0, 1, 1, 0};
        List<ModelNode> again = read(save(
                        "a.glb",
                        List.of(
                                Meshes.node(
                                        "Wire",
                                        Mesh.ofLines(positions, new int[] {0, 1, 1, 2})
                                                .build(),
                                        Transform.IDENTITY),
                                Meshes.node("Dots", Mesh.ofPoints(positions).build(), Transform.IDENTITY))))
                .roots();
        assertEquals(2, again.get(0).attributes().mesh().count(ElementKind.LINES));
        assertEquals(3, again.get(1).attributes().mesh().count(ElementKind.POINTS));
    }

    @Test
    void aCameraIsClickedAndLookedThrough() {
        Toolbox toolbox = new Toolbox(editor);
        ViewController view = toolbox.newController();
        view.rig().resize(800, 600);
        view.rig().set(Camera.lookingAt(new Vec3(20, 5, 20), new Vec3(0, 0, 5)));
        Pointer onMark = new Pointer(view.camera().pixelOf(new Vec3(0, 0, 9)).orElseThrow(), false, false, false);
        view.pressed(onMark, Pointer.Button.PRIMARY);
        view.released(onMark, Pointer.Button.PRIMARY);
        assertEquals("Camera", editor.selection().active().name());
        new Commands(toolbox, view::rig).get("Look through the camera").run();
        assertEquals(new Vec3(0, 0, 9), view.camera().eye());
        assertEquals(new Lens.Perspective(Math.toDegrees(0.5)), view.camera().lens());
    }
}
