package org.sightline.command;

/** What a menu holds. */
public sealed interface MenuEntry permits Command, CommandMenu, MenuEntry.Divider {
    MenuEntry DIVIDER = new Divider();

    /** The line between two groups of entries. */
    record Divider() implements MenuEntry {}
}
