package org.sightline.api;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.sightline.math.Mat4;
import org.sightline.scene.Attributes;
import org.sightline.scene.Material;
import org.sightline.scene.Rgba;
import org.sightline.scene.SceneObject;
import org.sightline.workspace.Editor;

/** One object in a {@link World}, which may hold others. Each of its setters makes one undo step. */
public final class Item {
    final SceneObject object;
    private final ItemTable table;
    private final Editor editor;
    private final Geometry geometry;

    Item(ItemTable table, SceneObject object, Geometry geometry) {
        this.table = table;
        editor = table.editor;
        this.object = object;
        this.geometry = geometry;
    }

    /** The name it was given, with a number added if another item had that name. */
    public String name() {
        return object.name();
    }

    /** Its own triangles, of which a group has none. */
    public Geometry geometry() {
        return geometry;
    }

    /** Whether it has no geometry of its own. */
    public boolean isGroup() {
        return object.isGroup();
    }

    /** The item that holds it; nothing at the top level. */
    public Optional<Item> parent() {
        return table.find(object.parent());
    }

    /** The items that it holds. They move, hide, lock and are deleted with it. */
    public List<Item> children() {
        return object.children().stream()
                .flatMap(child -> table.find(child).stream())
                .toList();
    }

    /** As {@link World#insert}, inside this item and placed in its model space. */
    public Item insert(String name, Geometry geometry, Mat4 parentFromModel) {
        return table.insert(table.own(this), name, Objects.requireNonNull(geometry), parentFromModel);
    }

    /** As {@link World#insertGroup}, inside this item and placed in its model space. */
    public Item insertGroup(String name, Mat4 parentFromModel) {
        return table.insert(table.own(this), name, null, parentFromModel);
    }

    /** Where it stands, with the matrices of the items above it. */
    public Mat4 worldFromModel() {
        return object.worldFromModel();
    }

    /**
     * Takes any affine matrix: mirrored, sheared or flattened too.
     *
     * @throws IllegalStateException if an item above it is flattened
     */
    public Item setWorldFromModel(Mat4 matrix) {
        Mat4 parentFromWorld = object.parentFromWorld()
                .orElseThrow(() ->
                        new IllegalStateException("“" + this + "” cannot be placed: an item above it is flattened."));
        return change("Transform", attributes -> attributes.withMatrix(parentFromWorld.times(matrix)));
    }

    /** Takes an sRGB colour as {@code 0xRRGGBB}, in place of any materials and textures. Its children keep theirs. */
    public Item setColor(int rgb) {
        return change(
                "Colour",
                attributes -> attributes.withMaterials(
                        Collections.nCopies(Math.max(1, attributes.materials().size()), Material.of(Rgba.rgb(rgb)))));
    }

    /** A hidden item is neither drawn nor picked. */
    public Item setHidden(boolean hidden) {
        editor.objects().setHidden(List.of(object), hidden);
        return this;
    }

    /** A locked item is drawn, but is never selected and never blocks a click. */
    public Item setLocked(boolean locked) {
        editor.objects().setLocked(List.of(object), locked);
        return this;
    }

    private Item change(String label, UnaryOperator<Attributes> change) {
        editor.objects().change(label, List.of(object), change);
        return this;
    }

    @Override
    public String toString() {
        return name();
    }
}
