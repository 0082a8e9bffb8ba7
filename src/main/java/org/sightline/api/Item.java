package org.sightline.api;

import java.util.List;
import java.util.function.UnaryOperator;
import org.sightline.math.Mat4;
import org.sightline.scene.Attributes;
import org.sightline.scene.Material;
import org.sightline.scene.Rgba;
import org.sightline.scene.SceneObject;
import org.sightline.workspace.Editor;

/** One object in a {@link World}. Each change made through it is one undo step. */
public final class Item {
    final SceneObject object;
    private final Editor editor;
    private final Geometry geometry;

    Item(Editor editor, SceneObject object, Geometry geometry) {
        this.editor = editor;
        this.object = object;
        this.geometry = geometry;
    }

    /** The name it was given, with a number added if another item had that name. */
    public String name() {
        return object.name();
    }

    public Geometry geometry() {
        return geometry;
    }

    public Mat4 worldFromModel() {
        return object.worldFromModel();
    }

    /** Takes any affine matrix: mirrored, sheared or flattened too. */
    public Item setWorldFromModel(Mat4 matrix) {
        return change("Transform", attributes -> attributes.withMatrix(matrix));
    }

    /** Takes an sRGB colour as {@code 0xRRGGBB}. */
    public Item setColor(int rgb) {
        return change("Colour", attributes -> attributes.withMaterials(List.of(Material.of(Rgba.rgb(rgb)))));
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
