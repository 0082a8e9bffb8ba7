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

    /** What the three groups are to hold. */
    private record Views(List<MeshView> surfaces, List<MeshView> lines, List<MeshView> edges) {}

    private final Affine placement = new Affine();
    private Views views = new Views(List.of(), List.of(), List.of());
    private boolean viewsShown = true;
    private boolean placed;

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
        plan(refresh(), style, wireframePaint, seenFromOutside, cutaway);
        if (!placed) {
            placed = true;
            Fx.set(placement, worldFromDrawn);
        }
        if (sectioned != null && cutaway.section() != null) {
            sectioned.showParts();
        } else if (sectioned != null) {
            sectioned.showWhole();
            sectioned = null;
        }
        if (!viewsShown) {
            viewsShown = true;
            surfaces.getChildren().setAll(views.surfaces);
            lines.getChildren().setAll(views.lines);
            edges.getChildren().setAll(views.edges);
            releaseUnusedViews();
        }
    }

    /** Once it has left the scene for good. */
    final void dispose() {
        surfaces.getChildren().clear();
        releaseUnusedViews();
    }

    /** Lets go of the views that {@link #surfaces} does not hold. */
    void releaseUnusedViews() {}

    /** Does the slow part of {@link #prepare}, and touches nothing that is in the scene. */
    final void prepareAhead(DrawStyle style, PhongMaterial wireframePaint, boolean seenFromOutside, Cutaway cutaway) {
        plan(refreshAhead(), style, wireframePaint, seenFromOutside, cutaway);
    }

    private void plan(
            boolean changed, DrawStyle style, PhongMaterial wireframePaint, boolean seenFromOutside, Cutaway cutaway) {
        SectionPlane section = cutaway.section();
        RearSides rearSides = seenFromOutside && isSolid()
                ? RearSides.CULLED
                : cutaway.frontOnly() ? RearSides.BY_MATERIAL : RearSides.TINTED;
        if (changed || style != builtStyle || rearSides != builtRearSides) {
            builtStyle = style;
            builtRearSides = rearSides;
            sectioned = null;
            List<MeshView> filled = views(rearSides);
            views = style == DrawStyle.WIREFRAME
                    ? new Views(List.of(), lineViews(filled, wireframePaint), List.of())
                    : new Views(filled, style == DrawStyle.SHADED ? List.of() : lineViews(filled, null), edgeViews());
            viewsShown = false;
        }
        if (section != null) {
            if (sectioned == null) {
                sectioned = new SectionedViews(Stream.of(views.surfaces, views.lines, views.edges)
                        .flatMap(List::stream)
                        .toList());
            }
            sectioned.cut(section.in(worldFromDrawn));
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

    /** As {@link #refresh}, but a mesh that may be in the scene is replaced, or left for that to fill. */
    abstract boolean refreshAhead();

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
        placed = false;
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
