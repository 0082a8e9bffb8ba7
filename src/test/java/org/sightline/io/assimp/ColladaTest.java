package org.sightline.io.assimp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sightline.io.InFolder;
import org.sightline.io.LoadedModel;
import org.sightline.io.Scenes;
import org.sightline.math.Box3;
import org.sightline.math.Vec3;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Attributes;
import org.sightline.scene.Finish;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Rgba;

/** Each test changes a file whose board is 100 by 200 cm, with Z up. */
@Timeout(60)
class ColladaTest extends InFolder {
    /** Replaces each pattern by the text after it. */
    private Path post(String... changes) throws IOException {
        String text = new String(resource("post.dae"), StandardCharsets.UTF_8);
        for (int i = 0; i < changes.length; i += 2) {
            text = text.replaceFirst("(?s)" + changes[i], changes[i + 1]);
        }
        return put("post.dae", text);
    }

    private Path rigged(String controllers, String nodes) throws IOException {
        return post(
                "</library_geometries>",
                target("tall", "0 0 0 100 0 0 100 0 600 0 0 600") + target("deep", "0 900 0 0 0 0 0 0 0 0 0 0")
                        + "$0<library_controllers>" + controllers + "</library_controllers>",
                "<node id=\"post\".*</node>",
                nodes);
    }

    private static String source(String id, String array, int count, int stride, String type, String values) {
        return """
                <source id="%s"><%s id="%1$s-array" count="%d">%s</%2$s><technique_common>
                <accessor source="#%1$s-array" count="%d" stride="%d"><param type="%s"/></accessor>
                </technique_common></source>
                """.formatted(id, array, count * stride, values, count, stride, type);
    }

    private static String target(String id, String positions) {
        return "<geometry id='%s'><mesh>%s<vertices id='%1$s-v'><input semantic='POSITION' source='#%1$s-p'/></vertices></mesh></geometry>"
                .formatted(id, source(id + "-p", "float_array", 4, 3, "float", positions));
    }

    private static String morph(String method, String targets) {
        return "<controller id='morph'><morph source='#board' method='" + method + "'>"
                + source("targets", "IDREF_array", 2, 1, "IDREF", targets)
                + source("shares", "float_array", 2, 1, "float", "0.25 0")
                + "<targets><input semantic='MORPH_TARGET' source='#targets'/>"
                + "<input semantic='MORPH_WEIGHT' source='#shares'/></targets></morph></controller>";
    }

    /** The board is doubled in width as it is bound, with its top to a knee at a height of 100. */
    private static String skin(String base) {
        return "<controller id='skin'><skin source='#" + base + "'>"
                + "<bind_shape_matrix>2 0 0 0 0 1 0 0 0 0 1 0 0 0 0 1</bind_shape_matrix>"
                + source("joints", "Name_array", 2, 1, "name", "hip knee")
                + source(
                        "binds",
                        "float_array",
                        2,
                        16,
                        "float4x4",
                        "1 0 0 0 0 1 0 0 0 0 1 0 0 0 0 1 1 0 0 0 0 1 0 0 0 0 1 -100 0 0 0 1")
                + source("weights", "float_array", 1, 1, "float", "1")
                + """
                <joints><input semantic="JOINT" source="#joints"/><input semantic="INV_BIND_MATRIX" source="#binds"/></joints>
                <vertex_weights count="4"><input semantic="JOINT" source="#joints" offset="0"/>
                <input semantic="WEIGHT" source="#weights" offset="1"/><vcount>1 1 1 1</vcount><v>0 0 0 0 1 0 1 0</v>
                </vertex_weights></skin></controller>
                """;
    }

    /** A skeleton and then its figure, whose own scale must not count. The knee has neither name nor id. */
    private static String figure(String id, int x, int bend) {
        return """
                <node id="%s" sid="hip" name="Hip" type="JOINT"><translate>%d 0 0</translate>
                  <node sid="knee" type="JOINT"><translate>0 0 100</translate><rotate>1 0 0 %d</rotate></node></node>
                <node name="Figure"><scale>0.01 0.01 0.01</scale>
                  <instance_controller url="#skin"><skeleton>#%1$s</skeleton></instance_controller></node>
                """.formatted(id, x, bend);
    }

    private static String sampler(String image) {
        return """
                <newparam sid="%s-surface"><surface type="2D"><init_from>%1$s</init_from></surface></newparam>
                <newparam sid="%1$s-sampler"><sampler2D><source>%1$s-surface</source>
                <wrap_s>MIRROR</wrap_s><wrap_t>CLAMP</wrap_t><magfilter>NEAREST</magfilter></sampler2D></newparam>
                """.formatted(image);
    }

    @Test
    void eachFigureStandsAsItsOwnSkeletonPosesIt() throws Exception {
        List<ModelNode> roots = read(rigged(skin("board"), figure("left", 0, 90) + figure("right", 500, 0)))
                .roots();
        assertEquals(List.of("Hip", "Group", "Figure", "Hip", "Group", "Figure"), Scenes.names(roots));
        Scenes.assertBounds(new Box3(Vec3.ZERO, new Vec3(2, 1, 1)), roots.subList(0, 2), 1e-5);
        Scenes.assertBounds(new Box3(new Vec3(5, 0, 0), new Vec3(7, 2, 0)), roots.subList(2, 4), 1e-5);
    }

    @Test
    void aMorphComesBeforeTheSkinOverIt() throws Exception {
        LoadedModel model = read(rigged(morph("NORMALIZED", "tall deep") + skin("morph"), figure("left", 0, 90)));
        Scenes.assertBounds(new Box3(Vec3.ZERO, new Vec3(2, 1, 2)), model.roots(), 1e-5);
    }

    @ParameterizedTest
    @CsvSource({
        "NORMALIZED, controller, morph, 1, 3",
        "RELATIVE, controller, morph, 1.25, 3.5",
        "NORMALIZED, geometry, board, 1, 3"
    })
    void defaultMorphWeightsApply(String method, String kind, String id, double width, double height) throws Exception {
        LoadedModel model =
                read(rigged(morph(method, "tall deep"), "<node><instance_" + kind + " url='#" + id + "'/></node>"));
        Scenes.assertBounds(new Box3(Vec3.ZERO, new Vec3(width, height, 0)), model.roots(), 1e-5);
    }

    @Test
    void aMissingJointOrTargetLeavesTheRestShapeWithAWarning() throws Exception {
        LoadedModel model = read(rigged(
                morph("NORMALIZED", "gone deep") + skin("morph"), "<node><instance_controller url='#skin'/></node>"));
        Scenes.assertBounds(new Box3(Vec3.ZERO, new Vec3(1, 2, 0)), model.roots(), 1e-5);
        assertMentions(model.warnings(), "target \"gone\" is missing", "joint \"hip\"");
    }

    @Test
    void linesBesideTrianglesBecomeAChild() throws Exception {
        List<ModelNode> roots = read(post(
                        "</polylist>",
                        "$0<lines material='paint' count='2'><input semantic='VERTEX' source='#corners' offset='0'/>"
                                + "<p>0 2 2 1</p></lines>"))
                .roots();
        assertEquals(List.of("Post", "Sign", "Sign lines", "Post lines"), Scenes.names(roots));
        assertEquals(2, roots.get(0).attributes().mesh().count(ElementKind.TRIANGLES));
        Mesh lines = roots.get(0).children().get(1).attributes().mesh();
        assertEquals(ElementKind.LINES, lines.elementKind());
        assertArrayEquals(new int[] {0, 1, 1, 1, 2, 2}, lines.indices());
        assertArrayEquals(new float[] {0, 0, 0, 100, 0, 200, 100, 0, 0}, lines.positions());
    }

    @Test
    void theCopyrightAndAMaterialsMapsEmissionAndSamplerAreKept() throws Exception {
        put("wood.png", Scenes.png());
        put("holes.png", Scenes.png());
        Attributes object = first(post(
                "<asset>",
                "$0<contributor><copyright>CC-BY Ann</copyright></contributor>",
                "<library_effects>",
                "<library_images><image id='wood'><init_from>wood.png</init_from></image>"
                        + "<image id='holes'><init_from>holes.png</init_from></image></library_images>$0",
                "<profile_COMMON>",
                "$0" + sampler("wood") + sampler("holes"),
                "<diffuse>.*</diffuse>",
                "<emission><color>0 1 0 1</color></emission>"
                        + "<diffuse><texture texture='wood-sampler' texcoord='uv'/></diffuse>"
                        + "<transparent><texture texture='holes-sampler' texcoord='uv'/></transparent>"));
        assertEquals("CC-BY Ann", object.source().child("file").child("asset").text("copyright", ""));
        Material material = object.material(0);
        assertEquals("wood.png", material.texture().name());
        assertEquals(Set.of(Finish.MapKind.OPACITY), material.finish().maps().keySet());
        assertEquals("holes.png", material.finish().map(Finish.MapKind.OPACITY).name());
        assertEquals(Rgba.rgb(0x00FF00), material.finish().emission());
        assertEquals(
                new Finish.Sampler(Finish.Wrap.MIRROR, Finish.Wrap.CLAMP, true),
                material.finish().sampler());
    }

    @Test
    void everyContributorsCreditsGoIntoAnExport() throws Exception {
        LoadedModel model = read(post(
                "<asset>",
                "$0<contributor><author>Zoë</author><comments>Oak &amp; ash</comments><copyright>A</copyright></contributor>"
                        + "<contributor><author>Bob</author><copyright>B</copyright></contributor>"
                        + "<title>Post</title><keywords>wood</keywords>"));
        JsonNode asset = new ObjectMapper()
                .readTree(save("a.gltf", model.roots()).toFile())
                .get("asset");
        assertEquals("A\nB", asset.get("copyright").asText());
        assertEquals("Zoë\nBob", asset.at("/extras/Designer").asText());
        assertEquals("Oak & ash", asset.at("/extras/Description").asText());
        assertEquals("Post", asset.at("/extras/Title").asText());
        assertMentions(model.warnings(), "keywords");
    }

    @Test
    void constantShadingIsUnlit() throws Exception {
        Material material = first(post(
                        "<lambert>.*</lambert>", "<constant><emission><color>0 0 1 1</color></emission></constant>"))
                .material(0);
        assertTrue(material.finish().unlit());
        assertEquals(Rgba.rgb(0x0000FF), material.color());
    }

    @Test
    void aRefusalNamesTheTrueCause() throws Exception {
        assertRefused(put("page.dae", "<html>Not found</html>"), "not a COLLADA file");
        assertRefused(post("source=\"#points\"", "source=\"#dots\""), "refers to \"dots\"");
        assertRefused(post("<library_visual_scenes>.*</scene>", ""), "no scene");
    }
}
