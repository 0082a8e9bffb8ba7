package org.sightline.api;

import java.util.List;
import java.util.function.Consumer;
import javafx.event.EventHandler;
import javafx.scene.input.KeyEvent;
import org.sightline.camera.Camera;
import org.sightline.command.Command;
import org.sightline.command.Commands;
import org.sightline.mesh.topology.PartKind;
import org.sightline.tool.ToolKind;
import org.sightline.tool.Toolbox;
import org.sightline.view.Viewport;
import org.sightline.view.input.KeyBindings;
import org.sightline.workspace.Editor;

/**
 * A JavaFX node that shows a {@link World} with hover, click and marquee selection, gizmos, navigation and undo. It
 * starts by framing the world, unless a camera is set. A view lives as long as its world does, or until it
 * is closed.
 *
 * <p>While it has the focus: Q, W, E and R choose the tool; 1 to 4 objects, vertices, edges or faces; L the lasso; F
 * and Home frame; Ctrl+A selects all and Esc nothing; Ctrl+Z undoes, and Ctrl+Shift+Z or Ctrl+Y redoes.
 */
public final class WorldView extends javafx.scene.layout.Region {
    /** Which gizmo the selection has. All the views of one world share it. */
    public enum Gizmo {
        /** No gizmo: every drag is a marquee. */
        NONE,
        /** Arrows and squares. */
        MOVE,
        /** Rings. */
        ROTATE,
        /** Handles that stretch. */
        SCALE
    }

    /** What clicks and marquees select. All the views of one world share it. */
    public enum Mode {
        /** Whole items. */
        ITEMS,
        /** Vertices of their geometries. */
        VERTICES,
        /** Edges of their geometries. */
        EDGES,
        /** Faces of their geometries. */
        FACES
    }

    private final Editor editor;
    private final Toolbox toolbox;
    private final Viewport viewport;
    private final ListenerRegistry messageListeners = new ListenerRegistry();
    private final EventHandler<KeyEvent> keyHandler;
    private boolean placed;

    /** Shows a world. Several views may show the same one. */
    public WorldView(World world) {
        editor = world.editor;
        toolbox = world.toolbox;
        viewport = new Viewport(toolbox);
        getChildren().add(viewport);
        KeyBindings keys =
                new KeyBindings(new Commands(toolbox, viewport::rig).all().filter(Command::worksEmbedded));
        keyHandler = event -> keys.commandFor(event).ifPresent(command -> {
            command.run();
            event.consume();
        });
        addEventHandler(KeyEvent.KEY_PRESSED, keyHandler);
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

    /** Chooses the gizmo, as Q, W, E and R do. */
    public void setGizmo(Gizmo gizmo) {
        toolbox.chosen.set(
                switch (gizmo) {
                    case NONE -> ToolKind.SELECT;
                    case MOVE -> ToolKind.MOVE;
                    case ROTATE -> ToolKind.ROTATE;
                    case SCALE -> ToolKind.SCALE;
                });
    }

    /** Chooses what is selected, as the keys 1 to 4 do. */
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
        messageListeners.put(listener, editor.addMessageListener(listener));
    }

    /** Removes a listener that was given to {@link #onMessage}. */
    public void removeMessageListener(Consumer<String> listener) {
        messageListeners.remove(listener);
    }

    /** Takes back any drag and lets go of the world, which then no longer keeps this view alive. It stays blank. */
    public void close() {
        removeEventHandler(KeyEvent.KEY_PRESSED, keyHandler);
        messageListeners.clear();
        viewport.close();
        getChildren().clear();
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
}
