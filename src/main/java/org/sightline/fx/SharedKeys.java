package org.sightline.fx;

import java.util.function.BooleanSupplier;
import org.sightline.command.Command;
import org.sightline.command.Commands;
import org.sightline.fx.SceneTools.Feature;
import org.sightline.tool.Toolbox;
import org.sightline.view.input.KeyBindings;
import org.sightline.workspace.CameraRig;

/** The embedded view's keys, each under its feature. A key that would change nothing is left to the program. */
final class SharedKeys {
    private SharedKeys() {}

    static KeyBindings of(SceneTools settings, Toolbox toolbox, CameraRig rig, SelectionLink selection) {
        return new KeyBindings(new Commands(toolbox, () -> rig)
                .all()
                .filter(Command::worksEmbedded)
                .map(command -> {
                    BooleanSupplier keys = () -> settings.isEnabled(Feature.KEYS);
                    BooleanSupplier wanted =
                            switch (command.label()) {
                                case "Undo", "Redo" -> () -> settings.isEnabled(Feature.UNDO);
                                case "Frame the selection", "Frame everything" ->
                                    () -> keys.getAsBoolean() && settings.isEnabled(Feature.NAVIGATION);
                                case "Select none" ->
                                    () -> keys.getAsBoolean()
                                            && !(toolbox.editor().selection().isEmpty()
                                                    && settings.getSelection().isEmpty());
                                case "Lasso" -> keys;
                                default -> () -> keys.getAsBoolean() && !command.isChecked();
                            };
                    return new Command(
                                    command.label(),
                                    null,
                                    command.label().equals("Select all") ? selection::selectAll : command::run)
                            .on(command.keys().toArray(String[]::new))
                            .when(() -> wanted.getAsBoolean() && command.isEnabled());
                }));
    }
}
