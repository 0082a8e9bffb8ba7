package org.sightline.io.gltf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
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
    private final Channels channels;
    /** For a top node, the scenes other than the default one that list it. */
    private final Map<Integer, List<SourceData>> otherScenes = new HashMap<>();

    private final Map<Integer, SourceData> skins = new HashMap<>();
    private final Map<Integer, SourceData> meshes = new HashMap<>();
    private final BitSet joints = new BitSet();

    NodeSources(GltfFile file, int scene, SourceReader sources, Channels channels, Job job) throws IOException {
        this.channels = channels;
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
                sources.some(root.get("scenes").at(scene), Keys.NAME, SourceKeys.EXTRAS),
                Keys.VARIANTS,
                sources.some(root.get(Keys.EXTENSIONS).get(Keys.MATERIAL_VARIANTS), Keys.VARIANTS));
        for (Map.Entry<String, SourceData> part : parts.entrySet()) {
            data = data.with(part.getKey(), part.getValue().isEmpty() ? null : part.getValue());
        }
        fileData = data.with(SourceKeys.ID, channels.fileId)
                .with(Keys.REQUIRED, sources.some(root, Keys.REQUIRED).members().get(Keys.REQUIRED))
                .with(Keys.SCENES, readOtherScenes(scene));
    }

    private @Nullable List<SourceData> readOtherScenes(int chosen) throws IOException {
        Json scenes = file.root().get("scenes");
        List<SourceData> headers = new ArrayList<>();
        for (int i = 0; i < scenes.size(); i++) {
            if (i != chosen) {
                SourceData header =
                        sources.some(scenes.at(i), Keys.NAME, SourceKeys.EXTRAS).with("number", (double) i);
                headers.add(header);
                for (Json node : scenes.at(i).get("nodes").items()) {
                    otherScenes
                            .computeIfAbsent(node.index(file.root().get("nodes").size()), unused -> new ArrayList<>())
                            .add(header);
                }
            }
        }
        return headers.isEmpty() ? null : List.copyOf(headers);
    }

    /** For an object that the file has no node for. */
    SourceData ofFile() {
        return SourceData.NONE.with(SourceKeys.FILE, fileData.isEmpty() ? null : fileData);
    }

    SourceData of(int index, Transform transform) throws IOException {
        Json node = file.root().get("nodes").at(index);
        Map<String, Object> data = new HashMap<>(ofFile().members());
        data.putAll(channels.attach(sources.some(node, SourceKeys.EXTRAS), "nodes", index)
                .members());
        if (otherScenes.containsKey(index)) {
            data.put(Keys.SCENES, List.copyOf(otherScenes.get(index)));
        }
        if (joints.get(index) || node.has("skin")) {
            data.put(SourceKeys.NODE, (double) index);
        }
        if (node.has("camera")) {
            data.put(
                    SourceKeys.CAMERA,
                    channels.attach(
                            sources.some(
                                    file.follow(node.get("camera"), "cameras"),
                                    Keys.NAME,
                                    "type",
                                    "perspective",
                                    "orthographic",
                                    SourceKeys.EXTRAS),
                            "cameras",
                            node.get("camera").count()));
        }
        Json light = node.get(Keys.EXTENSIONS).get(Keys.LIGHTS).get("light");
        if (light.isPresent()) {

            SourceData own = sources.some(
                    file.follow(light, Keys.LIGHT_LIST),
                    Keys.NAME,
                    "type",
                    "color",
                    "intensity",
                    "range",
                    "spot",
                    SourceKeys.EXTRAS);
            data.put(SourceKeys.LIGHT, channels.attach(own, Keys.LIGHT_LIST, light.count()));
        }
        if (node.get(Keys.EXTENSIONS).has(Keys.VISIBILITY)) {
            data.put(Keys.VISIBILITY, true);
        }
        List<SourceData> own = channels.ofNode(index);
        if (!own.isEmpty()) {
            Quat turn = transform.rotation();
            Vec3 place = transform.translation();
            Vec3 scale = transform.scale();
            data.put(SourceKeys.CHANNELS, own);
            data.put(
                    Keys.REST,
                    List.of(
                            place.x(), place.y(), place.z(), turn.x(), turn.y(), turn.z(), turn.w(), scale.x(),
                            scale.y(), scale.z()));
        }
        return data.isEmpty() ? SourceData.NONE : new SourceData(data);
    }

    /** Adds what goes with a mesh, to the object of its node, which may be absent, or to one made for a part of it. */
    SourceData withMesh(SourceData data, int index, Json node) throws IOException {
        Json mesh = file.root().get("meshes").at(index);
        SourceData own = meshes.get(index);
        if (own == null) {
            own = channels.attach(sources.some(mesh, Keys.NAME, Keys.WEIGHTS, SourceKeys.EXTRAS), "meshes", index);
            meshes.put(index, own);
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
}
