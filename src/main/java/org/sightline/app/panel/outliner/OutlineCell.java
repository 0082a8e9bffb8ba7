package org.sightline.app.panel.outliner;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import org.sightline.app.panel.outliner.OutlineRows.Row;
import org.sightline.app.ui.Controls;
import org.sightline.app.ui.ObjectIcons;
import org.sightline.app.ui.SelectionText;
import org.sightline.scene.Attributes;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;
import org.sightline.workspace.Editor;
import org.sightline.workspace.Hover;

/** One row of the outliner. It keeps no object, only its number in the list. */
final class OutlineCell extends ListCell<Integer> {
    static final double HEIGHT = 24;
    private static final double INDENT = 12;

    private final Editor editor;
    private final OutlineRows rows;
    private final OutlineInput input;
    private final Region indent = new Region();
    private final FontIcon arrow = new FontIcon(MaterialDesignC.CHEVRON_RIGHT);
    private final StackPane fold = Controls.styled(new StackPane(arrow), "fold");
    private final FontIcon icon = Controls.styled(new FontIcon(), "kind");
    private final Label name = Controls.growing(Controls.label("", "name"));
    private final HBox line = Controls.styled(new HBox(indent, fold, icon, name), "line");
    /** The lock and the eye. Most rows never show them, so they are made when first needed. */
    private List<Button> flags = List.of();

    private @Nullable TextField renaming;

    OutlineCell(Editor editor, OutlineRows rows, OutlineInput input) {
        this.editor = editor;
        this.rows = rows;
        this.input = input;
        setPrefWidth(0);
        indent.setMinWidth(USE_PREF_SIZE);
        fold.setOnMousePressed(event -> {
            row().ifPresent(row -> input.fold(row, !row.isOpen(), event.isShiftDown() || event.isAltDown()));
            event.consume();
        });
        setOnMousePressed(event -> input.pressed(getIndex(), event));
        setOnMouseEntered(event -> editor.hover.set(row().map(row -> new Hover(row.object(), null))));
        setOnMouseExited(event -> editor.hover.set(Optional.empty()));
        hoverProperty().subscribe((before, now) -> paint());
    }

    @Override
    protected void updateItem(@Nullable Integer number, boolean empty) {
        if (!Objects.equals(number, getItem())) {
            stopRenaming();
        }
        super.updateItem(number, empty);
        paint();
    }

    void paint() {
        if (editor.jobs().isLent()) {
            editor.jobs().whenFree(this::paint);
            return;
        }
        Row row = row().orElse(null);
        Selection selection = editor.selection();
        SceneObject object = row == null ? null : row.object();
        setGraphic(row == null ? null : line);
        mark(this, "chosen", object != null && selection.objects().contains(object));
        mark(this, "covered", object != null && selection.covers(object));
        mark(
                this,
                "lit",
                editor.hover.get().filter(hover -> hover.object() == object).isPresent());
        for (OutlineInput.Place place : OutlineInput.Place.values()) {
            mark(this, "drop-" + place.name().toLowerCase(Locale.ROOT), input.isDropAt(getIndex(), place));
        }
        if (row != null) {
            describe(row, selection.objects().contains(row.object()));
        }
    }

    void startRenaming() {
        stopRenaming();
        row().map(Row::object).ifPresent(object -> {
            TextField field = Controls.growing(new TextField(object.name()));
            field.setAccessibleText("New name");
            field.setPrefColumnCount(1);
            field.setOnKeyPressed(event -> {
                if (event.getCode() == KeyCode.ESCAPE) {
                    stopRenaming();
                }
            });
            field.setOnAction(event -> getListView().requestFocus());
            field.focusedProperty().subscribe((before, focused) -> {
                if (!focused && field.equals(renaming)) {
                    stopRenaming();
                    String typed = field.getText().strip();
                    editor.jobs().run("Rename", () -> editor.objects().rename(object, typed));
                }
            });
            renaming = field;
            line.getChildren().set(line.getChildren().indexOf(name), field);
            field.applyCss();
            field.requestFocus();
            field.selectAll();
        });
    }

    private void stopRenaming() {
        TextField field = renaming;
        if (field != null) {
            renaming = null;
            if (field.isFocused()) {
                getListView().requestFocus();
            }
            line.getChildren().set(line.getChildren().indexOf(field), name);
        }
    }

    private void describe(Row row, boolean selected) {
        SceneObject object = row.object();
        Attributes attributes = object.attributes();
        // Deep nesting must leave room for the name.
        indent.setPrefWidth(
                Math.min(INDENT * row.depth(), Math.max(0, getListView().getWidth() - 150)));
        fold.setVisible(!object.children().isEmpty());
        arrow.setIconCode(row.isOpen() ? MaterialDesignC.CHEVRON_DOWN : MaterialDesignC.CHEVRON_RIGHT);
        icon.setIconCode(ObjectIcons.of(object));
        name.setText(SelectionText.oneLine(object.name()));
        mark(this, "dimmed", object.isHidden() || object.isLocked());
        boolean flagged = isHover() || attributes.locked() || attributes.hidden();
        flags.forEach(button -> Controls.setShown(button, flagged));
        if (flagged) {
            showFlags(attributes);
        }
        setAccessibleText(object.name()
                + (selected ? ", selected" : "")
                + (attributes.hidden() ? ", hidden" : "")
                + (attributes.locked() ? ", locked" : ""));
    }

    private void showFlags(Attributes attributes) {
        if (flags.isEmpty()) {
            flags = List.of(flag("lock", input::toggleLock), flag("eye", input::toggleHidden));
            line.getChildren().addAll(flags);
        }
        showFlag(
                flags.get(0),
                attributes.locked(),
                attributes.locked() ? MaterialDesignL.LOCK : MaterialDesignL.LOCK_OPEN_VARIANT_OUTLINE,
                attributes.locked() ? "Unlock " : "Lock ");
        showFlag(
                flags.get(1),
                attributes.hidden(),
                attributes.hidden() ? MaterialDesignE.EYE_OFF : MaterialDesignE.EYE_OUTLINE,
                attributes.hidden() ? "Show " : "Hide ");
    }

    private void showFlag(Button button, boolean set, Ikon code, String verb) {
        ((FontIcon) button.getGraphic()).setIconCode(code);
        button.setAccessibleText(verb + name.getText());
        button.getTooltip().setText(verb.strip());
        mark(button, "set", set);
    }

    private Button flag(String style, Consumer<SceneObject> toggle) {
        Button button = Controls.styled(
                Controls.iconButton(
                        style,
                        MaterialDesignE.EYE_OUTLINE,
                        () -> row().map(Row::object).ifPresent(toggle)),
                "flag",
                style);
        // The keyboard reaches these through the list's own keys.
        button.setFocusTraversable(false);
        return button;
    }

    private Optional<Row> row() {
        List<Row> all = rows.rows();
        return getIndex() >= 0 && getIndex() < all.size() ? Optional.of(all.get(getIndex())) : Optional.empty();
    }

    private static void mark(Node node, String state, boolean active) {
        node.pseudoClassStateChanged(PseudoClass.getPseudoClass(state), active);
    }
}
