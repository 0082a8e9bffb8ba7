package org.sightline.app.command;

import javafx.event.EventTarget;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.sightline.app.ui.Sheets;
import org.sightline.app.ui.Splitter;
import org.sightline.command.Commands;
import org.sightline.view.Viewport;
import org.sightline.view.input.KeyBindings;
import org.sightline.workspace.Editor;
import org.sightline.workspace.LiveOperation;

/** Runs the command that a key stands for, wherever the focus is, except in a text field or a dialog. */
public final class Shortcuts {
    private final KeyBindings keys;
    private final Sheets sheets;
    private final Parent root;
    private final Editor editor;

    /** The root, not the scene, so that a viewport's gesture gets its keys first. */
    public Shortcuts(Parent root, Editor editor, Commands commands, Sheets sheets) {
        this.editor = editor;
        this.root = root;
        this.sheets = sheets;
        keys = new KeyBindings(commands.all());
    }

    /** Call before the scene is first shown, so as to come before the menu bar's own filter. */
    public void install(Scene scene) {
        scene.addEventFilter(KeyEvent.KEY_RELEASED, event -> {
            // Alt orbits; letting go of it must not hand the keyboard to the menu bar.
            if (event.getCode() == KeyCode.ALT) {
                event.consume();
            }
        });
        root.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        root.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            // The menus would otherwise answer the keys that they show, also from a field or a dialog.
            // An arrow in the view that does nothing must not move the focus to a splitter either.
            if (keys.commandFor(event).isPresent()
                    || (event.getTarget() instanceof Viewport && event.getCode().isArrowKey())
                    || (sheets.isOpen() && event.getCode() == KeyCode.F10)) {
                event.consume();
            }
        });
    }

    private void pressed(KeyEvent event) {
        boolean typing = event.getTarget() instanceof TextInputControl;
        if (event.getCode() == KeyCode.ESCAPE && event.getTarget() instanceof ColorPicker) {
            // Its popup has closed on this Esc already, and passes the key on.
            root.requestFocus();
            event.consume();
        } else if (!sheets.isOpen() && (typing || !answersOperation(event))) {
            keys.commandFor(event)
                    .filter(command -> !command.yieldsToControls() || !usesArrows(event.getTarget()))
                    .filter(command -> !typing || command.worksInFields())
                    .ifPresent(command -> {
                        event.consume();
                        if (typing) {
                            // Leaving the field applies what was typed, so that a save includes it.
                            root.requestFocus();
                        }
                        command.run();
                    });
        }
    }

    /** Enter applies the edit that is being previewed, and Esc takes it back. */
    private boolean answersOperation(KeyEvent event) {
        LiveOperation operation = editor.operation.get().orElse(null);
        if (operation != null && event.getCode() == KeyCode.ESCAPE) {
            event.consume();
            operation.cancel();
        } else if (operation != null && event.getCode() == KeyCode.ENTER && !(event.getTarget() instanceof Button)) {
            event.consume();
            operation.apply();
        }
        return event.isConsumed();
    }

    private static boolean usesArrows(EventTarget focused) {
        return focused instanceof ListView<?>
                || focused instanceof Splitter
                || focused instanceof Slider
                || focused instanceof ChoiceBox<?>
                || focused instanceof ComboBoxBase<?>
                || focused instanceof MenuButton;
    }
}
