package org.sightline.host.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.Shape3D;
import org.jspecify.annotations.Nullable;
import org.sightline.event.Registration;
import org.sightline.math.Mat4;
import org.sightline.scene.SceneObject;

/** A Shape3D or a Parent, and the object that stands for it. */
final class MirroredNode {
    final Node node;
    final SceneObject object;
    final Set<MirroredNode> children = new HashSet<>();

    @Nullable
    MirroredNode parent;

    @Nullable
    Primitive primitive;

    @Nullable
    MirroredMesh mesh;

    private final Registration listening;

    MirroredNode(Node node, SceneObject object, Consumer<MirroredNode> changed, Consumer<MirroredNode> regrouped) {
        this.node = node;
        this.object = object;
        List<Observable> properties = new ArrayList<>(Primitive.sizesOf(node));
        Collections.addAll(
                properties,
                node.localToParentTransformProperty(),
                node.visibleProperty(),
                node.disableProperty(),
                node.mouseTransparentProperty());
        if (node instanceof Shape3D shape) {
            properties.add(shape.cullFaceProperty());
        }
        if (node instanceof MeshView view) {
            properties.add(view.meshProperty());
        }
        listening = Registration.all(
                listen(properties, unused -> changed.accept(this)),
                listen(
                        node instanceof Parent group ? List.of(group.getChildrenUnmodifiable()) : List.of(),
                        unused -> regrouped.accept(this)));
    }

    static Registration listen(List<? extends Observable> observables, InvalidationListener listener) {
        observables.forEach(observable -> observable.addListener(listener));
        return () -> observables.forEach(observable -> observable.removeListener(listener));
    }

    /** From the object's model space to the node's own coordinates. */
    Mat4 localFromModel() {
        return primitive == null ? Mat4.IDENTITY : Mat4.scale(primitive.stretch());
    }

    void close() {
        listening.remove();
    }
}
