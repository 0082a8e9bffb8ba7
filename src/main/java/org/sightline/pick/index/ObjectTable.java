package org.sightline.pick.index;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Box3;
import org.sightline.mesh.IntList;
import org.sightline.mesh.Mesh;
import org.sightline.scene.SceneObject;
import org.sightline.spatial.BoxSource;
import org.sightline.spatial.Bvh;
import org.sightline.spatial.Rebuildable;

/** A document's objects that have triangles, numbered in the outliner's order, with their boxes and the hierarchy over them. */
final class ObjectTable implements Rebuildable {
    /** Floats cannot hold a box beyond this, and an infinite one would spoil its neighbours' tests. */
    private static final double FARTHEST = 1e30;

    final IndexedObject[] indexed;
    final List<IndexedObject> all;

    /** By number. They spare a large marquee a trip to memory for each object that it takes. */
    final SceneObject[] objects;

    final BitSet pickable;
    final BitSet oneSided = new BitSet();
    final float[] boxes;
    final Map<SceneObject, IndexedObject> byObject;
    Bvh bvh;

    private boolean sorted;
    private @Nullable Map<Mesh, List<IndexedObject>> byMesh;

    /**
     * Uses up an earlier table, keeping what it knows of the objects that have not changed. For a count of objects that
     * passes {@code sortedLater}, the hierarchy keeps the earlier one's order unsorted, and needs a rebuild.
     */
    ObjectTable(
            List<SceneObject> inDocument,
            @Nullable ObjectTable earlier,
            Set<IndexedObject> reshaped,
            IntPredicate sortedLater) {
        objects = inDocument.stream().filter(ObjectTable::hasTriangles).toArray(SceneObject[]::new);
        indexed = new IndexedObject[objects.length];
        all = Collections.unmodifiableList(Arrays.asList(indexed));
        pickable = new BitSet(objects.length);
        boxes = new float[6 * objects.length];
        byObject = earlier == null ? new HashMap<>(2 * objects.length) : earlier.byObject;
        int[] renumbered = new int[earlier == null ? 0 : earlier.indexed.length];
        Arrays.fill(renumbered, -1);
        IntList newcomers = new IntList();
        int expected = 0;
        for (int number = 0; number < objects.length; number++) {
            // Most objects follow the one that they followed before, which spares a look into the map.
            IndexedObject one =
                    earlier != null && expected < earlier.objects.length && earlier.objects[expected] == objects[number]
                            ? earlier.indexed[expected]
                            : byObject.get(objects[number]);
            if (one == null) {
                newcomers.add(number);
            } else {
                renumbered[one.number] = number;
                expected = one.number + 1;
            }
            if (earlier != null && one != null && one.isCurrent() && (reshaped.isEmpty() || !reshaped.contains(one))) {
                System.arraycopy(earlier.boxes, 6 * one.number, boxes, 6 * number, 6);
                pickable.set(number, one.isPickable());
                oneSided.set(number, one.hasOneSidedMaterial());
                one.number = number;
            } else {
                one = new IndexedObject(number, objects[number]);
                byObject.put(objects[number], one);
                measure(one);
            }
            indexed[number] = one;
        }
        if (earlier != null) {
            earlier.all.stream().filter(one -> !holds(one)).forEach(one -> byObject.remove(one.object(), one));
        }
        if (earlier != null && sortedLater.test(indexed.length)) {
            bvh = Bvh.inOrder(inEarlierOrder(earlier.bvh, renumbered, newcomers), sourceOf(boxes));
        } else {
            bvh = new Bvh(indexed.length, sourceOf(boxes));
            sorted = true;
        }
    }

    private static int[] inEarlierOrder(Bvh earlier, int[] renumbered, IntList newcomers) {
        IntStream kept = IntStream.range(0, earlier.size())
                .map(place -> renumbered[earlier.primitiveAt(place)])
                .filter(number -> number >= 0);
        return IntStream.concat(kept, Arrays.stream(newcomers.toArray())).toArray();
    }

    static boolean hasTriangles(SceneObject object) {
        Mesh mesh = object.mesh();
        return mesh != null && mesh.triangleCount() > 0;
    }

    List<IndexedObject> instancesOf(Mesh mesh) {
        if (byMesh == null) {
            byMesh = all.stream().collect(Collectors.groupingBy(IndexedObject::mesh));
        }
        return byMesh.getOrDefault(mesh, List.of());
    }

    /** Catches up with objects that have moved, or changed in any other way that leaves them their meshes. */
    void refresh(Set<IndexedObject> stale) {
        int[] changed = new int[stale.size()];
        int count = 0;
        for (IndexedObject one : stale) {
            one.refresh();
            measure(one);
            changed[count++] = one.number;
        }
        bvh.refit(changed);
    }

    /** Whether neighbours in the hierarchy's order are neighbours in space. */
    boolean isSorted() {
        return sorted;
    }

    @Override
    public int size() {
        return indexed.length;
    }

    @Override
    public boolean needsRebuild() {
        return !sorted || bvh.needsRebuild();
    }

    @Override
    public Supplier<Runnable> planRebuild() {
        float[] copy = boxes.clone();
        return () -> {
            Bvh fresh = new Bvh(indexed.length, sourceOf(copy));
            return () -> {
                fresh.follow(sourceOf(boxes));
                bvh = fresh;
                sorted = true;
            };
        };
    }

    boolean isWithin(IndexedObject one, Box3 box) {
        for (int axis = 0; axis < 3; axis++) {
            int at = 6 * one.number + 2 * axis;
            if (!(boxes[at] >= box.min().get(axis) && boxes[at + 1] <= box.max().get(axis))) {
                return false;
            }
        }
        return true;
    }

    private boolean holds(IndexedObject one) {
        return one.number < indexed.length && indexed[one.number] == one;
    }

    private static BoxSource sourceOf(float[] boxes) {
        return (number, box) -> System.arraycopy(boxes, 6 * number, box, 0, 6);
    }

    private void measure(IndexedObject one) {
        pickable.set(one.number, one.isPickable());
        oneSided.set(one.number, one.hasOneSidedMaterial());
        Box3 box = one.roughBounds();
        for (int axis = 0; axis < 3; axis++) {
            boxes[6 * one.number + 2 * axis] = Math.nextDown(bounded(box.min().get(axis)));
            boxes[6 * one.number + 2 * axis + 1] = Math.nextUp(bounded(box.max().get(axis)));
        }
    }

    private static float bounded(double coordinate) {
        return (float) (coordinate > -FARTHEST ? Math.min(coordinate, FARTHEST) : -FARTHEST);
    }
}
