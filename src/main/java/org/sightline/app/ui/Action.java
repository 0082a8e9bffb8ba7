package org.sightline.app.ui;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sightline.tool.Watched;

/** Something the user can ask for. Menus, buttons, keys and the palette all show and run the same action. */
public final class Action implements MenuEntry {
    private final String name;
    private final @Nullable Ikon icon;
    private final Runnable effect;
    private List<KeyCombination> keys = List.of();
    private String help = "";
    private BooleanSupplier enabled = () -> true;
    private @Nullable BooleanSupplier checked;
    private boolean worksInFields;

    public Action(String name, @Nullable Ikon icon, Runnable effect) {
        this.name = name;
        this.icon = icon;
        this.effect = effect;
    }

    /** Switches an option on and off. */
    public static Action toggle(String name, @Nullable Ikon icon, Watched<Boolean> option) {
        return new Action(name, icon, () -> option.set(!option.get())).checkedIf(option::get);
    }

    /** Gives an option one of its values. */
    public static <T> Action choice(String name, @Nullable Ikon icon, Watched<T> option, T value) {
        return new Action(name, icon, () -> option.set(value))
                .checkedIf(() -> option.get().equals(value));
    }

    /** Keys as {@link KeyCombination#valueOf} reads them. Menus show the first. */
    public Action on(String... combinations) {
        keys = Stream.of(combinations).map(KeyCombination::valueOf).toList();
        return this;
    }

    public Action explained(String sentence) {
        help = sentence;
        return this;
    }

    public Action when(BooleanSupplier condition) {
        enabled = condition;
        return this;
    }

    public Action checkedIf(BooleanSupplier condition) {
        checked = condition;
        return this;
    }

    /** For keys that type nothing and mean nothing to a text field. */
    public Action evenInFields() {
        worksInFields = true;
        return this;
    }

    public String name() {
        return name;
    }

    public @Nullable Ikon icon() {
        return icon;
    }

    public List<KeyCombination> keys() {
        return keys;
    }

    public String help() {
        return help;
    }

    public boolean worksInFields() {
        return worksInFields;
    }

    public boolean isEnabled() {
        return enabled.getAsBoolean();
    }

    public boolean isChecked() {
        return checked != null && checked.getAsBoolean();
    }

    /** Does nothing while the action is disabled. */
    public void run() {
        if (isEnabled()) {
            effect.run();
        }
    }

    /** The first key as people read it; empty without one. */
    public String keyText() {
        return keys.isEmpty() ? "" : keys.get(0).getDisplayText();
    }

    public String tooltip() {
        return name + (keys.isEmpty() ? "" : "  (" + keyText() + ")") + (help.isEmpty() ? "" : "\n" + help);
    }

    MenuItem toMenuItem() {
        MenuItem item;
        if (checked != null) {
            CheckMenuItem checkable = new CheckMenuItem(name);
            checkable.setSelected(isChecked());
            item = checkable;
        } else {
            item = new MenuItem(name, icon == null ? null : new FontIcon(icon));
        }
        item.setMnemonicParsing(false);
        item.setAccelerator(keys.isEmpty() ? null : keys.get(0));
        item.setDisable(!isEnabled());
        item.setOnAction(event -> run());
        return item;
    }
}
