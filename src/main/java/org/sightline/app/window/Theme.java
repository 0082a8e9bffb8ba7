package org.sightline.app.window;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Objects;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import org.sightline.event.Watched;

/** Dresses a scene in the light or the dark theme. */
public final class Theme {
    private Theme() {}

    public static void install(Scene scene, Watched<Boolean> dark) {
        apply(scene, dark.get());
        dark.addListener(value -> apply(scene, value));
    }

    public static Image icon() {
        return new Image(resource("icon.png"));
    }

    private static void apply(Scene scene, boolean dark) {
        String base = (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet();
        if (!base.equals(Application.getUserAgentStylesheet())) {
            Application.setUserAgentStylesheet(base);
        }
        // What shows while the window is being resized.
        scene.setFill(dark ? Color.web("#1e2229") : Color.WHITE);
        scene.getStylesheets().setAll(resource("window.css"), resource(dark ? "dark.css" : "light.css"));
    }

    private static String resource(String name) {
        return Objects.requireNonNull(Theme.class.getResource(name), name).toExternalForm();
    }
}
