package org.sightline.app.panel;

import java.util.List;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.sightline.app.ui.Lists;
import org.sightline.app.ui.Refresher;
import org.sightline.edit.History;
import org.sightline.workspace.Editor;

/** The steps made so far. Choosing one goes back, or forward, to just after it. */
final class HistoryPanel extends StackPane {
    private static final PseudoClass UNDONE = PseudoClass.getPseudoClass("undone");

    private final History history;
    private final ListView<String> list = new ListView<>();
    private boolean refreshing;

    HistoryPanel(Editor editor) {
        history = editor.history();
        list.getStyleClass().add("history");
        list.setAccessibleText("History");
        list.setCellFactory(view -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable String label, boolean empty) {
                super.updateItem(label, empty);
                setText(label);
                setPrefWidth(0);
                pseudoClassStateChanged(UNDONE, getIndex() > history.position());
            }
        });
        list.getSelectionModel().selectedIndexProperty().subscribe((before, now) -> {
            if (!refreshing
                    && now.intValue() >= 0
                    && now.intValue() <= history.labels().size()) {
                editor.jobs().run("Go back or forward", () -> history.goTo(now.intValue()));
            }
        });
        getChildren().add(list);
        history.addListener(new Refresher(editor, this, this::refresh)::request);
    }

    private void refresh() {
        List<String> labels =
                Stream.concat(Stream.of("Start"), history.labels().stream()).toList();
        refreshing = true;
        if (!labels.equals(list.getItems())) {
            list.getItems().setAll(labels);
        }
        list.getSelectionModel().clearAndSelect(history.position());
        list.refresh();
        Lists.reveal(list, history.position());
        refreshing = false;
    }
}
