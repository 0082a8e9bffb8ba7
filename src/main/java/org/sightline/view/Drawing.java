package org.sightline.view;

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

/** The JavaFX nodes of one object, or of a batch of them. They are made when first seen. */
abstract class Drawing {
    /** The surfaces, and the lines along their triangles' sides, which go in different layers of the scene. */
    final Group surfaces = new Group();

    final Group lines = new Group();
    private final Affine placement = new Affine();

    /** The number of the last frame that had this drawing in view. */
    long lastSeen;

    private @Nullable DrawStyle builtStyle;
    private boolean builtHidingRear;

    Drawing() {
        surfaces.getTransforms().add(placement);
        lines.getTransforms().add(placement);
    }

    /** Brings the nodes up to date, just before they are drawn. */
    final void prepare(DrawStyle style, PhongMaterial linePaint, boolean seenFromOutside) {
        boolean changed = refresh();
        boolean hidesRear = seenFromOutside && isSolid();
        if (changed || style != builtStyle || hidesRear != builtHidingRear) {
            builtStyle = style;
            builtHidingRear = hidesRear;
            List<MeshView> views = views(hidesRear);
            lines.getChildren()
                    .setAll(
                            style == DrawStyle.SHADED
                                    ? List.of()
                                    : views.stream()
                                            .map(MeshView::getMesh)
                                            .distinct()
                                            .map(mesh -> lineView(mesh, linePaint))
                                            .toList());
            surfaces.getChildren().setAll(style == DrawStyle.WIREFRAME ? List.of() : views);
        }
    }

    /** Fits the prepared nodes to a camera. */
    void arrange(Camera camera, boolean culling) {}

    final boolean hidesRear() {
        return builtHidingRear;
    }

    final boolean isNew() {
        return builtStyle == null;
    }

    abstract int triangleCount();

    /** Whether its rear sides can be left out, which halves the renderer's work. */
    abstract boolean isSolid();

    /** Updates meshes and placement, and returns whether the views must be made again. */
    abstract boolean refresh();

    abstract List<MeshView> views(boolean hidingRear);

    /** A world point to sort by when the drawing is see-through; null when it is opaque. */
    abstract @Nullable Vec3 seeThroughCenter();

    final void place(Mat4 worldFromModelUnits) {
        Fx.set(placement, worldFromModelUnits.times(Mat4.scale(Vec3.ONE.times(1 / DrawnMesh.MAGNIFIED))));
    }

    static MeshView view(javafx.scene.shape.Mesh mesh, PhongMaterial paint, CullFace culled) {
        MeshView view = new MeshView(mesh);
        view.setMaterial(paint);
        view.setCullFace(culled);
        return view;
    }

    private static MeshView lineView(javafx.scene.shape.Mesh mesh, PhongMaterial paint) {
        MeshView view = view(mesh, paint, CullFace.NONE);
        view.setDrawMode(DrawMode.LINE);
        return view;
    }
}
