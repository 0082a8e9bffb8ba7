package org.sightline.fx;

import javafx.geometry.Point3D;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.Shape3D;
import org.sightline.host.graph.FxValues;
import org.sightline.host.graph.ShapeHit;
import org.sightline.math.Mat4;

/** Where the ray through a pixel met a shape. It keeps its values when the graph changes. */
public final class NodeHit {
    private final ShapeHit hit;
    private final Mat4 sceneFromLocal;

    NodeHit(ShapeHit hit) {
        this.hit = hit;
        sceneFromLocal = FxValues.matrix(hit.shape().getLocalToSceneTransform());
    }

    /** {@return the shape that was hit} */
    public Shape3D node() {
        return hit.shape();
    }

    /** {@return the point in the shape's local coordinates, as {@code PickResult} gives it} */
    public Point3D point() {
        return FxValues.point(hit.point());
    }

    /** {@return the point in the SubScene's 3D coordinates, which are those of {@code localToScene}} */
    public Point3D scenePoint() {
        return FxValues.point(sceneFromLocal.point(hit.point()));
    }

    /** {@return the unit normal of the surface's front, whichever side was hit, in the SubScene's 3D coordinates} */
    public Point3D sceneNormal() {
        return FxValues.point(sceneFromLocal.normal(hit.normal()));
    }

    /** {@return the face's number in a MeshView's mesh, or {@code PickResult.FACE_UNDEFINED} for any other shape} */
    public int face() {
        return node() instanceof MeshView ? hit.triangle() : -1;
    }

    /** {@return the distance from the origin of the {@linkplain SceneTools#ray ray}} */
    public double distance() {
        return hit.distance();
    }

    @Override
    public String toString() {
        return "NodeHit[node=" + node() + ", point=" + point() + ", face=" + face() + "]";
    }
}
