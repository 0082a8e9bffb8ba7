package org.sightline.app.window;

import java.util.Map;
import java.util.Optional;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.sightline.app.file.Settings;
import org.sightline.event.Watched;

/** Puts the window back where it was, as far as today's screens allow. */
public final class WindowBounds {
    private static final double LEAST_WIDTH = 880;
    private static final double LEAST_HEIGHT = 500;
    private static final double FARTHEST = 1e5;

    private final Stage stage;
    private final Settings settings;
    private final Watched<Boolean> maximized;

    public WindowBounds(Stage stage, Settings settings) {
        this.stage = stage;
        this.settings = settings;
        maximized = settings.keepFlag("window.maximized", new Watched<>(false));
    }

    /** Shows the window at its remembered place and size. */
    public void show() {
        double x = settings.number("window.x", -FARTHEST, FARTHEST).orElse(Double.NaN);
        double y = settings.number("window.y", -FARTHEST, FARTHEST).orElse(Double.NaN);
        Optional<Rectangle2D> home = Screen.getScreens().stream()
                .map(Screen::getVisualBounds)
                .filter(screen -> screen.contains(x + 100, y + 20))
                .findFirst();
        Rectangle2D screen = home.orElse(Screen.getPrimary().getVisualBounds());
        double width = Math.min(
                screen.getWidth(),
                settings.number("window.width", LEAST_WIDTH, FARTHEST).orElse(1440));
        double height = Math.min(
                screen.getHeight(),
                settings.number("window.height", LEAST_HEIGHT, FARTHEST).orElse(900));
        stage.setMinWidth(LEAST_WIDTH);
        stage.setMinHeight(LEAST_HEIGHT);
        stage.setX(home.isPresent() ? x : screen.getMinX() + (screen.getWidth() - width) / 2);
        stage.setY(home.isPresent() ? y : screen.getMinY() + (screen.getHeight() - height) / 2);
        stage.setWidth(width);
        stage.setHeight(height);
        stage.setMaximized(maximized.get());
        stage.show();
        if (!maximized.get() && (stage.getWidth() != width || stage.getHeight() != height)) {
            // Some window managers open a window at its least size, whatever it asks for.
            stage.setWidth(width);
            stage.setHeight(height);
        }
    }

    public void store() {
        maximized.set(stage.isMaximized());
        if (!stage.isMaximized() && !stage.isIconified()) {
            Map.of("x", stage.getX(), "y", stage.getY(), "width", stage.getWidth(), "height", stage.getHeight())
                    .forEach((key, value) -> settings.put("window." + key, value));
        }
    }
}
