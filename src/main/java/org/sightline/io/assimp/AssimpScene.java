package org.sightline.io.assimp;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.assimp.AIMatrix4x4;
import org.lwjgl.assimp.AIMetaData;
import org.lwjgl.assimp.AIMetaDataEntry;
import org.lwjgl.assimp.AINode;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.AIString;
import org.lwjgl.assimp.Assimp;
import org.sightline.io.collada.Joints;
import org.sightline.io.common.Encodings;
import org.sightline.io.common.FileNames;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;
import org.sightline.io.geometry.MeshWithMaterials;
import org.sightline.io.geometry.Trees;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.scene.ModelNode;
import org.sightline.scene.SourceData;
import org.sightline.scene.Transform;

/** Turns Assimp's node tree into ours, in Y-up metres. */
final class AssimpScene implements Trees.Source<AssimpScene.Node> {
    /** Assimp spells an FBX pivot out as a chain of nodes with this in their names. */
    static final String PIVOT_MARK = "$AssimpFbx$";

    /** A node, with the transforms of the helper nodes above it folded in. */
    record Node(AINode source, Mat4 parentFromModel) {}

    private final AIScene scene;
    private final Job job;
    private final AssimpMeshes meshes;
    private final SourceData source;

    AssimpScene(ImportedFile file, Job job) throws IOException {
        this.scene = file.scene();
        this.job = job;
        this.meshes = new AssimpMeshes(file, job);
        this.source = file.credits();
    }

    static <T> List<T> structs(@Nullable PointerBuffer pointers, LongFunction<T> wrap) {
        return pointers == null
                ? List.of()
                : IntStream.range(0, pointers.limit())
                        .mapToObj(i -> wrap.apply(pointers.get(i)))
                        .toList();
    }

    static String text(AIString string) {
        return Encodings.narrow(string.data());
    }

    /** As the file has it. */
    static String name(AINode node) {
        return Joints.plainName(text(node.mName()));
    }

    List<ModelNode> convert() throws IOException {
        if (scene.mNumAnimations() > 0) {
            job.leftOut("animations");
        }
        if (scene.mNumCameras() > 0) {
            job.leftOut("cameras");
        }
        if (scene.mNumLights() > 0) {
            job.leftOut("lights");
        }
        AINode root = Objects.requireNonNull(scene.mRootNode());
        // For COLLADA, Assimp has already put the axes and the unit into the root's transform.
        Mat4 worldFromFile = FileNames.extensionOf(job.file()).equals("fbx") ? fbxAxesAndUnit() : Mat4.IDENTITY;
        Node top = new Node(root, worldFromFile.times(matrix(root)));
        return Trees.build(root.mNumMeshes() > 0 ? List.of(top) : below(root, top.parentFromModel), this, job);
    }

    @Override
    public List<Node> children(Node node) {
        return below(node.source, Mat4.IDENTITY);
    }

    @Override
    public ModelNode convert(Node node, List<ModelNode> children) throws IOException {
        Transform transform = Trees.transform(node.parentFromModel, place(node));
        List<MeshWithMaterials> parts = meshes.of(node.source);
        String name = name(node.source);
        if (name.isBlank() || name.startsWith("$ColladaAutoName$")) {
            name = parts.isEmpty() ? "Group" : job.baseName();
        }
        // A mesh has one kind of element, so further kinds become children.
        List<ModelNode> all = new ArrayList<>(children);
        for (int i = 1; i < parts.size(); i++) {
            job.spend(Limit.OBJECTS, 1);
            String kind = parts.get(i).mesh().elementKind().name().toLowerCase(Locale.ROOT);
            all.add(new ModelNode(parts.get(i).named(name + " " + kind, Transform.IDENTITY)));
        }
        return new ModelNode(
                MeshWithMaterials.object(name, transform, parts.isEmpty() ? null : parts.get(0))
                        .withSource(source),
                all);
    }

    @Override
    public String place(Node node) {
        return "the node " + FormatException.quote(name(node.source));
    }

    /** The nodes next below one, past any helpers. */
    static List<Node> below(AINode parent, Mat4 above) {
        List<Node> nodes = new ArrayList<>();
        for (AINode child : structs(parent.mChildren(), AINode::create)) {
            Mat4 matrix = above.times(matrix(child));
            if (isHelper(child)) {
                nodes.addAll(below(child, matrix));
            } else {
                nodes.add(new Node(child, matrix));
            }
        }
        return nodes;
    }

    static boolean isHelper(AINode node) {
        return node.mNumMeshes() == 0 && text(node.mName()).contains(PIVOT_MARK);
    }

    /** From a node's space to the root's. The root's own transform holds only axes and unit, and is left off. */
    static Mat4 rootFrom(AINode node) {
        AINode parent = node.mParent();
        return parent == null ? Mat4.IDENTITY : rootFrom(parent).times(matrix(node));
    }

    static Mat4 matrix(AINode node) {
        return matrix(node.mTransformation());
    }

    static Mat4 matrix(AIMatrix4x4 m) {
        return new Mat4(
                m.a1(), m.a2(), m.a3(), m.a4(), m.b1(), m.b2(), m.b3(), m.b4(), m.c1(), m.c2(), m.c3(), m.c4(), 0, 0, 0,
                1);
    }

    /** FBX names its right, up and front axes, and gives its unit in centimetres. */
    private Mat4 fbxAxesAndUnit() {
        Map<String, Double> settings = numericMetadata();
        Vec3 right = axis(settings, "CoordAxis", 0);
        Vec3 up = axis(settings, "UpAxis", 1);
        Vec3 front = axis(settings, "FrontAxis", 2);
        Mat4 turn = Mat4.ofColumns(right, up, front, Vec3.ZERO).inverse().orElse(Mat4.IDENTITY);
        double centimetres = settings.getOrDefault("UnitScaleFactor", 1.0);
        return Mat4.scale(Vec3.ONE.times((centimetres > 0 ? centimetres : 1) / 100))
                .times(turn);
    }

    private static Vec3 axis(Map<String, Double> settings, String name, double standard) {
        Vec3 axis =
                Vec3.axis(Math.floorMod(settings.getOrDefault(name, standard).intValue(), 3));
        return settings.getOrDefault(name + "Sign", 1.0) < 0 ? axis.negated() : axis;
    }

    private Map<String, Double> numericMetadata() {
        Map<String, Double> numbers = new HashMap<>();
        AIMetaData metadata = scene.mMetaData();
        for (int i = 0; metadata != null && i < metadata.mNumProperties(); i++) {
            String key = text(metadata.mKeys().get(i));
            AIMetaDataEntry entry = metadata.mValues().get(i);
            switch (entry.mType()) {
                case Assimp.AI_INT32 ->
                    numbers.put(key, (double) entry.mData(Integer.BYTES).getInt());
                case Assimp.AI_FLOAT ->
                    numbers.put(key, (double) entry.mData(Float.BYTES).getFloat());
                case Assimp.AI_DOUBLE ->
                    numbers.put(key, entry.mData(Double.BYTES).getDouble());
                default -> {}
            }
        }
        return numbers;
    }
}
