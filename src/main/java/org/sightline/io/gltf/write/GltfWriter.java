package org.sightline.io.gltf.write;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Numbering;
import org.sightline.io.geometry.FlatNode;
import org.sightline.io.gltf.GlbBuffer;
import org.sightline.io.gltf.GlbContainer;
import org.sightline.io.gltf.Keys;
import org.sightline.io.text.JsonText;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Attributes;
import org.sightline.scene.ModelNode;
import org.sightline.scene.SourceData;
import org.sightline.scene.SourceKeys;
import org.sightline.scene.Transform;
import org.sightline.scene.UniqueNames;

/** Writes a glTF with a node for each object, and with all that the objects kept of the files that they came from. */
public final class GltfWriter {
    private record Node(Transform transform, Map<String, Object> members, List<Integer> children) {}

    private final Job job;
    private final GlbBuffer buffer = new GlbBuffer();
    private final List<Node> nodes = new ArrayList<>();
    private final SceneWriter scenes = new SceneWriter();
    private final Numbering<SourceData> cameras = new Numbering<>();
    private final Numbering<SourceData> lights = new Numbering<>();
    private final AnimationWriter animations;
    private final MeshWriter meshes;
    private final SkinWriter skins;
    private final FileData files;

    private GltfWriter(List<ModelNode> objects, Job job) throws FormatException {
        this.job = job;
        NodeTree tree = new NodeTree(objects, job);
        animations = new AnimationWriter(buffer, job);
        meshes = new MeshWriter(buffer, job);
        skins = new SkinWriter(tree, job);
        files = new FileData(tree.objects(), job);
        files.variants().keySet().forEach(meshes.variants::numberOf);
        for (int i = 0; i < tree.nodes.size(); i++) {
            job.tick();
            nodes.add(new Node(tree.nodes.get(i).split().transform(), membersOf(i, tree), new ArrayList<>()));
        }
        link(tree);
    }

    /** Gives the nodes their children, and the scenes their nodes. */
    private void link(NodeTree tree) {
        int[] tops = new int[tree.nodes.size()];
        for (int i = 0; i < tops.length; i++) {
            int parent = tree.nodes.get(i).parent();
            int carrier = carrierOf(i, tree.nodes.get(i).object());
            tops[i] = parent == FlatNode.NO_PARENT ? carrier : tops[parent];
            scenes.add(tree.nodes.get(i).object(), parent == FlatNode.NO_PARENT, tops[i]);
            if (parent != FlatNode.NO_PARENT) {
                nodes.get(parent).children.add(carrier);
            }
        }
        List<Integer> parted = skins.partedTops().stream().map(top -> tops[top]).toList();
        if (!parted.isEmpty()) {
            scenes.replace(Set.copyOf(parted), nodes.size());
            nodes.add(new Node(Transform.IDENTITY, Map.of(), parted));
        }
    }

    public static void write(List<ModelNode> roots, OutputStream out, Job job) throws IOException {
        GltfWriter writer = new GltfWriter(roots, job);
        GlbContainer.write(writer::describe, writer.buffer, out, job);
    }

    public static void writeText(List<ModelNode> roots, OutputStream out, Job job) throws IOException {
        GltfWriter writer = new GltfWriter(roots, job);
        GlbContainer.writeText(writer::describe, writer.buffer, out, job);
    }

    private Map<String, Object> membersOf(int index, NodeTree tree) {
        NodeTree.Node node = tree.nodes.get(index);
        Attributes object = node.object();
        SourceData source = object.source();
        Map<String, Object> members = new HashMap<>(4);
        nameOf(object).ifPresent(name -> members.put(Keys.NAME, name));
        source.get(SourceKeys.EXTRAS, Object.class).ifPresent(extras -> members.put(SourceKeys.EXTRAS, extras));
        source.get(SourceKeys.CAMERA, SourceData.class)
                .ifPresent(camera -> members.put("camera", cameras.numberOf(camera)));
        SourceData extensions = extensionsOf(
                object,
                node.parent() == FlatNode.NO_PARENT
                        ? SourceData.NONE
                        : tree.nodes.get(node.parent()).object().source());
        if (!extensions.isEmpty()) {
            members.put(Keys.EXTENSIONS, extensions);
        }
        Mesh mesh = object.mesh();
        List<Double> weights = source.list(SourceKeys.MORPH_WEIGHTS, Double.class);
        if (mesh != null && mesh.triangleCount() > 0) {
            Integer skin = skins.numberFor(index);
            members.put("mesh", meshes.numberOf(object, mesh, node.split().baked(), skin != null));
            members.compute("skin", (name, none) -> skin);
            List<Double> ofMesh = source.child(Keys.MESH).list(Keys.WEIGHTS, Double.class);
            if (!weights.isEmpty()
                    && !weights.equals(ofMesh.isEmpty() ? Collections.nCopies(weights.size(), 0.0) : ofMesh)) {
                members.put(Keys.WEIGHTS, weights);
            }
        }
        animations.add(index, source, members, members.containsKey("mesh") && !weights.isEmpty());
        return members;
    }

    private SourceData extensionsOf(Attributes object, SourceData parent) {
        SourceData source = object.source();
        SourceData extensions = files.xmpFor(source, parent);
        if (source.has(SourceKeys.LIGHT)) {
            extensions = extensions.with(
                    Keys.LIGHTS, SourceData.NONE.with("light", lights.numberOf(source.child(SourceKeys.LIGHT))));
        }
        if (source.has(Keys.VISIBILITY)) {
            boolean visible =
                    !object.hidden() || source.text(SourceKeys.OFF_SCENE, "").equals("visible");
            extensions = extensions.with(Keys.VISIBILITY, SourceData.NONE.with("visible", visible));
        }
        return extensions;
    }

    /** The file's own name, or none, for an object that has only been given one, or a number, to tell it from others. */
    private static Optional<String> nameOf(Attributes object) {
        String shownAs = object.source().text(Keys.SHOWN_AS, "");
        boolean unchanged =
                !shownAs.isEmpty() && UniqueNames.stemOf(object.name()).equals(UniqueNames.stemOf(shownAs));
        return unchanged ? object.source().get(Keys.NAME, String.class) : Optional.of(object.name());
    }

    /** The node itself or, if it is animated and has been moved, a new parent that carries it and its animation along. */
    private int carrierOf(int index, Attributes object) {
        Node node = nodes.get(index);
        Transform rest =
                AnimationWriter.displacedFrom(object.source(), node.transform).orElse(null);
        if (rest == null) {
            return index;
        }
        // A scale that has not changed cancels out, even one of 0.
        boolean sameScale = rest.scale().equals(node.transform.scale());
        Optional<Transform> carrier = (sameScale ? rest.withScale(Vec3.ONE) : rest)
                .matrix()
                .inverse()
                .map(inverse -> (sameScale ? node.transform.withScale(Vec3.ONE) : node.transform)
                        .matrix()
                        .times(inverse))
                .filter(Mat4::isFinite)
                .map(Transform::of)
                .filter(change ->
                        change.shear().length() <= 1e-6 * change.scale().length());
        if (carrier.isEmpty()) {
            job.warn("the animations of " + FormatException.quote(object.name())
                    + " will undo its stretch, which glTF cannot combine with them");
            return index;
        }
        nodes.set(index, new Node(rest, node.members, node.children));
        nodes.add(new Node(
                new Transform(
                        carrier.get().translation(),
                        carrier.get().rotation().normalized(),
                        carrier.get().scale()),
                Map.of(),
                List.of(index)));
        return nodes.size() - 1;
    }

    private void describe(JsonGenerator json) throws IOException {
        SourceWriter out = new SourceWriter(json);
        out.writeMembers(files.merged("root")
                .with(Keys.EXTENSIONS, null)
                .with("asset", files.asset())
                .with("scene", 0));
        out.writeList("scenes", scenes.describe(files.merged("scene")));
        JsonText.writeObjects(json, "nodes", nodes, node -> {
            job.tick();
            out.writeMembers(
                    new SourceData(node.members).with("children", node.children.isEmpty() ? null : node.children));
            JsonText.writeTransform(json, node.transform);
        });
        out.writeList("meshes", animations.takeFrom("meshes", meshes.describe()));
        out.writeList("materials", animations.takeFrom("materials", meshes.materials.items()));
        out.writeList("cameras", animations.takeFrom("cameras", cameras.items()));
        List<SourceData> lightList = animations.takeFrom(Keys.LIGHT_LIST, lights.items());
        out.writeList("skins", skins.describe(buffer));
        out.writeList("animations", animations.describe());
        Map<String, SourceData> known = files.variants();
        List<SourceData> variants = meshes.variants.items().stream()
                .map(name -> known.getOrDefault(name, SourceData.NONE.with(Keys.NAME, name)))
                .toList();
        out.finish(
                buffer,
                SourceData.NONE
                        .with(Keys.LIGHTS, lightList.isEmpty() ? null : SourceData.NONE.with("lights", lightList))
                        .with(
                                Keys.MATERIAL_VARIANTS,
                                variants.isEmpty() ? null : SourceData.NONE.with(Keys.VARIANTS, variants)),
                files::requires);
    }
}
