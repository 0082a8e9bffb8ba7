package org.sightline.io.gltf;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.sightline.io.common.Job;
import org.sightline.io.text.Json;
import org.sightline.math.Quat;
import org.sightline.math.Vec3;
import org.sightline.scene.SourceData;
import org.sightline.scene.SourceKeys;
import org.sightline.scene.Transform;

/** What each node of a glTF carries along: its file's data, camera, light, skin, morph weights and animation channels. */
final class NodeSources {
    private final GltfFile file;
    private final Job job;
    private final SourceReader sources;
    private final SourceData fileData;
    private final Map<Integer, List<SourceData>> channels = new HashMap<>();
    private final Map<Integer, SourceData> accessors = new HashMap<>();
    private final Map<Integer, SourceData> skins = new HashMap<>();
    private final Map<Integer, SourceData> meshes = new HashMap<>();
    private final BitSet joints = new BitSet();

    NodeSources(GltfFile file, Json scene, SourceReader sources, Job job) throws IOException {
        this.file = file;
        this.job = job;
        this.sources = sources;
        Json root = file.root();
        for (Json skin : root.get("skins").items()) {
            for (Json joint : skin.get(SourceKeys.JOINTS).items()) {
                joints.set(joint.index(root.get("nodes").size()));
            }
        }
        SourceData data = SourceData.NONE;
        Map<String, SourceData> parts = Map.of(
                "asset",
                sources.some(root.get("asset"), "copyright", SourceKeys.EXTRAS),
                "root",
                sources.some(root, SourceKeys.EXTRAS),
                "scene",
                sources.some(scene, Keys.NAME, SourceKeys.EXTRAS),
                Keys.VARIANTS,
                sources.some(root.get(Keys.EXTENSIONS).get(Keys.MATERIAL_VARIANTS), Keys.VARIANTS));
        for (Map.Entry<String, SourceData> part : parts.entrySet()) {
            data = data.with(part.getKey(), part.getValue().isEmpty() ? null : part.getValue());
        }
        boolean linksNodes = root.get("skins").size() + root.get("animations").size() > 0;
        fileData =
                data.with(SourceKeys.ID, linksNodes ? idOf(sources.some(root, "nodes", "skins", "animations")) : null);
        for (int i = 0; i < root.get("animations").size(); i++) {
            readAnimation(i);
        }
    }

    /** For an object that the file has no node for. */
    SourceData ofFile() {
        return SourceData.NONE.with(SourceKeys.FILE, fileData.isEmpty() ? null : fileData);
    }

    SourceData of(int index, Transform transform) throws IOException {
        Json node = file.root().get("nodes").at(index);
        Map<String, Object> data = new HashMap<>(ofFile().members());
        data.putAll(sources.some(node, SourceKeys.EXTRAS).members());
        if (joints.get(index) || node.has("skin")) {
            data.put(SourceKeys.NODE, (double) index);
        }
        if (node.has("camera")) {
            data.put(
                    SourceKeys.CAMERA,
                    sources.some(
                            file.follow(node.get("camera"), "cameras"),
                            Keys.NAME,
                            "type",
                            "perspective",
                            "orthographic",
                            SourceKeys.EXTRAS));
        }
        Json light = node.get(Keys.EXTENSIONS).get(Keys.LIGHTS).get("light");
        if (light.isPresent()) {
            data.put(
                    SourceKeys.LIGHT,
                    sources.some(
                            light.in(file.root()
                                    .get(Keys.EXTENSIONS)
                                    .get(Keys.LIGHTS)
                                    .get("lights")),
                            Keys.NAME,
                            "type",
                            "color",
                            "intensity",
                            "range",
                            "spot",
                            SourceKeys.EXTRAS));
        }
        if (node.get(Keys.EXTENSIONS).has(Keys.VISIBILITY)) {
            data.put(Keys.VISIBILITY, true);
        }
        List<SourceData> own = channels.get(index);
        if (own != null) {
            Quat turn = transform.rotation();
            Vec3 place = transform.translation();
            Vec3 scale = transform.scale();
            data.put(SourceKeys.CHANNELS, List.copyOf(own));
            data.put(
                    Keys.REST,
                    List.of(
                            place.x(), place.y(), place.z(), turn.x(), turn.y(), turn.z(), turn.w(), scale.x(),
                            scale.y(), scale.z()));
        }
        return data.isEmpty() ? SourceData.NONE : new SourceData(data);
    }

    /** Adds what goes with the mesh of a node, whether to that node's object or to one made for a part of it. */
    SourceData withMesh(SourceData data, Json node) throws IOException {
        Json mesh = file.follow(node.get("mesh"), "meshes");
        SourceData own = meshes.get(node.get("mesh").count());
        if (own == null) {
            own = sources.some(mesh, Keys.NAME, Keys.WEIGHTS, SourceKeys.EXTRAS);
            meshes.put(node.get("mesh").count(), own);
        }
        List<Double> weights = new ArrayList<>();
        Json stated = node.has(Keys.WEIGHTS) ? node.get(Keys.WEIGHTS) : mesh.get(Keys.WEIGHTS);
        for (int target = 0;
                target < mesh.get("primitives").at(0).get("targets").size();
                target++) {
            weights.add(stated.at(target).number(0));
        }
        return data.with(Keys.MESH, own.isEmpty() ? null : own)
                .with(SourceKeys.MORPH_WEIGHTS, weights.isEmpty() ? null : List.copyOf(weights))
                .with(SourceKeys.SKIN, node.has("skin") ? skin(node.get("skin")) : null);
    }

    private SourceData skin(Json index) throws IOException {
        SourceData skin = skins.get(index.count());
        if (skin == null) {
            Json json = file.follow(index, "skins");
            skin = sources.some(json, Keys.NAME, SourceKeys.JOINTS, "skeleton", SourceKeys.EXTRAS);
            if (json.has(SourceKeys.INVERSE_BIND_MATRICES)) {
                skin = skin.with(
                        SourceKeys.INVERSE_BIND_MATRICES,
                        new Accessor(file, json.get(SourceKeys.INVERSE_BIND_MATRICES), "MAT4")
                                .covering(json.get(SourceKeys.JOINTS).size())
                                .stored(job));
            }
            skins.put(index.count(), skin);
        }
        return skin;
    }

    private void readAnimation(int index) throws IOException {
        Json animation = file.root().get("animations").at(index);
        SourceData header = sources.some(animation, Keys.NAME, SourceKeys.EXTRAS)
                .with(SourceKeys.ID, fileData.text(SourceKeys.ID, ""))
                .with("number", (double) index);
        for (Json channel : animation.get(SourceKeys.CHANNELS).items()) {
            Json target = channel.get("target");
            if (!target.has("node") || !target.get("path").text("").matches("translation|rotation|scale|weights")) {
                job.leftOut("animations of other things than objects");
                continue;
            }
            Json sampler = channel.get("sampler").in(animation.get("samplers"));
            channels.computeIfAbsent(
                            target.get("node").index(file.root().get("nodes").size()), node -> new ArrayList<>())
                    .add(sources.some(sampler, "interpolation")
                            .with("animation", header)
                            .with("path", target.get("path").text())
                            .with("input", accessor(sampler.get("input")))
                            .with("output", accessor(sampler.get("output"))));
        }
    }

    /** Its numbers as they are stored, with what they mean. */
    private SourceData accessor(Json index) throws IOException {
        SourceData accessor = accessors.get(index.count());
        if (accessor == null) {
            accessor = sources.some(file.follow(index, "accessors"), "type", "componentType", "normalized")
                    .with("values", new Accessor(file, index, "SCALAR", "VEC3", "VEC4").stored(job));
            accessors.put(index.count(), accessor);
        }
        return accessor;
    }

    /** The same for every reading of one file, and different for another. */
    private static String idOf(SourceData structure) {
        return UUID.nameUUIDFromBytes(structure.toString().getBytes(StandardCharsets.UTF_8))
                .toString();
    }
}
