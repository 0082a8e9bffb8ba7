package org.sightline.view.scene;

import java.util.List;
import javafx.scene.Group;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.DrawMode;
import javafx.scene.shape.MeshView;
import javafx.scene.transform.Affine;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.view.mesh.ChunkedMesh;
import org.sightline.view.toolkit.Fx;

/** The JavaFX nodes of one object, or of a batch of them. They are made when first seen. */
abstract class Drawing {
    /** The surfaces, and the lines along their triangles' sides, which go in different layers of the scene. */
    final Group surfaces = new Group();

    final Group lines = new Group();
    private final Affine placement = new Affine();

    private @Nullable DrawStyle builtStyle;
    private boolean builtCullingBackFaces;

    Drawing() {
        surfaces.getTransforms().add(placement);
        lines.getTransforms().add(placement);
    }

    /** Brings the nodes up to date, just before they are drawn. */
    final void prepare(DrawStyle style, PhongMaterial lineMaterial, boolean seenFromOutside) {
        boolean changed = refresh();
        boolean cullsBackFaces = seenFromOutside && isSolid();
        if (changed || style != builtStyle || cullsBackFaces != builtCullingBackFaces) {
            builtStyle = style;
            builtCullingBackFaces = cullsBackFaces;
            List<MeshView> views = views(cullsBackFaces);
            lines.getChildren()
                    .setAll(
                            style == DrawStyle.SHADED
                                    ? List.of()
                                    : views.stream()
                                            .map(MeshView::getMesh)
                                            .distinct()
                                            .map(mesh -> lineView(mesh, lineMaterial))
                                            .toList());
            surfaces.getChildren().setAll(style == DrawStyle.WIREFRAME ? List.of() : views);
        }
    }

    /** Fits the prepared nodes to a camera. */
    void arrange(Camera camera, boolean culling) {}

    final boolean cullsBackFaces() {
        return builtCullingBackFaces;
    }

    final boolean isNew() {
        return builtStyle == null;
    }

    abstract int triangleCount();

    /** Whether its back faces can be culled, which halves the renderer's work. */
    abstract boolean isSolid();

    /** Updates meshes and placement, and returns whether the views must be made again. */
    abstract boolean refresh();

    abstract List<MeshView> views(boolean cullingBackFaces);

    /** A world point to sort by when the drawing is see-through; null when it is opaque. */
    abstract @Nullable Vec3 transparentCenter();

    final void place(Mat4 worldFromModelUnits) {
        Fx.set(placement, worldFromModelUnits.times(Mat4.scale(Vec3.ONE.times(1 / ChunkedMesh.MAGNIFIED))));
    }

    private static MeshView lineView(javafx.scene.shape.Mesh mesh, PhongMaterial paint) {
        MeshView view = Fx.meshView(mesh, paint, CullFace.NONE);
        view.setDrawMode(DrawMode.LINE);
        return view;
    }
}
