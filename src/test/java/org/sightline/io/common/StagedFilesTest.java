package org.sightline.io.common;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sightline.io.InFolder;

/** The last step of a save, on a system that refuses it as Windows does while another program holds the file. */
class StagedFilesTest extends InFolder {
    private final Deque<IOException> refusals = new ArrayDeque<>();

    private void replace(Path file) throws IOException {
        try (StagedFiles files = new StagedFiles((from, to) -> {
            if (!refusals.isEmpty()) {
                throw refusals.remove();
            }
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        })) {
            files.add(file, "new".getBytes(StandardCharsets.UTF_8));
            files.commit();
        }
    }

    @Test
    void aFileThatIsHeldForAMomentIsWaitedFor() throws IOException {
        Path file = put("work", "old");
        refusals.add(new AccessDeniedException("work"));
        refusals.add(new FileSystemException("work", null, "it is being used by another process"));
        replace(file);
        assertEquals("new", Files.readString(file));
        assertEquals(List.of("work"), filesInFolder());
    }

    @Test
    void aFileThatStaysHeldIsLeftWhole() throws IOException {
        Path file = put("work", "old");
        refusals.addAll(Collections.nCopies(100, new AccessDeniedException("work")));
        assertThrows(AccessDeniedException.class, () -> replace(file));
        assertEquals("old", Files.readString(file));
        assertEquals(List.of("work"), filesInFolder());
    }

    @Test
    void otherFailuresAreNotTriedAgain() throws IOException {
        Path file = put("work", "old");
        refusals.add(new NoSuchFileException("work"));
        assertThrows(NoSuchFileException.class, () -> replace(file));
    }
}
