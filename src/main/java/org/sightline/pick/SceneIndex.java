package org.sightline.pick;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Box3;
import org.sightline.scene.Change;
import org.sightline.scene.Document;
import org.sightline.scene.SceneObject;
import org.sightline.spatial.Bvh;
import org.sightline.spatial.MeshIndex;
import org.sightline.spatial.Overlap;
import org.sightline.spatial.RayWalk;
import org.sightline.spatial.RunVisitor;

/** The hierarchy over a document's objects. It notes changes as they come and catches up at the next query. */
public final class SceneIndex {
    private final Document document;
    private final Set<Placed> stale = new LinkedHashSet<>();
    private final Upkeep upkeep = new Upkeep();
    private Roster roster = new Roster(List.of(), null, Set.of(), upkeep::sendsAway);
    private boolean treeChanged = true;
    private long revision;
    private @Nullable Box3 shownBounds;
    private @Nullable SceneIndex successor;

    public SceneIndex(Document document) {
        this.document = document;
        document.addListener(this::note);
    }

    /** From now on large hierarchies are rebuilt on another thread. {@code home} runs tasks on the one that queries. */
    public void rebuildInBackground(Executor home) {
        upkeep.setHome(home);
    }

    /** Whether {@link #inSpatialOrder} would do better a moment later. */
    public boolean isSorting() {
        bvh();
        return !roster.isSorted() && upkeep.isRebuilding(roster);
    }

    /** Works out what picks would leave until first asked, so that several threads may pick until the next change. */
    public void prepareForThreads() {
        all().forEach(Placed::modelFromWorld);
    }

    /** A number that changes whenever an answer might. */
    public long revision() {
        return revision;
    }

    /** Every object that has triangles, in the outliner's order. It is another list whenever the objects are numbered afresh. */
    public List<Placed> all() {
        bvh();
        return roster.all;
    }

    /** Null for an object with no triangles. */
    public @Nullable Placed placed(SceneObject object) {
        bvh();
        return roster.byObject.get(object);
    }

    /** Those of some objects that have triangles. */
    public List<Placed> placed(Collection<SceneObject> objects) {
        bvh();
        return objects.stream()
                .map(roster.byObject::get)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Some objects, with neighbours in space mostly next to one another. */
    public List<Placed> inSpatialOrder(List<Placed> some) {
        Bvh current = bvh();
        BitSet wanted = new BitSet();
        some.forEach(one -> wanted.set(one.number));
        return IntStream.range(0, current.size())
                .map(current::primitiveAt)
                .filter(wanted::get)
                .mapToObj(this::get)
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
            if (!roster.isWithin(one, box) && !box.union(one.roughBounds()).equals(box)) {
                box = one.index().tightBounds(one.worldFromModel(), box);
            }
        }
        return box;
    }

    /** The object that is a primitive of the hierarchy last handed out. */
    Placed get(int number) {
        return roster.placed[number];
    }

    /** Those of some numbered objects that are a scope's targets. */
    List<SceneObject> targetsAmong(BitSet numbers, Scope scope) {
        BitSet wanted = (BitSet) numbers.clone();
        if (scope.equals(Scope.PICKABLE)) {
            wanted.and(roster.pickable);
        } else {
            numbers.stream()
                    .filter(number -> !scope.targets().test(get(number)))
                    .forEach(wanted::clear);
        }
        // A store into an array of the exact type need not look at the object.
        SceneObject[] targets = new SceneObject[wanted.cardinality()];
        long[] words = wanted.toLongArray();
        int count = 0;
        for (int word = 0; word < words.length; word++) {
            for (long left = words[word]; left != 0; left &= left - 1) {
                targets[count++] = roster.objects[Long.SIZE * word + Long.numberOfTrailingZeros(left)];
            }
        }
        return Arrays.asList(targets);
    }

    /** An object's box in the hierarchy, against the ray of a walk. It spares a trip to memory for the object itself. */
    boolean mayBeHit(int number, RayWalk walk) {
        return walk.mayEnter(roster.boxes, 6 * number);
    }

    /** An object's box in the hierarchy, against a volume. */
    Overlap classify(int number, RunVisitor volume) {
        float[] boxes = roster.boxes;
        int at = 6 * number;
        return volume.classify(boxes[at], boxes[at + 2], boxes[at + 4], boxes[at + 1], boxes[at + 3], boxes[at + 5]);
    }

    Bvh bvh() {
        if (treeChanged) {
            collect();
        } else if (!stale.isEmpty()) {
            roster.refresh(stale);
            stale.clear();
            upkeep.tend(roster);
        }
        return roster.bvh;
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
            stale.addAll(roster.instancesOf(vertices.mesh()));
            upkeep.tend(MeshIndex.of(vertices.mesh()));
        } else {
            treeChanged = true;
        }
    }

    private void noteEdited(SceneObject object) {
        Placed one = roster.byObject.get(object);
        if (one != null && one.mesh() == object.mesh()) {
            stale.add(one);
        } else if (one != null || Roster.hasTriangles(object)) {
            treeChanged = true;
        }
    }

    private void collect() {
        if (successor != null && successor.document.objects().equals(document.objects())) {
            roster = successor.roster;
            shownBounds = successor.shownBounds;
        } else {
            roster = new Roster(document.objects(), roster, stale, upkeep::sendsAway);
        }
        stale.clear();
        treeChanged = false;
        upkeep.tend(roster);
    }
}
