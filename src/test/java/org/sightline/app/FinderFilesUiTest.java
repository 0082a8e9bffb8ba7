package org.sightline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.glass.ui.Application;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sightline.io.ModelFileException;

/** Calls the toolkit's handler as its macOS port does. */
class FinderFilesUiTest extends WindowTest {
    private void handOver(String... names) {
        run(() -> Application.GetApplication()
                .getEventHandler()
                .handleOpenFilesAction(Application.GetApplication(), 0, names));
        awaitFiles();
    }

    @Test
    void filesFromTheFinderOpenButTheEchoOfTheCommandLineDoesNot() throws ModelFileException {
        Path other = write("other.sightline", List.of(box("Other", 0, 0)));
        Application.EventHandler before = ask(() -> Application.GetApplication().getEventHandler());
        run(() -> FinderFiles.listen(List.of(other), window::openWhenIdle));
        try {
            handOver("sightline.jar", other.toString());
            assertEquals(List.of("Left_box", "Middle", "Right"), names());
            handOver(other.toString());
            assertEquals(List.of("Other"), names());
        } finally {
            run(() -> Application.GetApplication().setEventHandler(before));
        }
    }
}
