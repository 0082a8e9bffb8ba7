package org.sightline.io.gltf.write;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sightline.io.geometry.Normals;
import org.sightline.io.gltf.Keys;
import org.sightline.io.gltf.Pose;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.SourceVertices;
import org.sightline.mesh.VertexAttribute;

/**
 * A mesh's vertices as glTF wants them: before morphing and, if the skin goes along, before skinning. A vertex that was
 * dragged is moved by whatever puts it where it is drawn once it is posed again; any other is as its file had it.
 */
final class UnposedVertices {
    final float[] positions;
    final float @Nullable [] normals;
    /** All the others, with tangents and morph targets in the same space as the positions. */
    final List<VertexAttribute> attributes = new ArrayList<>();

    private final Pose pose;
    private final boolean keepsSkin;

    UnposedVertices(Mesh mesh, boolean hadSkin, boolean keepsSkin, List<Double> morphWeights) {
        this.keepsSkin = keepsSkin;
        pose = new Pose(mesh.source(), hadSkin, morphWeights);
        VertexAttribute bindPositions = mesh.source().attribute(Keys.BIND + "POSITION");
        VertexAttribute bindNormals = mesh.source().attribute(Keys.BIND + "NORMAL");
        float[] drawnNormals = mesh.normals();
        positions = bindPositions == null || bindPositions.width() != 3
                ? mesh.positions()
                : unposePositions(mesh.positions(), bindPositions.values());
        normals = Normals.repaired(
                drawnNormals == null || bindNormals == null || bindNormals.width() != 3
                        ? drawnNormals
                        : unposeNormals(drawnNormals, bindNormals.values()),
                positions,
                mesh.indices());
        for (VertexAttribute attribute : mesh.source().attributes()) {
            String name = attribute.name();
            if (name.matches("(TARGET_\\d+_)?(POSITION|NORMAL|TANGENT)") && attribute.width() >= 3) {
                attributes.add(turned(attribute));
            } else if (!name.startsWith(Keys.BIND) && (keepsSkin || !hadSkin || !name.matches("(JOINTS|WEIGHTS)_.*"))) {
                attributes.add(name.startsWith("WEIGHTS_") ? normalized(attribute, mesh.source()) : attribute);
            }
        }
    }

    /** Weights must add up to 1, which compression and hand-made files leave them short of. A pose takes them so already. */
    private static VertexAttribute normalized(VertexAttribute weights, SourceVertices source) {
        List<VertexAttribute> sets = source.attributes().stream()
                .filter(set -> set.name().startsWith("WEIGHTS_") && set.width() == 4)
                .toList();
        float[] values = weights.values().clone();
        for (int at = 0; weights.width() == 4 && at < values.length; at += 4) {
            double sum = 0;
            for (int i = 0; i < 4 * sets.size(); i++) {
                float weight = sets.get(i / 4).values()[at + i % 4];
                sum += Float.isNaN(weight) ? 0 : weight;
            }
            for (int i = 0; i < 4 && sum > 0 && Math.abs(sum - 1) > 2e-7; i++) {
                values[at + i] = (float) (values[at + i] / sum);
            }
        }
        return new VertexAttribute(weights.name(), weights.width(), values);
    }

    private float[] unposePositions(float[] drawn, float[] bind) {
        float[] result = new float[drawn.length];
        for (int vertex = 0; vertex < drawn.length / 3; vertex++) {
            Mat4 matrix = pose.modelFromBind(vertex);
            Vec3 base = Normals.at(bind, vertex);
            Vec3 posed = matrix.point(pose.morphed("POSITION", base, vertex));
            Vec3 moved =
                    Normals.at(drawn, vertex).minus(new Vec3((float) posed.x(), (float) posed.y(), (float) posed.z()));
            Normals.set(
                    result,
                    vertex,
                    keepsSkin
                            ? base.plus(matrix.inverse().orElse(Mat4.IDENTITY).direction(moved))
                            : matrix.point(base).plus(moved));
        }
        return result;
    }

    private float[] unposeNormals(float[] drawn, float[] bind) {
        float[] result = new float[drawn.length];
        for (int vertex = 0; vertex < drawn.length / 3; vertex++) {
            Mat4 matrix = pose.modelFromBind(vertex);
            Vec3 base = Normals.at(bind, vertex);
            Vec3 now = Normals.at(drawn, vertex);
            if (now.distanceTo(matrix.normal(pose.morphed("NORMAL", base, vertex))) < 1e-4) {
                Normals.set(result, vertex, keepsSkin ? base : matrix.normal(base));
            } else {
                Normals.set(
                        result,
                        vertex,
                        keepsSkin ? matrix.inverse().orElse(Mat4.IDENTITY).normal(now) : now);
            }
        }
        return result;
    }

    private VertexAttribute turned(VertexAttribute attribute) {
        float[] values = attribute.values().clone();
        boolean isTangent = attribute.name().equals("TANGENT");
        boolean ofNormals = attribute.name().endsWith("NORMAL");
        for (int at = 0; at < values.length; at += attribute.width()) {
            Mat4 matrix = keepsSkin ? Mat4.IDENTITY : pose.modelFromBind(at / attribute.width());
            Vec3 given = new Vec3(values[at], values[at + 1], values[at + 2]);
            Vec3 vector = matrix.equals(Mat4.IDENTITY)
                    ? given
                    : ofNormals ? matrix.normal(given).times(given.length()) : matrix.direction(given);
            if (isTangent && given.isFinite() && Math.abs(vector.length() - 1) > 1e-4) {
                vector = vector.length() > 0 ? vector.normalized() : Vec3.X;
            }
            for (int axis = 0; axis < 3; axis++) {
                values[at + axis] = (float) vector.get(axis);
            }
            if (isTangent && attribute.width() == 4) {
                values[at + 3] = (values[at + 3] < 0) != matrix.mirrors() ? -1 : 1;
            }
        }
        return new VertexAttribute(attribute.name(), attribute.width(), values);
    }
}
