package org.sightline.command;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.sightline.event.Watched;
import org.sightline.workspace.Jobs;

/**
 * Something the user can ask for. Menus, buttons, keys, the palette and the F1 sheet all show and run the same command,
 * and need no more than its place in a {@link CommandMenu}.
 */
public final class Command implements MenuEntry {
    private final String label;
    private final @Nullable String icon;
    private final Runnable effect;
    private @Nullable Jobs jobs;
    private boolean isJob;
    private String id;
    private List<String> keys = List.of();
    private String help = "";
    private BooleanSupplier enabled = () -> true;
    private @Nullable BooleanSupplier checked;
    private boolean worksInFields;
    private boolean worksEmbedded;
    private boolean yieldsToControls;

    /** The icon is Ikonli's name for a Material Design icon, such as {@code mdi2r-ruler}. */
    public Command(String label, @Nullable String icon, Runnable effect) {
        id = label;
        this.label = label;
        this.icon = icon;
        this.effect = effect;
    }

    /** Switches an option on and off. */
    public static Command toggle(String label, @Nullable String icon, Watched<Boolean> option) {
        return new Command(label, icon, () -> option.set(!option.get())).checkedIf(option::get);
    }

    /** Gives an option one of its values. */
    public static <T> Command choice(String label, @Nullable String icon, Watched<T> option, T value) {
        return new Command(label, icon, () -> option.set(value))
                .checkedIf(() -> option.get().equals(value));
    }

    /** Puts it in a group that a toolbar or a context menu shows whole: see {@link Commands#group}. */
    public Command inGroup(String group) {
        id = group + "." + label;
        return this;
    }

    /** Keys as JavaFX's {@code KeyCombination.valueOf} reads them. Menus show the first. */
    public Command on(String... combinations) {
        keys = List.of(combinations);
        return this;
    }

    public Command explained(String sentence) {
        help = sentence;
        return this;
    }

    public Command when(BooleanSupplier condition) {
        enabled = condition;
        return this;
    }

    public Command checkedIf(BooleanSupplier condition) {
        checked = condition;
        return this;
    }

    /** For an effect that needs no window, and so can be a job in a large scene. */
    public Command asJob(Jobs runner) {
        isJob = true;
        return waitingFor(runner);
    }

    /** It does not run while a job has the editor. Menus are windows of their own, whose input nobody holds back. */
    public Command waitingFor(Jobs runner) {
        jobs = runner;
        return this;
    }

    /** For keys that type nothing and mean nothing to a text field. */
    public Command evenInFields() {
        worksInFields = true;
        return this;
    }

    /** For keys, such as the arrows, that a list or a slider with the focus needs for itself. */
    public Command yieldingToControls() {
        yieldsToControls = true;
        return this;
    }

    /** Its keys work in the library's view too, and so are taken from every program that embeds one. */
    public Command evenEmbedded() {
        worksEmbedded = true;
        return this;
    }

    /** What {@link Commands#get} finds it by: its label, after its group and a dot if it has one. */
    public String id() {
        return id;
    }

    public String label() {
        return label;
    }

    public @Nullable String icon() {
        return icon;
    }

    public List<String> keys() {
        return keys;
    }

    public String help() {
        return help;
    }

    public boolean worksInFields() {
        return worksInFields;
    }

    public boolean yieldsToControls() {
        return yieldsToControls;
    }

    public boolean worksEmbedded() {
        return worksEmbedded;
    }

    public boolean isEnabled() {
        return enabled.getAsBoolean();
    }

    public boolean isCheckable() {
        return checked != null;
    }

    public boolean isChecked() {
        return checked != null && checked.getAsBoolean();
    }

    /** Does nothing while the command is disabled. */
    public void run() {
        if (jobs == null) {
            runIfEnabled();
        } else if (isJob) {
            jobs.run(label.replace("…", ""), this::runIfEnabled);
        } else {
            jobs.whenFree(this::runIfEnabled);
        }
    }

    private void runIfEnabled() {
        if (isEnabled()) {
            effect.run();
        }
    }
}
