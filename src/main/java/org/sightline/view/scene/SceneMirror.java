package org.sightline.view.scene;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import org.sightline.camera.Camera;
import org.sightline.pick.frustum.FrustumCulling;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.index.SceneIndex;
import org.sightline.pick.raster.SurfaceRaster;
import org.sightline.pick.screen.Rectangle;
import org.sightline.scene.Change;
import org.sightline.spatial.Overlap;
import org.sightline.spatial.Volume;
import org.sightline.view.material.PhongMaterials;
import org.sightline.view.mesh.ChunkedMesh;
import org.sightline.view.points.BrickLayer;
import org.sightline.view.points.PointLineLayer;

/**
 * Keeps JavaFX nodes that picture a document. JavaFX culls nothing and prepares every mesh on one thread when it is
 * first drawn, so each frame hands it only the drawings that the hierarchy finds in view, and only so much that is new.
 */
public final class SceneMirror {
    /** A budget with which a frame has everything. */
    public static final long UNLIMITED = Long.MAX_VALUE;

    final SceneLayers layers = new SceneLayers();
    final PhongMaterial wireframePaint = new PhongMaterial();
    final SectionCaps caps = new SectionCaps();
    final PointLineLayer pointsAndLines;
    final BrickLayer bricks;
    private final SceneIndex index;
    private final ObjectProperty<Color> batchSpecular = new SimpleObjectProperty<>(Color.gray(PhongMaterials.SPECULAR));
    private final Drawings drawings;
    private Set<Drawing> inView = new LinkedHashSet<>();
    private long trianglesArrived;

    SceneMirror(SceneIndex index) {
        this.index = index;
        Predicate<IndexedObject> opaque = object -> !DrawState.of(object).isTransparent();
        pointsAndLines = new PointLineLayer(index, opaque);
        bricks = new BrickLayer(index, opaque);
        drawings = new Drawings(index, batchSpecular, this::discard);
    }

    public void note(Change change) {
        drawings.note(change);
        caps.note(change);
    }

    /** In a draft, batches have no highlights. */
    void setDraft(boolean draft) {
        batchSpecular.set(draft ? null : Color.gray(PhongMaterials.SPECULAR));
    }

    /** Drops the nodes of what has left the document, without drawing anything. */
    public void tidy() {
        drawings.update(true);
        layers.commit();
    }

    /**
     * Returns whether the picture is complete. If not, the next frame has more of it.
     *
     * @param budget about how many triangles of new batches to put together; unless it is {@link #UNLIMITED}, the
     *     hidden parts of a large new mesh are left out too
     */
    boolean show(Camera camera, DrawStyle style, boolean culling, long budget) {
        boolean mayDefer = budget != UNLIMITED;
        boolean complete = drawings.update(mayDefer);
        bricks.show(camera, style == DrawStyle.SHADED && index.cutaway().frontOnly());
        List<IndexedObject> largeNewcomers = new ArrayList<>();
        Set<Drawing> seen = findInView(camera, culling, largeNewcomers);
        if (mayDefer && style != DrawStyle.WIREFRAME && !largeNewcomers.isEmpty()) {
            cullOccludedChunks(largeNewcomers, camera);
            complete = false;
        }
        complete &= prepare(seen, camera, style, culling, budget);
        inView.stream().filter(drawing -> !seen.contains(drawing)).forEach(layers::hide);
        inView = seen;
        caps.show(index, camera, style);
        pointsAndLines.show(camera, style != DrawStyle.WIREFRAME);
        layers.lines.setVisible(style != DrawStyle.SHADED);
        layers.commit();
        return complete;
    }

    /** How many triangles the last frame showed for the first time. */
    public long trianglesArrived() {
        return trianglesArrived;
    }

    /** How many drawings the last frame handed to JavaFX. */
    int drawingsInView() {
        return inView.size();
    }

    /** Also lists the large opaque objects that have never been drawn. */
    private Set<Drawing> findInView(Camera camera, boolean culling, List<IndexedObject> largeNewcomers) {
        Set<Drawing> seen = new LinkedHashSet<>();
        Volume view = culling ? FrustumCulling.drawnBy(camera) : (minX, minY, minZ, maxX, maxY, maxZ) -> Overlap.INSIDE;
        index.forEachNumberIn(view, number -> {
            Drawing drawing = bricks.draws(number) ? null : drawings.of(number);
            if (drawing != null && seen.add(drawing) && drawing.isNew()) {
                IndexedObject object = index.get(number);
                if (object.mesh().triangleCount() > ChunkedMesh.FILLED_AHEAD
                        && !DrawState.of(object).isTransparent()) {
                    largeNewcomers.add(object);
                }
            }
        });
        return seen;
    }

    /** Occlusion culling by our own raster, for one frame: it is far quicker than JavaFX's preparing what is hidden. */
    private void cullOccludedChunks(List<IndexedObject> objects, Camera camera) {
        Map<IndexedObject, BitSet> visible =
                new SurfaceRaster().draw(objects, camera, index.cutaway()).trianglesIn(index, Rectangle.of(camera));
        for (IndexedObject object : objects) {
            if (drawings.of(object.number()) instanceof ObjectDrawing alone) {
                alone.showOnly(visible.getOrDefault(object, new BitSet()));
            }
        }
    }

    /** Brings drawings up to date and into their layers. Returns false if the budget ran out. */
    private boolean prepare(Set<Drawing> seen, Camera camera, DrawStyle style, boolean culling, long budget) {
        Set<Drawing> showingInside = atNearPlane(camera);
        long left = budget;
        trianglesArrived = 0;
        for (Drawing drawing : seen) {
            int newTriangles = drawing.isNew() ? drawing.triangleCount() : 0;
            // Only a batch is put together here; a lone object's chunks were made when its file was read.
            if (newTriangles > 0 && drawing instanceof BatchDrawing) {
                if (left <= 0) {
                    continue;
                }
                left -= newTriangles;
            }
            trianglesArrived += newTriangles;
            drawing.prepare(style, wireframePaint, !showingInside.contains(drawing), index.cutaway());
            drawing.arrange(camera, culling);
            layers.show(drawing, camera, style != DrawStyle.SHADED);
        }
        return left > 0;
    }

    /** A closed mesh shows its rear sides only when the near plane cuts it or lies within it. */
    private Set<Drawing> atNearPlane(Camera camera) {
        double slab = 1e-3 * (camera.isPerspective() ? camera.near() : camera.far() - camera.near());
        Set<Drawing> found = new HashSet<>();
        FrustumCulling.objectsInView(index, camera.withDepthRange(camera.near() - slab, camera.near() + slab))
                .forEach(object -> found.add(drawings.of(object.number())));
        return found;
    }

    private void discard(Drawing drawing) {
        inView.remove(drawing);
        layers.remove(drawing);
    }
}
