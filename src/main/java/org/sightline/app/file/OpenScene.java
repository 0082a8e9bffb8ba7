package org.sightline.app.file;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sightline.app.exchange.Origins;
import org.sightline.event.Listeners;
import org.sightline.event.Registration;
import org.sightline.io.ModelFiles;
import org.sightline.scene.ModelNode;
import org.sightline.workspace.Editor;
import org.sightline.workspace.StagedScene;

/** Where the editor's scene came from, and whether it holds unsaved work. */
public final class OpenScene {
    private static final long NEVER_SAVED = -1;

    private final Editor editor;
    private final Listeners<OpenScene> listeners = new Listeners<>();
    private String title = "Untitled";
    private @Nullable Path source;
    private Origins origins = new Origins();
    private long savedState;

    public OpenScene(Editor editor) {
        this.editor = editor;
        savedState = editor.history().state();
        editor.history().addListener(this::announce);
    }

    public Editor editor() {
        return editor;
    }

    public String title() {
        return title;
    }

    public boolean isModified() {
        return editor.history().state() != savedState;
    }

    /** The listener runs when the title or the unsaved work may have changed. */
    public Registration addListener(Runnable listener) {
        return listeners.add(listener);
    }

    static String stemOf(String fileName) {
        int dot = fileName.lastIndexOf('.');
        return dot > 0 ? fileName.substring(0, dot) : fileName;
    }

    Origins origins() {
        return origins;
    }

    /** The scene as it is to be saved. */
    List<ModelNode> snapshot() {
        return origins.notedIn(editor.document().snapshot());
    }

    /** The file that it was opened from or saved to. */
    public Optional<Path> source() {
        return Optional.ofNullable(source);
    }

    /** The file that Save replaces. An imported file is never one. */
    Optional<Path> saveTarget() {
        return source().filter(ModelFiles::isNative);
    }

    /** Whether this is a sample or an empty scene that nobody has touched. */
    boolean isDisposable() {
        return source == null && !isModified();
    }

    void replace(StagedScene scene, String newTitle, @Nullable Path file) {
        editor.load(scene);
        origins = new Origins();
        editor.document().objects().stream().limit(1).forEach(first -> origins.recall(first.attributes()));
        if (file != null) {
            origins.noteRead(file, null);
        }
        describe(newTitle, file, editor.history().state());
    }

    void markSaved(Path file, long state) {
        describe(String.valueOf(file.getFileName()), file, state);
    }

    void markUnsaved() {
        describe(title, source, NEVER_SAVED);
    }

    private void describe(String newTitle, @Nullable Path file, long state) {
        title = newTitle;
        source = file;
        savedState = state;
        announce();
    }

    private void announce() {
        listeners.fire(this);
    }
}
