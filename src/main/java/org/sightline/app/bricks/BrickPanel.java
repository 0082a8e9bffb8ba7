package org.sightline.app.bricks;

import atlantafx.base.theme.Styles;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.sightline.app.ui.CommandButtons;
import org.sightline.app.ui.CommandItems;
import org.sightline.app.ui.Controls;
import org.sightline.app.ui.Refresher;
import org.sightline.brick.BrickColor;
import org.sightline.brick.StudGrid;
import org.sightline.command.Command;
import org.sightline.command.Commands;
import org.sightline.event.Watched;
import org.sightline.io.ldraw.LibrarySearch;
import org.sightline.tool.brick.Instructions;
import org.sightline.tool.brick.QuarterTurn;
import org.sightline.workspace.Editor;

/** The parts, with the colour and the grid to place them in, and the building steps. */
final class BrickPanel extends BorderPane {
    private final CommandButtons buttons = new CommandButtons();
    private final Button colorButton;
    private final Commands commands;
    private @Nullable PartBrowser browser;

    BrickPanel(Editor editor, Commands commands, Instructions instructions, Watched<BrickColor> color) {
        this.commands = commands;
        getStyleClass().add("bricks");
        Command recolor = command(Bricks.RECOLOR);
        colorButton = Controls.growing(Controls.button("", recolor::run));
        colorButton.setAlignment(Pos.CENTER_LEFT);
        colorButton.setPrefWidth(0);
        Controls.describe(
                colorButton,
                "Colour",
                "The colour of the selected bricks, and of new ones  (" + CommandItems.keyText(recolor) + ")");
        color.addListener(this::showColor);
        showColor(color.get());
        setBottom(Controls.styled(
                new VBox(
                        Controls.row(
                                colorButton,
                                icon(QuarterTurn.LEFT.label),
                                icon(QuarterTurn.RIGHT.label),
                                icon(Bricks.PARTS_LIST)),
                        Controls.formRow("Grid", gridChoice(editor.options().studGrid)),
                        new StepBar(
                                instructions,
                                icon(Bricks.PREVIOUS_STEP),
                                icon(Bricks.NEXT_STEP),
                                buttons.labelled(command(Bricks.ADD_STEP)))),
                "rows",
                "brick-tools"));
        Refresher refresher = new Refresher(this, buttons::refresh);
        editor.document().addListener(change -> refresher.request());
        instructions.addListener(refresher::request);
        setCenter(Controls.paragraph("Reading the parts library…", "muted", "placeholder"));
    }

    void show(PartBrowser parts) {
        browser = parts;
        setCenter(parts);
    }

    /** In place of the parts: why there are none, and how to get them. */
    void showNoLibrary(String reason) {
        TextField address = new TextField(LibrarySearch.DOWNLOAD);
        address.setEditable(false);
        address.setAccessibleText("Where to get the parts library");
        setCenter(Controls.styled(
                new VBox(
                        Controls.paragraph(reason, "heading"),
                        Controls.paragraph(
                                "Bricks come from LDraw’s free parts library. Download it from this address; it need not be unpacked."),
                        address,
                        Controls.paragraph("Then choose complete.zip or, in a library that is unpacked, LDConfig.ldr."),
                        Controls.styled(
                                Controls.button(Bricks.CHOOSE_LIBRARY, command(Bricks.CHOOSE_LIBRARY)::run),
                                Styles.ACCENT)),
                "form",
                "no-library"));
    }

    void focusSearch() {
        if (browser != null) {
            browser.focusSearch();
        }
    }

    private Command command(String label) {
        return commands.get(label);
    }

    private Node icon(String label) {
        ToggleButton button = buttons.icon(command(label));
        // The keyboard stays with the view, where the arrows nudge. Each of these has a key or a menu entry.
        button.setFocusTraversable(false);
        return button;
    }

    private void showColor(BrickColor color) {
        colorButton.setText(color.name());
        colorButton.setGraphic(ColorChooser.swatch(color, 14));
        if (browser != null) {
            browser.repaint();
        }
    }

    private static ComboBox<String> gridChoice(Watched<StudGrid> grid) {
        ComboBox<String> box = new ComboBox<>();
        Stream.of(StudGrid.values()).forEach(each -> box.getItems().add(each.label));
        box.setValue(grid.get().label);
        box.valueProperty()
                .subscribe((before, now) -> Stream.of(StudGrid.values())
                        .filter(each -> each.label.equals(now))
                        .forEach(grid::set));
        grid.addListener(now -> box.setValue(now.label));
        return box;
    }
}
