package org.sightline.view;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.mesh.PartKind;
import org.sightline.pick.PartHit;
import org.sightline.pick.Placed;
import org.sightline.pick.RegionPicker;
import org.sightline.pick.SceneIndex;
import org.sightline.pick.Scope;
import org.sightline.pick.SurfaceRaster;
import org.sightline.scene.Selection;
import org.sightline.tool.Editor;
import org.sightline.tool.Hover;
import org.sightline.tool.Inks;
import org.sightline.tool.ToolOptions;

/**
 * The picture of selection and hover that lies over the scene: outlines, dots, edges and tinted faces. It is one
 * image, however much is selected, and is repainted only as far as something changed.
 */
final class Marks {
    /** With more triangles than this to go through, marks wait until camera and scene stand still. */
    private static final long HEAVY = 250_000;

    /** A selection of more objects than this is outlined over several frames, this many in each; a hover, not at all. */
    private static final int OBJECTS_PER_FRAME = 10_000;

    private static final int FEW_PARTS = 20_000;
    private static final double SELECTED_TINT = 0.07;
    private static final double MOST_PIXELS = 5e6;

    final ImageView view = new ImageView();
    private final Editor editor;
    private final OutlinePainter outlines = new OutlinePainter();
    private final SurfaceRaster depths = new SurfaceRaster();
    private PixelLayer selected = new PixelLayer(1, 1);
    private PixelLayer shown = new PixelLayer(1, 1);
    private @Nullable PixelBuffer<IntBuffer> buffer;
    private List<Object> selectedState = List.of();
    private Optional<List<Object>> hoverState = Optional.empty();
    private boolean selectedWaits;
    private boolean hoverWaits;
    private boolean outlining;

    Marks(Editor editor) {
        this.editor = editor;
        view.setManaged(false);
        view.setMouseTransparent(true);
    }

    /** Whether something was left out because the view is moving. */
    boolean isWaiting() {
        return selectedWaits || hoverWaits;
    }

    /** Whether the selection's own marks were left out. */
    boolean lacksSelection() {
        return selectedWaits || outlining;
    }

    /** Whether more frames are needed to finish the selection's outline. */
    boolean isOutlining() {
        return outlining;
    }

    void show(Camera layout, double outputScale, boolean moving) {
        double scale = Math.min(outputScale, Math.sqrt(MOST_PIXELS / (layout.width() * layout.height())));
        Camera camera = layout.withSize(Math.ceil(layout.width() * scale), Math.ceil(layout.height() * scale));
        resize((int) camera.width(), (int) camera.height());
        view.setFitWidth(layout.width());
        view.setFitHeight(layout.height());
        ToolOptions options = editor.options();
        List<Object> state = List.of(
                camera,
                editor.queries().index().revision(),
                editor.selection(),
                options.visibleOnly.get(),
                options.softSelection.get(),
                options.softRadius.get());
        boolean repaint = !state.equals(selectedState) || (selectedWaits && !moving);
        if (repaint) {
            selectedState = state;
            selected.clear();
            paintSelection(camera, scale, moving);
        }
        if (outlining
                && outlines.advance(
                        camera,
                        placed -> placed.isShown() && editor.selection().covers(placed.object()),
                        OBJECTS_PER_FRAME)) {
            outlining = false;
            outlines.finish(selected, camera, Inks.SELECTED, scale, SELECTED_TINT);
            repaint = true;
        }
        Optional<List<Object>> hovered = editor.hover
                .get()
                .map(hover -> List.of(
                        hover.object(), hover.part() == null ? -1 : hover.part().part()));
        if (repaint || !hovered.equals(hoverState) || (hoverWaits && !moving)) {
            hoverState = hovered;
            hoverWaits = false;
            shown.copyFrom(selected);
            editor.hover.get().ifPresent(hover -> paintHover(hover, camera, scale, moving));
            view.setVisible(!shown.isBlank());
            if (buffer != null && view.isVisible()) {
                buffer.updateBuffer(whole -> null);
            }
        }
    }

    private void paintSelection(Camera camera, double scale, boolean moving) {
        Selection selection = editor.selection();
        PartKind kind = selection.kind();
        SceneIndex index = editor.queries().index();
        boolean crowd = kind == null && selection.holdsMoreThan(OBJECTS_PER_FRAME);
        outlining = crowd && !moving;
        outlines.begin(outlining ? index.all() : List.of());
        if (crowd) {
            selectedWaits = moving;
            return;
        }
        List<Placed> inView = new ArrayList<>();
        if (kind != null || !selection.isEmpty()) {
            RegionPicker.forEachInView(index, camera, placed -> {
                if (kind == null ? selection.covers(placed.object()) : placed.isPickable()) {
                    inView.add(placed);
                }
            });
        }
        selectedWaits = moving && isHeavy(inView);
        if (kind == null) {
            outlines.paint(selected, camera, selectedWaits ? List.of() : inView, Inks.SELECTED, scale, SELECTED_TINT);
            return;
        }
        PartPainter painter = new PartPainter(
                selected, camera, scale, selectedWaits ? null : depths.show(index, camera, Scope.PICKABLE.blockers()));
        for (Placed placed : inView) {
            if (!selectedWaits && selection.offersPartsOf(placed.object())) {
                painter.paintCage(placed, kind, !editor.options().visibleOnly.get());
            }
        }
        painter.tintFaces(index, kind == PartKind.FACE ? selection.parts() : Map.of(), Inks.SELECTED);
        for (Placed placed : inView) {
            BitSet parts = selection.parts().get(placed.object());
            if (parts != null
                    && !selectedWaits
                    && editor.options().softSelection.get()) {
                painter.paintSoftSelection(editor, placed);
            }
            if (parts != null && (!selectedWaits || parts.cardinality() < FEW_PARTS)) {
                painter.paintParts(placed, kind, parts, Inks.SELECTED);
            }
        }
    }

    private void paintHover(Hover hover, Camera camera, double scale, boolean moving) {
        SceneIndex index = editor.queries().index();
        PartHit part = hover.part();
        Placed placed = index.placed(hover.object());
        if (part != null && placed != null && part.kind() == editor.selection().kind()) {
            PartPainter painter = new PartPainter(shown, camera, scale, selectedWaits ? null : depths);
            painter.tintFaces(index, part.kind() == PartKind.FACE ? part.asParts() : Map.of(), Inks.HOVERED);
            part.asParts().values().forEach(parts -> painter.paintParts(placed, part.kind(), parts, Inks.HOVERED));
        } else if (part == null && !editor.selection().objects().contains(hover.object())) {
            List<Placed> objects = index
                    .placed(Selection.of(List.of(hover.object())).withDescendants())
                    .stream()
                    .filter(Placed::isShown)
                    .toList();
            hoverWaits = outlining || (moving && isHeavy(objects));
            if (!hoverWaits && objects.size() <= OBJECTS_PER_FRAME) {
                outlines.paint(shown, camera, objects, Inks.HOVERED, scale, 0.06);
            }
        }
    }

    private static boolean isHeavy(List<Placed> objects) {
        return objects.stream()
                        .mapToLong(placed -> placed.mesh().triangleCount())
                        .sum()
                > HEAVY;
    }

    private void resize(int width, int height) {
        if (buffer == null || width != shown.width || height != shown.height) {
            selected = new PixelLayer(width, height);
            shown = new PixelLayer(width, height);
            buffer =
                    new PixelBuffer<>(width, height, IntBuffer.wrap(shown.pixels), PixelFormat.getIntArgbPreInstance());
            view.setImage(new WritableImage(buffer));
        }
    }
}
