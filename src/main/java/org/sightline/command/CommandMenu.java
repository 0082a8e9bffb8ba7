package org.sightline.command;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A labelled list of commands, dividers and submenus. */
public final class CommandMenu implements MenuEntry {
    /** A command and the labels of the menus that lead to it. */
    public record Listed(List<String> path, Command command) {}

    private final String label;
    private final @Nullable String icon;
    private final List<MenuEntry> fixed = new ArrayList<>();
    private Supplier<List<MenuEntry>> changing = List::of;

    public CommandMenu(String label, @Nullable String icon) {
        this.label = label;
        this.icon = icon;
    }

    public <E extends MenuEntry> E add(E entry) {
        fixed.add(entry);
        return entry;
    }

    public Command add(String commandLabel, @Nullable String commandIcon, Runnable effect) {
        return add(new Command(commandLabel, commandIcon, effect));
    }

    public Command addBefore(Command later, Command added) {
        fixed.add(fixed.indexOf(later), added);
        return added;
    }

    public CommandMenu submenu(String submenuLabel, @Nullable String submenuIcon) {
        return add(new CommandMenu(submenuLabel, submenuIcon));
    }

    public void divider() {
        add(DIVIDER);
    }

    /** Ends the menu with entries that are asked for anew each time it is shown. */
    public void endWith(Supplier<List<MenuEntry>> entries) {
        changing = entries;
    }

    public String label() {
        return label;
    }

    public @Nullable String icon() {
        return icon;
    }

    public List<MenuEntry> entries() {
        return Stream.concat(fixed.stream(), changing.get().stream()).toList();
    }

    /** Every command in this menu and below it. */
    public List<Listed> commands() {
        List<Listed> found = new ArrayList<>();
        collect(List.of(), found);
        return found;
    }

    private void collect(List<String> above, List<Listed> found) {
        List<String> path = Stream.concat(above.stream(), Stream.of(label)).toList();
        for (MenuEntry entry : entries()) {
            if (entry instanceof Command command) {
                found.add(new Listed(path, command));
            } else if (entry instanceof CommandMenu menu) {
                menu.collect(path, found);
            }
        }
    }
}
