package org.sightline.scene;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Mat4;
import org.sightline.mesh.Mesh;

/** One object in a document's tree. Its identity lasts through edits, undo and redo. */
public final class SceneObject {
    /** Beyond this ratio of most to least stretch, an inverse has too few good digits to be used. */
    private static final double WORST_CONDITION = 1e11;

    private Attributes attributes;
    private @Nullable SceneObject parent;
    /** Null while it lags behind {@link #growing}. */
    private @Nullable List<SceneObject> children = List.of();

    /** The children of an object that gets and loses them one at a time. */
    private @Nullable Set<SceneObject> growing;

    private @Nullable Mat4 worldFromModel;

    /** Whether it is kept out of sight while others are isolated. That is no edit, and is not saved. */
    boolean setAside;

    /** Whether it belongs to a later building step than the one shown. That is no edit either. */
    boolean unbuilt;

    /** An object, with its descendants, that is in no document yet. */
    public SceneObject(ModelNode node) {
        attributes = node.attributes();
        List<SceneObject> made = new ArrayList<>();
        for (ModelNode child : node.children()) {
            made.add(new SceneObject(child));
        }
        adopt(made);
    }

    public Attributes attributes() {
        return attributes;
    }

    public String name() {
        return attributes.name();
    }

    public Transform transform() {
        return attributes.transform();
    }

    public @Nullable Mesh mesh() {
        return attributes.mesh();
    }

    /** The mesh of an object that is known to have one. */
    public Mesh requireMesh() {
        return Objects.requireNonNull(attributes.mesh(), "a group has no mesh");
    }

    /** The parent: the document's root for a top-level object; null for the root and for a removed object. */
    public @Nullable SceneObject parent() {
        return parent;
    }

    public List<SceneObject> children() {
        if (children == null) {
            children = List.copyOf(Objects.requireNonNull(growing));
        }
        return children;
    }

    public Mat4 worldFromModel() {
        if (worldFromModel == null) {
            worldFromModel = worldFromParent().times(transform().matrix());
        }
        return worldFromModel;
    }

    public Mat4 worldFromParent() {
        return parent == null ? Mat4.IDENTITY : parent.worldFromModel();
    }

    /** Nothing when the object, or something above it, is flattened by a scale of 0. */
    public Optional<Mat4> modelFromWorld() {
        Mat4 forward = worldFromModel();
        return forward.inverse().filter(inverse -> stretch(forward) * stretch(inverse) < WORST_CONDITION);
    }

    public Optional<Mat4> parentFromWorld() {
        return parent == null ? Optional.of(Mat4.IDENTITY) : parent.modelFromWorld();
    }

    /** Whether it has no mesh of its own. */
    public boolean isGroup() {
        return attributes.mesh() == null;
    }

    /** Whether this object or one above it is hidden or not built yet, or others are isolated. */
    public boolean isHidden() {
        return setAside || isOrIsBelow(object -> object.unbuilt || object.attributes.hidden());
    }

    /** Whether this object or one above it is locked. */
    public boolean isLocked() {
        return isOrIsBelow(object -> object.attributes.locked());
    }

    public boolean isOrIsBelow(Predicate<SceneObject> test) {
        for (SceneObject object = this; object != null; object = object.parent) {
            if (test.test(object)) {
                return true;
            }
        }
        return false;
    }

    /** Visits this object and then its descendants, in the outliner's order. */
    public void forEachInTree(Consumer<SceneObject> action) {
        action.accept(this);
        for (SceneObject child : children()) {
            child.forEachInTree(action);
        }
    }

    /** This tree as a value, with each mesh passed through a function. */
    public ModelNode toNode(UnaryOperator<Mesh> meshes) {
        List<ModelNode> nodes = new ArrayList<>();
        for (SceneObject child : children()) {
            nodes.add(child.toNode(meshes));
        }
        Mesh mesh = mesh();
        return new ModelNode(mesh == null ? attributes : attributes.withSameShape(meshes.apply(mesh)), nodes);
    }

    void set(Attributes value) {
        if (!value.transform().equals(transform())) {
            forgetWorld();
        }
        attributes = value;
    }

    /** Children that stay keep their world matrices. */
    void expectChildren(List<SceneObject> coming) {
        coming.stream().filter(child -> child.parent != this).forEach(SceneObject::forgetWorld);
    }

    void releaseChildren() {
        children().forEach(child -> child.parent = null);
    }

    void adopt(List<SceneObject> value) {
        children = List.copyOf(value);
        growing = null;
        for (SceneObject child : children) {
            child.parent = this;
        }
    }

    void setMember(SceneObject child, boolean member) {
        if (growing == null) {
            growing = new LinkedHashSet<>(children());
        }
        children = null;
        if (member) {
            growing.add(child);
        } else {
            growing.remove(child);
        }
        child.parent = member ? this : null;
        child.forgetWorld();
    }

    private void forgetWorld() {
        // A child's matrix is only ever computed through its parent's, so an unknown one ends the descent.
        if (worldFromModel != null) {
            worldFromModel = null;
            for (SceneObject child : children()) {
                child.forgetWorld();
            }
        }
    }

    private static double stretch(Mat4 m) {
        return m.column(0).length() + m.column(1).length() + m.column(2).length();
    }

    @Override
    public String toString() {
        return name();
    }
}
