package org.sightline.io.assimp;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.lwjgl.assimp.AIAnimMesh;
import org.lwjgl.assimp.AIBone;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AINode;
import org.lwjgl.assimp.AIVector3D;
import org.lwjgl.assimp.AIVertexWeight;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;

/** A mesh's positions and normals after its morph targets and then its skin have moved them, in its node's space. */
final class PosedVertices {
    private final AIMesh mesh;
    private final Vectors positions;
    private final @Nullable Vectors normals;

    PosedVertices(AIMesh mesh, AINode owner, Rig rig, Job job) {
        this.mesh = mesh;
        this.positions = Vectors.of(mesh.mVertices());
        AIVector3D.Buffer restNormals = mesh.mNormals();
        this.normals = restNormals == null ? null : Vectors.of(restNormals);
        morph(owner, rig, job);
        if (mesh.mNumBones() > 0) {
            skin(owner, rig, job);
        }
    }

    static boolean isDeformed(AIMesh mesh) {
        return mesh.mNumBones() > 0 || mesh.mNumAnimMeshes() > 0;
    }

    Vec3 position(int vertex) {
        return positions.get(vertex);
    }

    /** Of any length. */
    @Nullable
    Vec3 normal(int vertex) {
        return normals == null ? null : normals.get(vertex);
    }

    private void morph(AINode owner, Rig rig, Job job) {
        for (AIAnimMesh target : AssimpScene.structs(mesh.mAnimMeshes(), AIAnimMesh::create)) {
            OptionalDouble weight = rig.weight(owner, target);
            if (weight.isEmpty() || target.mNumVertices() != mesh.mNumVertices()) {
                job.leftOut("morph targets and their default weights");
                continue;
            }
            job.warn("meshes keep the shape of their default weights, but their morph targets were left out");
            if (weight.getAsDouble() != 0) {
                blend(positions, mesh.mVertices(), target.mVertices(), weight.getAsDouble());
                blend(normals, mesh.mNormals(), target.mNormals(), weight.getAsDouble());
            }
        }
    }

    private static void blend(
            @Nullable Vectors values,
            AIVector3D.@Nullable Buffer rest,
            AIVector3D.@Nullable Buffer target,
            double weight) {
        if (values != null && rest != null && target != null) {
            for (int i = 0; i < rest.limit(); i++) {
                values.add(i, vector(target.get(i)).minus(vector(rest.get(i))).times(weight));
            }
        }
    }

    private void skin(AINode owner, Rig rig, Job job) {
        List<AIBone> bones = AssimpScene.structs(mesh.mBones(), AIBone::create).stream()
                .filter(bone -> bone.mNumWeights() > 0)
                .toList();
        List<Mat4> matrices = new ArrayList<>();
        for (AIBone bone : bones) {
            Mat4 matrix = rig.posedFromRest(owner, bone).filter(Mat4::isFinite).orElse(null);
            if (matrix == null) {
                job.warn("the skin of " + FormatException.quote(AssimpScene.name(owner))
                        + " was left out, as its joint " + FormatException.quote(AssimpScene.text(bone.mName()))
                        + " could not be placed");
                return;
            }
            matrices.add(matrix);
        }
        job.warn("meshes keep the pose of their joints, but their skins were left out");
        int count = mesh.mNumVertices();
        double[] totals = new double[count];
        Vectors positionSums = new Vectors(count);
        Vectors normalSums = new Vectors(count);
        for (int i = 0; i < bones.size(); i++) {
            Mat4 matrix = matrices.get(i);
            for (AIVertexWeight share : bones.get(i).mWeights()) {
                int vertex = share.mVertexId();
                totals[vertex] += share.mWeight();
                positionSums.add(vertex, matrix.point(positions.get(vertex)).times(share.mWeight()));
                if (normals != null) {
                    normalSums.add(
                            vertex, unit(matrix.normal(normals.get(vertex))).times(share.mWeight()));
                }
            }
        }
        // Weights need not add up to 1, and a vertex without any stays with its node.
        for (int vertex = 0; vertex < count; vertex++) {
            if (totals[vertex] > 0) {
                positions.set(vertex, positionSums.get(vertex).times(1 / totals[vertex]));
                if (normals != null) {
                    normals.set(vertex, normalSums.get(vertex));
                }
            }
        }
    }

    private static Vec3 unit(Vec3 vector) {
        return vector.length() > 0 ? vector.normalized() : vector;
    }

    private static Vec3 vector(AIVector3D vector) {
        return new Vec3(vector.x(), vector.y(), vector.z());
    }

    /** A vector for each vertex, in one array. */
    private static final class Vectors {
        private final float[] values;

        Vectors(int count) {
            values = new float[3 * count];
        }

        static Vectors of(AIVector3D.Buffer source) {
            Vectors copy = new Vectors(source.limit());
            for (int i = 0; i < source.limit(); i++) {
                copy.set(i, vector(source.get(i)));
            }
            return copy;
        }

        Vec3 get(int index) {
            return new Vec3(values[3 * index], values[3 * index + 1], values[3 * index + 2]);
        }

        void set(int index, Vec3 value) {
            values[3 * index] = (float) value.x();
            values[3 * index + 1] = (float) value.y();
            values[3 * index + 2] = (float) value.z();
        }

        void add(int index, Vec3 value) {
            set(index, get(index).plus(value));
        }
    }
}
