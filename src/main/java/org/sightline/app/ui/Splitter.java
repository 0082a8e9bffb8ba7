package org.sightline.app.ui;

import java.util.function.DoubleConsumer;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.sightline.event.Watched;

/** A bar that is dragged, or moved with the arrow keys, to set the width of the panel beside it. */
public final class Splitter extends Region {
    public static final double NARROWEST = 170;
    public static final double WIDEST = 640;

    private double pressX;
    private double widthAtPress;

    /** {@code direction} is 1 when the panel is on the bar's left, and −1 when it is on its right. */
    public Splitter(String name, Region panel, Watched<Double> width, int direction) {
        getStyleClass().add("splitter");
        setAccessibleText(name);
        setFocusTraversable(true);
        panel.setMinWidth(NARROWEST);
        panel.setPrefWidth(width.get());
        width.addListener(panel::setPrefWidth);
        DoubleConsumer resize = wanted -> width.set(Math.rint(Math.max(NARROWEST, Math.min(WIDEST, wanted))));
        setOnMousePressed(event -> {
            pressX = event.getScreenX();
            widthAtPress = panel.getWidth();
        });
        setOnMouseDragged(event -> resize.accept(widthAtPress + direction * (event.getScreenX() - pressX)));
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.RIGHT) {
                resize.accept(width.get() + direction * (event.getCode() == KeyCode.LEFT ? -20 : 20));
                event.consume();
            }
        });
    }
}
