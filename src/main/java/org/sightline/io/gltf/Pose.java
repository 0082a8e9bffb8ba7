package org.sightline.io.gltf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sightline.io.geometry.Normals;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.SourceVertices;
import org.sightline.mesh.VertexAttribute;

/** Takes a mesh's vertices from their bind space through its morph targets and its skin. */
public final class Pose {
    private final SourceVertices source;
    private final List<Double> weights;
    private final List<VertexAttribute> joints = new ArrayList<>();
    private final List<VertexAttribute> influences = new ArrayList<>();
    private final Map<String, VertexAttribute> byName = new HashMap<>();

    public Pose(SourceVertices source, boolean skinned, List<Double> morphWeights) {
        this.source = source;
        weights = morphWeights;
        source.attributes().forEach(attribute -> byName.put(attribute.name(), attribute));
        for (int set = 0; skinned && set < byName.size(); set++) {
            VertexAttribute joint = byName.get("JOINTS_" + set);
            VertexAttribute influence = byName.get("WEIGHTS_" + set);
            if (joint == null || influence == null || joint.width() != 4 || influence.width() != 4) {
                break;
            }
            joints.add(joint);
            influences.add(influence);
        }
    }

    /** The same mesh as it stands in a pose. Without joints, that is its morph targets' alone. */
    static Mesh.Builder apply(Mesh mesh, List<Mat4> modelFromBind, List<Double> morphWeights) {
        float[] normals = mesh.normals();
        List<VertexAttribute> attributes = new ArrayList<>(mesh.source().attributes());
        attributes.add(
                new VertexAttribute(Keys.BIND + "POSITION", 3, mesh.positions().clone()));
        if (normals != null) {
            attributes.add(new VertexAttribute(Keys.BIND + "NORMAL", 3, normals.clone()));
        }
        SourceVertices source = new SourceVertices(attributes, modelFromBind);
        Pose pose = new Pose(source, !modelFromBind.isEmpty(), morphWeights);
        float[] positions = new float[mesh.positions().length];
        float[] turned = normals == null ? null : new float[normals.length];
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            Mat4 matrix = pose.modelFromBind(vertex);
            Normals.set(positions, vertex, matrix.point(pose.morphed("POSITION", mesh.position(vertex), vertex)));
            if (normals != null && turned != null) {
                Normals.set(turned, vertex, matrix.normal(pose.morphed("NORMAL", Normals.at(normals, vertex), vertex)));
            }
        }
        return mesh.with(positions, mesh.indices())
                .normals(Normals.repaired(turned, positions, mesh.indices()))
                .source(source);
    }

    public Mat4 modelFromBind(int vertex) {
        List<Mat4> matrices = source.modelFromBind();
        Vec3[] columns = {Vec3.ZERO, Vec3.ZERO, Vec3.ZERO, Vec3.ZERO};
        double total = 0;
        for (int i = 0; i < 4 * joints.size(); i++) {
            float joint = joints.get(i / 4).values()[4 * vertex + i % 4];
            float weight = influences.get(i / 4).values()[4 * vertex + i % 4];
            if (weight > 0 && joint >= 0 && joint < matrices.size()) {
                total += weight;
                Arrays.setAll(
                        columns,
                        column -> columns[column].plus(
                                matrices.get((int) joint).column(column).times(weight)));
            }
        }
        double share = 1 / total;
        return total > 0
                ? Mat4.ofColumns(
                        columns[0].times(share),
                        columns[1].times(share),
                        columns[2].times(share),
                        columns[3].times(share))
                : matrices.isEmpty() ? Mat4.IDENTITY : matrices.get(0);
    }

    /** A vertex's POSITION or NORMAL with the weighted targets added. */
    public Vec3 morphed(String semantic, Vec3 base, int vertex) {
        Vec3 sum = base;
        for (int target = 0; target < weights.size(); target++) {
            VertexAttribute offsets = weights.get(target) == 0 ? null : byName.get(Keys.target(target) + semantic);
            Vec3 offset = offsets == null || offsets.width() != 3 ? Vec3.ZERO : Normals.at(offsets.values(), vertex);
            sum = offset.isFinite() ? sum.plus(offset.times(weights.get(target))) : sum;
        }
        return sum;
    }
}
