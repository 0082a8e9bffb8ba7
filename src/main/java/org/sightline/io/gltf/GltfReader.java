package org.sightline.io.gltf;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;
import org.sightline.io.geometry.MeshWithMaterials;
import org.sightline.io.geometry.Trees;
import org.sightline.io.text.Json;
import org.sightline.math.Mat4;
import org.sightline.math.Quat;
import org.sightline.math.Vec3;
import org.sightline.scene.Attributes;
import org.sightline.scene.ModelNode;
import org.sightline.scene.SourceData;
import org.sightline.scene.SourceKeys;
import org.sightline.scene.Transform;

/** Reads a glTF. Each node becomes one object, hidden if it is not in the default scene. */
public final class GltfReader implements Trees.Source<Integer> {
    private static final String INSTANCING = "EXT_mesh_gpu_instancing";
    private static final Set<String> UNDERSTOOD = Set.of(
            INSTANCING,
            Keys.VISIBILITY,
            Keys.LIGHTS,
            Keys.ANIMATION_POINTER,
            Keys.XMP,
            Keys.MATERIAL_VARIANTS,
            DracoDecoder.EXTENSION,
            "EXT_meshopt_compression",
            "KHR_meshopt_compression",
            "EXT_texture_webp",
            "KHR_texture_basisu",
            "KHR_mesh_quantization",
            "KHR_texture_transform");

    private final GltfFile file;
    private final Job job;
    private final Json nodes;
    private final SourceReader sources;
    private final Channels channels;
    private final NodeSources nodeSources;
    private final Poses poses;
    private final Map<Integer, List<MeshWithMaterials>> geometries = new HashMap<>();
    private final Map<String, Integer> usesOfName = new HashMap<>();

    private GltfReader(GltfFile file, Job job) throws IOException {
        this.file = file;
        this.job = job;
        nodes = file.root().get("nodes");
        sources = new SourceReader(file, job);
        channels = new Channels(file, sources, job);
        nodeSources = new NodeSources(file, scene(), sources, channels, job);
        poses = new Poses(file.root().get("skins").size() == 0 ? Map.of() : worlds(), job);
        for (Json node : nodes.items()) {
            usesOfName.merge(nameOf(node, ""), 1, Integer::sum);
        }
    }

    public static List<ModelNode> read(Job job) throws IOException {
        GltfFile file = GltfFile.open(job);
        checkSupport(file.root());
        GltfReader reader = new GltfReader(file, job);
        List<ModelNode> roots = reader.readScene();
        for (Json used : file.root().get("extensionsUsed").items()) {
            if (!isUnderstood(used.text()) && !reader.sources.extensionsKept.contains(used.text())) {
                job.leftOut(Leftovers.extension(used.text()));
            }
        }
        Leftovers.report(file, job);
        return roots;
    }

    /** What a material extension says is kept, even where it is not drawn. */
    private static boolean isUnderstood(String extension) {
        return UNDERSTOOD.contains(extension) || extension.startsWith("KHR_materials_");
    }

    static String nameOf(Json item, String fallback) throws FormatException {
        Json name = item.get("name");
        return name.isText() && !name.text().isBlank() ? name.text() : fallback;
    }

    private static void checkSupport(Json root) throws FormatException {
        Json version = root.get("asset").get("version");
        if (!version.isPresent()) {
            throw new FormatException("it is not glTF 2.0: asset.version is missing");
        }
        String number = version.isText() ? version.text() : String.valueOf(version.number());
        if (!number.equals("2") && !number.startsWith("2.")) {
            throw new FormatException(
                    "it is glTF version " + FormatException.quote(number) + ", and only 2.0 can be read");
        }
        for (Json required : root.get("extensionsRequired").items()) {
            if (!isUnderstood(required.text())) {
                throw new FormatException("it requires the extension " + FormatException.quote(required.text())
                        + ", which Sightline cannot read");
            }
        }
    }

    private List<ModelNode> readScene() throws IOException {
        Json meshes = file.root().get("meshes");
        List<Integer> roots = roots();
        List<Integer> others = otherRoots(roots);
        Set<Integer> wanted = meshesBelow(roots);
        wanted.addAll(meshesBelow(others));
        if (nodes.size() == 0) {
            IntStream.range(0, meshes.size()).forEach(wanted::add);
        }

        GltfMaterials materials = new GltfMaterials(file, sources, channels);
        geometries.putAll(new GltfMeshes(file, materials, job).read(wanted));
        if (wanted.size() < meshes.size()
                || materials.count() < file.root().get("materials").size()) {
            job.leftOut("meshes and materials that nothing uses");
        }
        if (nodes.size() > 0) {
            List<ModelNode> all = new ArrayList<>(Trees.build(roots, this, job));
            for (ModelNode other : Trees.build(others, this, job)) {
                Attributes object = other.attributes();
                SourceData source =
                        object.source().with(SourceKeys.OFF_SCENE, object.hidden() ? "invisible" : "visible");
                all.add(new ModelNode(object.withHidden(true).withSource(source), other.children()));
                job.warn("the objects that are not in the default scene are hidden");
            }
            return all;
        }
        // A library of meshes with nothing to place them.
        Limit.OBJECTS.check(wanted.size());
        List<ModelNode> objects = new ArrayList<>();
        for (int mesh : wanted) {
            String name = nameOf(meshes.at(mesh), job.baseName());
            List<MeshWithMaterials> kinds = geometries.getOrDefault(mesh, List.of());
            SourceData source = nodeSources.withMesh(nodeSources.ofFile(), mesh, nodes.at(0));
            for (MeshWithMaterials kind : kinds) {
                objects.add(new ModelNode(poses.of(
                        kind.named(name, Transform.IDENTITY).withSource(source),
                        0,
                        meshes.at(mesh).place())));
            }
            if (kinds.isEmpty()) {
                objects.add(new ModelNode(Attributes.group(name, Transform.IDENTITY)));
            }
        }
        return objects;
    }

    private List<Integer> roots() throws FormatException {
        List<Integer> parentless = parentless();
        Json scenes = file.root().get("scenes");
        if (scenes.size() == 0) {
            return parentless;
        }
        return nodeIndices(scenes.at(scene()).get("nodes"));
    }

    /** The top nodes of other scenes and of none, but for those above a default scene that lists nodes with parents. */
    private List<Integer> otherRoots(List<Integer> roots) throws FormatException {
        Set<Integer> others = new LinkedHashSet<>(parentless());
        if (!others.containsAll(roots)) {
            job.leftOut("objects outside the default scene");
            return List.of();
        }
        roots.forEach(others::remove);
        return List.copyOf(others);
    }

    private int scene() throws FormatException {
        int count = file.root().get("scenes").size();
        Json chosen = file.root().get("scene");
        return chosen.isPresent() && count > 0 ? chosen.index(count) : 0;
    }

    private Map<Integer, Mat4> worlds() throws FormatException {
        Map<Integer, Mat4> worlds = new HashMap<>();
        Deque<Integer> waiting = new ArrayDeque<>(parentless());
        for (int root : waiting) {
            worlds.put(root, transform(nodes.at(root)).matrix());
        }
        while (!waiting.isEmpty()) {
            int node = waiting.pop();
            for (int child : children(node)) {
                if (worlds.putIfAbsent(
                                child,
                                Objects.requireNonNull(worlds.get(node))
                                        .times(transform(nodes.at(child)).matrix()))
                        == null) {
                    waiting.push(child);
                }
            }
        }
        return worlds;
    }

    /** The nodes that are nobody's child. Peeling the graph from them also finds cycles that no root leads to. */
    private List<Integer> parentless() throws FormatException {
        int[] parents = new int[nodes.size()];
        for (int node = 0; node < parents.length; node++) {
            children(node).forEach(child -> parents[child]++);
        }
        List<Integer> roots = IntStream.range(0, parents.length)
                .filter(node -> parents[node] == 0)
                .boxed()
                .toList();
        Deque<Integer> free = new ArrayDeque<>(roots);
        while (!free.isEmpty()) {
            for (int child : children(free.pop())) {
                if (--parents[child] == 0) {
                    free.push(child);
                }
            }
        }
        for (int node = 0; node < parents.length; node++) {
            if (parents[node] > 0) {
                throw nodes.at(node).fault("the nodes form a cycle");
            }
        }
        return roots;
    }

    private Set<Integer> meshesBelow(List<Integer> roots) throws FormatException {
        Set<Integer> meshes = new TreeSet<>();
        BitSet seen = new BitSet();
        Deque<Integer> waiting = new ArrayDeque<>(roots);
        while (!waiting.isEmpty()) {
            int node = waiting.pop();
            if (!seen.get(node)) {
                seen.set(node);
                waiting.addAll(children(node));
                if (nodes.at(node).has("mesh")) {
                    meshes.add(nodes.at(node)
                            .get("mesh")
                            .index(file.root().get("meshes").size()));
                }
            }
        }
        return meshes;
    }

    @Override
    public List<Integer> children(Integer node) throws FormatException {
        job.tick();
        return nodeIndices(nodes.at(node).get("children"));
    }

    @Override
    public String place(Integer node) throws FormatException {
        return nodes.at(node).place();
    }

    @Override
    public ModelNode convert(Integer index, List<ModelNode> children) throws IOException {
        Json node = nodes.at(index);
        Json mesh = node.get("mesh");
        List<MeshWithMaterials> kinds = mesh.isPresent() ? geometries.getOrDefault(mesh.count(), List.of()) : List.of();
        Transform transform = transform(node);
        SourceData source = nodeSources.of(index, transform);
        String name = nameOf(
                node,
                mesh.isPresent()
                        ? nameOf(file.follow(mesh, "meshes"), job.baseName())
                        : source.has(SourceKeys.CAMERA) ? "Camera" : source.has(SourceKeys.LIGHT) ? "Light" : "Group");
        if (!name.equals(nameOf(node, "")) || usesOfName.getOrDefault(name, 0) > 1) {
            source = source.with(Keys.SHOWN_AS, name)
                    .with(
                            Keys.NAME,
                            node.get(Keys.NAME).isText() ? node.get(Keys.NAME).text() : null);
        }
        Json instancing = node.get(Keys.EXTENSIONS).get(INSTANCING).get("attributes");
        Attributes object = Attributes.group(name, transform).withSource(source);
        List<ModelNode> below = new ArrayList<>();
        if (!kinds.isEmpty() && !instancing.keys().isEmpty()) {
            for (Transform instance : instances(instancing)) {
                for (MeshWithMaterials kind : kinds) {
                    below.add(new ModelNode(
                            posed(kind.named(name + " " + (below.size() + 1), instance), partOf(source), index)));
                }
            }
        } else if (!kinds.isEmpty()) {
            object = posed(kinds.get(0).named(name, transform), source, index);
            for (MeshWithMaterials kind : kinds.subList(1, kinds.size())) {
                job.spend(Limit.OBJECTS, 1);
                below.add(new ModelNode(posed(
                        kind.named(
                                name + " " + kind.mesh().elementKind().name().toLowerCase(Locale.ROOT),
                                Transform.IDENTITY),
                        partOf(source),
                        index)));
            }
        }
        below.addAll(children);
        return new ModelNode(
                object.withHidden(!node.get(Keys.EXTENSIONS)
                        .get(Keys.VISIBILITY)
                        .get("visible")
                        .flag(true)),
                below);
    }

    private Attributes posed(Attributes object, SourceData source, int node) throws IOException {
        Json json = nodes.at(node);
        return poses.of(
                object.withSource(nodeSources.withMesh(source, json.get("mesh").count(), json)), node, place(node));
    }

    /** For a child that holds part of a node's mesh: it moves with the node, and morphs as that does. */
    private SourceData partOf(SourceData node) {
        List<SourceData> morphing = node.list(SourceKeys.CHANNELS, SourceData.class).stream()
                .filter(channel -> channel.text("path", "").equals(Keys.WEIGHTS))
                .toList();
        return nodeSources.ofFile().with(SourceKeys.CHANNELS, morphing.isEmpty() ? null : morphing);
    }

    private static Transform transform(Json node) throws FormatException {
        if (node.get("matrix").size() > 0) {
            return Trees.transform(Mat4.ofColumnMajor(node.get("matrix").numbers(new double[16])), node.place());
        }
        return new Transform(
                node.get("translation").vector(Vec3.ZERO),
                node.get("rotation").quaternion().normalized(),
                node.get("scale").vector(Vec3.ONE));
    }

    private List<Transform> instances(Json attributes) throws IOException {
        int count = file.follow(attributes.get(attributes.keys().get(0)), "accessors")
                .get("count")
                .count();
        job.spend(Limit.OBJECTS, count);
        if (!List.of("TRANSLATION", "ROTATION", "SCALE").containsAll(attributes.keys())) {
            job.leftOut("the custom attributes of instances");
        }
        Accessor moves = instanceData(attributes.get("TRANSLATION"), "VEC3", count);
        Accessor turns = instanceData(attributes.get("ROTATION"), "VEC4", count);
        Accessor scales = instanceData(attributes.get("SCALE"), "VEC3", count);
        List<Transform> transforms = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            job.tick();
            Quat turn = turns == null
                    ? Quat.IDENTITY
                    : new Quat(turns.finite(i, 0), turns.finite(i, 1), turns.finite(i, 2), turns.finite(i, 3));
            transforms.add(new Transform(
                    moves == null ? Vec3.ZERO : moves.vector(i),
                    turn.normalized(),
                    scales == null ? Vec3.ONE : scales.vector(i)));
        }
        return transforms;
    }

    private @Nullable Accessor instanceData(Json index, String type, int count) throws IOException {
        return index.isPresent() ? new Accessor(file, index, type).covering(count) : null;
    }

    private List<Integer> nodeIndices(Json array) throws FormatException {
        List<Integer> indices = new ArrayList<>();
        for (Json index : array.items()) {
            indices.add(index.index(nodes.size()));
        }
        return indices;
    }
}
