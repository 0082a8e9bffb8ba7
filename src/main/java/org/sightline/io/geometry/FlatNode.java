package org.sightline.io.geometry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.sightline.io.common.Job;
import org.sightline.scene.Attributes;
import org.sightline.scene.ModelNode;

/**
 * An object in a tree laid out as a list, parents before their children.
 *
 * @param parent the index of the parent in that list, or {@link #NO_PARENT}
 * @param depth 1 for a root
 */
public record FlatNode(Attributes attributes, int parent, int depth) {
    public static final int NO_PARENT = -1;

    private record Waiting(ModelNode node, int parent, int depth) {}

    /** Every object, depth first. */
    public static List<FlatNode> all(List<ModelNode> roots) {
        return flatten(roots, true);
    }

    /** The objects that an export holds, with a warning if that is not all of them. */
    public static List<FlatNode> shown(List<ModelNode> roots, Job job) {
        List<FlatNode> flatNodes = flatten(roots, false);
        if (flatNodes.size() < all(roots).size()) {
            job.leftOut("hidden objects");
        }
        return flatNodes;
    }

    private static List<FlatNode> flatten(List<ModelNode> roots, boolean withHidden) {
        List<FlatNode> flatNodes = new ArrayList<>();
        Deque<Waiting> waiting = new ArrayDeque<>();
        push(waiting, roots, NO_PARENT, 1);
        while (!waiting.isEmpty()) {
            Waiting next = waiting.pop();
            if (withHidden || !next.node.attributes().hidden()) {
                push(waiting, next.node.children(), flatNodes.size(), next.depth + 1);
                flatNodes.add(new FlatNode(next.node.attributes(), next.parent, next.depth));
            }
        }
        return flatNodes;
    }

    private static void push(Deque<Waiting> waiting, List<ModelNode> nodes, int parent, int depth) {
        for (int i = nodes.size() - 1; i >= 0; i--) {
            waiting.push(new Waiting(nodes.get(i), parent, depth));
        }
    }
}
