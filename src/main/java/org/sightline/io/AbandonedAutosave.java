package org.sightline.io;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.Archive;
import org.sightline.io.common.Job;

/** The autosave of an editor that died, held for the {@link RecoveryStore} that found it. */
public final class AbandonedAutosave {
    /** Inside the autosave, so that a crash cannot pair one scene with another's file name. */
    private static final String LABEL = "recovery.properties";

    private final SessionFolder session;
    private final Properties label = new Properties();
    private final Instant time;

    AbandonedAutosave(SessionFolder session) {
        this.session = session;
        Path file = session.autosave();
        time = Instant.ofEpochMilli(file.toFile().lastModified());
        try (Archive archive = Archive.open(Job.silent(file))) {
            label.load(new ByteArrayInputStream(archive.bytes(LABEL)));
        } catch (IOException | IllegalArgumentException e) {
            // A damaged autosave is still offered: reading it says what is wrong.
            label.clear();
        }
    }

    /** The zip entries that tell an autosave's title and origin. */
    static Map<String, byte[]> label(String title, @Nullable Path original) throws IOException {
        Properties properties = new Properties();
        properties.setProperty("title", title);
        if (original != null) {
            properties.setProperty("original", original.toAbsolutePath().toString());
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        properties.store(bytes, null);
        return Map.of(LABEL, bytes.toByteArray());
    }

    public String title() {
        return label.getProperty("title", "Untitled");
    }

    /** The file that the scene belonged to, if it had one. */
    public @Nullable Path original() {
        String original = label.getProperty("original");
        try {
            return original == null ? null : Path.of(original);
        } catch (InvalidPathException e) {
            return null;
        }
    }

    /** When the autosave was written. */
    public Instant time() {
        return time;
    }

    /** Reads the scene, and leaves the autosave in place. */
    public LoadedModel read(Progress progress) throws ModelFileException {
        return ModelFiles.read(session.autosave(), ImportOptions.AS_IS, progress);
    }

    /** Deletes the autosave for good. Does nothing once the store is closed, as another editor may then have it. */
    public void discard() throws ModelFileException {
        if (session.isHeld()) {
            ModelFileException.guard("delete", session.autosave(), () -> Files.deleteIfExists(session.autosave()));
            session.release();
        }
    }

    SessionFolder session() {
        return session;
    }
}
