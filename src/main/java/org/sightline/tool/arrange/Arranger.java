package org.sightline.tool.arrange;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sightline.edit.AttributeEdit;
import org.sightline.edit.EditRefusedException;
import org.sightline.edit.Placements;
import org.sightline.math.Box3;
import org.sightline.math.Ray;
import org.sightline.math.Vec3;
import org.sightline.mesh.JobMonitor;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.index.Scope;
import org.sightline.pick.ray.Hit;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;
import org.sightline.workspace.Editor;

/** Lines up, spreads out and drops the selected objects, each as one undo step. */
public final class Arranger {
    /** Which side of their boxes objects are lined up by. */
    public enum Side {
        LOW,
        CENTER,
        HIGH;

        double of(Box3 box, int axis) {
            return switch (this) {
                case LOW -> box.min().get(axis);
                case CENTER -> box.center().get(axis);
                case HIGH -> box.max().get(axis);
            };
        }
    }

    private static final int VERTEX_PROBES = 2000;
    private static final int GRID_PROBES = 16;

    private final Editor editor;

    public Arranger(Editor editor) {
        this.editor = editor;
    }

    /** Lines the objects up with that side of the whole selection, on world axis 0, 1 or 2. */
    public void align(int axis, Side side) {
        shift("Align", 2, objects -> {
            double line = side.of(editor.boundsOf(objects), axis);
            return objects.stream()
                    .map(object -> Vec3.axis(axis).times(line - side.of(boxOf(object), axis)))
                    .toList();
        });
    }

    /** Leaves the two outermost objects, and makes the gaps between all of them equal. */
    public void distribute(int axis) {
        shift("Distribute", 3, objects -> {
            List<Box3> boxes = objects.stream().map(this::boxOf).toList();
            List<Integer> order = IntStream.range(0, boxes.size())
                    .boxed()
                    .sorted(Comparator.comparingDouble(
                            i -> boxes.get(i).center().get(axis)))
                    .toList();
            double next = boxes.get(order.get(0)).min().get(axis);
            double span = boxes.get(order.get(order.size() - 1)).max().get(axis) - next;
            double gap = (span
                            - boxes.stream()
                                    .mapToDouble(box -> box.size().get(axis))
                                    .sum())
                    / (boxes.size() - 1);
            Vec3[] offsets = new Vec3[boxes.size()];
            for (int i : order) {
                offsets[i] = Vec3.axis(axis).times(next - boxes.get(i).min().get(axis));
                next += boxes.get(i).size().get(axis) + gap;
            }
            return List.of(offsets);
        });
    }

    /** Lets each object down onto the surface below it or, where there is none, onto the ground. */
    public void dropToSurface() {
        shift("Drop to surface", 1, objects -> {
            Selection selection = editor.selection();
            Scope others = Scope.physical(indexed -> indexed.isShown() && !selection.covers(indexed.object()));
            JobMonitor monitor = editor.jobs().monitor();
            List<Vec3> offsets = new ArrayList<>();
            for (SceneObject object : objects) {
                monitor.reached((double) offsets.size() / objects.size());
                offsets.add(new Vec3(0, -clearance(object, others), 0));
            }
            return offsets;
        });
    }

    private double clearance(SceneObject object, Scope others) {
        Box3 box = boxOf(object);
        double least = Double.POSITIVE_INFINITY;
        for (Vec3 point : underside(object, box)) {
            // Starting half way up lets an object that has sunk into its floor rise out of it.
            Vec3 start = point.with(1, Math.max(point.y(), box.center().y()));
            Hit below = editor.queries().rays().first(Ray.from(start, Vec3.Y.negated()), others);
            if (below != null) {
                least = Math.min(least, point.y() - below.point().y());
            }
        }
        return Double.isFinite(least) ? least : box.min().y();
    }

    /** The lowest vertex, a sample of the others, and a grid of points on the faces between them. */
    private List<Vec3> underside(SceneObject object, Box3 box) {
        List<IndexedObject> own =
                editor.queries().index().indexed(Selection.of(List.of(object)).withDescendants());
        List<Vec3> points = new ArrayList<>();
        Vec3 lowest = box.center();
        long step = own.stream()
                                .mapToLong(indexed -> indexed.mesh().indices().length)
                                .sum()
                        / VERTEX_PROBES
                + 1;
        long count = 0;
        for (IndexedObject indexed : own) {
            for (int vertex : indexed.mesh().indices()) {
                Vec3 point = indexed.worldFromModel().point(indexed.mesh().position(vertex));
                lowest = count == 0 || point.y() < lowest.y() ? point : lowest;
                if (count++ % step == 0) {
                    points.add(point);
                }
            }
        }
        points.add(lowest);
        Scope itself = Scope.physical(new HashSet<>(own)::contains);
        for (int i = 0; i < GRID_PROBES * GRID_PROBES; i++) {
            int row = i / GRID_PROBES;
            Vec3 under = box.min()
                    .plus(new Vec3(
                            box.size().x() * (i % GRID_PROBES + 0.5) / GRID_PROBES,
                            -1,
                            box.size().z() * (row + 0.5) / GRID_PROBES));
            Hit hit = editor.queries().rays().first(Ray.from(under, Vec3.Y), itself);
            if (hit != null) {
                points.add(hit.point());
            }
        }
        return points;
    }

    private Box3 boxOf(SceneObject object) {
        return editor.boundsOf(List.of(object));
    }

    private void shift(String label, int fewest, Function<List<SceneObject>, List<Vec3>> offsetsOf) {
        editor.attempt(() -> editor.history().perform(label, () -> {
            List<SceneObject> objects = editor.selectedTops();
            if (objects.size() < fewest) {
                throw new EditRefusedException(label + " needs "
                        + (fewest == 1 ? "a selected object." : fewest + " or more selected objects."));
            }
            List<Vec3> offsets = offsetsOf.apply(objects);
            return AttributeEdit.of(objects).toEach(i -> {
                SceneObject object = objects.get(i);
                return object.attributes()
                        .withTransform(Placements.shifted(
                                object.transform(), Placements.parentFromWorld(object), offsets.get(i)));
            });
        }));
    }
}
