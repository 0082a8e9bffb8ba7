package org.sightline.io.geometry;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.ops.MeshOperations;
import org.sightline.scene.Attributes;
import org.sightline.scene.AxisRotations;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Transform;

/**
 * Moves the quarter turns and the scale that convert a file's axes and unit from its top objects into its meshes. The
 * turns round nothing; the scale rounds each coordinate once more, by less than a part in sixteen million.
 */
public final class BakedAxes {
    private BakedAxes() {}

    /** The scene in a file's axes and unit, as exactly as floats allow. */
    public static List<ModelNode> fromYUpMetres(List<ModelNode> roots, boolean zUp, double metresPerUnit, Job job)
            throws IOException {
        Mat4 turn = zUp ? Mat4.ofColumns(Vec3.X, Vec3.Z, new Vec3(0, -1, 0), Vec3.ZERO) : Mat4.IDENTITY;
        return of(Trees.moved(roots, turn.times(Mat4.scale(Vec3.ONE.times(1 / metresPerUnit)))), job);
    }

    public static List<ModelNode> of(List<ModelNode> roots, Job job) throws IOException {
        if (roots.isEmpty()) {
            return roots;
        }
        Transform first = roots.get(0).attributes().transform();
        double size = Math.abs(first.scale().y());
        Mat4 conversion = AxisRotations.nearest(first.rotation()).times(Mat4.scale(Vec3.ONE.times(size)));
        Mat4 inverse = conversion.inverse().orElse(null);
        if (inverse == null
                || (size == 1 && AxisRotations.nearest(first.rotation()).equals(Mat4.IDENTITY))) {
            return roots;
        }
        List<FlatNode> nodes = FlatNode.all(roots);
        List<List<ModelNode>> children = Stream.<List<ModelNode>>generate(ArrayList::new)
                .limit(nodes.size() + 1L)
                .toList();
        Map<Mesh, Optional<Mesh>> meshes = new HashMap<>();
        // From the last to the first, so that children are made before their parents.
        for (int i = nodes.size() - 1; i >= 0; i--) {
            job.tick();
            Attributes object = nodes.get(i).attributes();
            String place = "the object " + FormatException.quote(object.name());
            Mat4 local = object.transform().matrix().times(inverse);
            object = object.withTransform(Trees.transform(
                    nodes.get(i).parent() == FlatNode.NO_PARENT ? local : conversion.times(local), place));
            Mesh mesh = object.mesh();
            if (mesh != null) {
                object = object.withMesh(
                        meshes.computeIfAbsent(mesh, same -> MeshOperations.transformed(same, conversion))
                                .orElseThrow(
                                        () -> new FormatException(place, "its coordinates are too large in metres")),
                        null);
            }
            Collections.reverse(children.get(i + 1));
            children.get(nodes.get(i).parent() + 1).add(new ModelNode(object, children.get(i + 1)));
        }
        Collections.reverse(children.get(0));
        return children.get(0);
    }
}
