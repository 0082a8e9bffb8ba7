package org.sightline.app.bricks;

import atlantafx.base.theme.Styles;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.sightline.app.ui.CommandButtons;
import org.sightline.app.ui.Controls;
import org.sightline.app.ui.Refresher;
import org.sightline.brick.BrickColor;
import org.sightline.brick.Part;
import org.sightline.brick.StudGrid;
import org.sightline.brick.Submodel;
import org.sightline.command.Command;
import org.sightline.command.Commands;
import org.sightline.event.Watched;
import org.sightline.io.ldraw.LibrarySearch;
import org.sightline.scene.Attributes;
import org.sightline.scene.SceneObject;
import org.sightline.tool.brick.Instructions;
import org.sightline.tool.brick.QuarterTurn;
import org.sightline.workspace.Editor;

/** The parts, with the colour and the grid to place them in, and the building steps. */
final class BrickPanel extends BorderPane {
    private final CommandButtons buttons = new CommandButtons();
    private final Button colorButton;
    private final Label selected = Controls.growing(Controls.label(""));
    private final Commands commands;
    private @Nullable PartBrowser browser;

    BrickPanel(Editor editor, Commands commands, Instructions instructions, Watched<BrickColor> color) {
        this.commands = commands;
        getStyleClass().add("bricks");
        Command newColor = command(Bricks.NEW_COLOR);
        colorButton = Controls.growing(Controls.button("", newColor::run));
        colorButton.setAlignment(Pos.CENTER_LEFT);
        colorButton.setPrefWidth(0);
        Controls.describe(colorButton, newColor.label(), newColor.label());
        buttons.track(() -> colorButton.setDisable(!newColor.isEnabled()));
        buttons.track(() -> showSelected(editor));
        color.addListener(this::showColor);
        showColor(color.get());
        selected.setPrefWidth(0);
        setBottom(Controls.styled(
                new VBox(
                        Controls.row(
                                Controls.label("New bricks", "form-caption"),
                                colorButton,
                                icon(Bricks.TAKE_COLOR),
                                icon(Bricks.PARTS_LIST)),
                        Controls.row(
                                Controls.label("Selected", "form-caption"),
                                selected,
                                icons(Bricks.RECOLOR, QuarterTurn.LEFT.label, QuarterTurn.RIGHT.label)),
                        Controls.formRow("Stud grid", gridChoice(editor.options().studGrid)),
                        new StepBar(
                                instructions,
                                icon(Bricks.PREVIOUS_STEP),
                                icon(Bricks.NEXT_STEP),
                                icons(Bricks.SELECT_STEP, Bricks.REMOVE_STEP, Bricks.ADD_STEP))),
                "rows",
                "brick-tools"));
        Refresher refresher = new Refresher(editor, this, buttons::refresh);
        editor.document().addListener(change -> refresher.request());
        instructions.addListener(refresher::request);
        setCenter(Controls.paragraph("Reading the parts library…", "muted", "placeholder"));
    }

    /** The selected object, if there is only one and it is a part. */
    static Optional<Attributes> selectedBrick(Editor editor) {
        return editor.selection().objects().size() == 1
                ? editor.selection().objects().stream()
                        .map(SceneObject::attributes)
                        .filter(object -> Part.of(object).isPresent())
                        .findFirst()
                : Optional.empty();
    }

    private void showSelected(Editor editor) {
        Attributes brick = selectedBrick(editor).orElse(null);
        BrickColor color = brick == null ? null : BrickColor.of(brick.material(0));
        int count = editor.selection().objects().size();
        selected.setGraphic(color == null ? null : ColorChooser.swatch(color, 14));
        selected.setText(
                brick == null || color == null
                        ? (count == 0 ? "Nothing" : Controls.count(count, "object", "objects"))
                        : Submodel.titleOf(Part.of(brick).orElseThrow().name()) + " · " + color.name());
    }

    void show(PartBrowser parts) {
        browser = parts;
        setCenter(parts);
        buttons.refresh();
    }

    /** In place of the parts: why there are none, and how to get them. */
    void showNoLibrary(String reason) {
        Button copy = Controls.button(
                "Copy the address",
                () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, LibrarySearch.DOWNLOAD)));
        setCenter(Controls.styled(
                new VBox(
                        Controls.paragraph(reason, "heading"),
                        Controls.paragraph(
                                "Bricks come from LDraw’s free parts library. Download it from this address; it need not be unpacked."),
                        Controls.paragraph(LibrarySearch.DOWNLOAD, "muted"),
                        copy,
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

    private Node icons(String... labels) {
        return Controls.cluster(Stream.of(labels).map(this::icon));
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
