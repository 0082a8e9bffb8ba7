package org.sightline.io.assimp;

import java.util.Optional;
import java.util.OptionalDouble;
import org.lwjgl.assimp.AIAnimMesh;
import org.lwjgl.assimp.AIBone;
import org.lwjgl.assimp.AINode;
import org.sightline.math.Mat4;

/** What deforms the meshes of a node. Formats differ in how that is found. An empty answer means it is not known. */
interface Rig {
    /** Takes a vertex that only this bone holds to its posed place, both in the node's space. */
    Optional<Mat4> posedFromRest(AINode owner, AIBone bone);

    OptionalDouble weight(AINode owner, AIAnimMesh target);
}
