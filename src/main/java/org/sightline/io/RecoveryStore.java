package org.sightline.io;

import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.StagedFiles;
import org.sightline.io.sightline.SightlineWriter;
import org.sightline.scene.LengthUnit;
import org.sightline.scene.ModelNode;

/**
 * One running editor's autosave, and the way to those of editors that died. Each editor has a folder of its own,
 * locked for as long as its process lives.
 */
public final class RecoveryStore implements AutoCloseable {
    private static final String PREFIX = "editor-";
    private static final int ATTEMPTS = 5;

    private final Path folder;
    private final SessionFolder own;
    private final Map<Path, AbandonedAutosave> claimed = new HashMap<>();

    private RecoveryStore(Path folder, SessionFolder own) {
        this.folder = folder;
        this.own = own;
    }

    /** Opens a store in a folder that all of a user's editors share, creating the folder if need be. */
    public static RecoveryStore open(Path folder) throws ModelFileException {
        return ModelFileException.guard("keep autosaves in", folder, () -> {
            Path shared = Files.createDirectories(folder).toRealPath();
            // Another editor may tidy a new, empty folder away before it is locked.
            for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
                SessionFolder own = SessionFolder.claim(Files.createTempDirectory(shared, PREFIX));
                if (own != null) {
                    return new RecoveryStore(shared, own);
                }
            }
            throw new FormatException("files there cannot be locked");
        });
    }

    /** Replaces this editor's autosave, whole or not at all. */
    public synchronized void save(
            List<ModelNode> roots, @Nullable LengthUnit unit, @Nullable Path original, String title)
            throws ModelFileException {
        Path file = own.autosave();
        ModelFileException.guard("write", file, () -> {
            own.requireHeld();
            Files.createDirectories(own.path());
            Job job = Job.silent(file);
            job.setUnit(unit);
            try (StagedFiles files = new StagedFiles()) {
                SightlineWriter.write(roots, AbandonedAutosave.label(title, original), files.create(file), job);
                files.commit();
            }
            return file;
        });
    }

    /** Deletes this editor's autosave, once its work is saved or given up. */
    public synchronized void clear() throws ModelFileException {
        ModelFileException.guard("delete", own.autosave(), () -> {
            own.requireHeld();
            return Files.deleteIfExists(own.autosave());
        });
    }

    /** The autosaves of dead editors, newest first. No other editor is offered them until this store closes. */
    public synchronized List<AbandonedAutosave> abandonedAutosaves() throws ModelFileException {
        return ModelFileException.guard("look for autosaves in", folder, () -> {
            own.requireHeld();
            claimed.values().removeIf(abandoned -> !abandoned.session().isHeld());
            try (DirectoryStream<Path> sessions = Files.newDirectoryStream(folder, PREFIX + "*")) {
                sessions.forEach(this::adopt);
            }
            return claimed.values().stream()
                    .sorted(Comparator.comparing(AbandonedAutosave::time).reversed())
                    .toList();
        });
    }

    private void adopt(Path path) {
        SessionFolder session = SessionFolder.claim(path);
        if (session == null) {
            return;
        }
        if (Files.exists(session.autosave())) {
            claimed.put(path, new AbandonedAutosave(session));
        } else {
            session.release();
        }
    }

    /** Releases every lock. An autosave that was not cleared stays, to be offered to the next editor. */
    @Override
    public synchronized void close() {
        claimed.values().forEach(abandoned -> abandoned.session().release());
        claimed.clear();
        own.release();
    }
}
