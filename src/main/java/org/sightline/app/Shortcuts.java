package org.sightline.app;

import java.util.List;
import java.util.Optional;
import javafx.scene.Parent;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.sightline.app.ui.Action;
import org.sightline.app.ui.ActionMenu;
import org.sightline.app.ui.Sheets;

/** Runs the action that a key stands for, wherever the focus is, except in a text field or a dialog. */
final class Shortcuts {
    private final List<Action> actions;
    private final Sheets sheets;
    private final Parent root;

    /** The root, not the scene, so that a viewport's gesture gets its keys first. */
    Shortcuts(Parent root, List<ActionMenu> menus, Sheets sheets) {
        this.root = root;
        this.sheets = sheets;
        actions = menus.stream()
                .flatMap(menu -> menu.actions().stream())
                .map(ActionMenu.Listed::action)
                .filter(action -> !action.keys().isEmpty())
                .toList();
    }

    void install() {
        root.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        root.addEventHandler(KeyEvent.ANY, event -> {
            // A menu item would otherwise answer the key that it shows, and Alt, which orbits, would open the menu bar.
            if (event.getCode() == KeyCode.ALT || actionFor(event).isPresent()) {
                event.consume();
            }
        });
    }

    private void pressed(KeyEvent event) {
        boolean typing = event.getTarget() instanceof TextInputControl;
        if (!sheets.isOpen()) {
            actionFor(event).filter(action -> !typing || action.worksInFields()).ifPresent(action -> {
                event.consume();
                if (typing) {
                    // Leaving the field applies what was typed, so that a save includes it.
                    root.requestFocus();
                }
                action.run();
            });
        }
    }

    private Optional<Action> actionFor(KeyEvent event) {
        return actions.stream()
                .filter(action -> action.keys().stream().anyMatch(key -> key.match(event)))
                .findFirst();
    }
}
