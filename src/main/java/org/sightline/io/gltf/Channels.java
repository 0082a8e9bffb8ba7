package org.sightline.io.gltf;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.text.Json;
import org.sightline.scene.SourceData;
import org.sightline.scene.SourceKeys;

/** A glTF's animation channels, by what each animates. */
final class Channels {
    private static final Pattern POINTER =
            Pattern.compile("(/(?:nodes|materials|meshes|cameras|extensions/KHR_lights_punctual/lights)/\\d+)/(.+)");
    private static final Pattern OF_NODE = Pattern.compile("translation|rotation|scale|weights");

    private final GltfFile file;
    private final SourceReader sources;
    private final Job job;
    private final Map<String, List<SourceData>> plain = new HashMap<>();
    private final Map<String, List<SourceData>> pointers = new HashMap<>();
    private final Map<Integer, SourceData> accessors = new HashMap<>();

    /** The same for every reading of one file, and different for another; null if nothing in it refers to its nodes. */
    final @Nullable String fileId;

    Channels(GltfFile file, SourceReader sources, Job job) throws IOException {
        this.file = file;
        this.sources = sources;
        this.job = job;
        Json root = file.root();
        fileId = root.get("skins").size() + root.get("animations").size() == 0
                ? null
                : UUID.nameUUIDFromBytes(sources.some(root, "nodes", "skins", "animations")
                                .toString()
                                .getBytes(StandardCharsets.UTF_8))
                        .toString();
        for (int i = 0; i < root.get("animations").size(); i++) {
            readAnimation(i);
        }
    }

    /** Those that move or morph a node. */
    List<SourceData> ofNode(int node) {
        return List.copyOf(plain.getOrDefault("/nodes/" + node, List.of()));
    }

    /** What was read of a list's element, with the channels that point into it, so that they go wherever it goes. */
    SourceData attach(SourceData data, String list, int index) {
        List<SourceData> own = pointers.get("/" + list + "/" + index);
        return own == null ? data : data.with(SourceKeys.POINTERS, List.copyOf(own));
    }

    private void readAnimation(int index) throws IOException {
        Json animation = file.root().get("animations").at(index);
        SourceData header = sources.some(animation, Keys.NAME, SourceKeys.EXTRAS)
                .with(SourceKeys.ID, fileId)
                .with("number", (double) index);
        if (animation.get(SourceKeys.CHANNELS).size() == 0) {
            job.leftOut("animations without channels");
        }
        for (Json channel : animation.get(SourceKeys.CHANNELS).items()) {
            Matcher pointer = POINTER.matcher(pointerOf(channel.get("target")));
            if (!pointer.matches()) {
                job.leftOut("animations of other things than objects, materials, cameras and lights");
                continue;
            }
            String path = pointer.group(2);
            Json sampler = channel.get("sampler").in(animation.get("samplers"));
            (pointer.group(1).startsWith("/nodes/") && OF_NODE.matcher(path).matches() ? plain : pointers)
                    .computeIfAbsent(pointer.group(1), owner -> new ArrayList<>())
                    .add(sources.some(sampler, "interpolation")
                            .with(SourceKeys.EXTRAS, extrasOf(channel))
                            .with(Keys.SAMPLER_EXTRAS, extrasOf(sampler))
                            .with("animation", header)
                            .with("path", path)
                            .with("input", accessor(sampler.get("input")))
                            .with("output", accessor(sampler.get("output"))));
        }
    }

    private @Nullable Object extrasOf(Json object) throws IOException {
        return sources.some(object, SourceKeys.EXTRAS).members().get(SourceKeys.EXTRAS);
    }

    private String pointerOf(Json target) throws FormatException {
        String path = target.get("path").text("");
        return target.has("node") && OF_NODE.matcher(path).matches()
                ? "/nodes/" + target.get("node").index(file.root().get("nodes").size()) + "/" + path
                : target.get(Keys.EXTENSIONS)
                        .get(Keys.ANIMATION_POINTER)
                        .get("pointer")
                        .text("");
    }

    /** Its numbers as they are stored, with what they mean. */
    private SourceData accessor(Json index) throws IOException {
        SourceData accessor = accessors.get(index.count());
        if (accessor == null) {
            accessor = sources.some(file.follow(index, "accessors"), "type", "componentType", "normalized")
                    .with("values", new Accessor(file, index, "SCALAR", "VEC2", "VEC3", "VEC4").stored(job));
            accessors.put(index.count(), accessor);
        }
        return accessor;
    }
}
