package org.sightline.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.io.LibraryFiles;
import org.sightline.io.LoadedModel;
import org.sightline.math.Mat4;
import org.sightline.math.Vec2;
import org.sightline.mesh.Mesh;
import org.sightline.pick.index.Scope;
import org.sightline.pick.ray.Hit;
import org.sightline.pick.region.RegionRule;
import org.sightline.pick.screen.Region;
import org.sightline.scene.Change;
import org.sightline.scene.Combine;
import org.sightline.scene.LengthUnit;
import org.sightline.tool.Toolbox;
import org.sightline.workspace.Editor;

/**
 * Items to pick, a selection and an undo history. It needs no toolkit and no display. It is for one thread at a time:
 * the JavaFX thread, once a {@link WorldView} shows it.
 */
public final class World {
    final Editor editor = new Editor(/* warnsOfSkins= */ false);
    final Toolbox toolbox = new Toolbox(editor);
    private final ListenerRegistry selectedListeners = new ListenerRegistry();
    private final ListenerRegistry editedListeners = new ListenerRegistry();
    private final ItemTable items = new ItemTable(editor);

    /** That of the first file read. */
    private @Nullable LengthUnit unit;

    /** An empty world. */
    public World() {}

    /** As {@link #insert}, and clears the undo history. */
    public Item add(String name, Geometry geometry, Mat4 worldFromModel) {
        return addAll(name, geometry, List.of(worldFromModel)).get(0);
    }

    /** Adds an item for each affine matrix, or none if one of them is refused, and clears the undo history. */
    public List<Item> addAll(String name, Geometry geometry, List<Mat4> worldFromModel) {
        List<Item> added = new ArrayList<>();
        try {
            worldFromModel.forEach(matrix -> added.add(insert(name, geometry, matrix)));
        } catch (RuntimeException refusal) {
            added.forEach(this::delete);
            throw refusal;
        }
        clearUndo();
        return List.copyOf(added);
    }

    /** As {@link #delete}, and clears the undo history. */
    public void remove(Item item) {
        delete(item);
        clearUndo();
    }

    /**
     * Adds an item under any affine matrix. This is no undo step, and the history stays as it is. On average it takes
     * about the same time in a world of any size, with the next query's share of the work.
     */
    public Item insert(String name, Geometry geometry, Mat4 worldFromModel) {
        return items.insert(editor.document().root(), name, Objects.requireNonNull(geometry), worldFromModel);
    }

    /** As {@link #insert}, for an item with no geometry, to {@linkplain Item#insert put others in}. */
    public Item insertGroup(String name, Mat4 worldFromModel) {
        return items.insert(editor.document().root(), name, null, worldFromModel);
    }

    /** Removes an item and all that it holds, for good. As with {@link #insert}, the undo history stays. */
    public void delete(Item item) {
        items.delete(item);
    }

    /**
     * Inserts a model file as a group, with its hierarchy, materials and textures. The extension tells the format. A file
     * that states its unit and up axis comes in metres with Y up; any other as its numbers are.
     *
     * @throws IOException with a sentence for the user that names the cause, such as an optional library that is missing
     */
    public Loaded<Item> read(Path file) throws IOException {
        LoadedModel model = LibraryFiles.read(file);
        Map<Mesh, Geometry> geometries = new HashMap<>();
        Item root = items.insert(
                editor.document().root(),
                model.roots().get(0),
                mesh -> geometries.computeIfAbsent(mesh, Geometry::new));
        unit = unit == null ? model.unit() : unit;
        return new Loaded<>(root, model.warnings());
    }

    /**
     * Writes the world in the format that the extension names. The file is replaced whole or not at all.
     *
     * @return sentences for the user about what the format could not hold
     * @throws IOException as {@link #read} does
     */
    public List<String> write(Path file) throws IOException {
        return LibraryFiles.write(editor.document().snapshot(), unit, file);
    }

    /** Every item, with groups and all that they hold, in the order in which they were added. */
    public List<Item> items() {
        return items.all();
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
                .map(items::itemOf)
                .toList();
    }

    /** The selected items, in the order in which they were selected. */
    public List<Item> selection() {
        return editor.selection().objects().stream().map(items::itemOf).toList();
    }

    /** Replaces the selection. Locked items are left out. */
    public void select(Collection<Item> wanted) {
        editor.document()
                .select(editor.selection()
                        .withObjects(
                                Combine.REPLACE, wanted.stream().map(items::own).toList()));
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

    /** Whether there is an edit for {@link #undo} to take back. */
    public boolean canUndo() {
        return editor.history().canUndo();
    }

    /** Whether there is an edit for {@link #redo} to make again. */
    public boolean canRedo() {
        return editor.history().canRedo();
    }

    /** Takes back the last edit or, during a drag, the drag. */
    public void undo() {
        editor.history().undo();
    }

    /** Makes again the edit that was last taken back. */
    public void redo() {
        editor.history().redo();
    }

    /** Makes the world as it is now the point beyond which nothing can be undone. */
    public void clearUndo() {
        editor.history().forget();
    }

    private Pick pickOf(Hit hit) {
        return new Pick(items.itemOf(hit.object()), hit);
    }
}
