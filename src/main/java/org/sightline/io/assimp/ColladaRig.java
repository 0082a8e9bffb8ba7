package org.sightline.io.assimp;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lwjgl.assimp.AIAnimMesh;
import org.lwjgl.assimp.AIBone;
import org.lwjgl.assimp.AINode;
import org.sightline.io.collada.Joints;
import org.sightline.math.Mat4;

/** COLLADA's joints place a skin in the scene, wherever its own node stands. */
final class ColladaRig implements Rig {
    /** Empty for a name that several nodes have. */
    private final Map<String, Optional<AINode>> joints = new HashMap<>();

    ColladaRig(AINode root) {
        add(root);
    }

    @Override
    public Optional<Mat4> posedFromRest(AINode owner, AIBone bone) {
        return joints.getOrDefault(Joints.key(AssimpScene.text(bone.mName())), Optional.empty())
                .map(joint -> AssimpScene.rootFrom(joint).times(AssimpScene.matrix(bone.mOffsetMatrix())))
                .flatMap(rootFromRest ->
                        AssimpScene.rootFrom(owner).inverse().map(ownerFromRoot -> ownerFromRoot.times(rootFromRest)));
    }

    /** Morphs are applied before Assimp sees the file. Of any that remain, it does not tell the true weight. */
    @Override
    public OptionalDouble weight(AINode owner, AIAnimMesh target) {
        return OptionalDouble.empty();
    }

    private void add(AINode node) {
        joints.merge(
                Joints.key(AssimpScene.text(node.mName())), Optional.of(node), (first, second) -> Optional.empty());
        AssimpScene.structs(node.mChildren(), AINode::create).forEach(this::add);
    }
}
