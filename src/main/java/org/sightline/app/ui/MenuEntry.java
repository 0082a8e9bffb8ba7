package org.sightline.app.ui;

import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** What a menu holds. */
public sealed interface MenuEntry permits Action, ActionMenu, MenuEntry.Divider {
    MenuEntry DIVIDER = new Divider();

    /** The line between two groups of entries. */
    record Divider() implements MenuEntry {}

    /** A menu item that shows the entry as it is now. */
    static MenuItem itemOf(MenuEntry entry) {
        if (entry instanceof Action action) {
            return action.toMenuItem();
        }
        return entry instanceof ActionMenu menu ? menu.toMenu() : new SeparatorMenuItem();
    }
}
