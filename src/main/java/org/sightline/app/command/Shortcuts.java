package org.sightline.app.command;

import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.sightline.app.ui.Sheets;
import org.sightline.command.Commands;
import org.sightline.view.input.KeyBindings;

/** Runs the command that a key stands for, wherever the focus is, except in a text field or a dialog. */
public final class Shortcuts {
    private final KeyBindings keys;
    private final Sheets sheets;
    private final Parent root;

    /** The root, not the scene, so that a viewport's gesture gets its keys first. */
    public Shortcuts(Parent root, Commands commands, Sheets sheets) {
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
            if (keys.commandFor(event).isPresent() || (sheets.isOpen() && event.getCode() == KeyCode.F10)) {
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
        } else if (!sheets.isOpen()) {
            keys.commandFor(event)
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
}
