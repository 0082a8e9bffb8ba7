package org.sightline.view.overlay;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.sightline.mesh.topology.PartKind;
import org.sightline.pick.frustum.FrustumCulling;
import org.sightline.pick.index.Cutaway;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.index.SceneIndex;
import org.sightline.pick.index.Scope;
import org.sightline.pick.raster.SurfaceRaster;
import org.sightline.pick.region.PartHit;
import org.sightline.scene.Selection;
import org.sightline.tool.overlay.OverlayColors;
import org.sightline.view.overlay.OverlayImage.Grid;
import org.sightline.workspace.Editor;
import org.sightline.workspace.Hover;

/** Paints what is selected and hovered, leaving out whatever would hold up a frame. */
final class SelectionPainter {
    enum Result {
        COMPLETE,
        /** Left out, wholly or partly, until camera and scene stand still. */
        DEFERRED,
        /** Begun, and in need of more frames. */
        UNDER_WAY
    }

    /** Rasterizing more triangles than this at every frame would slow a moving view. */
    private static final long MOST_TRIANGLES_IN_MOTION = 250_000;

    /** Selected parts are painted in motion too, unless they are this many. */
    private static final int MOST_PARTS_IN_MOTION = 20_000;

    /** A selection of more objects is outlined over several frames; a hovered group of more, not at all. */
    private static final int OBJECTS_PER_FRAME = 10_000;

    private static final double MOST_COVERED_BY_CAGE = 0.24;
    private static final double MOST_COVERED_BY_SELECTION = 0.5;
    private static final double SELECTED_TINT = 0.07;
    private static final double HOVERED_TINT = 0.06;

    OverlayStyle style = OverlayStyle.DEFAULT;

    private final Editor editor;
    private final SceneIndex index;
    private final OutlinePainter outlines = new OutlinePainter(this::cutaway);

    /** The scene's depths, by which parts are hidden or dimmed. */
    private final SurfaceRaster depths = new SurfaceRaster();

    SelectionPainter(Editor editor) {
        this.editor = editor;
        index = editor.queries().index();
    }

    Result paintSelection(PixelLayer layer, Grid grid, boolean moving) {
        Selection selection = editor.selection();
        PartKind kind = selection.kind();
        // Lets go of the objects of an outline that was never finished.
        outlines.begin(List.of());
        if (kind != null) {
            return paintParts(layer, grid, moving, kind);
        }
        if (!style.outlinesSelection()) {
            return Result.COMPLETE;
        }
        if (selection.holdsMoreThan(OBJECTS_PER_FRAME)) {
            outlines.begin(moving ? List.of() : index.all());
            return moving ? Result.DEFERRED : Result.UNDER_WAY;
        }
        List<IndexedObject> objects =
                selection.isEmpty() ? List.of() : inView(grid, indexed -> selection.covers(indexed.object()));
        if (moving && isHeavy(objects)) {
            return Result.DEFERRED;
        }
        outlines.paint(layer, grid.camera(), objects, style.color(OverlayColors.SELECTED), grid.scale(), SELECTED_TINT);
        return Result.COMPLETE;
    }

    /** Does a frame's share of a selection that is under way. Nothing is painted before the last. */
    Result continueSelection(PixelLayer layer, Grid grid) {
        Predicate<IndexedObject> selected =
                indexed -> indexed.isShown() && editor.selection().covers(indexed.object());
        if (!outlines.advance(grid.camera(), grid.scale(), selected, OBJECTS_PER_FRAME)) {
            return Result.UNDER_WAY;
        }
        outlines.finish(layer, grid.camera(), style.color(OverlayColors.SELECTED), grid.scale(), SELECTED_TINT);
        return Result.COMPLETE;
    }

    /** {@code selection} says how far the selection has come, whose rasters the hover shares. */
    Result paintHover(PixelLayer layer, Grid grid, boolean moving, Result selection) {
        Hover hover = editor.hover.get().orElse(null);
        if (hover == null) {
            return Result.COMPLETE;
        }
        PartHit part = hover.part();
        if (part != null) {
            paintHoveredPart(
                    new PartPainter(layer, grid, selection == Result.DEFERRED ? null : depths, cutaway()), part);
        } else if (!editor.selection().objects().contains(hover.object())) {
            List<IndexedObject> objects =
                    index.indexed(Selection.of(List.of(hover.object())).withDescendants()).stream()
                            .filter(IndexedObject::isShown)
                            .toList();
            if (selection == Result.UNDER_WAY || (moving && isHeavy(objects))) {
                return Result.DEFERRED;
            }
            if (objects.size() <= OBJECTS_PER_FRAME) {
                outlines.paint(
                        layer, grid.camera(), objects, style.color(OverlayColors.HOVERED), grid.scale(), HOVERED_TINT);
            }
        }
        return Result.COMPLETE;
    }

    private Result paintParts(PixelLayer layer, Grid grid, boolean moving, PartKind kind) {
        Selection selection = editor.selection();
        List<IndexedObject> objects = inView(grid, IndexedObject::isPickable);
        boolean deferred = moving && isHeavy(objects);
        PartPainter painter = new PartPainter(
                layer, grid, deferred ? null : depths.show(index, grid.camera(), Scope.PICKABLE.blockers()), cutaway());
        if (!deferred) {
            objects.stream()
                    .filter(indexed -> selection.offersPartsOf(indexed.object()))
                    .forEach(indexed -> painter.paintWireframe(
                            indexed, kind, !editor.options().visibleOnly.get()));
            painter.thin(MOST_COVERED_BY_CAGE);
        }
        for (IndexedObject indexed : objects) {
            BitSet parts = selection.parts().get(indexed.object());
            if (parts == null || (deferred && parts.cardinality() >= MOST_PARTS_IN_MOTION)) {
                continue;
            }
            if (!deferred && editor.options().softSelection.get()) {
                painter.paintSoftSelection(editor, indexed);
            }
            painter.paintParts(indexed, kind, parts, style.color(OverlayColors.SELECTED));
        }
        painter.thin(kind == PartKind.FACE ? MOST_COVERED_BY_CAGE : MOST_COVERED_BY_SELECTION);
        painter.tintFaces(
                index, kind == PartKind.FACE ? selection.parts() : Map.of(), style.color(OverlayColors.SELECTED));
        return deferred ? Result.DEFERRED : Result.COMPLETE;
    }

    private void paintHoveredPart(PartPainter painter, PartHit part) {
        IndexedObject indexed = index.indexed(part.object());
        if (indexed != null && part.kind() == editor.selection().kind()) {
            painter.tintFaces(
                    index,
                    part.kind() == PartKind.FACE ? part.asParts() : Map.of(),
                    style.color(OverlayColors.HOVERED));
            part.asParts()
                    .values()
                    .forEach(parts ->
                            painter.paintParts(indexed, part.kind(), parts, style.color(OverlayColors.HOVERED)));
        }
    }

    private Cutaway cutaway() {
        return index.cutaway();
    }

    private List<IndexedObject> inView(Grid grid, Predicate<IndexedObject> wanted) {
        return FrustumCulling.objectsInView(index, grid.camera()).stream()
                .filter(wanted)
                .toList();
    }

    private static boolean isHeavy(List<IndexedObject> objects) {
        return objects.stream()
                        .mapToLong(indexed -> indexed.mesh().triangleCount())
                        .sum()
                > MOST_TRIANGLES_IN_MOTION;
    }
}
