package org.sightline.app.bricks;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.event.EventHandler;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.sightline.app.window.ViewArea;
import org.sightline.math.Vec2;
import org.sightline.tool.brick.PartDrop;
import org.sightline.view.Viewport;
import org.sightline.workspace.Editor;

/**
 * Drags a part from a list into a view. It follows the mouse itself, since the system's drag and drop would take the
 * keyboard, which turns the part.
 */
final class PartDrag {
    private final ListView<?> list;
    private final Supplier<Optional<PartDrop>> chosen;
    private final Editor editor;
    private final ViewArea views;
    private final EventHandler<KeyEvent> keys = this::pressed;
    private @Nullable PartDrop drop;
    private Point2D onScreen = Point2D.ZERO;
    private boolean mayStart;

    PartDrag(ListView<?> list, Supplier<Optional<PartDrop>> chosen, Editor editor, ViewArea views) {
        this.list = list;
        this.chosen = chosen;
        this.editor = editor;
        this.views = views;
    }

    void install() {
        list.addEventFilter(
                MouseEvent.MOUSE_PRESSED,
                event -> mayStart = event.isPrimaryButtonDown()
                        && isOnPart(event.getPickResult().getIntersectedNode()));
        list.addEventFilter(MouseEvent.MOUSE_DRAGGED, event -> {
            onScreen = new Point2D(event.getScreenX(), event.getScreenY());
            if (mayStart && !event.isStillSincePress()) {
                mayStart = false;
                chosen.get().ifPresent(this::begin);
            }
            follow();
        });
        list.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> end(true));
    }

    private static boolean isOnPart(@Nullable Node node) {
        return node instanceof ListCell<?> cell ? !cell.isEmpty() : node != null && isOnPart(node.getParent());
    }

    private void begin(PartDrop part) {
        drop = part;
        list.getScene().addEventFilter(KeyEvent.KEY_PRESSED, keys);
        list.setCursor(Cursor.CLOSED_HAND);
    }

    private Optional<Viewport> viewUnderMouse() {
        return views.showing().stream()
                .filter(view -> view.getLayoutBounds().contains(view.screenToLocal(onScreen)))
                .findFirst();
    }

    private void follow() {
        PartDrop part = drop;
        if (part != null) {
            viewUnderMouse()
                    .ifPresentOrElse(
                            view -> {
                                Point2D pixel = view.screenToLocal(onScreen);
                                part.moveTo(view.rig().camera(), new Vec2(pixel.getX(), pixel.getY()));
                            },
                            part::withdraw);
            editor.hint.set("Let go in the view to place it  ·  T turns it  ·  Esc cancels");
        }
    }

    private void pressed(KeyEvent event) {
        event.consume();
        if (event.getCode() == KeyCode.ESCAPE) {
            end(false);
        } else if (event.getCode() == KeyCode.T && drop != null) {
            drop.turn();
            follow();
        }
    }

    private void end(boolean placing) {
        PartDrop part = drop;
        drop = null;
        if (part != null) {
            list.getScene().removeEventFilter(KeyEvent.KEY_PRESSED, keys);
            list.setCursor(null);
            editor.hint.set("");
            if (placing) {
                part.drop();
                // So that the arrow keys nudge the new part.
                viewUnderMouse().ifPresent(Viewport::requestFocus);
            } else {
                part.withdraw();
            }
        }
    }
}
