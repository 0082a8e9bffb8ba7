package org.sightline.scene;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Mat4;
import org.sightline.mesh.Mesh;

/**
 * Everything about one object but its place in the tree. Instances hold the same mesh; a group holds none.
 *
 * @param materials one for each of the mesh's material slots
 */
public record Attributes(
        String name,
        Transform transform,
        @Nullable Mesh mesh,
        List<Material> materials,
        @Nullable ShapeRecipe shape,
        boolean hidden,
        boolean locked,
        SourceData source) {
    public Attributes {
        materials = List.copyOf(materials);
    }

    public static Attributes group(String name, Transform transform) {
        return new Attributes(name, transform, null, List.of(), null, false, false, SourceData.NONE);
    }

    public static Attributes of(String name, Transform transform, Mesh mesh, List<Material> materials) {
        return new Attributes(name, transform, mesh, materials, null, false, false, SourceData.NONE);
    }

    public Material material(int slot) {
        return Material.inSlot(materials, slot);
    }

    public Attributes withName(String value) {
        return new Attributes(value, transform, mesh, materials, shape, hidden, locked, source);
    }

    public Attributes withTransform(Transform value) {
        return new Attributes(name, value, mesh, materials, shape, hidden, locked, source);
    }

    public Attributes withMesh(@Nullable Mesh value, @Nullable ShapeRecipe recipe) {
        return new Attributes(name, transform, value, materials, recipe, hidden, locked, source);
    }

    /** With the transform of a matrix; see {@link Transform#changedTo}. */
    public Attributes withMatrix(Mat4 parentFromModel) {
        return withTransform(transform.changedTo(parentFromModel));
    }

    /** With a copy of its mesh, which the recipe still describes. */
    public Attributes withSameShape(Mesh copy) {
        return withMesh(copy, shape);
    }

    public Attributes withMaterials(List<Material> value) {
        return new Attributes(name, transform, mesh, value, shape, hidden, locked, source);
    }

    public Attributes withHidden(boolean value) {
        return new Attributes(name, transform, mesh, materials, shape, value, locked, source);
    }

    public Attributes withSource(SourceData value) {
        return new Attributes(name, transform, mesh, materials, shape, hidden, locked, value);
    }

    public Attributes withLocked(boolean value) {
        return new Attributes(name, transform, mesh, materials, shape, hidden, value, source);
    }
}
