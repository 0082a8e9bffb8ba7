package org.sightline.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import org.sightline.app.file.Choosers;
import org.sightline.app.file.Settings;
import org.sightline.command.Command;
import org.sightline.io.ImportOptions;
import org.sightline.math.Vec2;
import org.sightline.testing.FxTest;
import org.sightline.view.Viewport;
import org.sightline.workspace.Editor;

/** The editor's real window, for a benchmark to work in. All but the constructor is for the JavaFX thread. */
public final class DrivenWindow {
    private final MainWindow window;
    private List<Path> toImport = List.of();

    /** Opens it at 1280×800, with its settings and autosaves in a folder. */
    public DrivenWindow(Path folder) {
        window = FxTest.ask(() -> {
            Settings settings = new Settings(folder);
            Map.of("x", 0, "y", 0, "width", 1280, "height", 800)
                    .forEach((key, value) -> settings.put("window." + key, value));
            MainWindow made =
                    new MainWindow(new Stage(), settings, new ImportChooser(), java.time.Duration.ofSeconds(15));
            made.show(new Launch(List.of(), Optional.empty(), (editor, rig) -> {}), () -> {});
            return made;
        });
    }

    public Editor editor() {
        return window.editor();
    }

    public void open(Path file) {
        open(file, () -> {});
    }

    public void open(Path file, Runnable then) {
        window.opener().open(List.of(file), ImportOptions.AS_IS, then);
    }

    public void importFile(Path file) {
        toImport = List.of(file);
        window.opener().chooseAndImport();
    }

    public void run(String command) {
        Command found = window.commands().get(command);
        if (!found.isEnabled()) {
            throw new IllegalStateException(command + " is disabled");
        }
        found.run();
    }

    /** The left button's event at a place in the main view, from 0 to 1 each way. */
    public void mouse(EventType<MouseEvent> type, Vec2 place) {
        Viewport view = window.views().main();
        Point2D at = view.localToScene(place.x() * view.getWidth(), place.y() * view.getHeight());
        boolean down = type != MouseEvent.MOUSE_RELEASED;
        view.fireEvent(new MouseEvent(
                type,
                at.getX(),
                at.getY(),
                0,
                0,
                MouseButton.PRIMARY,
                1,
                false,
                false,
                false,
                false,
                down,
                false,
                false,
                false,
                false,
                false,
                null));
    }

    /** Types into a field of the inspector or of an operation's card, and presses Enter. */
    public void type(String field, String text) {
        TextField found = window.views().getScene().getRoot().lookupAll(".text-field").stream()
                .map(TextField.class::cast)
                .filter(each -> field.equals(each.getAccessibleText()))
                .findFirst()
                .orElseThrow();
        found.setText(text);
        found.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false));
    }

    /** A number that stands still once the view is complete; negative while a job is under way. */
    public long activity() {
        return window.isBusy()
                ? -1
                : window.views().showing().stream()
                        .mapToLong(Viewport::framesDrawn)
                        .sum();
    }

    private final class ImportChooser implements Choosers {
        @Override
        public List<Path> toRead(String title, FileType type, boolean several) {
            return toImport;
        }

        @Override
        public Optional<Path> toWrite(String title, FileType type, String suggestedName) {
            return Optional.empty();
        }
    }
}
