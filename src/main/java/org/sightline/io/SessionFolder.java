package org.sightline.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.StagedFiles;

/** A folder that holds one editor's autosave, locked against every other editor. */
final class SessionFolder {
    /** On POSIX, closing any channel to a file drops the process's lock on it, so a held one is never opened again. */
    private static final Set<Path> HELD_IN_THIS_PROCESS = ConcurrentHashMap.newKeySet();

    private static final String LOCK = "lock";

    private final Path path;
    private final FileChannel channel;

    private SessionFolder(Path path, FileChannel channel) {
        this.path = path;
        this.channel = channel;
    }

    /** Locks a folder; null when a living editor has it, or it is gone or out of reach. */
    static @Nullable SessionFolder claim(Path path) {
        if (!HELD_IN_THIS_PROCESS.add(path)) {
            return null;
        }
        Path lock = path.resolve(LOCK);
        FileChannel channel = null;
        try {
            channel = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (channel.tryLock() != null && Files.exists(lock)) {
                return new SessionFolder(path, channel);
            }
        } catch (IOException e) {
            // A folder that cannot be locked is treated as someone else's.
        }
        unlock(path, channel);
        return null;
    }

    Path path() {
        return path;
    }

    Path autosave() {
        return path.resolve("autosave.sightline");
    }

    boolean isHeld() {
        return channel.isOpen();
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
        unlock(path, channel);
    }

    private static void unlock(Path path, @Nullable FileChannel channel) {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            // The lock ends with the process at the latest.
        } finally {
            HELD_IN_THIS_PROCESS.remove(path);
        }
    }
}
