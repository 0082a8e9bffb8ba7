package org.sightline.app.command;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.sightline.app.ui.CommandItems;
import org.sightline.app.ui.Controls;
import org.sightline.app.ui.Sheets;
import org.sightline.command.CommandMenu.Listed;
import org.sightline.command.Commands;

/** Finds a command by a few letters of its name or its menu, and runs it. */
final class CommandPalette extends VBox {
    private final List<Listed> all;

    /** Asked once: in a large scene, some commands go through every object to answer. */
    private final Set<Listed> enabled;

    private final TextField query = new TextField();
    private final ListView<Listed> found = new ListView<>();
    private Runnable close = () -> {};

    CommandPalette(Commands commands) {
        all = commands.listed();
        enabled = all.stream().filter(entry -> entry.command().isEnabled()).collect(Collectors.toSet());
        getStyleClass().add("palette");
        query.setPromptText("Type a command");
        query.setAccessibleText("Command");
        query.textProperty().subscribe(this::search);
        found.setAccessibleText("Commands found");
        found.setFocusTraversable(false);
        found.setPlaceholder(Controls.label("No command has that name", "muted"));
        found.setCellFactory(list -> new Entry());
        addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        getChildren().addAll(query, found);
    }

    void showIn(Sheets sheets) {
        close = sheets.offer(this, query)::close;
    }

    private void search(String text) {
        String wanted = text.strip().toLowerCase(Locale.ROOT);
        List<String> words = List.of(wanted.split("\\s+", -1));
        found.getItems()
                .setAll(all.stream()
                        .filter(entry -> words.stream()
                                .allMatch((String.join(" ", entry.path()).toLowerCase(Locale.ROOT) + " " + nameOf(entry)
                                        + " " + entry.command().help().toLowerCase(Locale.ROOT))::contains))
                        .sorted(Comparator.comparing((Listed entry) -> !enabled.contains(entry))
                                .thenComparing(entry -> !nameOf(entry).equals(wanted))
                                .thenComparing(entry -> !nameOf(entry).startsWith(wanted))
                                .thenComparing(entry -> !nameOf(entry).contains(wanted)))
                        .toList());
        found.getSelectionModel().selectFirst();
        found.scrollTo(0);
    }

    private static String nameOf(Listed entry) {
        return entry.command().label().toLowerCase(Locale.ROOT);
    }

    private void keyPressed(KeyEvent event) {
        MultipleSelectionModel<Listed> choice = found.getSelectionModel();
        switch (event.getCode()) {
            case UP -> choice.selectPrevious();
            case DOWN -> choice.selectNext();
            case ENTER -> run(choice.getSelectedItem());
            default -> {
                return;
            }
        }
        found.scrollTo(Math.max(0, choice.getSelectedIndex() - 6));
        event.consume();
    }

    private void run(@Nullable Listed entry) {
        if (entry != null && entry.command().isEnabled()) {
            close.run();
            entry.command().run();
        }
    }

    private final class Entry extends ListCell<Listed> {
        private final Label name = Controls.label("");
        private final Label place = Controls.growing(Controls.label("", "muted"));
        private final Label key = Controls.label("", "key");
        private final HBox row = Controls.row(name, place, key);

        Entry() {
            setPrefWidth(0);
            setOnMouseClicked(event -> run(getItem()));
        }

        @Override
        protected void updateItem(@Nullable Listed entry, boolean empty) {
            super.updateItem(entry, empty);
            setGraphic(entry == null ? null : row);
            if (entry != null) {
                name.setText(entry.command().label());
                place.setText(String.join(" › ", entry.path()));
                key.setText(CommandItems.keyText(entry.command()));
                key.setVisible(!key.getText().isEmpty());
                row.setDisable(!enabled.contains(entry));
                setAccessibleText(entry.command().label());
            }
        }
    }
}
