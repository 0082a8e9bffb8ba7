package org.sightline.app.window;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.DragEvent;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.jspecify.annotations.Nullable;
import org.sightline.app.ui.Sheets;
import org.sightline.workspace.Jobs;

/**
 * Keeps a window's input away from the editor while a job has it, and delivers it afterwards, so that what is typed and
 * clicked during a short job is not lost.
 */
final class HeldInput {
    private final Scene scene;
    private final Sheets sheets;
    private final Jobs jobs;
    private final Deque<InputEvent> held = new ArrayDeque<>();
    private @Nullable KeyCode keyDown;
    private boolean buttonDown;
    private boolean delivering;
    private @Nullable Node focusAfterKey;

    HeldInput(Scene scene, Sheets sheets, Jobs jobs) {
        this.sheets = sheets;
        this.scene = scene;
        this.jobs = jobs;
    }

    /** Whether the user is in the middle of a drag. */
    boolean isButtonDown() {
        return buttonDown;
    }

    boolean holdsEscape() {
        return held.stream().anyMatch(HeldInput::isEscape);
    }

    static boolean isEscape(InputEvent event) {
        return event.getEventType() == KeyEvent.KEY_PRESSED && ((KeyEvent) event).getCode() == KeyCode.ESCAPE;
    }

    /** Drops what was meant for the result of a job that has been cancelled. */
    void discard() {
        held.removeIf(event -> !continuesGesture(event));
    }

    /** Takes every event before the scene does. Once the user has been {@code told} to wait, nothing new can be begun. */
    void offer(InputEvent event, boolean told) {
        if (delivering) {
            return;
        }
        boolean repeat = noteKeysAndButtons(event);
        if (!jobs.isLent() && held.isEmpty()) {
            return;
        }
        if (!repeat && canWait(event) && (!told || continuesGesture(event))) {
            hold((InputEvent) event.copyFor(event.getSource(), event.getTarget()));
        }
        event.consume();
    }

    /** Returns whether it is a key's repeat. Those would pile up, and leave no time for a frame between two jobs. */
    private boolean noteKeysAndButtons(InputEvent event) {
        if (event instanceof MouseEvent mouse) {
            buttonDown = mouse.isPrimaryButtonDown() || mouse.isMiddleButtonDown() || mouse.isSecondaryButtonDown();
        } else if (event instanceof KeyEvent key && key.getEventType() != KeyEvent.KEY_TYPED) {
            KeyCode before = keyDown;
            keyDown = key.getEventType() == KeyEvent.KEY_PRESSED ? key.getCode() : null;
            return keyDown != null && keyDown == before;
        }
        return false;
    }

    /** The system's drag and drop must be answered at once. */
    private static boolean canWait(InputEvent event) {
        return !(event instanceof DragEvent) && event.getEventType() != MouseEvent.DRAG_DETECTED;
    }

    private static boolean continuesGesture(InputEvent event) {
        return Set.of(
                        MouseEvent.MOUSE_DRAGGED,
                        MouseEvent.MOUSE_RELEASED,
                        MouseEvent.MOUSE_ENTERED_TARGET,
                        MouseEvent.MOUSE_EXITED_TARGET,
                        ScrollEvent.SCROLL_FINISHED,
                        KeyEvent.KEY_RELEASED)
                .contains(event.getEventType());
    }

    private void hold(InputEvent event) {
        InputEvent last = held.peekLast();
        if (last == null) {
            held.add(event);
            jobs.whenFree(this::deliver);
            return;
        }
        if (last.getEventType() == MouseEvent.MOUSE_MOVED && event.getEventType() == MouseEvent.MOUSE_MOVED) {
            held.removeLast();
        }
        held.add(event);
    }

    /** An earlier event may have moved the focus. A character stays with its key, or a shortcut's would land in the field that it opens. */
    private void deliverKey(KeyEvent event) {
        boolean typed = event.getEventType() == KeyEvent.KEY_TYPED;
        Node target = typed ? focusAfterKey : scene.getFocusOwner();
        Event.fireEvent(target == null ? event.getTarget() : target, event);
        focusAfterKey = typed || held.isEmpty() ? null : scene.getFocusOwner();
    }

    private void deliver() {
        delivering = true;
        try {
            while (!held.isEmpty() && !jobs.isLent()) {
                InputEvent event = held.remove();
                if (event instanceof KeyEvent key) {
                    deliverKey(key);
                } else if (continuesGesture(event)
                        || !(event.getTarget() instanceof Node node && sheets.covers(node))) {
                    Event.fireEvent(event.getTarget(), event);
                }
            }
        } finally {
            delivering = false;
            if (!held.isEmpty()) {
                jobs.whenFree(this::deliver);
            }
        }
    }
}
