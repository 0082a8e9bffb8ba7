package org.sightline.view;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import org.sightline.camera.Camera;
import org.sightline.math.Vec3;
import org.sightline.pick.Placed;
import org.sightline.pick.Rectangle;
import org.sightline.pick.RegionPicker;
import org.sightline.pick.SceneIndex;
import org.sightline.pick.SurfaceRaster;
import org.sightline.scene.Change;

/** The JavaFX nodes that picture a document. Only those that may be in view are visible to JavaFX. */
final class SceneMirror {
    final Group opaque = new Group();

    /** The batches that show only their fronts. */
    final Group crowd = new Group();

    final Group seeThrough = new Group();
    final Group lines = new Group();
    final PhongMaterial linePaint = new PhongMaterial();

    private final SceneIndex index;
    private final ObjectProperty<Color> batchSheen = new SimpleObjectProperty<>(Color.gray(Paints.SHEEN));
    private final Drawings drawings;
    private final Set<Node> leaving = new HashSet<>();
    private List<Drawing> inView = List.of();
    private long frame;
    private long trianglesArrived;

    SceneMirror(SceneIndex index) {
        this.index = index;
        drawings = new Drawings(index, batchSheen, drawing -> {
            leaving.add(drawing.surfaces);
            leaving.add(drawing.lines);
        });
    }

    void note(Change change) {
        drawings.note(change);
    }

    /** In a draft, batches have no highlights. */
    void setDraft(boolean draft) {
        batchSheen.set(draft ? null : Color.gray(Paints.SHEEN));
    }

    /** Drops the nodes of what has left the document, without drawing anything. */
    void tidy() {
        catchUp(true);
    }

    private boolean catchUp(boolean mayWait) {
        boolean complete = drawings.update(mayWait);
        if (!leaving.isEmpty()) {
            Stream.of(opaque, crowd, seeThrough, lines)
                    .forEach(layer -> layer.getChildren().removeAll(leaving));
            inView = inView.stream()
                    .filter(drawing -> !leaving.contains(drawing.surfaces))
                    .toList();
            leaving.clear();
        }
        return complete;
    }

    /** Returns whether all is drawn. With a budget of triangles to bake, a large scene appears over several frames. */
    boolean show(Camera camera, DrawStyle style, boolean culling, long budget) {
        boolean caughtUp = catchUp(budget < Long.MAX_VALUE);
        frame++;
        List<Drawing> seen = new ArrayList<>();
        List<Placed> glimpsed = new ArrayList<>();
        List<Placed> all = index.all();
        IntConsumer see = number -> {
            Drawing drawing = drawings.of(number);
            if (drawing != null && drawing.lastSeen != frame) {
                Placed placed = all.get(number);
                drawing.lastSeen = frame;
                seen.add(drawing);
                if (drawing.isNew()
                        && budget < Long.MAX_VALUE
                        && style != DrawStyle.WIREFRAME
                        && placed.mesh().triangleCount() > DrawnMesh.GLIMPSED
                        && !Look.of(placed).isSeeThrough()) {
                    glimpsed.add(placed);
                }
            }
        };
        if (culling) {
            RegionPicker.forEachNumberInView(index, camera, see);
        } else {
            IntStream.range(0, all.size()).forEach(see);
        }
        hideWhatIsCovered(glimpsed, camera);
        Map<Group, List<Node>> arriving = new HashMap<>();
        Set<Drawing> atNearPlane = atNearPlane(camera);
        long left = budget;
        trianglesArrived = 0;
        for (Drawing drawing : seen) {
            int unseen = drawing.isNew() ? drawing.triangleCount() : 0;
            int cost = drawing instanceof BatchDrawing ? unseen : 0;
            left -= cost;
            if (cost > 0 && left + cost <= 0) {
                continue;
            }
            trianglesArrived += unseen;
            drawing.prepare(style, linePaint, !atNearPlane.contains(drawing));
            drawing.arrange(camera, culling);
            Vec3 center = drawing.seeThroughCenter();
            // JavaFX does not sort by depth, and what is see-through must be drawn after all that lies behind it.
            drawing.surfaces.setViewOrder(center == null ? 0 : camera.depthOf(center));
            Group opaqueLayer = drawing instanceof BatchDrawing && drawing.hidesRear() ? crowd : opaque;
            enter(drawing.surfaces, center == null ? opaqueLayer : seeThrough, arriving);
            if (style != DrawStyle.SHADED) {
                enter(drawing.lines, lines, arriving);
            }
        }
        arriving.forEach((layer, nodes) -> layer.getChildren().addAll(nodes));
        for (Drawing drawing : inView) {
            if (drawing.lastSeen != frame) {
                drawing.surfaces.setVisible(false);
                drawing.lines.setVisible(false);
            }
        }
        // JavaFX passes over invisible nodes too, at every frame.
        crowd.getChildren()
                .removeAll(Set.copyOf(crowd.getChildren().stream()
                        .filter(node -> !node.isVisible())
                        .toList()));
        lines.setVisible(style != DrawStyle.SHADED);
        inView = seen;
        return caughtUp && left > 0 && glimpsed.isEmpty();
    }

    private void hideWhatIsCovered(List<Placed> objects, Camera camera) {
        if (objects.isEmpty()) {
            return;
        }
        Map<Placed, BitSet> inSight =
                new SurfaceRaster().draw(objects, camera).trianglesIn(index, Rectangle.of(camera));
        for (Placed placed : objects) {
            if (drawings.of(placed.number()) instanceof ObjectDrawing alone) {
                alone.showOnly(inSight.getOrDefault(placed, new BitSet()));
            }
        }
    }

    /** What the near plane cuts or lies within shows its inside. */
    private Set<Drawing> atNearPlane(Camera camera) {
        double slab = 1e-3 * (camera.isPerspective() ? camera.near() : camera.far() - camera.near());
        Set<Drawing> found = new HashSet<>();
        RegionPicker.forEachInView(
                index,
                camera.withDepthRange(camera.near() - slab, camera.near() + slab),
                placed -> found.add(drawings.of(placed.number())));
        return found;
    }

    /** How many triangles the last frame showed for the first time. */
    long trianglesArrived() {
        return trianglesArrived;
    }

    /** How many drawings the last frame handed to JavaFX. */
    int drawingsInView() {
        return inView.size();
    }

    private static void enter(Group node, Group layer, Map<Group, List<Node>> arriving) {
        node.setVisible(true);
        if (node.getParent() != layer) {
            arriving.computeIfAbsent(layer, unused -> new ArrayList<>()).add(node);
        }
    }
}
