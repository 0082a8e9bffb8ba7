package org.sightline.app.window;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.layout.Region;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Subscription;
import org.sightline.app.file.Settings;
import org.sightline.event.Watched;

/** Puts the window back where it was, as far as today's screens allow. */
public final class WindowBounds {
    private static final double LEAST_WIDTH = 960;
    private static final double LEAST_HEIGHT = 500;
    private static final double COLLAPSED_WIDTH = 300;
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
        double wantedWidth = Math.max(
                LEAST_WIDTH, settings.number("window.width", 1, FARTHEST).orElse(1440));
        double wantedHeight =
                settings.number("window.height", LEAST_HEIGHT, FARTHEST).orElse(900);
        // A window that is larger than the screen is maximized instead, and has a size to come back to that fits.
        boolean fits = wantedWidth <= screen.getWidth() && wantedHeight <= screen.getHeight();
        double width = fits ? wantedWidth : Math.min(wantedWidth, 0.9 * screen.getWidth());
        double height = fits ? wantedHeight : Math.min(wantedHeight, 0.9 * screen.getHeight());
        stage.setX(home.isPresent() && fits ? x : screen.getMinX() + (screen.getWidth() - width) / 2);
        stage.setY(home.isPresent() && fits ? y : screen.getMinY() + (screen.getHeight() - height) / 2);
        stage.setWidth(width);
        stage.setHeight(height);
        stage.setMaximized(maximized.get() || !fits);
        // The system tells the real size only later. A model that is read by then is framed for this one.
        ((Region) stage.getScene().getRoot())
                .setPrefSize(
                        stage.isMaximized() ? screen.getWidth() : width,
                        stage.isMaximized() ? screen.getHeight() : height);
        showInsistingOn(() -> {
            stage.setWidth(width);
            stage.setHeight(height);
        });
        // Not before, or a collapse could not be told from a resize.
        onceOpen(() -> {
            stage.setMinWidth(LEAST_WIDTH);
            stage.setMinHeight(LEAST_HEIGHT);
        });
    }

    /** Shows the window at the size that its content asks for. */
    public void showAroundContent() {
        showInsistingOn(stage::sizeToScene);
    }

    /** Under some window managers, such as Openbox, a new window of JavaFX 21 collapses to GTK's default of 200×200. */
    private void showInsistingOn(Runnable size) {
        Subscription watch = stage.widthProperty().subscribe((before, width) -> {
            if (width.doubleValue() < COLLAPSED_WIDTH) {
                Platform.runLater(() -> {
                    if (!stage.isMaximized()) {
                        size.run();
                    }
                });
            }
        });
        stage.show();
        onceOpen(watch::unsubscribe);
    }

    private static void onceOpen(Runnable then) {
        CompletableFuture.delayedExecutor(2, TimeUnit.SECONDS, Platform::runLater)
                .execute(then);
    }

    public void store() {
        maximized.set(stage.isMaximized());
        if (!stage.isMaximized() && !stage.isIconified()) {
            Map.of("x", stage.getX(), "y", stage.getY(), "width", stage.getWidth(), "height", stage.getHeight())
                    .forEach((key, value) -> settings.put("window." + key, value));
        }
    }
}
