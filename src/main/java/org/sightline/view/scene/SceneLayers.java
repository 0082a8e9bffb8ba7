package org.sightline.view.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Group;
import javafx.scene.Node;
import org.sightline.camera.Camera;
import org.sightline.math.Vec3;

/** The groups that drawings go into. They differ in their lights, their depth bias and their turn to be drawn. */
final class SceneLayers {
    final Group opaque = new Group();

    /** Batches of closed meshes. They show only their fronts, so a draft can light them with one light. */
    final Group closedBatches = new Group();

    /** After the opaque, which shows through the filtered rims of holes, and before all that is blended. */
    final Group cutOut = new Group();

    final Group transparent = new Group();
    final Group lines = new Group();

    /** The edge lines of bricks, which are not lit. */
    final Group edges = new Group();

    // JavaFX does work for every change to a list of children, so changes are collected and made together.
    private final Map<Group, List<Node>> arriving = new HashMap<>();
    private final Set<Node> leaving = new HashSet<>();
    private final List<Drawing> removed = new ArrayList<>();

    /** Shows a prepared drawing from the next {@link #commit} on. */
    void show(Drawing drawing, Camera camera, boolean withLines) {
        Vec3 center = drawing.transparentCenter();
        // JavaFX does not sort by depth, and what is transparent must be drawn after all that lies behind it.
        // Triangles within one object stay unsorted.
        drawing.surfaces.setViewOrder(center == null ? 0 : camera.depthOf(center));
        Group opaqueLayer = drawing instanceof BatchDrawing && drawing.cullsBackFaces() ? closedBatches : opaque;
        show(drawing.surfaces, center == null ? opaqueLayer : drawing.isCutOut() ? cutOut : transparent);
        if (withLines) {
            show(drawing.lines, lines);
        }
        if (!drawing.edges.getChildren().isEmpty()) {
            show(drawing.edges, edges);
        }
    }

    void hide(Drawing drawing) {
        drawing.surfaces.setVisible(false);
        drawing.lines.setVisible(false);
        drawing.edges.setVisible(false);
        // JavaFX passes over invisible nodes too, at every frame, and batches can be thousands.
        if (drawing.surfaces.getParent() == closedBatches) {
            leaving.add(drawing.surfaces);
        }
    }

    /** Takes a drawing out for good, at the next {@link #commit}. */
    void remove(Drawing drawing) {
        removed.add(drawing);
        leaving.add(drawing.surfaces);
        leaving.add(drawing.lines);
        leaving.add(drawing.edges);
    }

    void commit() {
        if (!leaving.isEmpty()) {
            Stream.of(opaque, closedBatches, cutOut, transparent, lines, edges)
                    .forEach(layer -> layer.getChildren().removeAll(leaving));
        }
        arriving.forEach((layer, nodes) -> layer.getChildren().addAll(nodes));
        removed.forEach(Drawing::dispose);
        removed.clear();
        leaving.clear();
        arriving.clear();
    }

    private void show(Group node, Group layer) {
        node.setVisible(true);
        if (node.getParent() != layer) {
            // Left to itself, JavaFX would search the old layer for each node that changes over.
            if (node.getParent() != null) {
                leaving.add(node);
            }
            arriving.computeIfAbsent(layer, unused -> new ArrayList<>()).add(node);
        }
    }
}
