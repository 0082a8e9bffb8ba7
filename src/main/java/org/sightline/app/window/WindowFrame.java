package org.sightline.app.window;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.sightline.app.file.Settings;
import org.sightline.app.ui.Controls;
import org.sightline.app.ui.Notices;
import org.sightline.app.ui.Splitter;
import org.sightline.workspace.Editor;

/**
 * The window's layout: the views in the middle, bars above and below, and a panel on each side. At first it has only
 * the views, and keeps the room of the rest, since dressing controls takes longer than drawing a model.
 */
public final class WindowFrame extends BorderPane {
    /** With the usual fonts. Others make the view a little taller or shorter when the bars come. */
    private static final double TOP_HEIGHT = 74;

    private static final double BOTTOM_HEIGHT = 26;

    private final StackPane above = new StackPane();
    private final StackPane below = new StackPane();
    private final StackPane center;
    private final StackPane left = new StackPane();
    private final StackPane right = new StackPane();

    public WindowFrame(ViewArea views, Notices notices, Settings settings) {

        center = Controls.growing(new StackPane(views, notices));
        views.setPrefSize(0, 0);
        notices.setPrefSize(0, 0);
        left.setPrefHeight(0);
        right.setPrefHeight(0);
        HBox middle = new HBox(
                left,
                new Splitter("Width of the outliner", left, SettingKeys.panelWidth(settings, "outliner", 230), 1),
                center,
                new Splitter("Width of the panels", right, SettingKeys.panelWidth(settings, "panels", 330), -1),
                right);
        Stream.of(notices, center, middle, this).forEach(region -> region.setMinSize(0, 0));
        above.setPrefHeight(TOP_HEIGHT);
        below.setPrefHeight(BOTTOM_HEIGHT);
        // The focus goes round in this order.
        setTop(above);
        setCenter(middle);
        setBottom(below);
    }

    /** Puts the bars and the panels in their places. */
    public void furnish(Editor editor, TopBars top, Region outliner, Region panels, Region operation) {

        StackPane.setAlignment(operation, Pos.TOP_LEFT);
        StackPane.setMargin(operation, new Insets(8));
        // Beside the view cube, and clear of the operation's card.
        ViewChips chips = new ViewChips(editor);
        StackPane.setAlignment(chips, Pos.TOP_RIGHT);
        StackPane.setMargin(chips, new Insets(8, 112, 8, 8));
        center.getChildren().addAll(1, List.of(chips, operation));

        Stream.of(outliner, panels).forEach(panel -> panel.setMinWidth(0));
        left.getChildren().add(outliner);
        right.getChildren().add(panels);
        above.getChildren().add(top);
        below.getChildren().add(new StatusBar(editor));
        // The bars have no say in the window's width.
        Stream.of(above, below).forEach(bar -> bar.setPrefSize(0, USE_COMPUTED_SIZE));
    }
}
