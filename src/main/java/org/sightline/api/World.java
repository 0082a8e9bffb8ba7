package org.sightline.api;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.sightline.camera.Camera;
import org.sightline.math.Mat4;
import org.sightline.math.Vec2;
import org.sightline.pick.index.Scope;
import org.sightline.pick.ray.Hit;
import org.sightline.pick.region.RegionRule;
import org.sightline.pick.screen.Region;
import org.sightline.scene.Attributes;
import org.sightline.scene.Change;
import org.sightline.scene.Combine;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Transform;
import org.sightline.tool.Toolbox;
import org.sightline.workspace.Editor;

/**
 * Items to pick, a selection and an undo history. It needs no toolkit and no display. It is for one thread at a time:
 * the JavaFX thread, once a {@link WorldView} shows it.
 */
public final class World {
    final Editor editor = new Editor();
    final Toolbox toolbox = new Toolbox(editor);
    private final ListenerRegistry selectedListeners = new ListenerRegistry();
    private final ListenerRegistry editedListeners = new ListenerRegistry();
    private final Map<SceneObject, Item> items = new LinkedHashMap<>();

    /** An empty world. */
    public World() {}

    /** Adds one item; see {@link #addAll}. */
    public Item add(String name, Geometry geometry, Mat4 worldFromModel) {
        return addAll(name, geometry, List.of(worldFromModel)).get(0);
    }

    /**
     * Adds an item for each affine matrix, and clears the undo history. Each call takes time in proportion to the
     * world's size, so add many items in one.
     */
    public List<Item> addAll(String name, Geometry geometry, List<Mat4> worldFromModel) {
        List<ModelNode> nodes = worldFromModel.stream()
                .map(matrix -> new ModelNode(
                        Attributes.of(name, Transform.of(matrix), geometry.mesh, List.of(Material.DEFAULT))))
                .toList();
        List<Item> added = editor.objects().instantiate(nodes).stream()
                .map(object -> new Item(editor, object, geometry))
                .toList();
        added.forEach(item -> items.put(item.object, item));
        editor.objects().insert(added.stream().map(item -> item.object).toList());
        clearUndo();
        return added;
    }

    /** Removes an item, and clears the undo history. */
    public void remove(Item item) {
        editor.objects().delete(List.of(own(item)));
        items.remove(item.object);
        clearUndo();
    }

    /** In the order in which they were added. */
    public List<Item> items() {
        return List.copyOf(items.values());
    }

    /** What a click at a pixel would hit. */
    public Optional<Pick> pick(Camera camera, double x, double y) {
        return Optional.ofNullable(editor.queries().rays().first(camera, new Vec2(x, y), Scope.PICKABLE))
                .map(this::pickOf);
    }

    /** The nearest hit on every item under a pixel, nearest first. */
    public List<Pick> pickAll(Camera camera, double x, double y) {
        return editor.queries().rays().all(camera, new Vec2(x, y), Scope.PICKABLE).stream()
                .map(this::pickOf)
                .toList();
    }

    /**
     * The items in a region of pixels; the selection is left alone. Two points make a rectangle, and more a lasso that
     * is filled by the even-odd rule.
     */
    public List<Item> itemsIn(Camera camera, List<Vec2> region, Marquee... options) {
        RegionRule rule = new RegionRule(
                List.of(options).contains(Marquee.CONTAINED), List.of(options).contains(Marquee.VISIBLE));
        return editor.queries().regions().objects(camera, Region.of(region), rule, Scope.PICKABLE).stream()
                .map(this::itemOf)
                .toList();
    }

    /** The selected items, in the order in which they were selected. */
    public List<Item> selection() {
        return editor.selection().objects().stream().map(this::itemOf).toList();
    }

    /** Replaces the selection. Locked items are left out. */
    public void select(Collection<Item> wanted) {
        editor.document()
                .select(editor.selection()
                        .withObjects(
                                Combine.REPLACE, wanted.stream().map(this::own).toList()));
    }

    /** The listener is given the selected items whenever the selection changes, during a marquee too. */
    public void onSelected(Consumer<List<Item>> listener) {
        selectedListeners.put(listener, editor.document().addListener(change -> {
            if (change instanceof Change.Selected) {
                listener.accept(selection());
            }
        }));
    }

    /** Removes a listener that was given to {@link #onSelected}. */
    public void removeSelectedListener(Consumer<List<Item>> listener) {
        selectedListeners.remove(listener);
    }

    /** The listener runs after each finished edit, undo and redo, and when the undo history is cleared. */
    public void onEdited(Runnable listener) {
        editedListeners.put(listener, editor.history().addListener(listener));
    }

    /** Removes a listener that was given to {@link #onEdited}. */
    public void removeEditedListener(Runnable listener) {
        editedListeners.remove(listener);
    }

    public boolean canUndo() {
        return editor.history().canUndo();
    }

    public boolean canRedo() {
        return editor.history().canRedo();
    }

    /** Takes back the last edit or, during a drag, the drag. */
    public void undo() {
        editor.history().undo();
    }

    public void redo() {
        editor.history().redo();
    }

    /** Makes the world as it is now the point beyond which nothing can be undone. */
    public void clearUndo() {
        editor.history().forget();
    }

    private SceneObject own(Item item) {
        if (items.get(item.object) != item) {
            throw new IllegalArgumentException("“" + item + "” is not in this world.");
        }
        return item.object;
    }

    private Item itemOf(SceneObject object) {
        return Objects.requireNonNull(items.get(object));
    }

    private Pick pickOf(Hit hit) {
        return new Pick(itemOf(hit.object()), hit);
    }
}
