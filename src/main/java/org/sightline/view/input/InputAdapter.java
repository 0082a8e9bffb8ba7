package org.sightline.view.input;

import java.util.Optional;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import org.sightline.event.Registration;
import org.sightline.math.Vec2;
import org.sightline.tool.input.Pointer;
import org.sightline.tool.input.ViewController;

/** Passes a node's JavaFX events to a controller. While a button is down, the keys that belong to gestures go there too. */
public final class InputAdapter {

    private static final double PIXELS_PER_NOTCH = 40;
    /** JavaFX's pixels for a unit of scrolling on macOS, where alone the unit is not a notch. */
    private static final double MAC_MULTIPLIER = 10;

    /** Where the adapter gets a node's mouse and gesture events from. */
    public interface Events {
        <T extends InputEvent> Registration on(EventType<T> type, EventHandler<T> handler);
    }

    private final Node node;
    private final ViewController controller;
    private final EventHandler<KeyEvent> keyFilter = this::key;
    /** Only a trackpad or a touch screen says when scrolling starts and ends. */
    private boolean fingersDown;
    /** On macOS, Ctrl makes the left button the right one. Only the press says so, and Ctrl may be let go first. */
    private boolean primaryIsSecondary;

    private InputAdapter(Node node, ViewController controller) {
        this.node = node;
        this.controller = controller;
    }

    /** Removing the registration leaves the node and its scene as they were. */
    public static Registration attach(Node node, ViewController controller) {
        return attach(node, controller, new Events() {
            @Override
            public <T extends InputEvent> Registration on(EventType<T> type, EventHandler<T> handler) {
                node.addEventHandler(type, handler);
                return () -> node.removeEventHandler(type, handler);
            }
        });
    }

    /** As {@link #attach(Node, ViewController)}, for a node that has other uses for its events, and hands over only some. */
    public static Registration attach(Node node, ViewController controller, Events events) {
        InputAdapter adapter = new InputAdapter(node, controller);
        return Registration.all(adapter.listenToMouse(events), adapter.listenToKeys());
    }

    private Registration listenToMouse(Events events) {
        return Registration.all(
                events.on(MouseEvent.MOUSE_PRESSED, event -> {
                    node.requestFocus();
                    if (event.getButton() == MouseButton.PRIMARY) {
                        primaryIsSecondary = event.isPopupTrigger();
                    }
                    buttonOf(event)
                            .ifPresent(button -> controller.pressed(pointerOf(event), button, event.getClickCount()));
                }),
                events.on(MouseEvent.MOUSE_RELEASED, event -> {
                    buttonOf(event).ifPresent(button -> controller.released(pointerOf(event), button));
                    if (!node.contains(node.sceneToLocal(event.getSceneX(), event.getSceneY(), true))) {
                        controller.exited();
                    }
                }),
                events.on(MouseEvent.MOUSE_MOVED, event -> controller.moved(pointerOf(event))),
                events.on(MouseEvent.MOUSE_DRAGGED, event -> controller.moved(pointerOf(event))),
                events.on(MouseEvent.MOUSE_EXITED, event -> controller.exited()),
                events.on(ScrollEvent.SCROLL_STARTED, event -> fingersDown = true),
                events.on(ScrollEvent.SCROLL_FINISHED, event -> fingersDown = false),
                events.on(ScrollEvent.SCROLL, this::scroll),
                events.on(ZoomEvent.ZOOM, this::pinch));
    }

    private Registration listenToKeys() {
        changeScene(null, node.getScene());
        Subscription scene = node.sceneProperty().subscribe(this::changeScene);
        // A node loses its focus with its window, and the release of the button may then never arrive.
        Subscription focus = node.focusedProperty().subscribe((before, focused) -> {
            if (!focused) {
                controller.focusLost();
            }
        });
        return Registration.all(scene::unsubscribe, focus::unsubscribe, () -> changeScene(node.getScene(), null));
    }

    /** Keys are taken at the scene, so that a gesture's arrive before any shortcut takes them. */
    private void changeScene(@Nullable Scene before, @Nullable Scene now) {
        if (before != null) {
            before.removeEventFilter(KeyEvent.ANY, keyFilter);
        }
        if (now != null) {
            now.addEventFilter(KeyEvent.ANY, keyFilter);
        }
        controller.cancel();
    }

    private void scroll(ScrollEvent event) {
        if (!event.isInertia()) {
            Pointer at = new Pointer(
                    pixelAt(event.getSceneX(), event.getSceneY()),
                    event.isShiftDown(),
                    event.isControlDown() || event.isShortcutDown(),
                    event.isAltDown());
            Vec2 pixels = new Vec2(event.getDeltaX(), event.getDeltaY());
            controller.scrolled(at, fingersDown || !isMacWheel(event) ? pixels : atLeastANotch(pixels), fingersDown);
        }
        event.consume();
    }

    /**
     * A wheel with notches, on macOS. The system accelerates it from a tenth of a unit, which is one pixel, in steps
     * of 1/65536. A smooth wheel gives a stream of whole pixels instead.
     */
    private static boolean isMacWheel(ScrollEvent event) {
        double pixels = event.getDeltaX() + event.getDeltaY();
        return event.getMultiplierY() == MAC_MULTIPLIER
                && Math.abs(pixels - Math.rint(pixels)) > 1e-6 * Math.abs(pixels);
    }

    private static Vec2 atLeastANotch(Vec2 pixels) {
        return new Vec2(Math.signum(pixels.x()), Math.signum(pixels.y()))
                .times(Math.max(PIXELS_PER_NOTCH, pixels.length()));
    }

    private void pinch(ZoomEvent event) {
        if (!event.isInertia() && event.getZoomFactor() > 0) {
            controller.zoomed(pixelAt(event.getSceneX(), event.getSceneY()), 1 / event.getZoomFactor());
        }
        event.consume();
    }

    private void key(KeyEvent event) {
        if (event.getEventType() == KeyEvent.KEY_TYPED) {
            return;
        }
        boolean down = event.getEventType() == KeyEvent.KEY_PRESSED;
        KeyCode code = event.getCode();
        if (code == KeyCode.SPACE) {
            controller.setSpaceHeld(down);
        }
        if (code.isModifierKey()) {
            // Some platforms report the modifiers as they were before the key changed.
            controller.modifiersChanged(
                    code == KeyCode.SHIFT ? down : event.isShiftDown(),
                    (code == KeyCode.CONTROL || code == KeyCode.COMMAND) ? down : event.isShortcutDown(),
                    code == KeyCode.ALT ? down : event.isAltDown());
            return;
        }
        if (!controller.isBusy() || !node.isFocused() || (code == KeyCode.Z && event.isShortcutDown())) {
            return;
        }
        char key = characterOf(event);
        if (code == KeyCode.ESCAPE) {
            controller.cancel();
        } else if (key == 0) {
            return;
        } else if (down) {
            controller.keyPressed(key);
        } else {
            controller.keyReleased(key);
        }
        event.consume();
    }

    private static char characterOf(KeyEvent event) {
        KeyCode code = event.getCode();
        if (event.getText().matches("[0-9.,-]")) {
            return event.getText().charAt(0);
        }
        if (code.isLetterKey() || code.isDigitKey()) {
            return Character.toLowerCase(code.getName().charAt(code.getName().length() - 1));
        }
        return switch (code) {
            case ENTER -> '\n';
            case BACK_SPACE -> '\b';
            case MINUS, SUBTRACT -> '-';
            case PERIOD, COMMA, DECIMAL -> '.';
            default -> 0;
        };
    }

    /** Not an event's own x and y, which inside a SubScene are projected back from the 3D point that JavaFX picked. */
    private Vec2 pixelAt(double sceneX, double sceneY) {
        Point2D local = node.sceneToLocal(sceneX, sceneY, true);
        return new Vec2(local.getX(), local.getY());
    }

    private Pointer pointerOf(MouseEvent event) {
        return new Pointer(
                pixelAt(event.getSceneX(), event.getSceneY()),
                event.isShiftDown(),
                event.isShortcutDown(),
                event.isAltDown());
    }

    private Optional<Pointer.Button> buttonOf(MouseEvent event) {
        return switch (event.getButton()) {
            case PRIMARY -> Optional.of(primaryIsSecondary ? Pointer.Button.SECONDARY : Pointer.Button.PRIMARY);
            case MIDDLE -> Optional.of(Pointer.Button.MIDDLE);
            case SECONDARY -> Optional.of(Pointer.Button.SECONDARY);
            default -> Optional.empty();
        };
    }
}
