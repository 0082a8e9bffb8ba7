package org.sightline.app.file;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;
import org.sightline.app.exchange.ConventionForm;
import org.sightline.app.file.Choosers.FileType;
import org.sightline.app.ui.Sheets;
import org.sightline.edit.History;
import org.sightline.io.Convention;
import org.sightline.io.Format;
import org.sightline.io.ModelFiles;
import org.sightline.math.Box3;
import org.sightline.math.Vec3;
import org.sightline.scene.Document;
import org.sightline.scene.LengthUnit;
import org.sightline.scene.ModelNode;
import org.sightline.view.Pictures;
import org.sightline.workspace.Editor;

/** Saves and exports, and asks before unsaved work is given up. */
public final class Saver {
    private static final FileType SCENE = new FileType(Format.SIGHTLINE.label(), List.of(Format.SIGHTLINE.extension()));
    private static final FileType PICTURE = new FileType("PNG picture", List.of("png"));
    private static final FileType ANY_WRITABLE = new FileType("Models", Format.extensionsOf(Format.writable()));

    private final FileContext context;
    private final OpenScene scene;
    private Sheets.@Nullable Sheet question;

    public Saver(FileContext context) {
        this.context = context;
        scene = context.scene();
    }

    public void save() {
        save(() -> {});
    }

    public void saveAs() {
        saveAs(() -> {});
    }

    /** Goes on at once if nothing is unsaved; otherwise only when the user has saved it or given it up. */
    public void afterSafeguarding(Runnable then) {
        afterGesture(() -> safeguard(then));
    }

    private void afterGesture(Runnable then) {
        Editor editor = context.editor();
        editor.jobs().whenFree(() -> {
            if (editor.history().isGestureOpen()) {
                editor.jobs()
                        .compute(
                                "Ending the edit",
                                () -> {
                                    editor.history().cancelGesture();
                                    return then;
                                },
                                Runnable::run);
            } else {
                then.run();
            }
        });
    }

    private void safeguard(Runnable then) {
        if (question != null) {
            question.close();
        }
        if (!scene.isModified()) {
            then.run();
            return;
        }
        question = context.sheets()
                .ask(
                        "Save the changes to “" + scene.title() + "”?",
                        (scene.saveTarget().isPresent() ? "" : "They go into a new .sightline file. ")
                                + "They will be lost if you do not.",
                        new Sheets.Answer("Save", () -> save(then)),
                        Sheets.Answer.dismiss("Cancel"),
                        new Sheets.Answer("Don’t save", then));
    }

    /** Another format's extension, typed into the dialog, wins over the one asked for. */
    public void export(Format format, boolean selectionOnly) {
        String extension = format.extension();
        FileType type = new FileType(extension.toUpperCase(Locale.ROOT) + " model", List.of(extension));
        String name = scene.origins().exportName(OpenScene.stemOf(scene.title()), "." + extension);
        choose(
                selectionOnly ? "Export the selection" : "Export the scene",
                name,
                type,
                ANY_WRITABLE,
                file -> afterGesture(() -> {
                    if (ModelFiles.lacksUnits(file)) {
                        Editor editor = context.editor();
                        editor.jobs()
                                .compute(
                                        "Export",
                                        () -> selectionOnly
                                                ? editor.boundsOf(editor.selectedTops())
                                                : editor.sceneBounds(),
                                        bounds -> askConvention(file, selectionOnly, bounds));
                    } else {
                        exportTo(file, selectionOnly, null);
                    }
                }));
    }

    public void savePicture(Image picture) {
        choose(
                "Save a picture",
                OpenScene.stemOf(scene.title()) + ".png",
                PICTURE,
                PICTURE,
                file -> context.work()
                        .run(
                                "Writing " + file.getFileName(),
                                progress -> {
                                    Pictures.write(picture, file);
                                    return file;
                                },
                                written -> context.notices().tell("Saved " + written.getFileName())));
    }

    private void askConvention(Path file, boolean selectionOnly, Box3 bounds) {
        Vec3 size = bounds.isEmpty() ? Vec3.ZERO : bounds.size();
        ConventionForm form = new ConventionForm(
                scene.origins().conventionFor(Format.of(file).orElseThrow()),
                chosen -> size.times(1 / chosen.unit().metres()));
        context.sheets()
                .ask(
                        "Export " + file.getFileName(),
                        form,
                        new Sheets.Answer("Export", () -> exportTo(file, selectionOnly, form.value())),
                        Sheets.Answer.dismiss("Cancel"));
    }

    private void exportTo(Path file, boolean selectionOnly, @Nullable Convention convention) {
        Editor editor = context.editor();
        write(
                () -> selectionOnly
                        ? Document.snapshot(editor.selectedTops())
                        : editor.document().snapshot(),
                Objects.requireNonNullElse(convention, Convention.AS_IS),
                file,
                () -> {
                    scene.origins().noteExported(file, convention);
                    context.notices().tell("Exported " + file.getFileName());
                });
    }

    private void save(Runnable then) {
        scene.saveTarget().ifPresentOrElse(file -> saveTo(file, then), () -> saveAs(then));
    }

    private void saveAs(Runnable then) {
        choose(
                "Save the scene",
                OpenScene.stemOf(scene.title()) + "." + Format.SIGHTLINE.extension(),
                SCENE,
                SCENE,
                file -> saveTo(file, then));
    }

    private void saveTo(Path file, Runnable then) {
        History history = context.editor().history();
        afterGesture(() -> {
            long state = history.state();
            write(scene::snapshot, Convention.AS_IS, file, () -> {
                scene.markSaved(file, state);
                context.recent().add(file);
                context.notices().tell("Saved " + file.getFileName());
                then.run();
            });
        });
    }

    private void write(Supplier<List<ModelNode>> snapshot, Convention convention, Path file, Runnable then) {
        context.editor()
                .jobs()
                .compute("Writing " + file.getFileName(), snapshot, nodes -> write(nodes, convention, file, then));
    }

    private void write(List<ModelNode> nodes, Convention convention, Path file, Runnable then) {
        LengthUnit unit = context.editor().document().chosenUnit();
        context.work()
                .run(
                        "Writing " + file.getFileName(),
                        progress -> ModelFiles.write(nodes, unit, convention, file, progress),
                        warnings -> {
                            context.warn(warnings);
                            then.run();
                        });
    }

    private void choose(String title, String name, FileType type, FileType accepted, Consumer<Path> then) {
        String suffix = "." + type.extensions().get(0);
        context.choosers().toWrite(title, type, name).ifPresent(chosen -> {
            Path file = accepted.matches(chosen) ? chosen : chosen.resolveSibling(chosen.getFileName() + suffix);
            if (file.equals(chosen) || !Files.exists(file)) {
                then.accept(file);
            } else {
                // The dialog asked about the name as it was typed, not about this one.
                context.sheets()
                        .ask(
                                "Replace “" + file.getFileName() + "”?",
                                "A file of that name is already there.",
                                Sheets.Answer.dismiss("Cancel"),
                                new Sheets.Answer("Replace", () -> then.accept(file)));
            }
        });
    }
}
