package org.sightline.io.gltf.write;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.geometry.FlatNode;
import org.sightline.io.gltf.Keys;
import org.sightline.math.Mat4;
import org.sightline.scene.Attributes;
import org.sightline.scene.ModelNode;
import org.sightline.scene.SourceKeys;

/** The objects that a glTF gets, as nodes without shear. An object's node has the number of its place in the list. */
final class NodeTree {
    /** {@code world} is the node's matrix in the file, which lacks the object's shear. */
    record Node(Attributes object, int parent, ShearSplit split, Mat4 world) {}

    final List<Node> nodes = new ArrayList<>();

    /**
     * Hidden objects are left out, unless their file hid them in a way that can be written back. One that belongs to
     * another scene leaves any group that it has been put in, since scenes can list only top nodes.
     */
    NodeTree(List<ModelNode> roots, Job job) throws FormatException {
        List<FlatNode> all = FlatNode.all(roots);
        int[] numbers = new int[all.size()];
        for (int i = 0; i < all.size(); i++) {
            job.tick();
            Attributes object = all.get(i).attributes();
            boolean isRoot = all.get(i).parent() == FlatNode.NO_PARENT;
            int parent = isRoot ? FlatNode.NO_PARENT : numbers[all.get(i).parent()];
            if ((!isRoot && parent < 0)
                    || (object.hidden() && !object.source().has(Keys.VISIBILITY) && !SourceKeys.isOffScene(object))) {
                job.leftOut("hidden objects");
                numbers[i] = -1;
            } else {
                numbers[i] = nodes.size();
                if (!isRoot && SourceKeys.isOffScene(object)) {
                    Node above = nodes.get(parent);
                    object = object.withMatrix(above.world
                            .times(above.split.remainder())
                            .times(object.transform().matrix()));
                    isRoot = true;
                    parent = FlatNode.NO_PARENT;
                }
                ShearSplit split = (isRoot ? ShearSplit.ROOT : nodes.get(parent).split).child(object);
                nodes.add(new Node(
                        object,
                        parent,
                        split,
                        (isRoot ? Mat4.IDENTITY : nodes.get(parent).world)
                                .times(split.transform().matrix())));
            }
        }
    }

    /** The node without a parent that a node is, or is below. */
    int topOf(int node) {
        return ancestry(node).min().orElseThrow();
    }

    List<Attributes> objects() {
        return nodes.stream().map(Node::object).toList();
    }

    /** A node and those above it, upwards. */
    IntStream ancestry(int node) {
        return IntStream.iterate(node, each -> each != FlatNode.NO_PARENT, each -> nodes.get(each).parent);
    }
}
