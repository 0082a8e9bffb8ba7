package org.sightline.pick.index;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Box3;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Material;
import org.sightline.scene.SceneObject;
import org.sightline.spatial.MeshIndex;

/** An object with a mesh, and what queries need to know of it, read once for each change. */
public final class IndexedObject {
    int number;
    private final SceneObject object;
    private Mesh mesh;
    private MeshIndex index;
    private Mat4 worldFromModel;
    private @Nullable Mat4 modelFromWorld;
    private boolean inverted;
    private boolean hidden;
    private boolean locked;
    private boolean oneSided;
    private boolean surface;
    private List<Material> materials;

    IndexedObject(int number, SceneObject object) {
        this.number = number;
        this.object = object;
        refresh();
    }

    void refresh() {
        mesh = object.requireMesh();
        index = MeshIndex.of(mesh);
        worldFromModel = object.worldFromModel();
        inverted = false;
        hidden = object.isHidden();
        locked = object.isLocked();
        materials = object.attributes().materials();
        surface = mesh.elementKind() == ElementKind.TRIANGLES;
        oneSided = false;
        for (Material material : materials) {
            oneSided |= surface && !material.doubleSided();
        }
    }

    /** Whether the object is as it was last read, its vertices aside. */
    boolean isCurrent() {
        return mesh == object.mesh()
                && worldFromModel.equals(object.worldFromModel())
                && materials.equals(object.attributes().materials())
                && hidden == object.isHidden()
                && locked == object.isLocked();
    }

    /** Its place among {@link SceneIndex#all}. */
    public int number() {
        return number;
    }

    public SceneObject object() {
        return object;
    }

    public Mesh mesh() {
        return mesh;
    }

    public MeshIndex index() {
        return index;
    }

    public Mat4 worldFromModel() {
        return worldFromModel;
    }

    /** Null when the object is flattened. */
    @Nullable
    public Mat4 modelFromWorld() {
        if (!inverted) {
            modelFromWorld = object.modelFromWorld().orElse(null);
            inverted = true;
        }
        return modelFromWorld;
    }

    /** False for points and lines, which have no sides and stop no ray. */
    public boolean isSurface() {
        return surface;
    }

    public boolean hasOneSidedMaterial() {
        return oneSided;
    }

    public boolean isOneSided(int triangle) {
        return !Material.inSlot(materials, mesh.slot(triangle)).doubleSided();
    }

    /** Whether a triangle's rear side is what one sees when looking along a world direction. */
    public boolean facesAway(int triangle, Vec3 direction) {
        Mat4 inverse = modelFromWorld();
        // In model space, a mirror needs no care.
        return inverse == null
                ? worldFromModel.normal(mesh.areaNormal(triangle)).dot(direction) > 0
                : mesh.areaNormal(triangle).dot(inverse.direction(direction)) > 0;
    }

    public boolean isShown() {
        return !hidden;
    }

    /** The one rule for hover, click and marquee: what is hidden or locked is neither taken nor in the way. */
    public boolean isPickable() {
        return !hidden && !locked;
    }

    /** A box around the object that is quick to find but not tight when the object is turned. */
    public Box3 roughBounds() {
        return index.bounds().transformed(worldFromModel);
    }

    public Vec3 worldCorner(int triangle, int corner) {
        return worldFromModel.point(mesh.corner(triangle, corner));
    }
}
