package org.sightline.view.scene;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.index.SceneIndex;
import org.sightline.scene.Change;
import org.sightline.scene.SceneObject;
import org.sightline.view.material.Palettes;

/** Keeps a drawing for every shown surface, and decides which objects share one. */
final class Drawings {
    /** Fewer objects than this are not worth batching; an edit of fewer takes them out of their batches. */
    private static final int MANY = 200;

    /** A batch is drawn whole if any of it is in view, so it is closed at either of these. */
    private static final int BATCH_TRIANGLES = 1500;

    private static final int BATCH_OBJECTS = 40;

    /** With more objects the batches grow in size and not in number, since an edit of all costs the UI thread time for each. */
    private static final double MOST_IN_SMALL_BATCHES = 50_000;

    static final int LARGEST_BATCHED = 512;

    /** Batches hold a copy of every instance, so the more objects there are, the smaller each must be. */
    private static final int BATCHED_TRIANGLES_IN_ALL = 6_000_000;

    private record Entry(DrawState state, Drawing drawing) {}

    private final SceneIndex index;
    private final Palettes palettes;
    private final Consumer<Drawing> discarded;
    private final Map<SceneObject, Entry> entries = new HashMap<>();
    private final Set<SceneObject> edited = new HashSet<>();
    private final Set<SceneObject> reshaped = new HashSet<>();
    /** Objects that have left the index but may still have an entry, and by number those that are still to get one. */
    private final Deque<SceneObject> departed = new ArrayDeque<>();

    private final BitSet undrawn = new BitSet();
    private List<IndexedObject> numbered = List.of();
    private @Nullable Drawing[] byNumber = new Drawing[0];

    Drawings(SceneIndex index, Palettes palettes, Consumer<Drawing> discarded) {
        this.palettes = palettes;
        this.index = index;
        this.discarded = discarded;
    }

    /** The drawing of the object with a number; null if it is hidden, or is points or lines. */
    @Nullable
    Drawing of(int number) {
        return byNumber[number];
    }

    void note(Change change) {
        if (change instanceof Change.Edited edit) {
            edit.objects().forEach(top -> top.forEachInTree(edited::add));
        } else if (change instanceof Change.Vertices vertices) {
            entries.forEach((object, entry) -> {
                if (entry.state.mesh() == vertices.mesh() && entry.drawing instanceof ObjectDrawing alone) {
                    alone.trianglesMoved(vertices.patch().movedTriangles());
                    // A brick loses its edge lines with its shape, and has them again after an undo.
                    edited.add(object);
                } else if (entry.state.mesh() == vertices.mesh()) {
                    reshaped.add(object);
                }
            });
        }
    }

    /** Whether objects that have come or gone are left for another {@link #update}. */
    boolean isBehind() {
        return !departed.isEmpty() || !undrawn.isEmpty();
    }

    /** Catches up with the changes noted, but with only about so many of the objects that have come or gone. */
    void update(long most) {
        renumber();
        drawEdited();
        dropDeparted(most);
        int count = undrawn.cardinality();
        // A batch of scattered objects could never be culled, so many wait for the index to sort them if they may.
        if (count > 0 && (count < MANY || most == Long.MAX_VALUE || !index.isSorting())) {
            draw(undrawn, count - most < MANY ? count : Math.max(MANY, most));
        }
    }

    /** Lets go of the objects that have left the document. */
    void tidy() {
        renumber();
        drawEdited();
        dropDeparted(Long.MAX_VALUE);
    }

    private void drawEdited() {
        edited.addAll(reshaped);
        BitSet changed = new BitSet();
        for (SceneObject object : edited) {
            IndexedObject indexed = index.indexed(object);
            Entry entry = entries.get(object);
            if (indexed == null) {
                remove(object);
            } else if (!indexed.isShown() || !indexed.isSurface()) {
                remove(object);
                byNumber[indexed.number()] = null;
                undrawn.clear(indexed.number());
            } else if (entry == null) {
                undrawn.set(indexed.number());
            } else if (reshaped.contains(object) || !entry.state.isOf(indexed)) {
                changed.set(indexed.number());
            }
        }
        edited.clear();
        reshaped.clear();
        draw(changed, changed.cardinality());
    }

    private void dropDeparted(long most) {
        // Dropping an object takes a fraction of the time of drawing one.
        for (long dropped = 0; dropped / 4 < most && !departed.isEmpty(); dropped++) {
            SceneObject object = departed.remove();
            if (index.indexed(object) == null) {
                remove(object);
            }
        }
    }

    /** Draws so many of some numbered objects: all of them, if that is a few. */
    private void draw(BitSet numbers, long count) {
        if (count < MANY) {
            numbers.stream().mapToObj(index::get).toList().forEach(this::drawAlone);
        } else {
            drawInBatches(index.inSpatialOrder(numbers, count));
        }
    }

    /** If objects have come, gone or changed places, notes those among them that need attention. */
    @SuppressWarnings("ReferenceEquality")
    private void renumber() {
        List<IndexedObject> all = index.all();
        if (all == numbered) {
            return;
        }
        @Nullable Drawing[] renumbered = new Drawing[all.size()];
        for (int earlier = 0; earlier < numbered.size(); earlier++) {
            IndexedObject before = numbered.get(earlier);
            // Most keep their numbers, and that is known with no trip to memory for the object.
            if (earlier < all.size() && all.get(earlier) == before) {
                renumbered[earlier] = byNumber[earlier];
            } else if (before.number() < all.size() && all.get(before.number()) == before) {
                renumbered[before.number()] = byNumber[earlier];
            } else {
                departed.add(before.object());
            }
        }
        numbered = all;
        byNumber = renumbered;
        undrawn.clear();
        for (int number = 0; number < all.size(); number++) {
            if (byNumber[number] == null) {
                IndexedObject indexed = all.get(number);
                Entry entry = entries.get(indexed.object());
                if (entry != null) {
                    byNumber[number] = entry.drawing;
                    edited.add(indexed.object());
                } else if (indexed.isShown() && indexed.isSurface()) {
                    undrawn.set(number);
                }
            }
        }
    }

    private void drawAlone(IndexedObject indexed) {
        DrawState state = DrawState.of(indexed);
        Entry entry = entries.get(indexed.object());
        if (entry != null && entry.drawing instanceof ObjectDrawing alone) {
            alone.setState(state);
            enter(indexed, state, alone);
        } else {
            remove(indexed.object());
            enter(indexed, state, new ObjectDrawing(state));
        }
    }

    private void drawInBatches(List<IndexedObject> changed) {
        int largest = Math.max(24, Math.min(LARGEST_BATCHED, BATCHED_TRIANGLES_IN_ALL / numbered.size()));
        double growth = Math.max(1, numbered.size() / MOST_IN_SMALL_BATCHES);
        // By whether they are double-sided.
        Map<Boolean, BatchDrawing> open = new HashMap<>();
        for (IndexedObject indexed : changed) {
            SceneObject object = indexed.object();
            DrawState state = DrawState.of(indexed);
            Entry entry = entries.get(object);
            if (state.mesh().triangleCount() > largest || !state.isPlain()) {
                drawAlone(indexed);
            } else if (entry != null
                    && entry.drawing instanceof BatchDrawing batch
                    && entry.state.mesh() == state.mesh()
                    && batch.doubleSided == state.isDoubleSided()) {
                batch.put(object, state);
                enter(indexed, state, batch);
            } else {
                remove(object);
                BatchDrawing filling = open.computeIfAbsent(
                        state.isDoubleSided(), doubleSided -> new BatchDrawing(palettes, doubleSided));
                filling.put(object, state);
                enter(indexed, state, filling);
                if (filling.triangleCount() >= growth * BATCH_TRIANGLES || filling.size() >= growth * BATCH_OBJECTS) {
                    open.remove(state.isDoubleSided());
                }
            }
        }
    }

    private void enter(IndexedObject indexed, DrawState state, Drawing drawing) {
        entries.put(indexed.object(), new Entry(state, drawing));
        byNumber[indexed.number()] = drawing;
        undrawn.clear(indexed.number());
    }

    private void remove(SceneObject object) {
        Entry entry = entries.remove(object);
        if (entry == null) {
            return;
        }
        if (entry.drawing instanceof BatchDrawing batch) {
            batch.remove(object);
            if (batch.size() > 0) {
                return;
            }
        }
        discarded.accept(entry.drawing);
    }
}
