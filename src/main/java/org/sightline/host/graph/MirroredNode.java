package org.sightline.host.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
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
    final Map<Node, MirroredNode> children = new HashMap<>();

    @Nullable
    MirroredNode parent;

    @Nullable
    Primitive primitive;

    @Nullable
    MirroredMesh mesh;

    /** The nodes that have entered a Parent since it was last read: at first, all of its children. */
    Set<Node> entered = new LinkedHashSet<>();

    /** The children that have left it since then, of which some may be back. */
    Set<MirroredNode> left = new LinkedHashSet<>();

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
                node instanceof Parent group ? watch(group.getChildrenUnmodifiable(), regrouped) : () -> {});
    }

    private Registration watch(ObservableList<Node> nodes, Consumer<MirroredNode> regrouped) {
        entered.addAll(nodes);
        ListChangeListener<Node> listener = change -> {
            while (change.next()) {
                // One that came and went unread is not kept alive.
                change.getRemoved().stream()
                        .filter(gone -> gone.getParent() != node)
                        .forEach(entered::remove);
                change.getRemoved().stream()
                        .map(children::get)
                        .filter(Objects::nonNull)
                        .forEach(left::add);
                entered.addAll(change.getAddedSubList());
            }
            regrouped.accept(this);
        };
        nodes.addListener(listener);
        return () -> nodes.removeListener(listener);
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
