package org.sightline.app.ui;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.javafx.FontIcon;

/** Makes buttons for actions, and keeps them showing what is checked and what is enabled. */
public final class ActionButtons {
    private final List<Runnable> updates = new ArrayList<>();

    public ToggleButton icon(Action action) {
        return button(action, ContentDisplay.GRAPHIC_ONLY);
    }

    public ToggleButton text(Action action) {
        return button(action, ContentDisplay.TEXT_ONLY);
    }

    public ToggleButton labelled(Action action) {
        return button(action, ContentDisplay.LEFT);
    }

    /** A button that shows whichever of two choices holds, and switches to the other. */
    public Button either(Action first, Action second) {
        Button button = Controls.styled(
                Controls.button("", () -> (first.isChecked() ? second : first).run()), "tool", "choice");
        FontIcon icon = new FontIcon();
        button.setGraphic(icon);
        Controls.describe(
                button,
                first.name() + " or " + second.name(),
                first.name() + ": " + first.help() + "\n" + second.name() + ": " + second.help());
        track(() -> {
            Action current = first.isChecked() ? first : second;
            button.setText(current.name());
            button.setAccessibleHelp(current.name());
            icon.setIconCode(current.icon());
        });
        return button;
    }

    /** A button that drops a menu down, and shows the icon of the checked entry or else the menu's own. */
    public MenuButton menu(ActionMenu menu) {
        FontIcon icon = new FontIcon();
        MenuButton button = Controls.styled(new MenuButton("", icon), "tool");
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnShowing(event -> button.getItems().setAll(menu.items()));
        button.getItems().setAll(menu.items());
        Controls.describe(button, menu.name(), menu.name());
        track(() -> icon.setIconCode(menu.actions().stream()
                .map(ActionMenu.Listed::action)
                .filter(Action::isChecked)
                .findFirst()
                .map(Action::icon)
                .orElse(menu.icon())));
        return button;
    }

    /** Runs an update now and whenever the buttons are refreshed. */
    public void track(Runnable update) {
        updates.add(update);
        update.run();
    }

    public void refresh() {
        updates.forEach(Runnable::run);
    }

    private ToggleButton button(Action action, ContentDisplay display) {
        ToggleButton button = Controls.styled(new ToggleButton(action.name()), "tool");
        button.setGraphic(action.icon() == null ? null : new FontIcon(action.icon()));
        button.setContentDisplay(display);
        button.setMinWidth(Region.USE_PREF_SIZE);
        Controls.describe(button, action.name(), action.tooltip());
        button.setOnAction(event -> {
            action.run();
            refresh();
        });
        track(() -> {
            button.setSelected(action.isChecked());
            button.setDisable(!action.isEnabled());
        });
        return button;
    }
}
