package org.sightline.app.file;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.sightline.app.file.Choosers.FileType;
import org.sightline.app.sample.Sample;
import org.sightline.camera.Camera;
import org.sightline.io.Format;
import org.sightline.io.ImportOptions;
import org.sightline.io.ModelFiles;
import org.sightline.scene.LengthUnit;
import org.sightline.scene.ModelNode;
import org.sightline.workspace.Editor;
import org.sightline.workspace.StagedScene;

/** Replaces the scene or adds to it. The scene is touched only once the reading is over. */
public final class Opener {
    private static final FileType READABLE = new FileType("Scenes and models", Format.extensionsOf(Format.readable()));

    private final FileContext context;
    private final Saver saver;
    private final ImportChoice choice;
    private final Framing framing;

    public Opener(FileContext context, Saver saver, ImportChoice choice, Framing framing) {
        this.context = context;
        this.saver = saver;
        this.choice = choice;
        this.framing = framing;
    }

    public void newScene() {
        newScene(new StagedScene(List.of(), null), null);
    }

    /** Without a camera, the scene is framed. */
    public void newScene(StagedScene scene, @Nullable Camera camera) {
        saver.afterSafeguarding(() -> replace(scene, "Untitled", null, camera));
    }

    public void openSample(Sample sample) {
        saver.afterSafeguarding(
                () -> replace(new StagedScene(sample.build(), null), sample.title(), null, sample.camera()));
    }

    public void chooseAndOpen() {
        open(context.choosers().toRead("Open", READABLE, false));
    }

    public void chooseAndImport() {
        importFiles(context.choosers().toRead("Import into the scene", READABLE, true));
    }

    /** Opens the first file and imports the others into it. */
    public void open(List<Path> files) {
        if (!files.isEmpty()) {
            saver.afterSafeguarding(() -> open(files, null, () -> {}));
        }
    }

    /** As {@link #open(List)}, but unsaved work is not asked about, nor are units if there are options. */
    public void open(List<Path> files, @Nullable ImportOptions options, Runnable then) {
        new ReadBatch(context, choice, all -> {
                    ReadModel first = all.get(0);
                    StagedScene staged = new StagedScene(
                            first.loaded().roots(), first.loaded().unit());
                    return () -> {
                        replace(staged, first.name(), first.file(), null);
                        context.scene().origins().noteRead(first.file(), first.convention());
                        context.recent().add(first.file());
                        if (all.size() == 1) {
                            then.run();
                        } else {
                            add(all.subList(1, all.size()), () -> {
                                framing.showScene(null);
                                then.run();
                            });
                        }
                    };
                })
                .read(files, options);
    }

    /** A start takes a file's numbers as they are, which is seldom right for a double-clicked print. */
    public void offerUnits(List<Path> files) {
        files.stream()
                .filter(ModelFiles::lacksUnits)
                .findFirst()
                .ifPresent(file -> context.notices()
                        .offer(
                                "“" + file.getFileName() + "” states no unit, and was read in metres with Y up.",
                                "Choose unit and axis…",
                                () -> open(files)));
    }

    /** Dropped models join work in progress; a scene file, or anything dropped on an untouched sample, is opened. */
    public void drop(List<Path> dropped) {
        // A model's materials and textures often come along with it.
        List<Path> models = dropped.stream().filter(READABLE::matches).toList();
        List<Path> files = models.isEmpty() ? dropped : models;
        if (context.scene().isDisposable() || (files.size() == 1 && ModelFiles.isNative(files.get(0)))) {
            open(files);
        } else {
            importFiles(files);
        }
    }

    void replace(StagedScene scene, String title, @Nullable Path file, @Nullable Camera camera) {
        context.notices().clear();
        context.scene().replace(scene, title, file);
        framing.showScene(camera);
        context.editor().jobs().finishLoading("Opening " + title);
    }

    private void importFiles(List<Path> files) {
        if (!files.isEmpty()) {
            new ReadBatch(context, choice, all -> () -> add(all, framing::showSelection)).read(files, null);
        }
    }

    private void add(List<ReadModel> all, Runnable frame) {
        String label = "Import " + (all.size() == 1 ? all.get(0).name() : all.size() + " files");
        List<ModelNode> trees =
                all.stream().flatMap(model -> model.asOneTree().stream()).toList();
        Editor editor = context.editor();
        AtomicBoolean added = new AtomicBoolean();
        Runnable noteOrigins = () -> {
            for (ReadModel model : all) {
                context.scene().origins().noteRead(model.file(), model.convention());
                model.loaded().roots().stream()
                        .limit(1)
                        .forEach(first -> context.scene().origins().recall(first.attributes()));
            }
            added.set(true);
        };
        LengthUnit unit = all.get(0).loaded().unit();
        editor.jobs().run(label, () -> editor.attempt(() -> editor.objects().add(label, trees, unit, noteOrigins)));
        editor.jobs().whenFree(() -> {
            if (added.get()) {
                frame.run();
            }
        });
    }
}
