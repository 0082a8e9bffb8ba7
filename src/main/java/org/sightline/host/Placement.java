package org.sightline.host;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.DoubleProperty;
import javafx.scene.Node;
import javafx.scene.transform.Affine;
import org.sightline.host.graph.FxValues;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.view.toolkit.Fx;

/**
 * All that we ever change of where a node stands: its translate properties, and an Affine of ours at the end of its
 * transforms. That is the innermost, so the program's own transforms keep their places, their values and their effect.
 *
 * @param holder the Affine, which is among the node's transforms only while the adjustment is not the identity
 */
record Placement(Node node, Vec3 translate, Affine holder, Mat4 adjustment) {
    /** Tells ours from the program's own. */
    private static final class Adjustment extends Affine {}

    static Placement of(Node node) {
        List<javafx.scene.transform.Transform> transforms = node.getTransforms();
        Affine holder = !transforms.isEmpty() && transforms.get(transforms.size() - 1) instanceof Adjustment ours
                ? ours
                : new Adjustment();
        return new Placement(
                node,
                new Vec3(node.getTranslateX(), node.getTranslateY(), node.getTranslateZ()),
                holder,
                FxValues.matrix(holder));
    }

    /** The placement that turns the node's matrix in its parent, as it is with this one, into another. */
    Placement changing(Mat4 from, Mat4 to) {
        boolean free = translates().noneMatch(DoubleProperty::isBound);
        Mat4 change = Mat4.IDENTITY;
        if (free ? !FxValues.linear(from).equals(FxValues.linear(to)) : !from.equals(to)) {
            change = from.inverse().map(inverse -> inverse.times(to)).orElse(Mat4.IDENTITY);
        }
        return free
                ? new Placement(
                        node,
                        translate.plus(to.column(3).minus(from.column(3))),
                        holder,
                        adjustment.times(FxValues.linear(change)))
                : new Placement(node, translate, holder, adjustment.times(change));
    }

    void apply() {
        if (translates().noneMatch(DoubleProperty::isBound)) {
            node.setTranslateX(translate.x());
            node.setTranslateY(translate.y());
            node.setTranslateZ(translate.z());
        }
        Fx.set(holder, adjustment);
        if (holder.isIdentity()) {
            node.getTransforms().remove(holder);
        } else if (!node.getTransforms().contains(holder)) {
            node.getTransforms().add(holder);
        }
    }

    private Stream<DoubleProperty> translates() {
        return Stream.of(node.translateXProperty(), node.translateYProperty(), node.translateZProperty());
    }
}
