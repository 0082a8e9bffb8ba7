package org.sightline.io.gltf;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sightline.io.assimp.AssimpReader;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;
import org.sightline.io.text.Json;
import org.sightline.io.text.JsonText;
import org.sightline.mesh.Mesh;
import org.sightline.scene.ModelNode;

/**
 * Unpacks Draco primitives. They are copied into a bare GLB, one to a node, and only that goes to Assimp: nodes,
 * materials and linked files stay under our own reader's rules.
 */
final class DracoDecoder {
    static final String EXTENSION = "KHR_draco_mesh_compression";

    private record Packed(
            int view, Map<String, Integer> streams, Map<String, Integer> attributes, int indices, int uvSet) {}

    private final GltfFile file;
    private final GlbBuffer buffer = new GlbBuffer();
    private final List<Packed> primitives = new ArrayList<>();
    private final List<Json> sources = new ArrayList<>();

    DracoDecoder(GltfFile file) {
        this.file = file;
    }

    /** Whether a primitive is compressed and has no plain copy to fall back on. */
    boolean isNeededFor(Json primitive) throws FormatException {
        return primitive.get("extensions").has(EXTENSION)
                && !file.follow(primitive.get("attributes").get("POSITION"), "accessors")
                        .has("bufferView");
    }

    void add(Json primitive, int uvSet, int triangles, Job job) throws IOException {
        Json draco = primitive.get("extensions").get(EXTENSION);
        Map<String, Integer> streams = new LinkedHashMap<>();
        Map<String, Integer> attributes = new LinkedHashMap<>();
        job.spend(
                Limit.VERTICES,
                file.follow(primitive.get("attributes").get("POSITION"), "accessors")
                        .get("count")
                        .count());
        for (String name : List.of("POSITION", "NORMAL", "COLOR_0", "TEXCOORD_" + uvSet)) {
            if (draco.get("attributes").has(name)) {
                Json accessor = file.follow(primitive.get("attributes").get(name), "accessors");
                String plainName = name.startsWith("TEXCOORD") ? "TEXCOORD_0" : name;
                streams.put(plainName, draco.get("attributes").get(name).count());
                // Assimp understands whole numbers only in colours; for the rest, the decoder converts to floats.
                int componentType =
                        name.equals("COLOR_0") ? accessor.get("componentType").count() : Gl.FLOAT;
                attributes.put(
                        plainName,
                        buffer.addEmptyAccessor(
                                componentType,
                                accessor.get("type").text(),
                                accessor.get("count").count()));
            }
        }
        if (primitive.has("targets")
                || streams.size() < draco.get("attributes").keys().size()) {
            job.leftOut("the tangents, skins, morph targets and second texture coordinates of Draco meshes");
        }
        int view = buffer.addBytes(file.copyOfView(draco.get("bufferView")));
        primitives.add(new Packed(
                view, streams, attributes, buffer.addEmptyAccessor(Gl.UNSIGNED_INT, "SCALAR", 3 * triangles), uvSet));
        sources.add(primitive);
    }

    /** The meshes of the primitives, in the order in which they were added. */
    List<Mesh> decode(Job job) throws IOException {
        if (primitives.isEmpty()) {
            return List.of();
        }
        ByteArrayOutputStream glb = new ByteArrayOutputStream();
        GlbContainer.write(this::describe, buffer, glb, new Job(job.file(), fraction -> job.progress(0)));
        List<ModelNode> nodes;
        try {
            nodes = AssimpReader.readGlb(glb.toByteArray(), job);
        } catch (FormatException e) {
            throw new FormatException("the Draco data", FormatException.reasonFor(e));
        }
        List<Mesh> meshes = new ArrayList<>();
        for (int i = 0; i < sources.size(); i++) {
            Mesh mesh = i < nodes.size() ? nodes.get(i).attributes().mesh() : null;
            if (mesh == null) {
                throw sources.get(i).fault("the Draco data holds no triangles");
            }
            Json attributes = sources.get(i).get("attributes");
            normalize(mesh.positions(), attributes.get("POSITION"));
            normalize(mesh.uvs(), attributes.get("TEXCOORD_" + primitives.get(i).uvSet));
            makeOpaqueUnlessItHasAlpha(mesh.colors(), attributes.get("COLOR_0"));
            meshes.add(mesh);
        }
        return meshes;
    }

    /** The decoder scales whole numbers to 1 only if the encoder marked them so in the stream, and not all do. */
    private void normalize(float @Nullable [] values, Json index) throws FormatException {
        if (values == null || IntStream.range(0, values.length).allMatch(i -> Math.abs(values[i]) < 2)) {
            return;
        }
        double fullScale = Accessor.fullScale(file.follow(index, "accessors"));
        for (int i = 0; fullScale != 0 && i < values.length; i++) {
            values[i] = (float) Math.max(values[i] / fullScale, -1);
        }
    }

    private void makeOpaqueUnlessItHasAlpha(int @Nullable [] colors, Json index) throws FormatException {
        if (colors != null && file.follow(index, "accessors").get("type").text().equals("VEC3")) {
            Arrays.setAll(colors, vertex -> colors[vertex] | 0xFF000000);
        }
    }

    private void describe(JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("asset");
        json.writeStringField("version", "2.0");
        json.writeEndObject();
        for (String list : List.of("extensionsUsed", "extensionsRequired")) {
            json.writeFieldName(list);
            json.writeArray(new String[] {EXTENSION}, 0, 1);
        }
        int[] all = IntStream.range(0, primitives.size()).toArray();
        json.writeNumberField("scene", 0);
        JsonText.writeObjects(json, "scenes", List.of(all), nodes -> {
            json.writeFieldName("nodes");
            json.writeArray(nodes, 0, nodes.length);
        });
        JsonText.writeObjects(
                json, "nodes", Arrays.stream(all).boxed().toList(), mesh -> json.writeNumberField("mesh", mesh));
        JsonText.writeObjects(
                json,
                "meshes",
                primitives,
                mesh -> JsonText.writeObjects(
                        json, "primitives", List.of(mesh), primitive -> describe(json, primitive)));
    }

    private static void describe(JsonGenerator json, Packed primitive) throws IOException {
        JsonText.writeCounts(json, "attributes", primitive.attributes);
        json.writeNumberField("indices", primitive.indices);
        json.writeObjectFieldStart("extensions");
        json.writeObjectFieldStart(EXTENSION);
        json.writeNumberField("bufferView", primitive.view);
        JsonText.writeCounts(json, "attributes", primitive.streams);
        json.writeEndObject();
        json.writeEndObject();
    }
}
