package org.sightline.app;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.sightline.app.bricks.Bricks;
import org.sightline.app.command.FileMenu;
import org.sightline.app.command.Shortcuts;
import org.sightline.app.command.WindowCommands;
import org.sightline.app.file.Autosave;
import org.sightline.app.file.BackgroundTasks;
import org.sightline.app.file.Choosers;
import org.sightline.app.file.ErrorReporter;
import org.sightline.app.file.FileContext;
import org.sightline.app.file.ImportChoice;
import org.sightline.app.file.OpenScene;
import org.sightline.app.file.Opener;
import org.sightline.app.file.RecentFiles;
import org.sightline.app.file.Saver;
import org.sightline.app.file.Settings;
import org.sightline.app.file.TextureChooser;
import org.sightline.app.panel.OperationCard;
import org.sightline.app.panel.SidePanels;
import org.sightline.app.panel.outliner.Outliner;
import org.sightline.app.sample.Sample;
import org.sightline.app.ui.Notices;
import org.sightline.app.ui.Sheets;
import org.sightline.app.window.HitMenu;
import org.sightline.app.window.JobScreen;
import org.sightline.app.window.SettingKeys;
import org.sightline.app.window.SnapSettings;
import org.sightline.app.window.Theme;
import org.sightline.app.window.TopBars;
import org.sightline.app.window.ViewArea;
import org.sightline.app.window.ViewOptions;
import org.sightline.app.window.WindowBounds;
import org.sightline.app.window.WindowFrame;
import org.sightline.command.Commands;
import org.sightline.io.ImportOptions;
import org.sightline.io.ReadAhead;
import org.sightline.math.Vec2;
import org.sightline.tool.Toolbox;
import org.sightline.workspace.Editor;

/** Puts the editor's window together, and sees it opened and closed. */
final class MainWindow {
    private final Editor editor = new Editor();
    private final Toolbox toolbox = new Toolbox(editor);
    private final ViewOptions viewOptions = new ViewOptions();
    private final Sheets sheets = new Sheets();
    private final Notices notices = new Notices();
    private final StackPane root = new StackPane(sheets);
    private final Stage stage;
    private final Settings settings;
    private final ViewArea views;
    private final FileContext files;
    private final Saver saver;
    private final Opener opener;
    private final Autosave autosave;
    private final Commands commands;
    /** Adds the bars and the panels; null once that is done. */
    private @Nullable Runnable furnishing;

    MainWindow(Stage stage, Settings settings, Choosers choosers, java.time.Duration autosaveDelay) {
        this(stage, settings, choosers, autosaveDelay, new ReadAhead());
    }

    MainWindow(Stage stage, Settings settings, Choosers choosers, java.time.Duration autosaveDelay, ReadAhead reader) {
        this.stage = stage;
        this.settings = settings;
        SettingKeys.tools(settings, editor.options());
        SettingKeys.views(settings, viewOptions);
        Scene scene = new Scene(root);
        Theme.install(scene, viewOptions.dark);

        views = new ViewArea(toolbox, viewOptions);
        files = new FileContext(
                new OpenScene(editor),
                new BackgroundTasks(sheets, editor.jobs()),
                choosers,
                new RecentFiles(settings),
                sheets,
                notices,
                reader);
        root.getChildren().add(new JobScreen(stage, scene, sheets, editor.jobs()));
        ImportChoice importChoice = new ImportChoice(sheets, settings);
        saver = new Saver(files);
        opener = new Opener(files, saver, importChoice, views);
        autosave = new Autosave(files, settings.folder().resolve("recovery"), autosaveDelay);

        Outliner outliner = new Outliner(editor);
        SidePanels panels = new SidePanels(editor, new TextureChooser(files)::choose);
        commands = new Commands(toolbox, () -> views.current().rig());
        SnapSettings snapSettings = new SnapSettings(
                editor, commands, sheets, () -> views.current().rig().pose());
        FileMenu.fill(commands.menu("File"), files, opener, saver, importChoice, views, this::requestClose);
        WindowCommands.addTo(commands, new WindowCommands.Parts(editor, sheets, views, outliner, panels, snapSettings));
        Bricks.addTo(new Bricks.Window(
                files, opener, settings, views, commands, tab -> panels.setOccasionalTab("Bricks", tab)));
        commands.all().forEach(command -> command.waitingFor(editor.jobs()));
        HitMenu hitMenu = new HitMenu(editor, commands);
        views.forEveryViewport(hitMenu::attachTo);
        outliner.connect(
                commands.menu("Add"),
                commands.get("Frame the selection"),
                (node, at) -> hitMenu.show(node, at, List.of()));
        new Shortcuts(root, editor, commands, sheets).install(scene);

        WindowFrame frame = new WindowFrame(views, notices, settings);
        root.getChildren().add(0, frame);
        sheets.setMinSize(0, 0);
        furnishing = () -> frame.furnish(
                editor,
                new TopBars(toolbox, viewOptions, commands, snapSettings, sheets),
                outliner,
                panels,
                new OperationCard(editor));
        editor.addMessageListener(notices::tell);
        acceptDrops();
        keepFocusInWindow(scene);
        stage.setScene(scene);
        var unused =
                CompletableFuture.supplyAsync(Theme::icon).thenAcceptAsync(stage.getIcons()::add, Platform::runLater);
    }

    Editor editor() {
        return editor;
    }

    ViewArea views() {
        return views;
    }

    Opener opener() {
        return opener;
    }

    Toolbox toolbox() {
        return toolbox;
    }

    Commands commands() {
        return commands;
    }

    /** Whether the window is still being put together, or a job or a file is under way. */
    boolean isBusy() {
        return furnishing != null || files.work().isBusy();
    }

    Thread.UncaughtExceptionHandler errors() {
        return new ErrorReporter(settings.folder(), sheets, saver);
    }

    void show(Launch launch, Runnable closed) {
        WindowBounds bounds = new WindowBounds(stage, settings);
        files.scene().addListener(this::showTitle);
        showTitle();
        stage.setOnCloseRequest(event -> {
            event.consume();
            requestClose();
        });
        stage.setOnHiding(event -> bounds.store());
        stage.setOnHidden(event -> {
            settings.save();
            autosave.close();
            closed.run();
        });
        views.main().requestFocus();
        Runnable aim = () -> launch.aim().accept(editor, views.main().rig());
        // A model is indexed while the window opens.
        if (!launch.files().isEmpty()) {
            opener.open(launch.files(), ImportOptions.AS_IS, () -> {
                aim.run();
                if (launch.viewSize().isEmpty()) {
                    opener.offerUnits(launch.files());
                }
            });
        }
        launch.viewSize().ifPresentOrElse(size -> showWithView(size, bounds), bounds::show);
        if (launch.files().isEmpty()) {
            opener.openSample(Sample.STILL_LIFE);
            aim.run();
        }
        furnishAfterFirstPicture();
        autosave.offerRecovery(saver, opener);
    }

    /** A file that takes more than a few seconds to read is not waited for. */
    private void furnishAfterFirstPicture() {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(5);
        new AnimationTimer() {
            private boolean drawn;

            @Override
            public void handle(long now) {
                if (drawn) {
                    stop();
                    // A snapshot queues behind the frame being drawn, which then needs this thread to reach the screen.
                    new Group().snapshot(null, null);
                    Platform.runLater(MainWindow.this::furnish);
                }
                drawn = !files.work().isBusy() || System.nanoTime() > deadline;
            }
        }.start();
    }

    private void furnish() {
        if (furnishing != null) {
            furnishing.run();
            furnishing = null;
        }
    }

    /** Opens files that the system hands over, which it may do at any moment. */
    void openWhenIdle(List<Path> handed) {
        files.work().whenIdle(() -> opener.open(handed));
    }

    private void showWithView(Vec2 size, WindowBounds bounds) {
        viewOptions.quad.set(false);
        views.setPrefSize(size.x(), size.y());
        // The window's size follows from that of the bars.
        furnish();
        bounds.showAroundContent();
    }

    private void requestClose() {
        files.work().whenIdle(() -> saver.afterSafeguarding(stage::close));
    }

    private void showTitle() {
        stage.setTitle((files.scene().isModified() ? "• " : "") + files.scene().title() + " — Sightline");
    }

    private void acceptDrops() {
        root.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles() && !sheets.isOpen()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        root.setOnDragDropped(event -> {
            List<Path> dropped =
                    event.getDragboard().getFiles().stream().map(File::toPath).toList();
            event.setDropCompleted(!dropped.isEmpty());
            opener.drop(dropped);
        });
    }

    /** Keys go to the focus owner, so with none the shortcuts would be dead. */
    private void keepFocusInWindow(Scene scene) {
        scene.focusOwnerProperty().subscribe((before, now) -> {
            if (now == null) {
                Platform.runLater(() -> {
                    if (scene.getFocusOwner() == null) {
                        views.main().requestFocus();
                    }
                });
            }
        });
    }
}
