package org.sightline.io;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.ProcessLock;
import org.sightline.io.common.StagedFiles;

/** A folder that holds one editor's autosave, locked against every other editor. */
final class SessionFolder {
    private final Path path;
    private final ProcessLock lock;

    private SessionFolder(Path path, ProcessLock lock) {
        this.path = path;
        this.lock = lock;
    }

    /** Locks a folder; null when a living editor has it, or it is gone or out of reach. */
    static @Nullable SessionFolder claim(Path path) {
        ProcessLock lock = ProcessLock.claim(path.resolve("lock"));
        return lock == null ? null : new SessionFolder(path, lock);
    }

    Path path() {
        return path;
    }

    Path autosave() {
        return path.resolve("autosave.sightline");
    }

    boolean isHeld() {
        return lock.isHeld();
    }

    void requireHeld() throws FormatException {
        if (!isHeld()) {
            throw new FormatException("this editor no longer holds the autosave");
        }
    }

    /** Unlocks the folder, and deletes it unless it holds an autosave. */
    synchronized void release() {
        if (!isHeld()) {
            return;
        }
        if (Files.notExists(autosave())) {
            StagedFiles.deleteFolder(path);
        }
        lock.release();
    }
}
