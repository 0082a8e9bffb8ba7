package org.sightline.io.common;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Files written under temporary names and then moved into place, so that a failure leaves the old ones whole. */
public final class StagedFiles implements Closeable {
    private static final int MAX_LINKS = 40;
    private static final int LONGEST_PAUSE_MILLIS = 1000;

    /** The system's renaming of a file over another. */
    interface Move {
        void run(Path from, Path to) throws IOException;
    }

    private record Staged(Path temporary, Path target, FileChannel channel, OutputStream stream) {}

    private final Deque<Staged> staged = new ArrayDeque<>();
    private final Map<Path, TemporaryNames> namesByFolder = new HashMap<>();
    private final Move move;

    public StagedFiles() {
        this((from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
    }

    StagedFiles(Move move) {
        this.move = move;
    }

    /** A buffered stream for a file's new content. The caller leaves it open. */
    public OutputStream create(Path file) throws IOException {
        Path target = followLinks(file);
        boolean replaces = Files.exists(target);
        if (replaces && !Files.isRegularFile(target)) {
            throw new FormatException(FileNames.nameOf(file) + " is not an ordinary file");
        }
        if (replaces && !Files.isWritable(target)) {
            throw new FormatException(FileNames.nameOf(file) + " is read-only");
        }
        Path temporary = temporaryIn(target.resolveSibling("."));
        FileChannel channel = FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        OutputStream stream = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
        staged.push(new Staged(temporary, target, channel, stream));
        if (replaces) {
            copyPermissions(target, temporary);
        }
        return stream;
    }

    /** Stages a whole file, and holds no handle on it meanwhile: a model may have thousands of textures. */
    public void add(Path file, byte[] content) throws IOException {
        create(file).write(content);
        seal(staged.getFirst());
    }

    /** Moves the files into place. The first one created goes last, since it refers to the others. */
    public void commit() throws IOException {
        for (Staged file : staged) {
            seal(file);
        }
        while (!staged.isEmpty()) {
            Staged file = staged.getFirst();
            moveWithRetries(file);
            staged.pop();
            syncFolderOf(file.target);
        }
    }

    /** Deletes whatever was not committed. */
    @Override
    public void close() throws IOException {
        try {
            while (!staged.isEmpty()) {
                Staged file = staged.pop();
                try {
                    file.channel.close();
                } finally {
                    Files.deleteIfExists(file.temporary);
                }
            }
        } finally {
            namesByFolder.values().forEach(TemporaryNames::close);
            namesByFolder.clear();
        }
    }

    /** Deletes a scratch folder and the files in it, as far as the system allows. */
    public static void deleteFolder(Path folder) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                Files.deleteIfExists(file);
            }
            Files.delete(folder);
        } catch (IOException e) {
            // Leftovers cost only space, and must not hide the outcome of the work itself.
        }
    }

    private Path temporaryIn(Path folder) throws IOException {
        TemporaryNames names = namesByFolder.get(folder);
        if (names == null) {
            names = new TemporaryNames(folder);
            namesByFolder.put(folder, names);
        }
        return names.next();
    }

    /** On Windows, virus scanners and sync clients hold a file for a moment. This waits for them, 1.3 s in all. */
    private void moveWithRetries(Staged file) throws IOException {
        for (int pause = 10; ; pause *= 2) {
            try {
                move.run(file.temporary, file.target);
                return;
            } catch (FileSystemException refused) {
                // A sharing violation has no class of its own.
                boolean mayBeHeld =
                        refused instanceof AccessDeniedException || refused.getClass() == FileSystemException.class;
                if (!mayBeHeld || pause > LONGEST_PAUSE_MILLIS) {
                    throw refused;
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
            }
        }
    }

    private static void seal(Staged file) throws IOException {
        if (file.channel.isOpen()) {
            file.stream.flush();
            file.channel.force(true);
            file.channel.close();
        }
    }

    /** Unlike {@link Path#toRealPath}, also follows a link whose target does not exist yet. */
    private static Path followLinks(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MAX_LINKS) {
                throw new FormatException("it is a link that leads in a circle");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static void copyPermissions(Path from, Path to) {
        PosixFileAttributeView source = Files.getFileAttributeView(from, PosixFileAttributeView.class);
        if (source == null) {
            return;
        }
        try {
            Files.setPosixFilePermissions(to, source.readAttributes().permissions());
            Files.getFileAttributeView(to, PosixFileAttributeView.class)
                    .setGroup(source.readAttributes().group());
        } catch (IOException e) {
            // Memory cards and some network shares refuse this; saving there must still work.
        }
    }

    private static void syncFolderOf(Path file) {
        try (FileChannel folder = FileChannel.open(file.resolveSibling("."))) {
            folder.force(true);
        } catch (IOException e) {
            // Windows cannot open a folder. The move itself has succeeded.
        }
    }
}
