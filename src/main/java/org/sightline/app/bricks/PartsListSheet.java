package org.sightline.app.bricks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.collections.FXCollections;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.sightline.app.file.Choosers;
import org.sightline.app.file.FileContext;
import org.sightline.app.ui.Controls;
import org.sightline.app.ui.Sheets;
import org.sightline.brick.PartsList;
import org.sightline.brick.Submodel;
import org.sightline.io.BrickFiles;
import org.sightline.io.common.FileNames;
import org.sightline.scene.SceneObject;

/** Shows the parts list, and exports it. */
final class PartsListSheet {
    private static final Choosers.FileType CSV = new Choosers.FileType("CSV table", List.of("csv"));

    private PartsListSheet() {}

    static void show(FileContext files) {
        List<SceneObject> objects = files.scene().editor().document().objects();
        PartsList list = PartsList.of(objects);
        long others = objects.stream().filter(object -> !object.isGroup()).count() - list.total();
        ListView<PartsList.Row> rows = new ListView<>(FXCollections.observableList(list.rows()));
        rows.setAccessibleText("Parts list");
        rows.setCellFactory(view -> new RowCell());
        rows.setPrefHeight(Math.min(380, 26 * list.rows().size() + 4));
        VBox body = Controls.styled(new VBox(rows), "rows");
        if (others > 0) {
            body.getChildren()
                    .add(Controls.paragraph(
                            Controls.count(others, "other object is", "other objects are") + " not counted.", "muted"));
        }
        files.sheets()
                .ask(
                        Controls.count(list.total(), "part", "parts") + " of "
                                + Controls.count(list.rows().size(), "kind", "kinds"),
                        body,
                        new Sheets.Answer("Export as CSV…", () -> export(list, files)),
                        Sheets.Answer.dismiss("Close"));
        body.getParent().getStyleClass().add("parts-list");
    }

    private static void export(PartsList list, FileContext files) {
        String name = FileNames.baseNameOf(Path.of(files.scene().title())) + " parts.csv";
        files.choosers().toWrite("Export the parts list", CSV, name).ifPresent(chosen -> {
            // The dialog has asked about the name as it was typed, so the extension is added only if that replaces
            // nothing.
            Path completed = chosen.resolveSibling(chosen.getFileName() + ".csv");
            Path file = FileNames.extensionOf(chosen).equals("csv") || Files.exists(completed) ? chosen : completed;
            files.work()
                    .run(
                            "Writing " + file.getFileName(),
                            progress -> BrickFiles.write(list, file),
                            written -> files.notices().tell("Exported " + written.getFileName()));
        });
    }

    private static final class RowCell extends ListCell<PartsList.Row> {
        @Override
        protected void updateItem(PartsList.@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
            setPrefWidth(0);
            setGraphic(
                    row == null
                            ? null
                            : Controls.row(
                                    Controls.label(row.count() + " ×", "count"),
                                    ColorChooser.swatch(row.color(), 13),
                                    Controls.label(row.color().name(), "color"),
                                    Controls.growing(Controls.label(row.description())),
                                    Controls.label(Submodel.titleOf(row.part()), "muted", "number")));
        }
    }
}
