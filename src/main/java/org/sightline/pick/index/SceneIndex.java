package org.sightline.pick.index;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Box3;
import org.sightline.math.Mat4;
import org.sightline.math.Ray;
import org.sightline.scene.Change;
import org.sightline.scene.Document;
import org.sightline.scene.SceneObject;
import org.sightline.spatial.Bvh;
import org.sightline.spatial.BvhVisitor;
import org.sightline.spatial.MeshIndex;
import org.sightline.spatial.Overlap;
import org.sightline.spatial.RayTraversal;
import org.sightline.spatial.Volume;

/** The hierarchy over a document's objects. It notes changes as they come and catches up at the next query. */
public final class SceneIndex {

    private static final int[] NONE = {};

    private final Document document;
    private final Set<IndexedObject> stale = new LinkedHashSet<>();
    private final BvhRebuilder rebuilder = new BvhRebuilder();
    private ObjectTable table = new ObjectTable(List.of(), null, Set.of(), rebuilder::rebuildsInBackground);
    /** Objects that have come or gone one at a time. Replaced when used up: clearing a set that once was large is slow. */
    private Set<SceneObject> exchanged = new LinkedHashSet<>();

    private boolean treeChanged = true;

    private long revision;
    private @Nullable Box3 shownBounds;
    private @Nullable SceneIndex successor;
    private Cutaway cutaway = Cutaway.NONE;

    public SceneIndex(Document document) {
        this.document = document;
        document.addListenerForAnyThread(this::note);
    }

    /** From now on large hierarchies are rebuilt on another thread. {@code owningThread} runs tasks on the one that queries. */
    public void rebuildInBackground(Executor owningThread) {
        rebuilder.setOwningThread(owningThread);
    }

    /** Whether {@link #inSpatialOrder} would do better a moment later. */
    public boolean isSorting() {
        bvh();
        return !table.isSorted() && rebuilder.isRebuilding(table);
    }

    /** Works out what picks would leave until first asked, so that several threads may pick until the next change. */
    public void prepareForThreads() {
        all().forEach(IndexedObject::modelFromWorld);
    }

    public Cutaway cutaway() {
        return cutaway;
    }

    public void setCutaway(Cutaway value) {
        cutaway = value;
        revision++;
    }

    /** A number that changes whenever an answer might. */
    public long revision() {
        return revision;
    }

    /**
     * Every object that has triangles, by number; another list whenever any has come or gone. That is the outliner's order,
     * except that objects added singly may come last for a while, and those removed singly leave hidden stand-ins.
     */
    public List<IndexedObject> all() {
        bvh();
        return table.all();
    }

    public boolean hasPointsOrLines() {
        bvh();
        return table.hasPointsOrLines();
    }

    /** Null for an object with no triangles. */
    public @Nullable IndexedObject indexed(SceneObject object) {
        bvh();
        return table.byObject.get(object);
    }

    /** Those of some objects that have triangles. */
    public List<IndexedObject> indexed(Collection<SceneObject> objects) {
        bvh();
        return objects.stream()
                .map(table.byObject::get)
                .filter(Objects::nonNull)
                .toList();
    }

    /** The first so many of some numbered objects, with neighbours in space mostly next to one another. */
    public List<IndexedObject> inSpatialOrder(BitSet wanted, long most) {
        bvh();
        return table.inSpatialOrder()
                .filter(wanted::get)
                .limit(most)
                .mapToObj(this::get)
                .toList();
    }

    /** A box around everything, hidden or not, that is quick to find. */
    public Box3 roughBounds() {
        return bvh().bounds().union(table.additions.bounds());
    }

    /** The tight box around everything that is not hidden. */
    public Box3 shownBounds() {
        bvh();
        if (shownBounds == null) {
            shownBounds =
                    tightBounds(all().stream().filter(IndexedObject::isShown).toList());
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
    public Box3 tightBounds(Collection<IndexedObject> objects) {
        bvh();
        Box3 box = Box3.EMPTY;
        for (IndexedObject one : objects) {
            // The stored box is a little too large, so the many objects that stand on one floor need the second test.
            if (!table.isWithin(one, box) && !holds(box, one.roughBounds())) {
                box = one.index().tightBounds(one.worldFromModel(), box);
            }
        }
        return box;
    }

    /** The tight box around some objects' triangles, in another space than the world's. */
    public Box3 tightBounds(Collection<IndexedObject> objects, Mat4 otherFromWorld) {
        Box3 box = Box3.EMPTY;
        for (IndexedObject one : objects) {
            Mat4 otherFromModel = otherFromWorld.times(one.worldFromModel());
            if (!holds(box, one.index().bounds().transformed(otherFromModel))) {
                box = one.index().tightBounds(otherFromModel, box);
            }
        }
        return box;
    }

    private static boolean holds(Box3 outer, Box3 inner) {
        for (int axis = 0; axis < 3; axis++) {
            if (!(inner.min().get(axis) >= outer.min().get(axis)
                    && inner.max().get(axis) <= outer.max().get(axis))) {
                return false;
            }
        }
        return true;
    }

    /** The object that is a primitive of the hierarchy last handed out. */
    public IndexedObject get(int number) {
        return table.indexed[number];
    }

    /** Those of some numbered objects that are a scope's targets. */
    public List<SceneObject> targetsAmong(BitSet numbers, Scope scope) {
        return numbers.stream()
                .filter(number -> scope.equals(Scope.PICKABLE)
                        ? table.pickable.get(number)
                        : scope.targets().test(get(number)))
                .mapToObj(number -> table.objects[number])
                .toList();
    }

    /** An object's box in the hierarchy, against the ray of a traversal. It spares a trip to memory for the object itself. */
    public boolean mayBeHit(int number, RayTraversal traversal) {
        return traversal.mayEnter(table.boxes, 6 * number);
    }

    /** The wanted objects whose boxes may reach a volume of world space, in no particular order. */
    public List<IndexedObject> objectsIn(Volume volume, Predicate<IndexedObject> wanted) {
        List<IndexedObject> found = new ArrayList<>();
        forEachNumberIn(volume, number -> {
            if (wanted.test(get(number))) {
                found.add(get(number));
            }
        });
        return found;
    }

    /** As {@link #objectsIn}, for all objects and by number, which needs no trip to memory for each. */
    public void forEachNumberIn(Volume volume, IntConsumer action) {
        traverse(volume, (number, inside) -> {
            if (inside || classify(number, volume) != Overlap.OUTSIDE) {
                action.accept(number);
            }
            return true;
        });
    }

    public boolean hasOneSidedMaterial(int number) {
        return table.oneSided.get(number);
    }

    /** An object's box in the hierarchy, against a volume. */
    public Overlap classify(int number, Volume volume) {
        float[] boxes = table.boxes;
        int at = 6 * number;
        return volume.classify(boxes[at], boxes[at + 2], boxes[at + 4], boxes[at + 1], boxes[at + 3], boxes[at + 5]);
    }

    /** As {@link Bvh#traverse}, for all objects. */
    public void traverse(Volume volume, BvhVisitor visitor) {
        if (bvh().traverse(volume, visitor)) {
            table.additions.traverse(volume, visitor);
        }
    }

    /** The objects that the {@link #bvh} last handed out lacks, and that a ray may meet before a distance. */
    public int[] addedOn(Ray ray, double limit, RayTraversal traversal) {
        return table.additions.isEmpty() ? NONE : table.additions.on(ray, limit, traversal);
    }

    /** The main hierarchy, which lacks the objects that were {@linkplain #addedOn added singly} of late. */
    public Bvh bvh() {
        if (treeChanged) {
            collect();
        } else if (!exchanged.isEmpty()) {
            table.exchange(exchanged, document::contains);
            exchanged = new LinkedHashSet<>();
        }
        if (!stale.isEmpty()) {
            table.refresh(stale);
            stale.clear();
            rebuilder.rebuildIfNeeded(table);
        }
        return table.bvh;
    }

    private void note(Change change) {
        if (change instanceof Change.Selected || change instanceof Change.Unit) {
            return;
        }
        revision++;
        shownBounds = null;
        if (change instanceof Change.Edited edited && !treeChanged) {
            edited.objects().forEach(top -> top.forEachInTree(this::noteEdited));
        } else if (change instanceof Change.Vertices vertices) {
            stale.addAll(table.instancesOf(vertices.mesh()));
            rebuilder.rebuildIfNeeded(MeshIndex.of(vertices.mesh()));
        } else if (change instanceof Change.Tree tree && tree.member() != null && !treeChanged) {
            tree.member().forEachInTree(exchanged::add);
            treeChanged = !table.mayExchange(exchanged.size());
        } else {
            treeChanged = true;
        }
    }

    private void noteEdited(SceneObject object) {
        IndexedObject one = table.byObject.get(object);
        if (one != null && one.mesh() == object.mesh()) {
            stale.add(one);
        } else if (!exchanged.contains(object) && (one != null || ObjectTable.hasTriangles(object))) {
            treeChanged = true;
        }
    }

    private void collect() {
        if (successor != null && successor.document.objects().equals(document.objects())) {
            table = successor.table;
            shownBounds = successor.shownBounds;
        } else {
            table = new ObjectTable(document.objects(), table, stale, rebuilder::rebuildsInBackground);
        }
        exchanged = new LinkedHashSet<>();
        stale.clear();
        treeChanged = false;

        rebuilder.rebuildIfNeeded(table);
    }
}
