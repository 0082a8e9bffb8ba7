package org.sightline.app.window;

import java.util.List;
import java.util.function.BooleanSupplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import org.sightline.app.ui.CommandItems;
import org.sightline.command.Command;
import org.sightline.command.CommandMenu;

/** The menu bar. Its menus are filled as they open, and so show the commands as they are then. */
final class MainMenuBar extends MenuBar {
    /**
     * @param lent whether a job has the editor, so that no command may be asked anything
     * @param system whether the menus go to the top of the screen, as on macOS
     */
    MainMenuBar(List<CommandMenu> menus, ObservableValue<Boolean> blocked, BooleanSupplier lent, boolean system) {
        setUseSystemMenuBar(system);
        setMinWidth(USE_PREF_SIZE);
        disableProperty().bind(blocked);
        for (CommandMenu commands : menus) {
            // A menu with no items does not open.
            Menu menu = new Menu("_" + commands.label(), null, new MenuItem());
            menu.setOnShowing(event -> {
                List<MenuItem> items = lent.getAsBoolean()
                        ? List.of(CommandItems.of(new Command("Working…", null, () -> {}).when(() -> false)))
                        : CommandItems.in(commands);
                if (system) {
                    items.forEach(MainMenuBar::moveKeyIntoText);
                }
                menu.getItems().setAll(items);
            });
            // The system's bar does not look at ours.
            menu.disableProperty().bind(blocked);
            getMenus().add(menu);
        }
    }

    /**
     * JavaFX 21 gives a key to the window and then to the system's menus, even if it was consumed. The command would
     * run twice, and also while a field is typed in.
     */
    private static void moveKeyIntoText(MenuItem item) {
        if (item instanceof Menu submenu) {
            submenu.getItems().forEach(MainMenuBar::moveKeyIntoText);
        } else if (item.getAccelerator() != null) {
            item.setText(item.getText() + "  (" + item.getAccelerator().getDisplayText() + ")");
            item.setAccelerator(null);
        }
    }
}
