package org.sightline.app.bricks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import org.sightline.app.ui.Controls;
import org.sightline.app.ui.Sheets;
import org.sightline.brick.BrickColor;
import org.sightline.view.toolkit.Fx;

/** LDraw's palette as swatches, with a search by name or code. */
final class ColorChooser extends VBox {
    private final TextField search = new TextField();
    private final FlowPane swatches = new FlowPane(3, 3);
    private final Label name = Controls.label("", "muted");

    private ColorChooser(String title, List<BrickColor> colors, Consumer<BrickColor> chosen) {
        getStyleClass().add("brick-colors");

        search.setAccessibleText("Search the colours");
        search.textProperty().subscribe(query -> {
            List<BrickColor> found = matching(colors, query);
            swatches.getChildren()
                    .setAll(found.stream().map(color -> button(color, chosen)).toList());
            name.setText(
                    found.isEmpty()
                            ? "No colour has this name."
                            : query.isBlank()
                                    ? "Type a name or a code. Round ones are see-through."
                                    : "Enter takes " + labelOf(found.get(0)));
            search.setOnAction(event -> found.stream().findFirst().ifPresent(chosen));
        });
        ScrollPane scroll = new ScrollPane(swatches);
        scroll.setFitToWidth(true);
        scroll.setPrefHeight(300);
        getChildren().addAll(Controls.label(title, "sheet-title"), search, scroll, name);
    }

    static void offer(Sheets sheets, String title, List<BrickColor> colors, Consumer<BrickColor> chosen) {
        List<Sheets.Sheet> open = new ArrayList<>();
        ColorChooser chooser = new ColorChooser(title, colors, color -> {
            open.forEach(Sheets.Sheet::close);
            chosen.accept(color);
        });
        open.add(sheets.offer(chooser, chooser.search));
    }

    static Node swatch(BrickColor color, double side) {
        javafx.scene.shape.Rectangle swatch = new javafx.scene.shape.Rectangle(side, side, Fx.color(color.value()));
        // What is see-through is round, since a faint square would pass for a dark one.
        double corner = color.value().opacity() < 1 ? side : 4;
        swatch.setArcWidth(corner);
        swatch.setArcHeight(corner);
        swatch.setStroke(Color.gray(0.5, 0.7));
        return swatch;
    }

    private static String labelOf(BrickColor color) {
        return color.name() + " (" + color.code() + ")";
    }

    private static List<BrickColor> matching(List<BrickColor> colors, String query) {
        String wanted = query.strip().toLowerCase(Locale.ROOT).replace("gray", "grey");
        return colors.stream()
                .filter(color -> color.code().equals(wanted)
                        || Stream.of(wanted.split(" ", -1))
                                .allMatch(color.name().toLowerCase(Locale.ROOT)::contains))
                .sorted(Comparator.comparingInt(
                        color -> wanted.isEmpty() ? 0 : color.name().length()))
                .toList();
    }

    private Button button(BrickColor color, Consumer<BrickColor> chosen) {
        Button button = Controls.styled(Controls.button("", () -> chosen.accept(color)), "tool");
        button.setGraphic(swatch(color, 20));
        button.setAccessibleText(labelOf(color));
        Stream.of(button.hoverProperty(), button.focusedProperty())
                .forEach(state -> state.subscribe((before, now) -> name.setText(labelOf(color))));
        return button;
    }
}
