package org.sightline.io.gltf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sightline.io.InFolder;
import org.sightline.math.Vec3;
import org.sightline.scene.Attributes;
import org.sightline.scene.ModelNode;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;
import org.sightline.scene.Transform;
import org.sightline.workspace.Editor;

/** Further scenes, animation pointers and XMP refer to things by number, and must still find them after edits. */
class ScenesAndPointersTest extends InFolder {
    private static final String XMP = "/extensions/KHR_xmp_json_ld";
    private final Editor editor = new Editor();

    private List<ModelNode> model(String maker) throws Exception {
        String pointers = Stream.of(
                        "/materials/1/emissiveFactor",
                        "/extensions/KHR_lights_punctual/lights/0/color",
                        "/materials/0/normalTexture/scale",
                        "/nodes/4/scale")
                .map(pointer ->
                        "{'sampler': 0, 'target': {'path': 'pointer', 'extensions': {'KHR_animation_pointer': {'pointer': '"
                                + pointer + "'}}}}, ")
                .collect(Collectors.joining());
        String text = RichGltf.text(maker)
                .replace('"', '\'')
                .replace("'nodes': [0, 4, 5]}", "'nodes': [0, 4]}, {'name': 'Backstage', 'nodes': [4, 5]}")
                .replace("'channels': [", "'channels': [" + pointers)
                .replace("'version': '2.0',", "'version': '2.0', 'extensions': {'KHR_xmp_json_ld': {'packet': 1}},")
                .replace("'name': 'Figure',", "'name': 'Figure', 'extensions': {'KHR_xmp_json_ld': {'packet': 0}},")
                .replace(
                        "'KHR_materials_variants': {'variants'",
                        "'KHR_xmp_json_ld': {'packets': [{'dc:title': null}, {'dc:creator': '" + maker
                                + "'}]}, 'KHR_materials_variants': {'variants'");
        return read(put(maker + ".gltf", text.replace('\'', '"'))).roots();
    }

    @BeforeEach
    void open() throws Exception {
        editor.load(model("Ann"));
    }

    private JsonNode exported() throws Exception {
        return new ObjectMapper()
                .readTree(save(
                                "out.gltf",
                                read(save("saved.sightline", editor.document().snapshot()))
                                        .roots())
                        .toFile());
    }

    private SceneObject named(String name) {
        return editor.document().find(name).orElseThrow();
    }

    private static List<String> namesIn(JsonNode out, int scene) {
        return out.at("/scenes/" + scene + "/nodes")
                .valueStream()
                .map(node -> out.at("/nodes/" + node + "/name").asText())
                .toList();
    }

    private static String packetOf(JsonNode out, String owner) {
        return out.at(XMP + "/packets/" + out.at(owner + XMP + "/packet")).toString();
    }

    @Test
    void allComesBack() throws Exception {
        assertTrue(named("Lamp").attributes().hidden());
        JsonNode out = exported();
        assertEquals(List.of("Figure", ""), namesIn(out, 0));
        assertEquals(List.of("", "Lamp"), namesIn(out, 1));
        assertEquals("Backstage", out.at("/scenes/1/name").asText());
        assertEquals(
                List.of("/materials/1/emissiveFactor", "/extensions/KHR_lights_punctual/lights/0/color"),
                out.findValuesAsText("pointer"));
        assertEquals(
                "{\"node\":4,\"path\":\"scale\"}",
                out.at("/animations/0/channels/1/target").toString());
        assertEquals("{\"dc:creator\":\"Ann\"}", packetOf(out, "/asset"));
        assertEquals("{\"dc:title\":null}", packetOf(out, "/nodes/0"));
    }

    @Test
    void anObjectOfAnotherSceneLeavesItsGroupUntilItIsShown() throws Exception {
        editor.load(List.of(new ModelNode(Attributes.group("All", Transform.at(Vec3.X)), model("Ann"))));
        JsonNode out = exported();
        assertEquals(List.of("All"), namesIn(out, 0));
        assertEquals(List.of("All", "Lamp"), namesIn(out, 1));
        assertEquals("[1.0,0.0,0.0]", out.at("/nodes/6/translation").toString());
        editor.objects().change("Show", List.of(named("Lamp")), lamp -> lamp.withHidden(false));
        assertEquals(3, exported().at("/nodes/0/children").size());
    }

    @Test
    void pointersAndPacketsFollowAMergeAndADeletion() throws Exception {
        editor.objects().add("Import", model("Bob"));
        editor.document().select(Selection.of(List.of(named("Lamp"))));
        editor.objects().delete();
        JsonNode out = exported();
        assertEquals(
                List.of(
                        "/materials/1/emissiveFactor",
                        "/materials/3/emissiveFactor",
                        "/extensions/KHR_lights_punctual/lights/0/color"),
                out.findValuesAsText("pointer"));
        assertEquals("{\"dc:creator\":\"Ann\"}", packetOf(out, "/asset"));
        assertEquals("{\"dc:creator\":\"Bob\"}", packetOf(out, "/nodes/9"));
    }
}
