package org.sightline.pick;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Box3;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Change;
import org.sightline.scene.Document;
import org.sightline.scene.SceneObject;
import org.sightline.spatial.Bvh;
import org.sightline.spatial.Overlap;
import org.sightline.spatial.RunVisitor;

/** The hierarchy over a document's objects. It notes changes as they come and catches up at the next query. */
public final class SceneIndex {
    /** Floats cannot hold a box beyond this, and an infinite one would spoil its neighbours' tests. */
    private static final double FARTHEST = 1e30;

    private final Document document;
    private final Set<Placed> stale = new LinkedHashSet<>();
    private Map<SceneObject, Placed> byObject = Map.of();
    private Map<Mesh, List<Placed>> byMesh = Map.of();
    private Placed[] placed = new Placed[0];

    /** By number. They spare a large marquee a trip to memory for each object that it takes. */
    private SceneObject[] objects = new SceneObject[0];

    private BitSet pickable = new BitSet();
    private float[] boxes = new float[0];
    private Bvh bvh = new Bvh(0, (primitive, box) -> {});
    private boolean treeChanged = true;
    private long revision;
    private @Nullable Box3 shownBounds;
    private @Nullable SceneIndex successor;

    public SceneIndex(Document document) {
        this.document = document;
        document.addListener(this::note);
    }

    /** A number that changes whenever an answer might. */
    public long revision() {
        return revision;
    }

    /** Every object that has triangles, in the outliner's order. */
    public List<Placed> all() {
        bvh();
        return Collections.unmodifiableList(Arrays.asList(placed));
    }

    /** Null for an object with no triangles. */
    public @Nullable Placed placed(SceneObject object) {
        bvh();
        return byObject.get(object);
    }

    /** Those of some objects that have triangles. */
    public List<Placed> placed(Collection<SceneObject> objects) {
        bvh();
        return objects.stream().map(byObject::get).filter(Objects::nonNull).toList();
    }

    /** Every object that has triangles, with neighbours in space mostly next to one another. */
    public List<Placed> inSpatialOrder() {
        Bvh current = bvh();
        return IntStream.range(0, placed.length)
                .mapToObj(place -> placed[current.primitiveAt(place)])
                .toList();
    }

    /** A box around everything, hidden or not, that is quick to find. */
    public Box3 roughBounds() {
        return bvh().bounds();
    }

    /** The tight box around everything that is not hidden. */
    public Box3 shownBounds() {
        bvh();
        if (shownBounds == null) {
            shownBounds = tightBounds(all().stream().filter(Placed::isShown).toList());
        }
        return shownBounds;
    }

    /** Runs a change that moves all of another index's objects to this document, and takes what was built for them. */
    public void takeOver(SceneIndex other, Runnable move) {
        other.bvh();
        successor = other;
        try {
            move.run();
            bvh();
        } finally {
            successor = null;
        }
    }

    /** The tight box around some objects' triangles. */
    public Box3 tightBounds(Collection<Placed> objects) {
        bvh();
        Box3 box = Box3.EMPTY;
        for (Placed one : objects) {
            // The stored box is a little too large, so the many objects that stand on one floor need the second test.
            if (!isWithin(one, box) && !box.union(one.roughBounds()).equals(box)) {
                box = one.index().tightBounds(one.worldFromModel(), box);
            }
        }
        return box;
    }

    private boolean isWithin(Placed one, Box3 box) {
        for (int axis = 0; axis < 3; axis++) {
            int at = 6 * one.number + 2 * axis;
            if (!(boxes[at] >= box.min().get(axis) && boxes[at + 1] <= box.max().get(axis))) {
                return false;
            }
        }
        return true;
    }

    /** The object that is a primitive of the hierarchy last handed out. */
    Placed get(int number) {
        return placed[number];
    }

    /** Those of some numbered objects that are a scope's targets. */
    List<SceneObject> targetsAmong(BitSet numbers, Scope scope) {
        boolean plain = scope.equals(Scope.PICKABLE);
        // A store into an array of the exact type need not look at the object.
        SceneObject[] targets = new SceneObject[numbers.cardinality()];
        int count = 0;
        for (int number = numbers.nextSetBit(0); number >= 0; number = numbers.nextSetBit(number + 1)) {
            if (plain ? pickable.get(number) : scope.targets().test(placed[number])) {
                targets[count++] = objects[number];
            }
        }
        return Arrays.asList(targets).subList(0, count);
    }

    /** An object's box in the hierarchy, against a volume. */
    Overlap classify(int number, RunVisitor volume) {
        int at = 6 * number;
        return volume.classify(boxes[at], boxes[at + 2], boxes[at + 4], boxes[at + 1], boxes[at + 3], boxes[at + 5]);
    }

    Bvh bvh() {
        if (treeChanged) {
            collect();
        } else if (!stale.isEmpty()) {
            int[] changed = new int[stale.size()];
            int count = 0;
            for (Placed one : stale) {
                one.refresh();
                measure(one);
                changed[count++] = one.number;
            }
            stale.clear();
            bvh.refit(changed);
            if (bvh.isWorn()) {
                build();
            }
        }
        return bvh;
    }

    private void note(Change change) {
        if (change instanceof Change.Selected) {
            return;
        }
        revision++;
        shownBounds = null;
        if (change instanceof Change.Edited edited && !treeChanged) {
            edited.objects().forEach(top -> top.forEachInTree(this::noteEdited));
        } else if (change instanceof Change.Vertices vertices) {
            stale.addAll(byMesh.getOrDefault(vertices.mesh(), List.of()));
        } else {
            treeChanged = true;
        }
    }

    private void noteEdited(SceneObject object) {
        Placed one = byObject.get(object);
        if (one != null && one.mesh() == object.mesh()) {
            stale.add(one);
        } else if (one != null || hasTriangles(object)) {
            treeChanged = true;
        }
    }

    private void collect() {
        stale.clear();
        treeChanged = false;
        if (successor != null && successor.document.objects().equals(document.objects())) {
            placed = successor.placed;
            objects = successor.objects;
            pickable = successor.pickable;
            boxes = successor.boxes;
            byObject = successor.byObject;
            byMesh = successor.byMesh;
            bvh = successor.bvh;
            shownBounds = successor.shownBounds;
            return;
        }
        objects = document.objects().stream().filter(SceneIndex::hasTriangles).toArray(SceneObject[]::new);
        pickable = new BitSet(objects.length);
        placed = new Placed[objects.length];
        boxes = new float[6 * placed.length];
        byObject = new HashMap<>(2 * placed.length);
        byMesh = new HashMap<>();
        for (int number = 0; number < placed.length; number++) {
            Placed one = new Placed(number, objects[number]);
            placed[number] = one;
            byObject.put(one.object(), one);
            byMesh.computeIfAbsent(one.mesh(), mesh -> new ArrayList<>(1)).add(one);
            measure(one);
        }
        build();
    }

    private void build() {
        float[] source = boxes;
        bvh = new Bvh(placed.length, (number, box) -> System.arraycopy(source, 6 * number, box, 0, 6));
    }

    private void measure(Placed one) {
        pickable.set(one.number, one.isPickable());
        Box3 box = one.roughBounds();
        for (int axis = 0; axis < 3; axis++) {
            boxes[6 * one.number + 2 * axis] = Math.nextDown(bounded(box.min().get(axis)));
            boxes[6 * one.number + 2 * axis + 1] = Math.nextUp(bounded(box.max().get(axis)));
        }
    }

    private static float bounded(double coordinate) {
        return (float) (coordinate > -FARTHEST ? Math.min(coordinate, FARTHEST) : -FARTHEST);
    }

    private static boolean hasTriangles(SceneObject object) {
        Mesh mesh = object.mesh();
        return mesh != null && mesh.triangleCount() > 0;
    }
}
