package org.sightline.app.window;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.sightline.app.ui.Controls;
import org.sightline.event.Watched;
import org.sightline.workspace.Editor;

/** Says over the view that it does not show the scene as it is, and offers the way back. */
public final class ViewChips extends HBox {
    public ViewChips(Editor editor) {
        getStyleClass().add("view-chips");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        Button isolated = chip(
                editor,
                "Isolated",
                "Bring the rest back  (/)",
                () -> editor.document().isolate(List.of()));
        Button section = chip(editor, "Section", "Close the section  (C)", () -> editor.section.set(Optional.empty()));
        Button rearSides = chip(
                editor,
                "Rear sides",
                "Stop showing rear sides",
                () -> editor.options().rearSides.set(false));
        getChildren().addAll(isolated, section, rearSides);
        Runnable refresh = () -> {
            Controls.setShown(rearSides, editor.options().rearSides.get());
            Controls.setShown(isolated, editor.document().isIsolating());
            Controls.setShown(section, editor.section.get().isPresent());
        };
        editor.document().addListener(change -> refresh.run());
        Watched.onAny(refresh, editor.section, editor.options().rearSides);
        refresh.run();
    }

    private static Button chip(Editor editor, String text, String tip, Runnable end) {
        Button chip =
                Controls.styled(Controls.button(text, () -> editor.jobs().run("Show the scene as it is", end)), "chip");
        chip.setGraphic(new FontIcon(MaterialDesignC.CLOSE));
        chip.setContentDisplay(ContentDisplay.RIGHT);
        chip.setFocusTraversable(false);
        Controls.describe(chip, text, tip);
        return chip;
    }
}
