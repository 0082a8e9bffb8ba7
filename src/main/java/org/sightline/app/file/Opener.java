package org.sightline.app.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sightline.app.file.Choosers.FileType;
import org.sightline.app.sample.Sample;
import org.sightline.camera.Camera;
import org.sightline.io.Format;
import org.sightline.io.ImportOptions;
import org.sightline.io.LoadedModel;
import org.sightline.io.ModelFileException;
import org.sightline.io.ModelFiles;
import org.sightline.io.Progress;
import org.sightline.scene.Attributes;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Transform;
import org.sightline.view.scene.ScenePreparation;
import org.sightline.workspace.StagedScene;

/** Replaces the scene or adds to it. The scene is touched only once every file has been read. */
public final class Opener {
    private static final FileType READABLE = new FileType("Scenes and models", Format.extensionsOf(Format.readable()));

    private record Read(Path file, LoadedModel loaded) {
        String name() {
            return String.valueOf(file.getFileName());
        }

        /** Several roots get a group, so that the file's model moves as one; a nameless root takes the file's name. */
        List<ModelNode> asOneTree() {
            List<ModelNode> roots = loaded.roots();
            if (roots.size() == 1 && roots.get(0).attributes().name().equals("Group")) {
                return List.of(new ModelNode(
                        roots.get(0).attributes().withName(OpenScene.stemOf(name())),
                        roots.get(0).children()));
            }
            return roots.size() < 2 || depthOf(roots) >= ModelNode.MAX_DEPTH
                    ? roots
                    : List.of(new ModelNode(Attributes.group(OpenScene.stemOf(name()), Transform.IDENTITY), roots));
        }
    }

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
        saver.afterSafeguarding(() -> replace(new StagedScene(List.of(), null), "Untitled", null, null));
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
            saver.afterSafeguarding(() -> choice.choose(files, options -> open(files, options, () -> {})));
        }
    }

    /** As {@link #open(List)}, with no questions. */
    public void open(List<Path> files, ImportOptions options, Runnable then) {
        read(files, options, all -> {
            Read first = all.get(0);
            StagedScene staged = new StagedScene(first.loaded.roots(), first.loaded.unit());
            return () -> {
                replace(staged, first.name(), first.file, null);
                context.recent().add(first.file);
                if (all.size() > 1) {
                    add(all.subList(1, all.size()));
                    framing.showScene(null);
                }
                then.run();
            };
        });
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
    }

    private void importFiles(List<Path> files) {
        if (!files.isEmpty()) {
            choice.choose(
                    files,
                    options -> read(files, options, all -> () -> {
                        add(all);
                        framing.showSelection();
                    }));
        }
    }

    private void add(List<Read> all) {
        String label = "Import " + (all.size() == 1 ? all.get(0).name() : all.size() + " files");
        List<ModelNode> trees =
                all.stream().flatMap(read -> read.asOneTree().stream()).toList();
        context.editor()
                .attempt(() -> context.editor()
                        .objects()
                        .add(label, trees, all.get(0).loaded.unit()));
    }

    /** {@code next} still runs off the UI thread, and returns what is to run on it. */
    private void read(List<Path> files, ImportOptions options, Function<List<Read>, Runnable> next) {
        String title = "Reading " + (files.size() == 1 ? files.get(0).getFileName() : files.size() + " files");
        context.work()
                .<Runnable>run(
                        title,
                        progress -> {
                            List<Read> all = readAll(files, options, progress);
                            Runnable show = next.apply(all);
                            return () -> {
                                show.run();
                                context.warn(all.stream()
                                        .flatMap(read -> read.loaded.warnings().stream())
                                        .toList());
                            };
                        },
                        Runnable::run);
    }

    private static List<Read> readAll(List<Path> files, ImportOptions options, Progress progress)
            throws ModelFileException {
        List<Read> all = new ArrayList<>();
        for (Path file : files) {
            int done = all.size();
            // The last part of each file's share of the bar is the building of its indexes.
            LoadedModel loaded = ModelFiles.readToEdit(
                    file, options, fraction -> progress.report((done + 0.7 * fraction) / files.size()));
            ScenePreparation.prepare(loaded.roots());
            progress.report((done + 1.0) / files.size());
            all.add(new Read(file, loaded));
        }
        return all;
    }

    private static int depthOf(List<ModelNode> nodes) {
        int depth = 0;
        for (List<ModelNode> level = nodes; !level.isEmpty(); depth++) {
            level = level.stream().flatMap(node -> node.children().stream()).toList();
        }
        return depth;
    }
}
