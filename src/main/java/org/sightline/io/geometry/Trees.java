package org.sightline.io.geometry;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.scene.Attributes;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Transform;

/** Builds object trees without recursion, so that their depth does not depend on the thread's stack. */
public final class Trees {
    /** A file's own nodes. Equal values are the same node. */
    public interface Source<N> {
        List<N> children(N node) throws IOException;

        ModelNode convert(N node, List<ModelNode> children) throws IOException;

        /** The node's place in the file, for messages. */
        String place(N node) throws IOException;
    }

    private record Open<N>(N node, Iterator<N> waiting, List<ModelNode> done) {}

    private Trees() {}

    /** Converts the nodes below some roots, within the limits. A node with several parents appears under each. */
    public static <N> List<ModelNode> build(List<N> roots, Source<N> source, Job job) throws IOException {
        List<ModelNode> built = new ArrayList<>();
        Deque<Open<N>> path = new ArrayDeque<>();
        Set<N> onPath = new HashSet<>();
        Iterator<N> waitingRoots = roots.iterator();
        while (!path.isEmpty() || waitingRoots.hasNext()) {
            job.tick();
            Iterator<N> waiting = path.isEmpty() ? waitingRoots : path.getFirst().waiting;
            if (waiting.hasNext()) {
                N node = waiting.next();
                if (!onPath.add(node)) {
                    throw new FormatException(source.place(node), "the nodes form a cycle: this one contains itself");
                }
                Limit.DEPTH.check(onPath.size());
                job.spend(Limit.OBJECTS, 1);
                path.push(new Open<>(node, source.children(node).iterator(), new ArrayList<>()));
            } else {
                Open<N> finished = path.pop();
                onPath.remove(finished.node);
                (path.isEmpty() ? built : path.getFirst().done).add(source.convert(finished.node, finished.done));
            }
        }
        return built;
    }

    /** Turns and scales the roots; the meshes keep the file's numbers. */
    public static List<ModelNode> toYUpMetres(List<ModelNode> roots, boolean zUp, double metresPerUnit)
            throws FormatException {
        if (!zUp && metresPerUnit == 1) {
            return roots;
        }
        Mat4 turn = zUp ? Mat4.ofColumns(Vec3.X, new Vec3(0, 0, -1), Vec3.Y, Vec3.ZERO) : Mat4.IDENTITY;
        return moved(roots, turn.times(Mat4.scale(Vec3.ONE.times(metresPerUnit))));
    }

    /** The same objects after a change of their parent's space. */
    public static List<ModelNode> moved(List<ModelNode> nodes, Mat4 newFromOld) throws FormatException {
        List<ModelNode> moved = new ArrayList<>();
        for (ModelNode node : nodes) {
            Attributes object = node.attributes();
            Transform transform = transform(
                    newFromOld.times(object.transform().matrix()),
                    "the object " + FormatException.quote(object.name()));
            moved.add(new ModelNode(object.withTransform(transform), node.children()));
        }
        return moved;
    }

    /** A file's matrix as a transform. */
    public static Transform transform(Mat4 affine, String place) throws FormatException {
        try {
            return affine.equals(Mat4.IDENTITY) ? Transform.IDENTITY : Transform.of(affine);
        } catch (IllegalArgumentException | NoSuchElementException e) {
            throw new FormatException(place, "the transform holds a number that is too large or not a number");
        }
    }
}
