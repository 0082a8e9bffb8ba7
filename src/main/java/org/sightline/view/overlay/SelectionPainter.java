package org.sightline.view.overlay;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.sightline.mesh.topology.PartKind;
import org.sightline.pick.frustum.FrustumCulling;
import org.sightline.pick.index.Cutaway;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.index.SceneIndex;
import org.sightline.pick.raster.SurfaceRaster;
import org.sightline.pick.region.PartHit;
import org.sightline.scene.Rgba;
import org.sightline.scene.Selection;
import org.sightline.spatial.Overlap;
import org.sightline.spatial.Volume;
import org.sightline.tool.overlay.OverlayColors;
import org.sightline.view.overlay.OverlayImage.Grid;
import org.sightline.workspace.Editor;
import org.sightline.workspace.Hover;

/** Plans the painting of what is selected and hovered, so that none of it holds up a frame. */
final class SelectionPainter {
    enum Result {
        COMPLETE,
        /** Left out, wholly or partly, until camera and scene stand still. */
        DEFERRED,
        /** Too slow for the UI thread, so painted on another. */
        UNDER_WAY
    }

    /** It has read the editor already. If an edit comes while it is under way, its picture is of no use. */
    record Painting(Result result, Consumer<PixelLayer> paint) {
        static final Painting NOTHING = new Painting(Result.COMPLETE, layer -> {});
        static final Painting LATER = new Painting(Result.DEFERRED, layer -> {});
    }

    /** What one thread reuses. {@code depths} are the scene's, by which parts are hidden or dimmed. */
    private record Rasters(OutlinePainter outlines, SurfaceRaster depths) {}

    /** Rasterizing more triangles than this at every frame would slow a moving view. */
    private static final long MOST_TRIANGLES_IN_MOTION = 250_000;

    /** Selected parts are painted in motion too, unless they are this many. */
    private static final int MOST_PARTS_IN_MOTION = 20_000;

    /** More objects or triangles than these are outlined in the background. */
    private static final int MOST_OBJECTS_AT_ONCE = 5_000;

    private static final long MOST_TRIANGLES_AT_ONCE = 1_000_000;

    private static final double MOST_COVERED_BY_CAGE = 0.24;
    private static final double MOST_COVERED_BY_SELECTION = 0.5;
    private static final double SELECTED_TINT = 0.07;
    private static final double HOVERED_TINT = 0.06;

    OverlayStyle style = OverlayStyle.DEFAULT;

    private final Editor editor;
    private final SceneIndex index;
    private final Rasters foreground = new Rasters(new OutlinePainter(), new SurfaceRaster());
    private final Rasters background = new Rasters(new OutlinePainter(), new SurfaceRaster());

    /** Those of the last painting of parts, once that is complete. */
    private SurfaceRaster depths = foreground.depths;

    SelectionPainter(Editor editor) {
        this.editor = editor;
        index = editor.queries().index();
    }

    Painting selection(Grid grid, boolean moving) {
        Selection selection = editor.selection();
        PartKind kind = selection.kind();
        if (kind != null) {
            return parts(grid, moving, kind);
        }
        if (!style.outlinesSelection() || selection.isEmpty()) {
            return Painting.NOTHING;
        }
        if (moving && selection.holdsMoreThan(MOST_OBJECTS_AT_ONCE)) {
            return Painting.LATER;
        }
        List<IndexedObject> objects = editor.selectedIndexed();
        // So many are painted in the background anyway, and culling them here would hold up the frame.
        if (objects.size() <= MOST_OBJECTS_AT_ONCE) {
            Volume view = FrustumCulling.drawnBy(grid.camera());
            objects = objects.stream()
                    .filter(indexed -> index.classify(indexed.number(), view) != Overlap.OUTSIDE)
                    .toList();
        }
        return outline(grid, moving, objects, style.color(OverlayColors.SELECTED), SELECTED_TINT);
    }

    /** {@code selection} says how far the selection has come, whose depths the hover shares. */
    Painting hover(Grid grid, boolean moving, Result selection) {
        Hover hover = editor.hover.get().orElse(null);
        if (hover == null) {
            return Painting.NOTHING;
        }
        PartHit part = hover.part();
        if (part != null) {
            SurfaceRaster known = selection == Result.COMPLETE ? depths : null;
            return new Painting(
                    Result.COMPLETE,
                    layer -> paintHoveredPart(new PartPainter(layer, grid, known, index.cutaway()), part));
        }
        if (editor.selection().covers(hover.object())) {
            return Painting.NOTHING;
        }
        List<IndexedObject> objects =
                index.indexed(Selection.of(List.of(hover.object())).withDescendants());
        return outline(grid, moving, objects, style.color(OverlayColors.HOVERED), HOVERED_TINT);
    }

    /** Of those objects that are shown. */
    private Painting outline(Grid grid, boolean moving, List<IndexedObject> objects, Rgba color, double tint) {
        long triangles = objects.size() > MOST_OBJECTS_AT_ONCE ? Long.MAX_VALUE : trianglesOf(shown(objects));
        if (moving && triangles > MOST_TRIANGLES_IN_MOTION) {
            return Painting.LATER;
        }
        boolean slow = triangles > MOST_TRIANGLES_AT_ONCE;
        OutlinePainter painter = (slow ? background : foreground).outlines;
        Cutaway cutaway = index.cutaway();
        return new Painting(
                slow ? Result.UNDER_WAY : Result.COMPLETE,
                layer -> painter.paint(layer, grid, cutaway, shown(objects), color, tint));
    }

    private Painting parts(Grid grid, boolean moving, PartKind kind) {
        Selection selection = editor.selection();
        List<IndexedObject> objects = FrustumCulling.objectsInView(index, grid.camera()).stream()
                .filter(IndexedObject::isPickable)
                .toList();
        boolean heavy = trianglesOf(objects) > MOST_TRIANGLES_IN_MOTION;
        boolean deferred = moving && heavy;
        List<IndexedObject> caged = deferred
                ? List.of()
                : objects.stream()
                        .filter(indexed -> selection.offersPartsOf(indexed.object()))
                        .toList();
        boolean through = !editor.options().visibleOnly.get();
        double softRadius = !deferred && editor.options().softSelection.get()
                ? editor.options().softRadius.get()
                : 0;
        Rgba color = style.color(OverlayColors.SELECTED);
        List<IndexedObject> all = index.all();
        long revision = index.revision();
        Cutaway cutaway = index.cutaway();
        SurfaceRaster raster = (heavy ? background : foreground).depths;
        depths = raster;
        return new Painting(deferred ? Result.DEFERRED : heavy ? Result.UNDER_WAY : Result.COMPLETE, layer -> {
            PartPainter painter = new PartPainter(
                    layer, grid, deferred ? null : raster.show(revision, objects, grid.camera(), cutaway), cutaway);
            caged.forEach(indexed -> painter.paintWireframe(indexed, kind, through));
            painter.thin(MOST_COVERED_BY_CAGE);
            for (IndexedObject indexed : objects) {
                BitSet parts = selection.parts().get(indexed.object());
                if (parts == null || (deferred && parts.cardinality() >= MOST_PARTS_IN_MOTION)) {
                    continue;
                }
                if (softRadius > 0) {
                    painter.paintSoftSelection(indexed, kind.pointsOf(indexed.mesh(), parts), softRadius);
                }
                painter.paintParts(indexed, kind, parts, color);
            }
            painter.thin(kind == PartKind.FACE ? MOST_COVERED_BY_CAGE : MOST_COVERED_BY_SELECTION);
            painter.tintFaces(all, kind == PartKind.FACE ? selection.parts() : Map.of(), color);
        });
    }

    private void paintHoveredPart(PartPainter painter, PartHit part) {
        IndexedObject indexed = index.indexed(part.object());
        if (indexed != null && part.kind() == editor.selection().kind()) {
            painter.tintFaces(
                    index.all(),
                    part.kind() == PartKind.FACE ? part.asParts() : Map.of(),
                    style.color(OverlayColors.HOVERED));
            part.asParts()
                    .values()
                    .forEach(parts ->
                            painter.paintParts(indexed, part.kind(), parts, style.color(OverlayColors.HOVERED)));
        }
    }

    private static List<IndexedObject> shown(List<IndexedObject> objects) {
        return objects.stream().filter(IndexedObject::isShown).toList();
    }

    private static long trianglesOf(List<IndexedObject> objects) {
        return objects.stream()
                .mapToLong(indexed -> indexed.mesh().triangleCount())
                .sum();
    }
}
