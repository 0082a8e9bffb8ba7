package org.sightline.io.gltf;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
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
import org.sightline.scene.ModelNode;
import org.sightline.scene.Transform;

/** Reads a glTF's default scene. Each node becomes one object. */
public final class GltfReader implements Trees.Source<Integer> {
    private static final String INSTANCING = "EXT_mesh_gpu_instancing";
    private static final String VISIBILITY = "KHR_node_visibility";
    private static final String LIGHTS = "KHR_lights_punctual";
    private static final Set<String> UNDERSTOOD = Set.of(
            INSTANCING,
            VISIBILITY,
            LIGHTS,
            DracoDecoder.EXTENSION,
            "EXT_texture_webp",
            "KHR_materials_pbrSpecularGlossiness",
            "KHR_materials_unlit",
            "KHR_mesh_quantization",
            "KHR_texture_transform");
    /** These only refine shading that our materials do not have in the first place. */
    private static final Pattern SHADING_ONLY =
            Pattern.compile("KHR_materials_(anisotropy|clearcoat|diffuse_transmission|dispersion|emissive_strength"
                    + "|ior|iridescence|sheen|specular|transmission|variants|volume)");

    private final GltfFile file;
    private final Job job;
    private final Json nodes;
    private final Map<Integer, MeshWithMaterials> geometries = new HashMap<>();

    private GltfReader(GltfFile file, Job job) throws FormatException {
        this.file = file;
        this.job = job;
        this.nodes = file.root().get("nodes");
    }

    public static List<ModelNode> read(Job job) throws IOException {
        GltfFile file = GltfFile.open(job);
        checkSupport(file.root(), job);
        return new GltfReader(file, job).readScene();
    }

    static String nameOf(Json item, String fallback) throws FormatException {
        Json name = item.get("name");
        return name.isText() && !name.text().isBlank() ? name.text() : fallback;
    }

    private static void checkSupport(Json root, Job job) throws FormatException {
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
            if (SHADING_ONLY.matcher(required.text()).matches()) {
                job.leftOut("the effects of " + required.text());
            } else if (!UNDERSTOOD.contains(required.text())) {
                throw new FormatException("it requires the extension " + FormatException.quote(required.text())
                        + ", which Sightline cannot read");
            }
        }
        for (String part : List.of("animations", "skins", "cameras")) {
            if (root.get(part).size() > 0) {
                job.leftOut(part);
            }
        }
        if (root.get("extensions").has(LIGHTS)) {
            job.leftOut("lights");
        }
    }

    private List<ModelNode> readScene() throws IOException {
        Json meshes = file.root().get("meshes");
        List<Integer> roots = roots();
        Set<Integer> wanted = meshesBelow(roots);
        if (nodes.size() == 0) {
            IntStream.range(0, meshes.size()).forEach(wanted::add);
        }

        geometries.putAll(new GltfMeshes(file, job).read(wanted));
        if (nodes.size() > 0) {
            return Trees.build(roots, this, job);
        }
        // A library of meshes with nothing to place them.
        Limit.OBJECTS.check(wanted.size());
        List<ModelNode> objects = new ArrayList<>();
        for (int mesh : wanted) {
            objects.add(new ModelNode(MeshWithMaterials.object(
                    nameOf(meshes.at(mesh), job.baseName()), Transform.IDENTITY, geometries.get(mesh))));
        }
        return objects;
    }

    private List<Integer> roots() throws FormatException {
        List<Integer> parentless = parentless();
        Json scenes = file.root().get("scenes");
        if (scenes.size() == 0) {
            return parentless;
        }
        if (scenes.size() > 1) {
            job.leftOut("scenes other than the default one");
        }
        Json chosen = file.root().get("scene");
        return nodeIndices((chosen.isPresent() ? chosen.in(scenes) : scenes.at(0)).get("nodes"));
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
        MeshWithMaterials geometry = mesh.isPresent() ? geometries.get(mesh.count()) : null;
        String name = nameOf(node, mesh.isPresent() ? nameOf(file.follow(mesh, "meshes"), job.baseName()) : "Group");
        Json instancing = node.get("extensions").get(INSTANCING).get("attributes");
        List<ModelNode> below = new ArrayList<>();
        if (geometry != null && !instancing.keys().isEmpty()) {
            for (Transform transform : instances(instancing)) {
                below.add(new ModelNode(geometry.named(name + " " + (below.size() + 1), transform)));
            }
            geometry = null;
        }
        below.addAll(children);
        boolean visible = node.get("extensions").get(VISIBILITY).get("visible").flag(true);
        return new ModelNode(
                MeshWithMaterials.object(name, transform(node), geometry).withHidden(!visible), below);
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
