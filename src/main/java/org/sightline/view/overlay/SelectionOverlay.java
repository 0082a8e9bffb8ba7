package org.sightline.view.overlay;

import java.util.Optional;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;
import org.sightline.view.overlay.OverlayImage.Grid;
import org.sightline.view.overlay.SelectionPainter.Painting;
import org.sightline.view.overlay.SelectionPainter.Result;
import org.sightline.workspace.Editor;
import org.sightline.workspace.Hover;
import org.sightline.workspace.ToolOptions;

/**
 * Shows selection and hover over the scene, and decides when each must be painted again. They are one image, painted
 * by our own raster, so selecting never touches a 3D node and costs the renderer the same however much is selected.
 */
final class SelectionOverlay {
    /** All that the selection's picture depends on. */
    private record SelectionKey(
            Grid grid,
            OverlayStyle style,
            long sceneRevision,
            Selection selection,
            boolean visibleOnly,
            boolean soft,
            double softRadius) {
        boolean isOfSameView(@Nullable SelectionKey other) {
            return other != null && grid.equals(other.grid) && sceneRevision == other.sceneRevision;
        }
    }

    /** The same for the hover. It leaves out the hovered point, which changes at every move. */
    private record HoverKey(SceneObject object, int part) {
        static HoverKey of(Hover hover) {
            return new HoverKey(
                    hover.object(), hover.part() == null ? -1 : hover.part().part());
        }
    }

    private final Editor editor;
    private final OverlayImage image = new OverlayImage();
    private final SelectionPainter painter;
    private final BackgroundPainting slowSelection;
    private final BackgroundPainting slowHover;

    private @Nullable SelectionKey selectionKey;
    private Optional<HoverKey> hoverKey = Optional.empty();
    private Result selection = Result.COMPLETE;
    private Result hover = Result.COMPLETE;

    /** {@code painted} runs when something that was painted in the background is ready to be shown. */
    SelectionOverlay(Editor editor, Runnable painted) {
        slowSelection = new BackgroundPainting(painted);
        slowHover = new BackgroundPainting(painted);
        this.editor = editor;
        painter = new SelectionPainter(editor);
    }

    void setStyle(OverlayStyle style) {
        painter.style = style;
    }

    Node node() {
        return image.node;
    }

    /** Whether something was left out until the view stands still. */
    boolean isWaiting() {
        return selection == Result.DEFERRED || hover == Result.DEFERRED;
    }

    Result selectionResult() {
        return selection;
    }

    void show(Camera camera, double outputScale, boolean moving) {
        Grid grid = image.fit(camera, outputScale);
        boolean baseChanged = updateSelection(grid, moving);
        Optional<HoverKey> hovered = editor.hover.get().map(HoverKey::of);
        if (baseChanged || !hovered.equals(hoverKey) || (hover == Result.DEFERRED && !moving)) {
            hoverKey = hovered;
            showHover(painter.hover(grid, moving, selection));
        }
        slowHover.take().ifPresent(picture -> {
            hover = Result.COMPLETE;
            image.show(layer -> layer.copyFrom(picture));
        });
    }

    private void showHover(Painting painting) {
        hover = painting.result();
        slowHover.cancel();
        if (hover == Result.UNDER_WAY) {
            PixelLayer layer = blankLayer();
            layer.copyFrom(image.base());
            slowHover.start(layer, painting.paint());
        }
        image.show(hover == Result.UNDER_WAY ? layer -> {} : painting.paint());
    }

    /** Returns whether the image's base has changed. */
    private boolean updateSelection(Grid grid, boolean moving) {
        ToolOptions options = editor.options();
        SelectionKey key = new SelectionKey(
                grid,
                painter.style,
                editor.queries().index().revision(),
                editor.selection(),
                options.visibleOnly.get(),
                options.softSelection.get(),
                options.softRadius.get());
        boolean outdated = !key.equals(selectionKey) || (selection == Result.DEFERRED && !moving);
        if (outdated) {
            repaintSelection(grid, moving, key.isOfSameView(selectionKey));
            selectionKey = key;
        }
        Optional<PixelLayer> picture = slowSelection.take();
        if (picture.isPresent()) {
            selection = Result.COMPLETE;
            image.base().copyFrom(picture.get());
        }
        return outdated || picture.isPresent();
    }

    /** Until a slow picture is ready, the last one stays if it is of the same view; or else what is shown in motion. */
    private void repaintSelection(Grid grid, boolean moving, boolean sameView) {
        Painting painting = painter.selection(grid, moving);
        selection = painting.result();
        slowSelection.cancel();
        if (selection == Result.UNDER_WAY) {
            slowSelection.start(blankLayer(), painting.paint());
            if (sameView) {
                return;
            }
            painting = painter.selection(grid, true);
        }
        image.base().clear();
        painting.paint().accept(image.base());
    }

    private PixelLayer blankLayer() {
        return new PixelLayer(image.base().width, image.base().height);
    }
}
