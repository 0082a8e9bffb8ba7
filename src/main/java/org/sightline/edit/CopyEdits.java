package org.sightline.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.sightline.math.Mat4;
import org.sightline.mesh.JobMonitor;
import org.sightline.scene.Document;
import org.sightline.scene.ModelNode;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;

/** Copies of the selection at other places in the world, for arrays and mirrors. The copies are instances. */
public final class CopyEdits {
    private CopyEdits() {}

    /** Refuses a count before anything is made of it. */
    public static void requireRoom(Document document, double copies) {
        long objects = document.selection().withDescendants().size();
        if (document.objects().size() + copies * objects > ModelNode.MAX_OBJECTS) {
            throw new EditRefusedException(String.format(
                    Locale.ROOT, "That is too many copies: a scene holds at most %,d objects.", ModelNode.MAX_OBJECTS));
        }
    }

    /** Adds a copy for each of some changes of world space, beside its original, and selects originals and copies. */
    public static History.Outcome plan(Document document, ObjectEdits edits, List<Mat4> moves, JobMonitor monitor) {
        List<SceneObject> originals = WholeGroups.of(document.selection());
        List<ModelNode> nodes = new ArrayList<>();
        for (SceneObject original : originals) {
            ModelNode node = original.toNode(mesh -> mesh);
            for (Mat4 move : moves) {
                monitor.reached((double) nodes.size() / originals.size() / moves.size());
                ModelNode copy = new ModelNode(Placements.moved(original, move), node.children());
                nodes.add(edits.bricks().joining(copy, Objects.requireNonNull(original.parent())));
            }
        }
        List<SceneObject> copies = edits.instantiate(nodes);
        TreeEdit tree = new TreeEdit();
        for (int i = 0; i < originals.size(); i++) {
            tree.insert(
                    Objects.requireNonNull(originals.get(i).parent()),
                    null,
                    copies.subList(i * moves.size(), (i + 1) * moves.size()));
        }
        Selection all =
                Selection.of(Stream.concat(originals.stream(), copies.stream()).toList());
        return new History.Outcome(tree, () -> all);
    }
}
