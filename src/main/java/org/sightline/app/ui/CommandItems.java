package org.sightline.app.ui;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sightline.command.Command;
import org.sightline.command.CommandMenu;
import org.sightline.command.MenuEntry;

/** Commands as JavaFX shows them: menu items, icons, keys and tooltips. */
public final class CommandItems {
    private CommandItems() {}

    /** A menu item that shows an entry as it is now. */
    public static MenuItem of(MenuEntry entry) {
        if (entry instanceof Command command) {
            return item(command);
        }
        return entry instanceof CommandMenu menu ? submenu(menu) : new SeparatorMenuItem();
    }

    public static List<MenuItem> in(CommandMenu menu) {
        return menu.entries().stream().map(CommandItems::of).toList();
    }

    /** The first key as people read it; empty without one. */
    public static String keyText(Command command) {
        return firstKey(command).map(KeyCombination::getDisplayText).orElse("");
    }

    static String tooltip(Command command) {
        return command.label()
                + (command.keys().isEmpty() ? "" : "  (" + keyText(command) + ")")
                + (command.help().isEmpty() ? "" : "\n" + command.help());
    }

    static @Nullable FontIcon icon(@Nullable String name) {
        return name == null ? null : new FontIcon(name);
    }

    private static MenuItem item(Command command) {
        MenuItem item;
        if (command.isCheckable()) {
            CheckMenuItem checkable = new CheckMenuItem(command.label());
            checkable.setSelected(command.isChecked());
            item = checkable;
        } else {
            item = new MenuItem(command.label(), icon(command.icon()));
        }
        item.setMnemonicParsing(false);
        item.setAccelerator(firstKey(command).orElse(null));
        item.setDisable(!command.isEnabled());
        item.setOnAction(event -> command.run());
        return item;
    }

    private static Menu submenu(CommandMenu commands) {
        Menu menu = new Menu(commands.label(), icon(commands.icon()));
        menu.getItems().setAll(in(commands));
        menu.setDisable(
                menu.getItems().stream().allMatch(item -> item.isDisable() || item instanceof SeparatorMenuItem));
        return menu;
    }

    private static Optional<KeyCombination> firstKey(Command command) {
        return command.keys().stream().findFirst().map(KeyCombination::valueOf);
    }
}
