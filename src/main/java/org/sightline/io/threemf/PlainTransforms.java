package org.sightline.io.threemf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.geometry.FlatNode;
import org.sightline.io.geometry.Trees;
import org.sightline.math.Mat4;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.ops.MeshOperations;
import org.sightline.scene.Attributes;
import org.sightline.scene.Transform;

/** Bakes shear and zero scale into copies of the meshes: slicers drop the one, and 3MF forbids the other. */
final class PlainTransforms {
    /** Shear below this fraction of the scale is rounding error. */
    private static final double NOISE = 1e-6;

    /** Where an object is, and the inverse of where its written transform puts it. */
    private record Frame(Mat4 world, Mat4 writtenFromWorld, boolean baked) {}

    private PlainTransforms() {}

    static List<FlatNode> of(List<FlatNode> nodes, Job job) throws FormatException {
        List<Frame> frames = new ArrayList<>(List.of(new Frame(Mat4.IDENTITY, Mat4.IDENTITY, false)));
        List<FlatNode> plain = new ArrayList<>();
        for (FlatNode node : nodes) {
            job.tick();
            Attributes object = node.attributes();
            String place = "the object " + FormatException.quote(object.name());
            Frame parent = frames.get(node.depth() - 1);
            Mat4 world = parent.world.times(object.transform().matrix());
            Transform whole = Trees.transform(world, place);
            Optional<Mat4> inverse = world.inverse()
                    .filter(unused ->
                            whole.shear().length() <= NOISE * whole.scale().length());
            Frame frame = new Frame(
                    world, inverse.orElse(Mat4.translation(whole.translation().negated())), inverse.isEmpty());
            if (frame.baked || parent.baked) {
                Mat4 written = frame.baked ? Mat4.translation(whole.translation()) : world;
                object = object.withTransform(Trees.transform(parent.writtenFromWorld.times(written), place));
            }
            Mesh mesh = object.mesh();
            if (frame.baked && mesh != null) {
                object = object.withMesh(
                        MeshOperations.transformed(mesh, frame.writtenFromWorld.times(world))
                                .orElseThrow(
                                        () -> new FormatException(place, "the coordinates are too large to export")),
                        null);
            }
            frames.subList(node.depth(), frames.size()).clear();
            frames.add(frame);
            plain.add(new FlatNode(object, node.parent(), node.depth()));
        }
        return plain;
    }
}
