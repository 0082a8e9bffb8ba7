package org.sightline.io.gltf;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;
import org.sightline.io.geometry.MeshWithMaterials;
import org.sightline.math.Mat4;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Attributes;
import org.sightline.scene.Skins;
import org.sightline.scene.SourceData;
import org.sightline.scene.SourceKeys;

/** Stands the meshes of a glTF's nodes as their joints and morph weights pose them. */
final class Poses {
    private record Key(Mesh mesh, List<Mat4> modelFromBind, List<Double> weights) {}

    private final Job job;
    private final Map<Integer, Mat4> worlds;
    private final Map<Key, Mesh> posed = new HashMap<>();
    private final Set<Mesh> used = new HashSet<>();

    /** {@code worlds} has the world matrix of each node, or nothing if the file has no skins. */
    Poses(Map<Integer, Mat4> worlds, Job job) {
        this.worlds = worlds;
        this.job = job;
    }

    Attributes of(Attributes object, int node, String place) throws FormatException {
        Mesh mesh = Objects.requireNonNull(object.mesh());
        SourceData source = object.source();
        List<Mat4> modelFromBind = mesh.source().attribute("JOINTS_0") == null
                ? List.of()
                : modelFromBind(source.child(SourceKeys.SKIN), node);
        source = modelFromBind.isEmpty() ? source.with(SourceKeys.SKIN, null) : source;
        source = mesh.source().attributes().stream()
                        .noneMatch(attribute -> attribute.name().startsWith(Keys.target(0)))
                ? source.with(SourceKeys.MORPH_WEIGHTS, null)
                : source;
        List<Double> weights = source.list(SourceKeys.MORPH_WEIGHTS, Double.class);
        if (modelFromBind.isEmpty() && weights.stream().allMatch(weight -> weight == 0)) {
            return object.withSource(source);
        }
        Key key = new Key(mesh, modelFromBind, weights);
        if (!posed.containsKey(key)) {
            job.spend(Limit.TRIANGLES, used.add(mesh) ? 0 : mesh.triangleCount());
            job.spend(Limit.SOURCE_NUMBERS, 6L * mesh.vertexCount());
            posed.put(key, MeshWithMaterials.checked(Pose.apply(mesh, modelFromBind, weights), place));
        }
        return object.withMesh(posed.get(key), null).withSource(source);
    }

    /** A skinned mesh is placed by its joints alone, so its own node's transform is taken out again. */
    private List<Mat4> modelFromBind(SourceData skin, int node) {
        List<Double> joints = skin.list(SourceKeys.JOINTS, Double.class);
        Mat4 modelFromWorld = worlds.getOrDefault(node, Mat4.IDENTITY).inverse().orElse(Mat4.IDENTITY);
        return IntStream.range(0, joints.size())
                .mapToObj(joint -> modelFromWorld
                        .times(worlds.getOrDefault(joints.get(joint).intValue(), Mat4.IDENTITY))
                        .times(Skins.inverseBindMatrix(skin, joint)))
                .toList();
    }
}
