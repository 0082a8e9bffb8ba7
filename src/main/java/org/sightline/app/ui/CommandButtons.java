package org.sightline.app.ui;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sightline.command.Command;
import org.sightline.command.CommandMenu;

/** Makes buttons for commands, and keeps them showing what is checked and what is enabled. */
public final class CommandButtons {
    private final List<Runnable> updates = new ArrayList<>();

    public ToggleButton icon(Command command) {
        return button(command, ContentDisplay.GRAPHIC_ONLY);
    }

    public ToggleButton text(Command command) {
        return button(command, ContentDisplay.TEXT_ONLY);
    }

    public ToggleButton labelled(Command command) {
        return button(command, ContentDisplay.LEFT);
    }

    /** A button that shows whichever of two choices holds, and switches to the other. */
    public Button either(Command first, Command second) {
        Button button = Controls.styled(
                Controls.button("", () -> (first.isChecked() ? second : first).run()), "tool", "choice");
        FontIcon icon = new FontIcon();
        button.setGraphic(icon);
        Controls.describe(
                button,
                first.label() + " or " + second.label(),
                first.label() + ": " + first.help() + "\n" + second.label() + ": " + second.help());
        track(() -> {
            Command current = first.isChecked() ? first : second;
            button.setText(current.label());
            button.setAccessibleHelp(current.label());
            icon.setIconLiteral(current.icon());
        });
        return button;
    }

    /** A button that drops a menu down, and shows the icon of the checked entry or else the menu's own. */
    public MenuButton menu(CommandMenu menu) {
        FontIcon icon = new FontIcon();
        MenuButton button = Controls.styled(new MenuButton("", icon), "tool");
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnShowing(event -> button.getItems().setAll(CommandItems.in(menu)));
        button.getItems().setAll(CommandItems.in(menu));
        Controls.describe(button, menu.label(), menu.label());
        track(() -> icon.setIconLiteral(menu.commands().stream()
                .map(CommandMenu.Listed::command)
                .filter(Command::isChecked)
                .findFirst()
                .map(Command::icon)
                .orElse(menu.icon())));
        return button;
    }

    public CheckBox checkBox(Command command) {
        CheckBox box = new CheckBox(command.label());
        box.setOnAction(event -> command.run());
        track(() -> box.setSelected(command.isChecked()));
        return box;
    }

    /** Runs an update now and whenever the buttons are refreshed. */
    public void track(Runnable update) {
        updates.add(update);
        update.run();
    }

    public void refresh() {
        updates.forEach(Runnable::run);
    }

    private ToggleButton button(Command command, ContentDisplay display) {
        ToggleButton button = Controls.styled(new ToggleButton(command.label()), "tool");
        button.setGraphic(CommandItems.icon(command.icon()));
        button.setContentDisplay(display);
        button.setMinWidth(Region.USE_PREF_SIZE);
        Controls.describe(button, command.label(), CommandItems.tooltip(command));
        button.setOnAction(event -> {
            command.run();
            refresh();
        });
        track(() -> {
            button.setSelected(command.isChecked());
            button.setDisable(!command.isEnabled());
        });
        return button;
    }
}
