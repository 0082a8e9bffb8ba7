package org.sightline.io.gltf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sightline.io.InFolder;
import org.sightline.io.LoadedModel;
import org.sightline.io.Scenes;
import org.sightline.io.common.Job;
import org.sightline.io.gltf.write.GltfWriter;
import org.sightline.scene.ModelNode;

/** Whatever a glTF says is either in its export or named in a warning. */
class LeftoversTest extends InFolder {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String XMP = "KHR_xmp_json_ld";

    private ObjectNode model() throws Exception {
        put("a.png", Scenes.png());
        ObjectNode model = (ObjectNode) JSON.readTree(RichGltf.text("Ann"));
        set(model, "", "images", "[{'uri': 'a.png'}]");
        set(model, "", "samplers", "[{'wrapS': 33071}]");
        set(model, "", "textures", "[{'source': 0, 'sampler': 0}]");
        set(model, "/materials/1", "emissiveTexture", "{'index': 0}");
        return model;
    }

    private static void set(ObjectNode model, String pointer, String name, String value) throws Exception {
        model.withObject(pointer).set(name, JSON.readTree(value.replace('\'', '"')));
    }

    private LoadedModel open(JsonNode model) throws Exception {
        return read(put("in.gltf", model.toString()));
    }

    private JsonNode exported(LoadedModel model) throws Exception {
        return JSON.readTree(
                save("out.gltf", read(save("a.sightline", model.roots())).roots())
                        .toFile());
    }

    /** All but those whose members are names of the author's choice. */
    private static List<String> objectsIn(JsonNode value, String pointer) {
        List<String> pointers = new ArrayList<>();
        if (value.isObject() && !pointer.matches(".*/(attributes|targets/\\d+|extras|extensions)")) {
            pointers.add(pointer);
        }
        value.properties()
                .forEach(member -> pointers.addAll(objectsIn(member.getValue(), pointer + "/" + member.getKey())));
        for (int i = 0; value.isArray() && i < value.size(); i++) {
            pointers.addAll(objectsIn(value.get(i), pointer + "/" + i));
        }
        return pointers;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            extras     | {'a': 'marker'}               | extras
            extensions | {'ACME_x': {'a': 'marker'}}   | ACME_x
            remark     | 'marker'                      | remark
            """)
    void aMemberOfAnyObjectIsKeptOrNamed(String name, String value, String warning) throws Exception {
        assertEquals(List.of(), open(model()).warnings());
        for (String pointer : objectsIn(model(), "")) {
            ObjectNode model = model();
            ObjectNode owner = model.withObject(pointer);
            JsonNode added = JSON.readTree(value.replace('\'', '"'));
            if (owner.get(name) instanceof ObjectNode present) {
                present.setAll((ObjectNode) added);
            } else {
                owner.set(name, added);
            }
            LoadedModel loaded = open(model);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            GltfWriter.writeText(loaded.roots(), out, Job.silent(folder));
            assertNotEquals(
                    out.toString(StandardCharsets.UTF_8).contains("marker"),
                    loaded.warnings().toString().contains('"' + warning + '"'),
                    pointer + " " + loaded.warnings());
        }
    }

    @Test
    void extrasStayOnChannelsSamplersTexturesAndImages() throws Exception {
        List<String> owners = List.of(
                "/animations/0/channels/0", "/animations/0/samplers/0", "/textures/0", "/samplers/0", "/images/0");
        ObjectNode model = model();
        for (String owner : owners) {
            set(model, owner, "extras", "{'of': '" + owner + "'}");
        }
        set(model, "/accessors/0", "extras", "{}");
        LoadedModel loaded = open(model);
        assertEquals(List.of(), loaded.warnings());
        JsonNode out = exported(loaded);
        owners.forEach(owner -> assertEquals(owner, out.at(owner + "/extras/of").asText()));
    }

    @Test
    void aLinkedImageKeepsItsNameAndAnExtensionStaysRequired() throws Exception {
        ObjectNode model = model();
        set(model, "/images/0", "name", "'Glow'");
        set(model, "", "extensionsRequired", "['KHR_materials_clearcoat', 'KHR_mesh_quantization']");
        JsonNode out = exported(open(model));
        assertEquals("Glow", out.at("/images/0/name").asText());
        assertEquals(
                "[\"KHR_materials_clearcoat\"]", out.get("extensionsRequired").toString());
    }

    @Test
    void theNameOfATargetsAccessorIsNamedAsLeftOut() throws Exception {
        ObjectNode model = model();
        set(model, "/accessors/1", "name", "'Smile'");
        assertMentions(open(model).warnings(), "the names of morph targets");
    }

    @Test
    void whatNothingUsesIsNamedInOneWarning() throws Exception {
        ObjectNode model = model();
        for (String list : List.of(
                "/cameras", "/extensions/KHR_lights_punctual/lights", "/skins", "/textures", "/images", "/samplers")) {
            model.withArray(list).add(model.at(list + "/0"));
        }
        set(model, "/extensions", XMP, "{'packets': [{}]}");
        model.withArray("/animations").addObject();
        assertEquals(
                List.of("In in.gltf, animations without channels, unused cameras, unused lights, unused skins, unused"
                        + " textures, unused images, unused samplers and unused XMP packets were left out."),
                open(model).warnings());
    }

    @Test
    void aMeshInAFileWithoutNodesKeepsItsOwnData() throws Exception {
        ObjectNode model = model().without(List.of("nodes", "scenes", "scene", "skins", "animations"));
        set(model, "/meshes/0", "extras", "{'part': 7}");
        JsonNode mesh = exported(open(model)).at("/meshes/0");
        assertEquals(7, mesh.at("/extras/part").asInt());
        assertEquals("[0.5]", mesh.get("weights").toString());
        assertEquals(1, mesh.at("/primitives/0/targets").size());
    }

    private List<String> warningsOfMerging(String... makers) throws Exception {
        List<ModelNode> roots = new ArrayList<>();
        for (String maker : makers) {
            ObjectNode model = model();
            set(model, "/extensions", XMP, "{'packets': [{'dc:creator': '" + maker + "'}, {}]}");
            set(model, "/scenes/0", "name", "'" + maker + "'");
            set(model, "/scenes/0/extensions", XMP, "{'packet': 0}");
            set(model, "/asset/extensions", XMP, "{'packet': 0}");
            set(model, "/nodes/0/extensions", XMP, "{'packet': 1}");
            set(model, "/extensions/KHR_materials_variants/variants/0", "extras", "'" + maker + "'");
            roots.addAll(open(model).roots());
        }
        Job job = Job.silent(folder);
        GltfWriter.write(roots, OutputStream.nullOutputStream(), job);
        return job.clauses();
    }

    @Test
    void aMergeNamesWhatOneFileHasNoRoomFor() throws Exception {
        assertEquals(List.of(), warningsOfMerging("Ann", "Ann"));
        List<String> warnings = warningsOfMerging("Ann", "Bob");
        assertEquals(1, warnings.size());
        assertMentions(
                warnings,
                "the names of later files' default scenes",
                "the XMP packets of later files' default scenes",
                "objects that have their own",
                "the extras of variants");
    }
}
