package org.sightline.app.panel.outliner;

import atlantafx.base.controls.CustomTextField;
import atlantafx.base.theme.Tweaks;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.BiConsumer;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignU;
import org.sightline.app.ui.CommandButtons;
import org.sightline.app.ui.Controls;
import org.sightline.app.ui.Refresher;
import org.sightline.command.Command;
import org.sightline.command.CommandMenu;
import org.sightline.scene.Change;
import org.sightline.scene.Combine;
import org.sightline.scene.SceneObject;
import org.sightline.workspace.Editor;

/**
 * The scene's objects as a tree. It is a list of row numbers whose cells paint themselves from the document, since a
 * TreeView's selection takes quadratic time and a second copy of the selection could only fall out of step.
 */
public final class Outliner extends VBox {
    private final Editor editor;
    private final OutlineRows rows;
    private final OutlineInput input;
    private final RowNumbers numbers = new RowNumbers();
    private final ListView<Integer> list = new ListView<>(numbers);
    private final CustomTextField search = new CustomTextField();
    private final HBox header;
    private final Label placeholder = Controls.paragraph("", "muted", "placeholder");
    private final Set<OutlineCell> cells = Collections.newSetFromMap(new WeakHashMap<>());
    private final Refresher refresher;
    private boolean selectionMoved;

    public Outliner(Editor editor) {
        this.editor = editor;
        refresher = new Refresher(editor, this, this::refresh);
        rows = new OutlineRows(editor.document());
        input = new OutlineInput(editor, rows, list, refresher::request);
        getStyleClass().addAll("panel", "outliner");
        setUpSearch();
        list.setAccessibleText("Outliner");
        list.setSelectionModel(null);
        list.setFixedCellSize(OutlineCell.HEIGHT);
        list.setPlaceholder(placeholder);
        list.setCellFactory(view -> {
            OutlineCell cell = new OutlineCell(editor, rows, input);
            cells.add(cell);
            return cell;
        });
        setVgrow(list, Priority.ALWAYS);
        header = Controls.styled(
                Controls.row(
                        Controls.growing(search),
                        Controls.iconButton(
                                "Fold or unfold everything",
                                MaterialDesignU.UNFOLD_MORE_HORIZONTAL,
                                input::foldOrUnfoldAll)),
                "panel-header");
        getChildren().addAll(header, list);
        editor.document().addListener(this::note);
        editor.hover.addListener(hover -> refresher.request());
    }

    /** Gives the outliner its Add button, what a double click does, and a way to show the right-click menu. */
    public void connect(CommandMenu add, Command onDoubleClick, BiConsumer<Node, Point2D> showMenu) {
        header.getChildren().add(Controls.styled(new CommandButtons().menu(add), Tweaks.NO_ARROW));
        input.connect(onDoubleClick::run, showMenu);
    }

    public Command searchCommand() {
        return new Command("Search the outliner", null, search::requestFocus)
                .on("Shortcut+F")
                .evenInFields();
    }

    /** Opens the active object's name for typing. */
    public void startRenaming() {
        SceneObject active = editor.selection().active();
        if (active == null) {
            return;
        }
        if (!rows.matches(active)) {
            search.clear();
        }
        reveal(active);
        refresh();
        list.applyCss();
        list.layout();
        int index = rows.indexOf(active);
        cells.stream()
                .filter(cell -> cell.getIndex() == index && cell.isVisible() && cell.getScene() != null)
                .findFirst()
                .ifPresent(OutlineCell::startRenaming);
    }

    private void setUpSearch() {
        search.setLeft(new FontIcon(MaterialDesignM.MAGNIFY));
        search.setPromptText("Search");
        search.setPrefColumnCount(4);
        Controls.describe(search, "Search the outliner", "Enter selects everything that is found");
        search.textProperty().subscribe((before, text) -> {
            rows.search(text);
            refresher.request();
        });
        search.setOnAction(event -> {
            if (rows.isSearching()) {
                editor.jobs().run("Select", this::selectFound);
            }
            list.requestFocus();
        });
        search.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                search.clear();
                list.requestFocus();
            }
        });
    }

    private void note(Change change) {
        if (change instanceof Change.Tree || (change instanceof Change.Edited && rows.isSearching())) {
            rows.invalidate();
        }
        selectionMoved |= change instanceof Change.Selected && !input.isSelecting();
        refresher.request();
    }

    private void reveal(SceneObject object) {
        rows.unfoldTo(object);
        numbers.resize(rows.rows().size());
        int index = rows.indexOf(object);
        if (index >= 0) {
            // The list can only scroll to rows that it has been laid out with.
            list.layout();
            input.moveCursorTo(index);
        }
    }

    private void selectFound() {
        List<SceneObject> found =
                editor.document().objects().stream().filter(rows::matches).toList();
        editor.document().select(editor.selection().withObjects(Combine.REPLACE, found));
    }

    private void refresh() {
        // Following every object that a marquee or Select all passes over would leave the tree in a mess.
        if (selectionMoved && editor.selection().objects().size() == 1) {
            editor.selection().objects().forEach(this::reveal);
        }
        selectionMoved = false;
        numbers.resize(rows.rows().size());
        placeholder.setText(
                rows.isSearching()
                        ? "Nothing has that name."
                        : "Add a shape with +, or drop a model file on the window.");
        cells.forEach(OutlineCell::paint);
    }
}
