package org.sightline.app.bricks;

import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.sightline.app.ui.Controls;
import org.sightline.app.window.ViewArea;
import org.sightline.brick.BrickColor;
import org.sightline.brick.Part;
import org.sightline.brick.Submodel;
import org.sightline.event.Watched;
import org.sightline.io.BrickFiles;
import org.sightline.io.ModelFileException;
import org.sightline.io.ldraw.PartCatalog;
import org.sightline.tool.brick.PartDrop;
import org.sightline.workspace.Editor;

/** A library's parts, to search and to take from. */
final class PartBrowser extends VBox {
    private static final String ALL = "All categories";

    private final TextField search = new TextField();
    private final ComboBox<String> category = new ComboBox<>();
    private final ListView<PartCatalog.Entry> list = new ListView<>();
    private final BrickFiles.Library library;
    private final Thumbnails thumbnails;
    private final Watched<BrickColor> color;
    private final Editor editor;
    private final ViewArea views;

    PartBrowser(BrickFiles.Library library, Executor worker, Watched<BrickColor> color, Editor editor, ViewArea views) {
        this.library = library;
        this.color = color;
        this.editor = editor;
        this.views = views;
        thumbnails = new Thumbnails(library, worker);
        getStyleClass().add("rows");
        search.setPromptText("Search, as in: plate 2x4");
        search.setAccessibleText("Search the parts");
        search.textProperty().subscribe((before, now) -> refill());
        search.setOnAction(event -> addChosen());
        search.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.DOWN) {
                list.requestFocus();
            } else if (event.getCode() == KeyCode.ESCAPE) {
                views.current().requestFocus();
            }
        });
        category.getItems().add(ALL);
        category.getItems().addAll(library.catalog().categories());
        category.setValue(ALL);
        category.setAccessibleText("Category");
        category.setPrefWidth(128);
        category.valueProperty().subscribe((before, now) -> refill());
        setUpList();
        getChildren()
                .addAll(
                        Controls.row(Controls.growing(search), category),
                        Controls.label("Drag a part into the view, or double-click it.", "muted"),
                        list);
        refill();
    }

    void focusSearch() {
        search.requestFocus();
        search.selectAll();
    }

    /** After the colour has changed. */
    void repaint() {
        list.refresh();
    }

    private void setUpList() {
        list.getStyleClass().add("parts");
        list.setAccessibleText("Parts");
        list.setFixedCellSize(54);
        list.setPlaceholder(Controls.paragraph("No part has all of these words.", "muted", "placeholder"));
        list.setCellFactory(view -> new PartCell());
        list.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                addChosen();
            }
        });
        VBox.setVgrow(list, Priority.ALWAYS);
        new PartDrag(list, this::chosen, editor, views).install();
    }

    private void refill() {
        String chosen = category.getValue();
        list.setItems(FXCollections.observableList(
                library.catalog().search(search.getText(), ALL.equals(chosen) ? null : chosen)));
        list.getSelectionModel().selectFirst();
        list.scrollTo(0);
    }

    private void addChosen() {
        chosen().ifPresent(drop -> {
            drop.dropAtOnce(views.current().rig().camera());
            views.current().requestFocus();
        });
    }

    private Optional<PartDrop> chosen() {
        PartCatalog.Entry entry = list.getSelectionModel().getSelectedItem();
        try {
            return entry == null
                    ? Optional.empty()
                    : Optional.of(new PartDrop(editor, Part.recolored(library.read(entry.name()), color.get())));
        } catch (ModelFileException failure) {
            editor.say(String.valueOf(failure.getMessage()));
            return Optional.empty();
        }
    }

    private final class PartCell extends ListCell<PartCatalog.Entry> {
        private final ImageView picture = new ImageView();
        private final AtomicReference<Object> pictured = new AtomicReference<>();
        private final Label description = Controls.label("");
        private final Label number = Controls.label("", "muted");
        private final HBox row;

        PartCell() {
            picture.setFitWidth(Thumbnails.SIDE / 2.0);
            picture.setFitHeight(Thumbnails.SIDE / 2.0);
            description.setWrapText(true);
            description.setMaxHeight(36);
            VBox words = new VBox(description, number);
            words.setAlignment(Pos.CENTER_LEFT);
            row = Controls.row(Controls.styled(new StackPane(picture), "thumbnail"), words);
            setPrefWidth(0);
            setOnMouseClicked(event -> {
                if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() % 2 == 0 && !isEmpty()) {
                    addChosen();
                }
            });
        }

        @Override
        protected void updateItem(PartCatalog.@Nullable Entry entry, boolean empty) {
            super.updateItem(entry, empty);
            setGraphic(entry == null ? null : row);
            if (entry != null) {
                description.setText(entry.description());
                number.setText(Submodel.titleOf(entry.name()));
                setAccessibleText(entry.description());
                thumbnails.show(entry.name(), color.get(), picture, pictured);
            }
        }
    }
}
