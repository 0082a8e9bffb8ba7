package org.sightline.view;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.sightline.pick.Placed;
import org.sightline.pick.SceneIndex;
import org.sightline.scene.Change;
import org.sightline.scene.SceneObject;

/** Keeps a drawing for every shown object, and decides which objects share one. */
final class Drawings {
    /** Fewer objects than this are not worth batching; an edit of fewer takes them out of their batches. */
    private static final int MANY = 200;

    private static final int BATCH_TRIANGLES = 1500;
    static final int LARGEST_BATCHED = 512;

    /** Batches hold a copy of every instance, so the more objects there are, the smaller each must be. */
    private static final int BATCHED_TRIANGLES_IN_ALL = 6_000_000;

    private record Entry(Look look, Drawing drawing) {}

    private final SceneIndex index;
    private final Consumer<Drawing> discarded;
    private final Map<SceneObject, Entry> entries = new HashMap<>();
    private final Set<SceneObject> edited = new HashSet<>();
    private final Set<SceneObject> reshaped = new HashSet<>();
    private boolean treeChanged = true;

    Drawings(SceneIndex index, Consumer<Drawing> discarded) {
        this.index = index;
        this.discarded = discarded;
    }

    Drawing of(Placed shown) {
        return Objects.requireNonNull(entries.get(shown.object())).drawing;
    }

    void note(Change change) {
        if (change instanceof Change.Edited edit) {
            edit.objects().forEach(top -> top.forEachInTree(edited::add));
        } else if (change instanceof Change.Vertices vertices) {
            entries.forEach((object, entry) -> {
                if (entry.look.mesh() == vertices.mesh() && entry.drawing instanceof ObjectDrawing alone) {
                    alone.trianglesMoved(vertices.patch().movedTriangles());
                } else if (entry.look.mesh() == vertices.mesh()) {
                    reshaped.add(object);
                }
            });
        } else if (change instanceof Change.Tree) {
            treeChanged = true;
        }
    }

    /** Catches up with the changes noted. */
    void update() {
        edited.addAll(reshaped);
        if (treeChanged) {
            edited.addAll(entries.keySet());
            index.all().forEach(placed -> edited.add(placed.object()));
        }
        Map<SceneObject, Look> changed = new HashMap<>();
        for (SceneObject object : edited) {
            Placed placed = index.placed(object);
            Entry entry = entries.get(object);
            if (placed == null || !placed.isShown()) {
                remove(object);
            } else if (entry == null || reshaped.contains(object) || !entry.look.equals(Look.of(placed))) {
                changed.put(object, Look.of(placed));
            }
        }
        edited.clear();
        reshaped.clear();
        treeChanged = false;
        if (changed.size() < MANY) {
            changed.forEach(this::drawAlone);
        } else {
            drawInBatches(changed);
        }
    }

    private void drawAlone(SceneObject object, Look look) {
        Entry entry = entries.get(object);
        if (entry != null && entry.drawing instanceof ObjectDrawing alone) {
            alone.setLook(look);
            entries.put(object, new Entry(look, alone));
        } else {
            remove(object);
            entries.put(object, new Entry(look, new ObjectDrawing(look)));
        }
    }

    private void drawInBatches(Map<SceneObject, Look> changed) {
        int largest = Math.max(
                24,
                Math.min(LARGEST_BATCHED, BATCHED_TRIANGLES_IN_ALL / index.all().size()));
        BatchDrawing filling = new BatchDrawing();
        int filled = 0;
        for (Placed placed : index.inSpatialOrder()) {
            SceneObject object = placed.object();
            Look look = changed.get(object);
            Entry entry = entries.get(object);
            if (look == null) {
                continue;
            }
            if (look.mesh().triangleCount() > largest || !look.isPlain()) {
                drawAlone(object, look);
            } else if (entry != null
                    && entry.drawing instanceof BatchDrawing batch
                    && entry.look.mesh() == look.mesh()) {
                batch.put(object, look);
                entries.put(object, new Entry(look, batch));
            } else {
                remove(object);
                filling.put(object, look);
                entries.put(object, new Entry(look, filling));
                filled += look.mesh().triangleCount();
                if (filled >= BATCH_TRIANGLES) {
                    filling = new BatchDrawing();
                    filled = 0;
                }
            }
        }
    }

    private void remove(SceneObject object) {
        Entry entry = entries.remove(object);
        if (entry == null) {
            return;
        }
        if (entry.drawing instanceof BatchDrawing batch) {
            batch.remove(object);
            if (!batch.isEmpty()) {
                return;
            }
        }
        discarded.accept(entry.drawing);
    }
}
