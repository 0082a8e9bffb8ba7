package org.sightline.fx;

import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.SubScene;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.event.Registration;
import org.sightline.event.Watched;
import org.sightline.fx.SceneTools.Feature;
import org.sightline.host.CameraLink;
import org.sightline.host.NodeDrag;
import org.sightline.host.Overlay;
import org.sightline.host.PulseClock;
import org.sightline.host.graph.GraphMirror;
import org.sightline.host.graph.ShapePicker;
import org.sightline.scene.Selection;
import org.sightline.tool.Toolbox;
import org.sightline.tool.input.Drag;
import org.sightline.tool.input.Tool;
import org.sightline.tool.input.ViewController;
import org.sightline.view.input.KeyBindings;
import org.sightline.view.overlay.InteractionLayer;
import org.sightline.view.overlay.OverlayStyle;
import org.sightline.view.toolkit.Fx;
import org.sightline.workspace.Editor;

/**
 * An editor whose document mirrors a SubScene, with the editor's own tools and overlays laid over that. It holds every
 * reference to the graph, so that closed tools, having dropped it, hold none.
 */
final class Attachment {
    final Editor editor = new Editor(/* warnsOfSkins= */ false);
    final GraphMirror mirror;
    final ShapePicker picker;
    final SelectionLink selection;

    private final SceneTools tools;
    private final SubScene subScene;
    private final ViewController controller;
    private final CameraLink camera;
    private final InteractionLayer layer;
    private final Overlay overlay;
    private final PulseClock clock;
    private final Registration listening;
    private Selection published = Selection.NONE;
    private List<Object> lastDrawn = List.of();
    private boolean blank = true;
    private boolean wantsFraming;
    private boolean closed;

    Attachment(SceneTools tools, SubScene subScene) {
        this.tools = tools;
        this.subScene = subScene;
        mirror = new GraphMirror(subScene, editor.document());
        picker = new ShapePicker(mirror, editor.queries(), tools::passesFilter);
        selection = new SelectionLink(editor, mirror);
        Toolbox toolbox = new Toolbox(editor);
        Tool tool = new FeatureTool(tools, toolbox, this::ontoNodes);
        // The tool offers the navigation's drags too, since it knows whether they are switched on.
        controller = new ViewController(editor, (view, press) -> Optional.empty(), new Watched<>(tool));
        camera = new CameraLink(mirror, editor.queries().index(), controller.rig());
        KeyBindings keys = SharedKeys.of(tools, toolbox, controller.rig(), selection);
        layer = new InteractionLayer(
                editor,
                controller,
                subScene,
                same -> new SharedInput(tools, subScene, same, camera::follow).attach(keys));
        clock = new PulseClock(subScene, this::frame);
        overlay = new Overlay(layer.node(), clock::request);
        listening = Registration.all(
                SettingsLink.link(tools, toolbox, mirror, controller, clock::request),
                subScene.sceneProperty().subscribe((before, now) -> overlay.uncover())::unsubscribe,
                layer.addListener(clock::request),
                mirror.addStaleListener(clock::request),
                mirror.addSyncListener(this::publishSelection),
                editor.document().addListener(change -> publishSelection()),
                editor.history().addListener(() -> tools.showHistory(editor.history())));
    }

    /** A SubScene that has not been given its size yet is framed once it has. */
    void frameAll() {
        camera.follow();
        wantsFraming = !controller.camera().hasArea();
        if (!wantsFraming) {
            camera.frameAll();
        }
    }

    void close() {
        closed = true;
        layer.close();
        listening.remove();
        clock.close();
        overlay.leave();
        mirror.close();
    }

    /** Not in the midst of a sync, which takes the selection apart and must not meet the program's listeners. */
    private void publishSelection() {
        if (!mirror.isSyncing() && !editor.selection().equals(published)) {
            published = editor.selection();
            tools.showSelection(() -> selection.nodesOf(published.objects()));
        }
    }

    private Optional<Drag> ontoNodes(Drag drag) {
        Selection taken = editor.selection();
        List<Node> nodes = selection.nodesOf(NodeDrag.movedBy(taken));
        boolean forbidden = fire(tools.getOnDragStarted(), NodeDragEvent.STARTED, nodes);
        // The handler may also have selected something else, ended the gesture or closed the tools.
        if (forbidden
                || closed
                || !taken.equals(editor.selection())
                || !editor.history().isGestureOpen()) {
            drag.cancel();
            return Optional.empty();
        }
        return Optional.of(new NodeDrag(drag, editor, mirror, controller, cancelled -> {
            if (!tools.isEnabled(Feature.UNDO)) {
                editor.history().forget();
            }
            if (cancelled) {
                fire(tools.getOnDragCancelled(), NodeDragEvent.CANCELLED, nodes);
            } else {
                fire(tools.getOnDragFinished(), NodeDragEvent.FINISHED, nodes);
            }
        }));
    }

    /** Returns whether the handler consumed the event. */
    private boolean fire(
            @Nullable EventHandler<? super NodeDragEvent> handler, EventType<NodeDragEvent> type, List<Node> nodes) {
        NodeDragEvent event = new NodeDragEvent(tools, subScene, type, nodes);
        if (handler != null) {
            handler.handle(event);
        }
        return event.isConsumed();
    }

    private void frame(boolean requested, double seconds) {
        if (wantsFraming) {
            frameAll();
        }
        boolean idle = controller.pointer().isEmpty() && editor.selection().equals(Selection.NONE);
        // With nothing to show, a changing graph costs only the notes that the mirror takes.
        if (closed || (idle && blank)) {
            return;
        }
        blank = idle;
        overlay.cover(subScene);
        if (requested || !lastDrawn.contains(Fx.outputScale(subScene))) {
            editor.queries().index().rebuildInBackground(Platform::runLater);
            camera.follow();
            layer.advance(seconds);
            // A listener of the program's may have closed the tools.
            if (!closed) {
                camera.follow();
                draw();
                tools.showHovered(editor.hover
                        .get()
                        .flatMap(hover -> mirror.nodeOf(hover.object()))
                        .orElse(null));
            }
        }
    }

    private void draw() {
        Camera now = controller.camera();
        layer.node().setOpacity(now.hasArea() ? 1 : 0);
        List<Object> drawn = List.of(now, editor.queries().index().revision(), Fx.outputScale(subScene));
        if (now.hasArea()) {
            layer.setStyle(new OverlayStyle(overlay.colors(), tools.isEnabled(Feature.OUTLINES), false));
            layer.draw(layer.isDraggingScene() || !drawn.equals(lastDrawn));
            if (layer.isWaiting() && !layer.isDraggingScene()) {
                clock.request();
            }
        }
        lastDrawn = drawn;
    }
}
