package org.sightline.host;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.shape.TriangleMesh;
import org.sightline.edit.CompoundEdit;
import org.sightline.edit.Edit;
import org.sightline.host.graph.FxValues;
import org.sightline.math.Mat4;
import org.sightline.scene.Document;

/** Writes to nodes and their meshes, and remembers how they were, so that all of it can be one exact step. */
final class NodeWriter {
    private record PlacementEdit(Placement before, Placement after) implements Edit {
        @Override
        public void apply(Document document) {
            after.apply();
        }

        @Override
        public void revert(Document document) {
            before.apply();
        }

        @Override
        public boolean changesNothing() {
            return before.translate().equals(after.translate())
                    && before.adjustment().equals(after.adjustment());
        }
    }

    private final Map<Node, PlacementEdit> placed = new LinkedHashMap<>();
    private final Map<TriangleMesh, MeshWriter> reshaped = new LinkedHashMap<>();

    void place(List<Placement> placements) {
        holdingStill(
                placements.stream().map(placement -> placement.node().getParent()),
                () -> placements.forEach(this::apply));
    }

    /** Gives a mesh, which some views show, other points of the same number. */
    void reshape(TriangleMesh mesh, List<Node> views, float[] points) {
        MeshWriter writer = reshaped.computeIfAbsent(mesh, MeshWriter::new);
        holdingStill(views.stream(), () -> writer.write(points));
    }

    /** All that has been written. It changes the nodes, and the document only as that follows them. */
    Edit edit() {
        List<Edit> edits = new ArrayList<>(placed.values());
        reshaped.values().forEach(writer -> edits.add(writer.edit()));
        return new CompoundEdit(edits);
    }

    private void apply(Placement placement) {
        PlacementEdit earlier = placed.get(placement.node());
        Placement now = Placement.of(placement.node());
        Placement before = earlier == null ? now : earlier.before;
        placed.put(
                placement.node(),
                new PlacementEdit(
                        new Placement(now.node(), before.translate(), placement.holder(), before.adjustment()),
                        placement));
        placement.apply();
    }

    /**
     * A node's rotate and scale properties act about the middle of its bounds, so all of it shifts when something in it
     * moves. This takes that shift back, for some nodes and those above them.
     */
    private void holdingStill(Stream<Node> nodes, Runnable change) {
        Map<Node, Mat4> pivoted = new LinkedHashMap<>();
        nodes.distinct()
                .flatMap(NodeWriter::upFrom)
                .filter(node -> node.getRotate() != 0
                        || node.getScaleX() != 1
                        || node.getScaleY() != 1
                        || node.getScaleZ() != 1)
                .distinct()
                .sorted(Comparator.comparingLong(node -> -upFrom(node).count()))
                .forEach(node -> pivoted.put(node, FxValues.matrix(node.getLocalToParentTransform())));
        change.run();
        pivoted.forEach((node, before) -> {
            Mat4 now = FxValues.matrix(node.getLocalToParentTransform());
            if (!now.equals(before)) {
                apply(Placement.of(node).changing(now, before));
            }
        });
    }

    private static Stream<Node> upFrom(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent);
    }
}
