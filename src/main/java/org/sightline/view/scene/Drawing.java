package org.sightline.view.scene;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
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
import org.sightline.pick.index.Cutaway;
import org.sightline.pick.screen.SectionPlane;
import org.sightline.view.material.PhongMaterials;
import org.sightline.view.mesh.ChunkedMesh;
import org.sightline.view.toolkit.Fx;

/** The JavaFX nodes of one object, or of a batch of them. They are made when first seen. */
abstract class Drawing {
    /** The surfaces, and the lines along their triangles' sides, which go in different layers of the scene. */
    final Group surfaces = new Group();

    final Group lines = new Group();
    /** A brick's edge lines. */
    final Group edges = new Group();

    private final Affine placement = new Affine();

    private @Nullable DrawStyle builtStyle;
    private RearSides builtRearSides = RearSides.BY_MATERIAL;
    private Mat4 worldFromDrawn = Mat4.IDENTITY;
    /** Made only once there is a section. */
    private @Nullable SectionedViews sectioned;

    Drawing() {
        surfaces.getTransforms().add(placement);
        lines.getTransforms().add(placement);
        edges.getTransforms().add(placement);
    }

    /** Brings the nodes up to date, just before they are drawn. */
    final void prepare(DrawStyle style, PhongMaterial wireframePaint, boolean seenFromOutside, Cutaway cutaway) {
        boolean changed = refresh();
        SectionPlane section = cutaway.section();
        RearSides rearSides = seenFromOutside && section == null && isSolid()
                ? RearSides.CULLED
                : cutaway.frontOnly() ? RearSides.BY_MATERIAL : RearSides.TINTED;
        if (changed || style != builtStyle || rearSides != builtRearSides) {
            builtStyle = style;
            builtRearSides = rearSides;
            sectioned = null;
            List<MeshView> views = views(rearSides);
            lines.getChildren()
                    .setAll(
                            style == DrawStyle.SHADED
                                    ? List.of()
                                    : lineViews(views, style == DrawStyle.WIREFRAME ? wireframePaint : null));
            surfaces.getChildren().setAll(style == DrawStyle.WIREFRAME ? List.of() : views);
            edges.getChildren().setAll(style == DrawStyle.WIREFRAME ? List.of() : edgeViews());
        }
        if (sectioned == null && section != null) {
            sectioned = new SectionedViews(Stream.of(surfaces, lines, edges)
                    .flatMap(group -> group.getChildren().stream())
                    .map(MeshView.class::cast)
                    .toList());
        }
        if (sectioned != null) {
            sectioned.cut(section == null ? null : section.in(worldFromDrawn));
            sectioned = section == null ? null : sectioned;
        }
    }

    /** For a change to the meshes that leaves the views as they are. */
    final void meshesChanged() {
        if (sectioned != null) {
            sectioned.meshesChanged();
        }
    }

    /** Fits the prepared nodes to a camera. */
    void arrange(Camera camera, boolean culling) {}

    final boolean cullsBackFaces() {
        return builtRearSides == RearSides.CULLED;
    }

    final boolean isNew() {
        return builtStyle == null;
    }

    abstract int triangleCount();

    /** Whether its back faces can be culled, which halves the renderer's work. */
    abstract boolean isSolid();

    /** Updates meshes and placement, and returns whether the views must be made again. */
    abstract boolean refresh();

    abstract List<MeshView> views(RearSides rearSides);

    List<MeshView> edgeViews() {
        return List.of();
    }

    /** A world point to sort by when the drawing is see-through; null when it is opaque. */
    abstract @Nullable Vec3 transparentCenter();

    /** Whether it is see-through only by its holes. */
    boolean isCutOut() {
        return false;
    }

    final void place(Mat4 worldFromModelUnits) {
        worldFromDrawn = worldFromModelUnits.times(Mat4.scale(Vec3.ONE.times(1 / ChunkedMesh.MAGNIFIED)));
        Fx.set(placement, worldFromDrawn);
    }

    /**
     * Lines are lit as surfaces are, so where they crowd into a solid mass it still shows the shape. Without a paint of
     * their own they are a darker shade of their surface.
     */
    private static List<MeshView> lineViews(List<MeshView> surfaces, @Nullable PhongMaterial paint) {
        Set<javafx.scene.shape.Mesh> done = new HashSet<>();
        List<MeshView> lines = new ArrayList<>();
        for (MeshView surface : surfaces) {
            if (done.add(surface.getMesh())) {
                MeshView view = Fx.meshView(
                        surface.getMesh(),
                        paint != null ? paint : PhongMaterials.darker((PhongMaterial) surface.getMaterial()),
                        CullFace.NONE);
                view.setDrawMode(DrawMode.LINE);
                lines.add(view);
            }
        }
        return lines;
    }
}
