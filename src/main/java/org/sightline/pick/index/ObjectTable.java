package org.sightline.pick.index;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Box3;
import org.sightline.mesh.IntList;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Attributes;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Transform;
import org.sightline.spatial.Bvh;
import org.sightline.spatial.Rebuildable;

/**
 * A document's objects that have triangles, numbered in the outliner's order, with their boxes and the hierarchy over them.
 * Objects that {@linkplain #exchange join later} get the next numbers, and one that leaves is replaced by a hidden stand-in.
 */
final class ObjectTable implements Rebuildable {
    /** Floats cannot hold a box beyond this, and an infinite one would spoil its neighbours' tests. */
    private static final double FARTHEST = 1e30;

    /** A smaller table is made afresh in no time. */
    private static final int SMALL = 64;

    IndexedObject[] indexed;

    /** By number. They spare a large marquee a trip to memory for each object that it takes. */
    SceneObject[] objects;

    final BitSet pickable;
    final BitSet oneSided = new BitSet();
    float[] boxes;
    final Map<SceneObject, IndexedObject> byObject;
    /** Over the objects that the table was made with. */
    Bvh bvh;

    final Additions additions = new Additions(this::boxOf);

    private final SceneObject standIn = standIn();
    private int count;
    private int exchanged;
    private int pointsOrLines;
    private @Nullable List<IndexedObject> all;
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
        count = objects.length;
        pickable = new BitSet(objects.length);
        boxes = new float[6 * objects.length];
        byObject = earlier == null ? new HashMap<>(2 * objects.length) : earlier.byObject;
        int[] renumbered = new int[earlier == null ? 0 : earlier.count];
        Arrays.fill(renumbered, -1);
        IntList newcomers = new IntList();
        int expected = 0;
        for (int number = 0; number < objects.length; number++) {
            // Most objects follow the one that they followed before, which spares a look into the map.
            IndexedObject one =
                    earlier != null && expected < earlier.count && earlier.objects[expected] == objects[number]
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
            pointsOrLines += one.isSurface() ? 0 : 1;
        }
        if (earlier != null) {
            earlier.all().stream().filter(one -> !holds(one)).forEach(one -> byObject.remove(one.object(), one));
        }
        if (earlier != null && sortedLater.test(indexed.length)) {
            bvh = Bvh.inOrder(inEarlierOrder(earlier, renumbered, newcomers), this::boxOf);
        } else {
            bvh = Bvh.ofObjects(count, this::boxOf);
            sorted = true;
        }
    }

    private static int[] inEarlierOrder(ObjectTable earlier, int[] renumbered, IntList newcomers) {
        IntStream kept =
                earlier.inSpatialOrder().map(number -> renumbered[number]).filter(number -> number >= 0);
        return IntStream.concat(kept, Arrays.stream(newcomers.toArray())).toArray();
    }

    static boolean hasTriangles(SceneObject object) {
        Mesh mesh = object.mesh();
        return mesh != null && mesh.triangleCount() > 0;
    }

    /** By number. Later changes leave the list as it is. */
    List<IndexedObject> all() {
        if (all == null) {
            all = Collections.unmodifiableList(Arrays.asList(Arrays.copyOf(indexed, count)));
        }
        return all;
    }

    IntStream inSpatialOrder() {
        return IntStream.concat(IntStream.range(0, bvh.size()).map(bvh::primitiveAt), additions.inSpatialOrder());
    }

    boolean hasPointsOrLines() {
        return pointsOrLines > 0;
    }

    /** If not, a new table is due. As that takes a share of all objects to change, each change bears a fixed part of its cost. */
    boolean mayExchange(int more) {
        return bvh.size() >= SMALL && exchanged + more <= bvh.size() / 4;
    }

    /** Lets some objects go, and takes in afresh those of them that are {@code present}, with no work for the others. */
    void exchange(Set<SceneObject> some, Predicate<SceneObject> present) {
        int first = count;
        IntList vacated = new IntList();
        for (SceneObject object : some) {
            IndexedObject gone = byObject.remove(object);
            if (gone != null) {
                pointsOrLines -= gone.isSurface() ? 0 : 1;
                put(new IndexedObject(gone.number, standIn));
                shrink(gone.number);
                vacated.add(gone.number);
            }
            if (hasTriangles(object) && present.test(object)) {
                append(object);
            }
        }
        refit(vacated.toArray());
        additions.add(first, count, number -> objects[number] != standIn);
        exchanged += some.size();
        all = null;
        byMesh = null;
    }

    private void append(SceneObject object) {
        if (count == indexed.length) {
            int room = count + bvh.size() / 4;
            indexed = Arrays.copyOf(indexed, room);
            objects = Arrays.copyOf(objects, room);
            boxes = Arrays.copyOf(boxes, 6 * room);
        }
        IndexedObject one = new IndexedObject(count++, object);
        pointsOrLines += one.isSurface() ? 0 : 1;
        byObject.put(object, one);
        put(one);
        measure(one);
    }

    /** To its middle, since a hierarchy has no room for an empty box. */
    private void shrink(int number) {
        for (int at = 6 * number; at < 6 * number + 6; at += 2) {
            Arrays.fill(boxes, at, at + 2, (boxes[at] + boxes[at + 1]) / 2);
        }
    }

    private void put(IndexedObject one) {
        indexed[one.number] = one;
        objects[one.number] = one.object();
        pickable.clear(one.number);
    }

    /** No query takes what is hidden, and it keeps no mesh of the user's alive. */
    private static SceneObject standIn() {
        Mesh speck = Mesh.of(new float[3], new int[3]).build();
        return new SceneObject(new ModelNode(Attributes.of("", Transform.IDENTITY, speck, List.of(Material.DEFAULT))
                .withHidden(true)));
    }

    List<IndexedObject> instancesOf(Mesh mesh) {
        if (byMesh == null) {
            byMesh = all().stream().collect(Collectors.groupingBy(IndexedObject::mesh));
        }
        return byMesh.getOrDefault(mesh, List.of());
    }

    /** Catches up with objects that have moved, or changed in any other way that leaves them their meshes. */
    void refresh(Set<IndexedObject> stale) {
        IntList changed = new IntList();
        for (IndexedObject one : stale) {
            if (holds(one)) {
                one.refresh();
                measure(one);
                changed.add(one.number);
            }
        }
        refit(changed.toArray());
    }

    private void refit(int[] changed) {
        if (additions.isEmpty()) {
            bvh.refit(changed);
        } else {
            bvh.refit(
                    Arrays.stream(changed).filter(number -> number < bvh.size()).toArray());
            additions.refit(changed);
        }
    }

    /** Whether neighbours in the hierarchy's order are neighbours in space. */
    boolean isSorted() {
        return sorted;
    }

    @Override
    public int size() {
        return bvh.size();
    }

    @Override
    public boolean needsRebuild() {
        return !sorted || bvh.needsRebuild();
    }

    @Override
    public Supplier<Runnable> planRebuild() {
        float[] copy = Arrays.copyOf(boxes, 6 * size());
        return () -> {
            Bvh fresh = Bvh.ofObjects(copy.length / 6, (number, box) -> System.arraycopy(copy, 6 * number, box, 0, 6));
            return () -> {
                fresh.follow(this::boxOf);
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
        return one.number < count && indexed[one.number] == one;
    }

    private void boxOf(int number, float[] box) {
        System.arraycopy(boxes, 6 * number, box, 0, 6);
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
