package org.sightline.io.gltf.write;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sightline.io.common.Job;
import org.sightline.io.common.Numbering;
import org.sightline.io.gltf.Gl;
import org.sightline.io.gltf.GlbBuffer;
import org.sightline.io.gltf.Keys;
import org.sightline.io.gltf.MaterialJson;
import org.sightline.math.Quat;
import org.sightline.math.Vec3;
import org.sightline.scene.SourceData;
import org.sightline.scene.SourceKeys;
import org.sightline.scene.Transform;

/** Gathers the channels that objects carry into a glTF's animations. */
final class AnimationWriter {
    private record Channel(SourceData target, SourceData data) {}

    private final Job job;

    private final GlbBuffer buffer;
    private final Map<SourceData, List<Channel>> animations = new LinkedHashMap<>();
    private final Map<List<Object>, Integer> accessors = new HashMap<>();

    AnimationWriter(GlbBuffer buffer, Job job) {
        this.job = job;
        this.buffer = buffer;
    }

    /**
     * The transform that an object's animations start from, if the one that it has now would be lost as soon as they
     * play. The difference then belongs in a parent of its own.
     */
    static Optional<Transform> displacedFrom(SourceData source, Transform now) {
        double[] n = source.numbers(Keys.REST, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1);
        Transform rest = new Transform(
                new Vec3(n[0], n[1], n[2]), new Quat(n[3], n[4], n[5], n[6]).normalized(), new Vec3(n[7], n[8], n[9]));
        boolean displaced = source.list(SourceKeys.CHANNELS, SourceData.class).stream()
                .anyMatch(channel -> switch (channel.text("path", "")) {
                    case "translation" ->
                        differ(rest.translation(), now.translation())
                                || differ(rest.scale(), now.scale())
                                || turned(rest, now);
                    case "rotation" -> turned(rest, now);
                    case "scale" -> differ(rest.scale(), now.scale());
                    default -> false;
                });
        return displaced ? Optional.of(rest) : Optional.empty();
    }

    private static boolean turned(Transform a, Transform b) {
        return Stream.of(Vec3.X, Vec3.Y)
                .anyMatch(axis -> differ(a.rotation().rotate(axis), b.rotation().rotate(axis)));
    }

    private static boolean differ(Vec3 a, Vec3 b) {
        return a.distanceTo(b) > 1e-9 * (a.length() + b.length());
    }

    /** {@code members} are those that the node is written with. */
    void add(int node, SourceData source, Map<String, Object> members, boolean morphs) {
        for (SourceData channel : source.list(SourceKeys.CHANNELS, SourceData.class)) {
            String path = channel.text("path", "");
            if (morphs || !path.equals(Keys.WEIGHTS)) {
                add(new SourceData(Map.of("node", node, "path", path)), channel);
            }
        }
        for (SourceData channel : source.list(SourceKeys.POINTERS, SourceData.class)) {
            String path = channel.text("path", "");
            addPointer(
                    "/nodes/" + node,
                    channel,
                    path.startsWith(Keys.WEIGHTS) ? morphs : leadsInto(new SourceData(members), path));
        }
    }

    /** Takes over the channels that point into the elements of one of the file's lists, and returns these without them. */
    List<SourceData> takeFrom(String list, List<SourceData> items) {
        List<SourceData> bare = new ArrayList<>();
        for (SourceData item : items) {
            for (SourceData channel : item.list(SourceKeys.POINTERS, SourceData.class)) {
                addPointer("/" + list + "/" + bare.size(), channel, leadsInto(item, channel.text("path", "")));
            }
            bare.add(item.with(SourceKeys.POINTERS, null));
        }
        return bare;
    }

    /** The member at the end of a pointer may be left to its default, but all that leads to it must be written. */
    private static boolean leadsInto(SourceData owner, String path) {
        int slash = path.indexOf('/');
        if (slash < 0) {
            return true;
        }
        Object next = owner.members().get(path.substring(0, slash));
        return next instanceof SourceData data
                ? !MaterialJson.lacksImage(data) && leadsInto(data, path.substring(slash + 1))
                : next != null;
    }

    private void addPointer(String owner, SourceData channel, boolean resolves) {
        if (resolves) {
            SourceData pointer = SourceData.NONE.with("pointer", owner + "/" + channel.text("path", ""));
            add(
                    new SourceData(Map.of(
                            "path", "pointer", Keys.EXTENSIONS, SourceData.NONE.with(Keys.ANIMATION_POINTER, pointer))),
                    channel);
        } else {
            job.leftOut("animations of textures and properties that are gone");
        }
    }

    private void add(SourceData target, SourceData channel) {
        animations
                .computeIfAbsent(channel.child("animation"), unused -> new ArrayList<>())
                .add(new Channel(target, channel));
    }

    /** In their files' order. */
    List<SourceData> describe() {
        return animations.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(
                        Comparator.comparing((SourceData header) -> header.text(SourceKeys.ID, ""))
                                .thenComparingDouble(header -> header.number("number", 0))))
                .map(animation -> describe(animation.getKey(), animation.getValue()))
                .toList();
    }

    private SourceData describe(SourceData header, List<Channel> channels) {
        Numbering<SourceData> samplers = new Numbering<>();
        List<SourceData> written = new ArrayList<>();
        for (Channel channel : channels) {
            SourceData sampler = new SourceData(Map.of(
                            "input", accessor(channel.data.child("input"), true),
                            "output", accessor(channel.data.child("output"), false),
                            "interpolation", channel.data.text("interpolation", "LINEAR")))
                    .with(SourceKeys.EXTRAS, channel.data.members().get(Keys.SAMPLER_EXTRAS));
            written.add(new SourceData(Map.of("sampler", samplers.numberOf(sampler), "target", channel.target))
                    .with(SourceKeys.EXTRAS, channel.data.members().get(SourceKeys.EXTRAS)));
        }
        return header.with(SourceKeys.ID, null)
                .with("number", null)
                .with(SourceKeys.CHANNELS, written)
                .with("samplers", samplers.items());
    }

    private int accessor(SourceData data, boolean ofTimes) {
        return accessors.computeIfAbsent(List.of(data, ofTimes), unused -> {
            float[] values = data.get("values", float[].class).orElse(new float[0]);
            String type = data.text("type", "SCALAR");
            GlbBuffer.Layout layout = new GlbBuffer.Layout(
                    type,
                    (int) data.number("componentType", Gl.FLOAT),
                    data.get("normalized", Boolean.class).orElse(false),
                    false,
                    ofTimes);
            return buffer.addAccessor(layout, values.length / Gl.widthOf(type), i -> values[i]);
        });
    }
}
