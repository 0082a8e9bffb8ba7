package org.sightline.app.ui;

import java.util.Locale;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small controls, made the same way everywhere. Their text is never read for mnemonics. */
public final class Controls {
    private Controls() {}

    public static <T extends Node> T styled(T node, String... styleClasses) {
        node.getStyleClass().addAll(styleClasses);
        return node;
    }

    public static Label label(String text, String... styleClasses) {
        return styled(new Label(text), styleClasses);
    }

    /** A label that takes as many lines as it needs. */
    public static Label paragraph(String text, String... styleClasses) {
        Label label = label(text, styleClasses);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static Button button(String text, Runnable effect) {
        Button button = new Button(text);
        button.setMnemonicParsing(false);
        button.setOnAction(event -> effect.run());
        return button;
    }

    public static Button iconButton(String name, Ikon icon, Runnable effect) {
        Button button = styled(button("", effect), "tool");
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setGraphic(new FontIcon(icon));
        describe(button, name, name);
        return button;
    }

    /** Gives a control its name for screen readers, and its tooltip. */
    public static void describe(Control control, String name, String tip) {
        Tooltip tooltip = new Tooltip(tip);
        // Otherwise a tooltip that happens to be showing swallows Esc.
        tooltip.setConsumeAutoHidingEvents(false);
        tooltip.setShowDelay(Duration.millis(450));
        tooltip.setShowDuration(Duration.seconds(20));
        control.setTooltip(tooltip);
        control.setAccessibleText(name);
    }

    public static HBox row(Node... children) {
        return styled(new HBox(children), "row");
    }

    /** Buttons that stand close together. */
    public static HBox cluster(Stream<? extends Node> members) {
        return styled(new HBox(members.toArray(Node[]::new)), "cluster");
    }

    /** A row of a form: a caption, and controls that share the rest of the width equally. */
    public static HBox formRow(String caption, Region... controls) {
        Label label = label(caption, "form-caption");
        label.setLabelFor(controls[0]);
        HBox row = row(label);
        for (Region control : controls) {
            control.setPrefWidth(40);
            control.setMinWidth(0);
            row.getChildren().add(growing(control));
        }
        return row;
    }

    /** X, Y and Z, to stand above rows of three fields. */
    public static HBox axisHeadings() {
        return formRow(
                "",
                Stream.of("x", "y", "z")
                        .map(axis -> label(axis.toUpperCase(Locale.ROOT), "axis-heading", "axis-" + axis))
                        .toArray(Region[]::new));
    }

    /** Lets a node take the spare width of its row. */
    public static <T extends Region> T growing(T node) {
        node.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(node, Priority.ALWAYS);
        return node;
    }

    /** A node that is not shown takes no room either. */
    public static void setShown(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** Such as "1 vertex" or "1,204 vertices". */
    public static String count(long count, String one, String many) {
        return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? one : many);
    }
}
