package org.sightline.app.bricks;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.sightline.app.file.Choosers;
import org.sightline.app.file.FileContext;
import org.sightline.app.file.Opener;
import org.sightline.app.file.Settings;
import org.sightline.app.file.SystemChoosers;
import org.sightline.app.ui.Turns;
import org.sightline.app.window.ViewArea;
import org.sightline.brick.BrickColor;
import org.sightline.brick.Reference;
import org.sightline.brick.StudGrid;
import org.sightline.brick.Submodel;
import org.sightline.camera.Camera;
import org.sightline.command.Command;
import org.sightline.command.CommandMenu;
import org.sightline.command.Commands;
import org.sightline.event.Watched;
import org.sightline.io.BrickFiles;
import org.sightline.io.ModelFileException;
import org.sightline.io.ModelFiles;
import org.sightline.io.ldraw.LibrarySearch;
import org.sightline.math.Vec3;
import org.sightline.scene.LengthUnit;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Rgba;
import org.sightline.tool.brick.Instructions;
import org.sightline.tool.brick.QuarterTurn;
import org.sightline.workspace.Editor;
import org.sightline.workspace.StagedScene;

/** Building with bricks in the editor's window. Its panel is made, and the library read, only once a scene has bricks. */
public final class Bricks {
    static final String NEW_COLOR = "Colour of new bricks…";
    static final String TAKE_COLOR = "Take the selected brick’s colour";
    static final String RECOLOR = "Recolour bricks…";
    static final String SELECT_STEP = "Select what the step adds";
    static final String REMOVE_STEP = "Remove the step";
    static final String PARTS_LIST = "Parts list…";
    static final String PREVIOUS_STEP = "Previous step";
    static final String NEXT_STEP = "Next step";
    static final String ADD_STEP = "Add a step";
    static final String CHOOSE_LIBRARY = "Choose the parts library…";

    private static final Choosers.FileType LIBRARY =
            new Choosers.FileType("complete.zip or LDConfig.ldr", List.of("zip", "ldr"));

    /** What bricks need of the window. {@code tab} is given the panel to show in front, or nothing to take it away. */
    public record Window(
            FileContext files,
            Opener opener,
            Settings settings,
            ViewArea views,
            Commands commands,
            Consumer<Optional<Node>> tab) {}

    private final Window window;
    private final Editor editor;
    private final Instructions instructions;
    private final Watched<BrickColor> color = new Watched<>(BrickColor.plain("4", "Red", Rgba.rgb(0xC01810)));
    private final ThreadPoolExecutor worker =
            new ThreadPoolExecutor(0, 1, 5, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
                Thread thread = new Thread(task, "sightline-parts");
                thread.setDaemon(true);
                return thread;
            });
    private @Nullable BrickPanel panel;
    private BrickFiles.@Nullable Library library;
    private boolean inUse;

    private Bricks(Window window) {
        this.window = window;
        editor = window.files.scene().editor();
        instructions = new Instructions(editor);
    }

    /** Call before the commands' keys are bound. */
    public static void addTo(Window window) {
        Bricks bricks = new Bricks(window);
        CommandMenu file = window.commands.menu("File");
        file.addBefore(
                window.commands.get("Open…"),
                new Command("New brick model", "mdi2t-toy-brick-outline", bricks::newModel));
        window.commands.menu("Object").divider();
        bricks.fill(window.commands.menu("Object").submenu("Bricks", "mdi2t-toy-brick-outline"));
        bricks.instructions.addListener(() -> Turns.take(bricks.editor, bricks, bricks::followScene));
    }

    private void fill(CommandMenu menu) {
        BooleanSupplier selected = editor.objects().bricks()::areSelected;
        menu.add("Find a part", "mdi2m-magnify", () -> showPanel().focusSearch())
                .on("Shortcut+B")
                .evenInFields()
                .when(() -> inUse);
        menu.add(NEW_COLOR, "mdi2p-palette-outline", () -> chooseColor("The colour of new bricks", color::set))
                .when(() -> inUse && library != null);
        menu.add(
                        TAKE_COLOR,
                        "mdi2e-eyedropper",
                        () -> BrickPanel.selectedBrick(editor)
                                .ifPresent(brick -> color.set(BrickColor.of(brick.material(0)))))
                .explained("For new bricks")
                .when(() -> BrickPanel.selectedBrick(editor).isPresent());
        menu.add(
                        RECOLOR,
                        "mdi2f-format-color-fill",
                        () -> chooseColor(
                                "Recolour the selected bricks", editor.objects().bricks()::recolor))
                .on("Shortcut+Shift+B")
                .evenInFields()
                .when(() -> library != null && selected.getAsBoolean());
        menu.divider();
        menu.add(QuarterTurn.RIGHT.label, "mdi2r-rotate-right", () -> QuarterTurn.RIGHT.apply(editor))
                .on("T")
                .when(selected);
        menu.add(QuarterTurn.LEFT.label, "mdi2r-rotate-left", () -> QuarterTurn.LEFT.apply(editor))
                .on("Shift+T")
                .when(selected);
        Stream.of(QuarterTurn.FORWARDS, QuarterTurn.SIDEWAYS)
                .forEach(turn ->
                        menu.add(turn.label, null, () -> turn.apply(editor)).when(selected));
        CommandMenu grids = menu.submenu("Stud grid", "mdi2g-grid");
        Stream.of(StudGrid.values())
                .forEach(grid -> grids.add(Command.choice(grid.label, null, editor.options().studGrid, grid)));
        menu.divider();
        fillSteps(menu);
        menu.divider();
        menu.add(PARTS_LIST, "mdi2f-format-list-bulleted", () -> PartsListSheet.show(window.files))
                .when(() -> inUse);
        menu.add(CHOOSE_LIBRARY, "mdi2f-folder-search-outline", this::chooseLibrary);
    }

    private void fillSteps(CommandMenu menu) {
        menu.add(PREVIOUS_STEP, "mdi2c-chevron-left", () -> instructions.show(instructions.shown() - 1))
                .on("Comma")
                .when(() -> instructions.shown() > 0);
        menu.add(NEXT_STEP, "mdi2c-chevron-right", () -> instructions.show(instructions.shown() + 1))
                .on("Period")
                .when(() -> instructions.shown() < instructions.count() - 1);
        menu.add(ADD_STEP, "mdi2p-plus", instructions::addStep)
                .explained("An empty one, after the step shown")
                .when(() -> instructions.count() > 0);
        menu.add(REMOVE_STEP, "mdi2m-minus", instructions::removeStep)
                .explained("Its parts go to the step before")
                .when(instructions::canRemoveStep);
        menu.add(SELECT_STEP, "mdi2s-select-group", instructions::selectStep).when(() -> instructions.count() > 0);
    }

    private void newModel() {
        window.opener.newScene(
                new StagedScene(List.of(new ModelNode(Submodel.newModel())), LengthUnit.MILLIMETRES),
                // From so high that the arrow keys nudge level.
                Camera.lookingAt(new Vec3(0.07, 0.17, 0.14), Vec3.ZERO));
    }

    private void followScene() {
        boolean hasBricks =
                editor.document().objects().stream().anyMatch(object -> Reference.isOn(object.attributes()));
        if (hasBricks != inUse) {
            inUse = hasBricks;
            if (hasBricks) {
                showPanel();
            } else {
                window.tab.accept(Optional.empty());
            }
        }
    }

    private BrickPanel showPanel() {
        BrickPanel shown = panel;
        if (shown == null) {
            shown = new BrickPanel(editor, window.commands, instructions, color);
            panel = shown;
            findLibraryOnceShown(shown);
        }
        window.tab.accept(Optional.of(shown));
        return shown;
    }

    /** A start shows the model before the panels, and is not to wait for the catalogue and its thumbnails. */
    private void findLibraryOnceShown(BrickPanel shown) {
        shown.sceneProperty().addListener(new InvalidationListener() {
            @Override
            public void invalidated(Observable scene) {
                scene.removeListener(this);
                findLibrary(shown);
            }
        });
    }

    private void findLibrary(BrickPanel shown) {
        worker.execute(() -> {
            try {
                Optional<BrickFiles.Library> found = BrickFiles.findLibrary();
                Platform.runLater(() ->
                        found.ifPresentOrElse(this::use, () -> shown.showNoLibrary("No parts library was found")));
            } catch (ModelFileException failure) {
                Platform.runLater(() -> shown.showNoLibrary(String.valueOf(failure.getMessage())));
            }
        });
    }

    private void use(BrickFiles.Library found) {
        library = found;
        found.colors().stream()
                .filter(each -> each.code().equals(color.get().code()))
                .findFirst()
                .ifPresent(color::set);
        if (panel != null) {
            panel.show(new PartBrowser(found, worker, color, editor, window.views));
        }
    }

    private void chooseLibrary() {
        // The next dialog is to open where the user's own files are, and not in the library.
        Optional<Path> folder = window.settings.path(SystemChoosers.FOLDER);
        List<Path> answer = window.files
                .choosers()
                .toRead("Choose LDraw’s complete.zip, or LDConfig.ldr in its folder", LIBRARY, false);
        window.settings.put(SystemChoosers.FOLDER, folder.orElse(null));
        for (Path chosen : answer) {
            window.files.work().run("Reading the parts library", progress -> BrickFiles.openLibrary(chosen), found -> {
                LibrarySearch.use(found.parts().location());
                window.settings.put(
                        LibrarySearch.SETTING, found.parts().location().toAbsolutePath());
                window.settings.save();
                use(found);
                window.files
                        .notices()
                        .tell("Parts now come from " + found.parts().location());
                // Its parts were read without this library.
                window.files
                        .scene()
                        .source()
                        .filter(file -> inUse && !ModelFiles.isNative(file))
                        .ifPresent(file -> window.opener.open(List.of(file)));
            });
        }
    }

    private void chooseColor(String title, Consumer<BrickColor> then) {
        ColorChooser.offer(
                window.files.sheets(), title, Objects.requireNonNull(library).colors(), chosen -> {
                    then.accept(chosen);
                    window.views.current().requestFocus();
                });
    }
}
