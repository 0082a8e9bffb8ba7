package org.sightline.pick.index;

import org.jspecify.annotations.Nullable;
import org.sightline.math.Box3;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.scene.SceneObject;
import org.sightline.spatial.MeshIndex;

/** An object with triangles, and what queries need to know of it, read once for each change. */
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
    }

    /** Whether the object is as it was last read, its vertices aside. */
    boolean isCurrent() {
        return mesh == object.mesh()
                && worldFromModel.equals(object.worldFromModel())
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
