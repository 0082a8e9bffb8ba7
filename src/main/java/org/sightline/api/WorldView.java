package org.sightline.api;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.mesh.PartKind;
import org.sightline.tool.Editor;
import org.sightline.tool.Tool;
import org.sightline.view.Viewport;

/**
 * A JavaFX node that shows a {@link World} with hover, click and marquee selection, gizmos, navigation and undo. It
 * starts by framing the world, unless a camera is set. A view lives as long as its world does.
 *
 * <p>While it has the focus: Q, W, E and R choose the tool; 1 to 4 objects, vertices, edges or faces; L the lasso; F
 * and Home frame; Ctrl+A selects all and Esc nothing; Ctrl+Z undoes, and Ctrl+Shift+Z or Ctrl+Y redoes.
 */
public final class WorldView extends javafx.scene.layout.Region {
    /** Which gizmo the selection has. All the views of one world share it. */
    public enum Gizmo {
        /** No gizmo: every drag is a marquee. */
        NONE,
        MOVE,
        ROTATE,
        SCALE
    }

    /** What clicks and marquees select. All the views of one world share it. */
    public enum Mode {
        ITEMS,
        VERTICES,
        EDGES,
        FACES
    }

    private final Editor editor;
    private final Viewport viewport;
    private boolean placed;

    public WorldView(World world) {
        editor = world.editor;
        viewport = new Viewport(editor);
        getChildren().add(viewport);
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            Runnable action =
                    event.isAltDown() ? null : event.isShortcutDown() ? shortcut(event) : plainKey(event.getCode());
            if (action != null) {
                action.run();
                event.consume();
            }
        });
    }

    /** The camera that the view is drawn and picked with, of the view's size. */
    public Camera camera() {
        return viewport.rig().camera();
    }

    /** Takes a camera's pose and lens. The size stays the view's, and the near and far planes follow the world. */
    public void setCamera(Camera camera) {
        placed = true;
        viewport.rig().set(camera);
    }

    /** Fills the view with everything that is not hidden. */
    public void frameAll() {
        viewport.rig().frameAll();
    }

    public void setGizmo(Gizmo gizmo) {
        editor.options()
                .tool
                .set(
                        switch (gizmo) {
                            case NONE -> Tool.SELECT;
                            case MOVE -> Tool.MOVE;
                            case ROTATE -> Tool.ROTATE;
                            case SCALE -> Tool.SCALE;
                        });
    }

    public void setMode(Mode mode) {
        editor.setPartKind(
                switch (mode) {
                    case ITEMS -> null;
                    case VERTICES -> PartKind.VERTEX;
                    case EDGES -> PartKind.EDGE;
                    case FACES -> PartKind.FACE;
                });
    }

    /** Sets what the user's marquees take, for all the views of this world. */
    public void setMarquee(Marquee... options) {
        editor.options().contained.set(List.of(options).contains(Marquee.CONTAINED));
        editor.options().visibleOnly.set(List.of(options).contains(Marquee.VISIBLE));
    }

    /** Chooses a dark background, as at the start, or a light one. */
    public void setDark(boolean dark) {
        viewport.darkProperty().set(dark);
    }

    /** The listener is given sentences meant for the user, such as why a drag cannot be done. */
    public void onMessage(Consumer<String> listener) {
        editor.addMessageListener(listener);
    }

    @Override
    protected void layoutChildren() {
        viewport.resizeRelocate(0, 0, getWidth(), getHeight());
        if (!placed && getWidth() > 0 && getHeight() > 0) {
            placed = true;
            viewport.rig().resize(getWidth(), getHeight());
            frameAll();
        }
    }

    private @Nullable Runnable shortcut(KeyEvent event) {
        return switch (event.getCode()) {
            case Z -> event.isShiftDown() ? editor.history()::redo : editor.history()::undo;
            case Y -> editor.history()::redo;
            case A -> editor::selectAll;
            default -> null;
        };
    }

    private @Nullable Runnable plainKey(KeyCode code) {
        return switch (code) {
            case Q -> () -> setGizmo(Gizmo.NONE);
            case W -> () -> setGizmo(Gizmo.MOVE);
            case E -> () -> setGizmo(Gizmo.ROTATE);
            case R -> () -> setGizmo(Gizmo.SCALE);
            case DIGIT1 -> () -> setMode(Mode.ITEMS);
            case DIGIT2 -> () -> setMode(Mode.VERTICES);
            case DIGIT3 -> () -> setMode(Mode.EDGES);
            case DIGIT4 -> () -> setMode(Mode.FACES);
            case L -> () -> editor.options().lasso.set(!editor.options().lasso.get());
            case F -> viewport.rig()::frameSelection;
            case HOME -> this::frameAll;
            case ESCAPE -> editor::selectNone;
            default -> null;
        };
    }
}
