package org.sightline.app.window;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sightline.app.file.Settings;
import org.sightline.testing.FxTest;

class WindowBoundsUiTest extends FxTest {
    @Test
    void aWindowThatCollapsesAsItOpensGetsItsSizeBack(@TempDir Path folder) {
        Settings settings = new Settings(folder);
        settings.put("window.width", 1100);
        settings.put("window.height", 700);
        run(() -> {
            stage = new Stage();
            stage.setScene(new Scene(new Pane()));
            new WindowBounds(stage, settings).show();
            stage.setWidth(200);
            stage.setHeight(200);
        });
        await("the least size to be set", () -> stage.getMinWidth() > 0);
        assertEquals(1100, ask(stage::getWidth));
        assertEquals(700, ask(stage::getHeight));
    }
}
