package org.sightline.io.assimp;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.lwjgl.assimp.AIAnimMesh;
import org.lwjgl.assimp.AIBone;
import org.lwjgl.assimp.AINode;
import org.sightline.io.fbx.BlendShapes;
import org.sightline.io.fbx.FbxDocument;
import org.sightline.io.fbx.FbxObject;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;

/**
 * Takes bind matrices and morph weights from the FBX itself. Assimp gives every lone shape the weight 1, assumes that a
 * mesh has not moved since it was bound, and confuses joints of the same name.
 */
final class FbxRig implements Rig {
    /** Marks the helper nodes for a transform that moves a model's geometry, but not its children. */
    private static final String GEOMETRIC = AssimpScene.PIVOT_MARK + "_Geometric";
    /** The {@code InheritType} of a joint that ignores its parent's scale, as Maya's do. */
    private static final int NO_PARENT_SCALE = 2;

    private record Model(FbxObject source, Mat4 modelFromGeometry) {}

    private final Map<AINode, Model> models = new HashMap<>();
    private final Map<FbxObject, Mat4> rootFromModels = new HashMap<>();

    FbxRig(AINode root, FbxDocument document) {
        addChildren(root, document.root(), Mat4.IDENTITY);
    }

    @Override
    public Optional<Mat4> posedFromRest(AINode owner, AIBone bone) {
        Model model = models.get(owner);
        if (model == null) {
            return Optional.empty();
        }
        String name = AssimpScene.text(bone.mName());
        List<FbxObject> clusters = model.source.children("Geometry").stream()
                .flatMap(geometry -> geometry.children("Deformer").stream())
                .flatMap(skin -> skin.children("Deformer").stream())
                .toList();
        for (FbxObject cluster : clusters) {
            for (FbxObject joint : cluster.children("Model")) {
                Mat4 rootFromJoint = rootFromModels.get(joint);
                if (rootFromJoint != null && joint.name().equals(name)) {
                    return jointFromModel(cluster)
                            .flatMap(bind -> AssimpScene.rootFrom(owner)
                                    .inverse()
                                    .map(ownerFromRoot -> ownerFromRoot
                                            .times(rootFromJoint)
                                            .times(bind)
                                            .times(model.modelFromGeometry)));
                }
            }
        }
        return Optional.empty();
    }

    /** Assimp names a target after its shape, its channel or both, so one name may stand for several weights. */
    @Override
    public OptionalDouble weight(AINode owner, AIAnimMesh target) {
        Model model = models.get(owner);
        if (model == null) {
            return OptionalDouble.empty();
        }
        String name = AssimpScene.text(target.mName());
        List<BlendShapes.Weight> all = BlendShapes.of(model.source);
        List<BlendShapes.Weight> named = all.stream()
                .filter(weight -> name.equals(weight.shape())
                        || name.equals(weight.channel())
                        || name.equals(weight.channel() + "." + weight.shape()))
                .toList();
        double[] values = (named.isEmpty() ? all : named)
                .stream().mapToDouble(BlendShapes.Weight::value).distinct().toArray();
        return values.length == 1 ? OptionalDouble.of(values[0]) : OptionalDouble.empty();
    }

    private static Optional<Mat4> jointFromModel(FbxObject cluster) {
        double[] m = cluster.numbers("Transform");
        if (m.length != 16) {
            return Optional.empty();
        }
        // The last row may be off by a rounding error.
        return Optional.of(Mat4.ofColumns(column(m, 0), column(m, 4), column(m, 8), column(m, 12)));
    }

    private static Vec3 column(double[] numbers, int at) {
        return new Vec3(numbers[at], numbers[at + 1], numbers[at + 2]);
    }

    private void addChildren(AINode node, FbxObject model, Mat4 rootFromModel) {
        Deque<FbxObject> waiting = new ArrayDeque<>(model.children("Model"));
        for (AssimpScene.Node child : AssimpScene.below(node, Mat4.IDENTITY)) {
            FbxObject source = take(waiting, AssimpScene.text(child.source().mName()));
            if (source != null) {
                Mat4 parentFromModel = helpers(child.source(), false).times(AssimpScene.matrix(child.source()));
                if ((int) source.number("InheritType", 0) == NO_PARENT_SCALE) {
                    parentFromModel = withoutScaleOf(model, parentFromModel);
                }
                Mat4 rootFromChild = rootFromModel.times(parentFromModel);
                models.put(child.source(), new Model(source, helpers(child.source(), true)));
                rootFromModels.putIfAbsent(source, rootFromChild);
                addChildren(child.source(), source, rootFromChild);
            }
        }
    }

    /** Assimp keeps the order of children, numbers a repeated name, and makes one up for a model without. */
    private static @Nullable FbxObject take(Deque<FbxObject> waiting, String nodeName) {
        for (Iterator<FbxObject> each = waiting.iterator(); each.hasNext(); ) {
            FbxObject model = each.next();
            if (nodeName.startsWith(model.name())) {
                each.remove();
                return model;
            }
        }
        return null;
    }

    /** The product of the helper nodes above a node: the geometric ones, or the others. */
    private static Mat4 helpers(AINode node, boolean geometric) {
        Mat4 product = Mat4.IDENTITY;
        for (AINode above = node.mParent(); above != null && AssimpScene.isHelper(above); above = above.mParent()) {
            String name = AssimpScene.text(above.mName());
            // The inverses take the parent's geometric transform off its children again.
            boolean isGeometric = name.contains(GEOMETRIC);
            if (isGeometric == geometric && !(isGeometric && name.endsWith("Inverse"))) {
                product = AssimpScene.matrix(above).times(product);
            }
        }
        return product;
    }

    /** The parent's scale still moves the child, but does not stretch it. */
    private static Mat4 withoutScaleOf(FbxObject parent, Mat4 parentFromChild) {
        double[] scale = parent.numbers("Lcl Scaling");
        if (scale.length != 3) {
            return parentFromChild;
        }
        Mat4 unscaled =
                Mat4.scale(column(scale, 0)).inverse().orElse(Mat4.IDENTITY).times(parentFromChild);
        return Mat4.ofColumns(unscaled.column(0), unscaled.column(1), unscaled.column(2), parentFromChild.column(3));
    }
}
