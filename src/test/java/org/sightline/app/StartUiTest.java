package org.sightline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sightline.app.file.Settings;
import org.sightline.app.file.SystemChoosers;
import org.sightline.math.Vec2;
import org.sightline.testing.FxTest;

/** The bars and the panels come after the first picture, which must not depend on when they do. */
class StartUiTest extends FxTest {
    @TempDir
    Path folder;

    private MainWindow window;

    /** Returns the view's size before any event has been handled, when a quickly read model may already be framed. */
    private Vec2 open(Optional<Vec2> viewSize) {
        return ask(() -> {
            stage = new Stage(StageStyle.UNDECORATED);
            Settings settings = new Settings(folder);
            window =
                    new MainWindow(stage, settings, new SystemChoosers(stage, settings), java.time.Duration.ofHours(1));
            window.show(new Launch(List.of(), viewSize, (editor, rig) -> {}), () -> {});
            return viewSize();
        });
    }

    private Vec2 viewSize() {
        return new Vec2(window.views().main().getWidth(), window.views().main().getHeight());
    }

    private Vec2 finalViewSize() {
        await("the bars", () -> !window.isBusy() && stage.getScene().lookup(".tool-bar") != null);
        settle();
        return ask(this::viewSize);
    }

    @Test
    void theViewHasAboutItsSizeFromTheStart() {
        Vec2 first = open(Optional.empty());
        assertEquals(0, first.distanceTo(finalViewSize()), 10);
    }

    @Test
    void aSizeThatIsAskedForIsExact() {
        open(Optional.of(new Vec2(500, 400)));
        assertEquals(new Vec2(500, 400), finalViewSize());
    }
}
