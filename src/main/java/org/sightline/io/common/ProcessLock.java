package org.sightline.io.common;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A locked file that tells other processes that its owner lives. The system frees it however the owner ends. */
public final class ProcessLock {
    /** On POSIX, closing any channel to a file drops the process's lock on it, so a held one is never opened again. */
    private static final Set<Path> HELD_IN_THIS_PROCESS = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private ProcessLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Locks a file, making it if need be; null when a living process has it, or it is out of reach. */
    public static @Nullable ProcessLock claim(Path file) {
        if (!HELD_IN_THIS_PROCESS.add(file)) {
            return null;
        }
        FileChannel channel = null;
        try {
            channel = FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
            if (channel.tryLock() != null && Files.exists(file)) {
                return new ProcessLock(file, channel);
            }
        } catch (IOException e) {
            // A file that cannot be locked is treated as someone else's.
        }
        unlock(file, channel);
        return null;
    }

    public boolean isHeld() {
        return channel.isOpen();
    }

    public void release() {
        unlock(file, channel);
    }

    private static void unlock(Path file, @Nullable FileChannel channel) {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            // The lock ends with the process at the latest.
        } finally {
            HELD_IN_THIS_PROCESS.remove(file);
        }
    }
}
