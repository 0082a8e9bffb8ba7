package org.sightline.app.window;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.sightline.app.ui.Controls;
import org.sightline.app.ui.Sheets;
import org.sightline.camera.Camera;
import org.sightline.command.Command;
import org.sightline.command.Commands;
import org.sightline.workspace.Editor;

/** The toolbar's drop-down for the {@link SnapForm}, which is built when first shown. */
public final class SnapSettings {
    final Button button = Controls.styled(Controls.button("", this::show), "tool", "choice");
    private final Sheets sheets;
    private final Supplier<SnapForm> newForm;
    private @Nullable SnapForm form;

    public SnapSettings(Editor editor, Commands commands, Sheets sheets, Supplier<Camera> camera) {
        this.sheets = sheets;
        newForm = () -> new SnapForm(editor, commands, camera);
        button.setGraphic(new FontIcon(MaterialDesignM.MENU_DOWN));
        button.setContentDisplay(ContentDisplay.RIGHT);
        Controls.describe(
                button, "Snapping and soft selection", "What to snap to, the steps, and the soft selection’s radius");
        List<Command> modes = commands.group("snapTo");
        Runnable showMode =
                () -> modes.stream().filter(Command::isChecked).forEach(mode -> button.setText(mode.label()));
        editor.options().addListener(showMode);
        showMode.run();
    }

    public void show() {
        if (form == null) {
            form = newForm.get();
        }
        form.showLengths();
        sheets.dropDown(form, button);
    }
}
