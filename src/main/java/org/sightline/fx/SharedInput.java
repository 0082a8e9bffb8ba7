package org.sightline.fx;

import java.util.stream.Stream;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.SubScene;
import javafx.scene.control.Control;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.sightline.command.Command;
import org.sightline.event.Registration;
import org.sightline.fx.SceneTools.Feature;
import org.sightline.tool.input.ViewController;
import org.sightline.view.input.InputAdapter;
import org.sightline.view.input.KeyBindings;

/**
 * Shares a SubScene's events with the program that owns it. Presses, releases and moves always go on to its handlers.
 * Only what a drag, the zoom or a key of ours has used is consumed.
 */
final class SharedInput implements InputAdapter.Events {
    private final SceneTools settings;
    private final SubScene subScene;
    private final ViewController controller;
    private final Runnable catchUp;

    /** Whether the last press became a drag of ours. The rest of it stays ours, also after Esc. */
    private boolean dragged;

    SharedInput(SceneTools settings, SubScene subScene, ViewController controller, Runnable catchUp) {
        this.settings = settings;
        this.subScene = subScene;
        this.controller = controller;
        this.catchUp = catchUp;
    }

    Registration attach(KeyBindings keys) {
        EventHandler<KeyEvent> keyHandler = event -> keys.commandFor(event).ifPresent(command -> run(command, event));
        subScene.addEventHandler(KeyEvent.KEY_PRESSED, keyHandler);
        return Registration.all(
                InputAdapter.attach(subScene, controller, this),
                filter(MouseEvent.MOUSE_CLICKED, this::consumeIfDragged),
                filter(MouseEvent.DRAG_DETECTED, this::consumeIfDragged),
                () -> subScene.removeEventHandler(KeyEvent.KEY_PRESSED, keyHandler));
    }

    @Override
    public <T extends InputEvent> Registration on(EventType<T> type, EventHandler<T> handler) {
        return filter(type, event -> {
            if (type.equals(MouseEvent.MOUSE_PRESSED) && !controller.isBusy()) {
                dragged = false;
            }
            if (isWanted(event)) {
                if (!type.equals(MouseEvent.MOUSE_MOVED)) {
                    catchUp.run();
                }
                handler.handle(event);
                dragged |= controller.drag().isPresent();
            }
            // The first few pixels are held back too, or the program's own rig would turn the view before each drag.
            boolean undecided = controller.isBusy() && isAnyOn(Feature.MARQUEE, Feature.GIZMO, Feature.NAVIGATION);
            if (type.equals(MouseEvent.MOUSE_DRAGGED) && (dragged || undecided)) {
                event.consume();
            }
        });
    }

    private boolean isWanted(InputEvent event) {
        if (!(event instanceof MouseEvent mouse)) {
            return isAnyOn(Feature.NAVIGATION) && !isForControl(event);
        }
        if (controller.isBusy() || event.getEventType() == MouseEvent.MOUSE_EXITED) {
            return true;
        }
        if (event.getEventType() != MouseEvent.MOUSE_PRESSED) {
            return isAnyOn(Feature.HOVER, Feature.GIZMO);
        }
        return !isForControl(event)
                && ((mouse.getButton() == MouseButton.PRIMARY && !mouse.isAltDown())
                        ? isAnyOn(Feature.CLICK, Feature.MARQUEE, Feature.GIZMO, Feature.NAVIGATION)
                        : isAnyOn(Feature.NAVIGATION));
    }

    private void run(Command command, KeyEvent event) {
        if (!isForControl(event) && command.isEnabled()) {
            catchUp.run();
            command.run();
            event.consume();
        }
    }

    private boolean isForControl(Event event) {
        return event.getTarget() instanceof Node target
                && Stream.iterate(target, node -> node != null && node != subScene, Node::getParent)
                        .anyMatch(Control.class::isInstance);
    }

    private boolean isAnyOn(Feature... features) {
        return Stream.of(features).anyMatch(settings::isEnabled);
    }

    private void consumeIfDragged(MouseEvent event) {
        if (dragged) {
            event.consume();
        }
    }

    private <T extends Event> Registration filter(EventType<T> type, EventHandler<T> filter) {
        subScene.addEventFilter(type, filter);
        return () -> subScene.removeEventFilter(type, filter);
    }
}
