package org.sightline.view.overlay;

import java.util.function.Function;
import javafx.scene.Group;
import javafx.scene.Node;
import org.sightline.camera.Camera;
import org.sightline.event.Listeners;
import org.sightline.event.Registration;
import org.sightline.tool.Toolbox;
import org.sightline.tool.input.Drag;
import org.sightline.tool.input.ViewController;
import org.sightline.tool.overlay.OverlayColors;
import org.sightline.tool.overlay.QueryTracePainter;
import org.sightline.tool.overlay.WorldCanvas;
import org.sightline.view.input.InputAdapter;
import org.sightline.view.toolkit.Fx;
import org.sightline.workspace.Editor;

/**
 * The mouse, the selection's outlines, the marquee and the gizmos, over a picture that something else draws. It knows
 * nothing of that picture but its camera, so it can stand over any SubScene.
 *
 * <p>Whoever owns it lays {@link #node} over the picture, keeps the controller's camera in step with the picture's, and
 * at each frame that a listener has asked for calls {@link #advance} and then {@link #draw}.
 */
public final class InteractionLayer {
    private final Editor editor;
    private final Node surface;
    private final ViewController controller;
    private final SelectionOverlay selection;
    private final FxOverlayCanvas canvas = new FxOverlayCanvas();
    private final Group node;
    private final Listeners<InteractionLayer> listeners = new Listeners<>();
    private final Registration listening;

    /** Takes its input from a node whose own coordinates are the picture's pixels. */
    public InteractionLayer(Toolbox toolbox, Node surface) {
        this(
                toolbox.editor(),
                toolbox.newController(),
                surface,
                controller -> InputAdapter.attach(surface, controller));
    }

    /** For a surface whose owner chooses what input reaches the controller. */
    public InteractionLayer(
            Editor editor, ViewController controller, Node surface, Function<ViewController, Registration> input) {
        this.surface = surface;
        this.editor = editor;
        this.controller = controller;
        selection = new SelectionOverlay(editor, this::requestFrame);
        node = new Group(selection.node(), canvas.node);
        node.setManaged(false);
        node.setMouseTransparent(true);
        listening = Registration.all(
                input.apply(controller),
                controller.addListener(this::requestFrame),
                editor.addOverlayListener(this::requestFrame));
    }

    public Node node() {
        return node;
    }

    public ViewController controller() {
        return controller;
    }

    /** It shows at the next {@link #draw}. */
    public void setStyle(OverlayStyle style) {
        canvas.style = style;
        selection.setStyle(style);
    }

    /** The listener runs when a frame is needed. */
    public Registration addListener(Runnable listener) {
        return listeners.add(listener);
    }

    /** Acts on the input since the last frame, which may move the camera or change the document. */
    public void advance(double seconds) {
        controller.advance(seconds);
    }

    /** Whether a drag is changing the camera or the document. */
    public boolean isDraggingScene() {
        return controller
                .drag()
                .filter(drag -> drag.effect() != Drag.Effect.OVERLAY)
                .isPresent();
    }

    /** Whether a frame is needed once the picture stands still. */
    public boolean isWaiting() {
        return selection.isWaiting();
    }

    /** While the picture is {@code moving}, what is slow to paint waits. */
    public void draw(boolean moving) {
        Camera camera = controller.camera();
        WorldCanvas world = new WorldCanvas(canvas, camera);
        selection.show(camera, Fx.outputScale(surface), moving);
        if (selection.selectionResult() != SelectionPainter.Result.COMPLETE
                && editor.selection().kind() == null) {
            world.box(editor.selectionBounds(), OverlayColors.SELECTED);
        }
        editor.frozen.get().ifPresent(trace -> QueryTracePainter.draw(trace, world));
        controller.draw(canvas);
        canvas.flush(camera.width(), camera.height());
        if (controller.drag().filter(Drag::isAnimating).isPresent()) {
            requestFrame();
        }
    }

    /** Takes back any gesture, and removes every listener from the surface and the editor. */
    public void close() {
        listening.remove();
        controller.close();
    }

    private void requestFrame() {
        listeners.fire(this);
    }
}
