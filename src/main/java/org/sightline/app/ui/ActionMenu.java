package org.sightline.app.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** A named list of entries, asked for anew each time it is shown. The menu bar's are the registry of all actions. */
public record ActionMenu(String name, @Nullable Ikon icon, Supplier<List<? extends MenuEntry>> entries)
        implements MenuEntry {
    /** An action and the names of the menus that lead to it. */
    public record Listed(List<String> path, Action action) {}

    public static ActionMenu of(String name, @Nullable Ikon icon, MenuEntry... entries) {
        List<MenuEntry> fixed = List.of(entries);
        return new ActionMenu(name, icon, () -> fixed);
    }

    /** Every action in this menu and below it. */
    public List<Listed> actions() {
        List<Listed> found = new ArrayList<>();
        collect(List.of(), found);
        return found;
    }

    public List<MenuItem> items() {
        return entries.get().stream().map(MenuEntry::itemOf).toList();
    }

    /** A menu for a menu bar, opened by Alt and its first letter. */
    public Menu toBarMenu() {
        Menu menu = new Menu("_" + name);
        menu.getItems().setAll(items());
        menu.setOnShowing(event -> menu.getItems().setAll(items()));
        return menu;
    }

    Menu toMenu() {
        Menu menu = new Menu(name, icon == null ? null : new FontIcon(icon));
        menu.getItems().setAll(items());
        menu.setDisable(
                menu.getItems().stream().allMatch(item -> item.isDisable() || item instanceof SeparatorMenuItem));
        return menu;
    }

    private void collect(List<String> above, List<Listed> found) {
        List<String> path = Stream.concat(above.stream(), Stream.of(name)).toList();
        for (MenuEntry entry : entries.get()) {
            if (entry instanceof Action action) {
                found.add(new Listed(path, action));
            } else if (entry instanceof ActionMenu menu) {
                menu.collect(path, found);
            }
        }
    }
}
