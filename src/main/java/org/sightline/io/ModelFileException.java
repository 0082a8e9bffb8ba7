package org.sightline.io;

import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.sightline.io.common.FileNames;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.MissingLibrary;

/** A file that cannot be read or written. The message is a sentence for the user: file, place and cause. */
public final class ModelFileException extends Exception {
    private static final long serialVersionUID = 1;

    /** Work on a file. */
    interface Attempt<T> {
        T run() throws IOException;
    }

    private ModelFileException(String verb, Path file, String reason, Throwable cause) {
        super(
                "Cannot " + verb + " " + FileNames.nameOf(file) + ": " + reason + (reason.endsWith(".") ? "" : "."),
                cause);
    }

    /** Does the work and puts any failure into words. Cancellation passes through. */
    static <T> T guard(String verb, Path file, Attempt<T> attempt) throws ModelFileException {
        try {
            return attempt.run();
        } catch (CancellationException e) {
            throw e;
        } catch (ClosedByInterruptException e) {
            throw new CancellationException();
        } catch (IOException e) {
            throw new ModelFileException(verb, file, FormatException.reasonFor(e), e);
        } catch (OutOfMemoryError e) {
            throw new ModelFileException(verb, file, FormatException.outOfMemory(), e);
        } catch (NoClassDefFoundError e) {
            throw new ModelFileException(verb, file, MissingLibrary.json().orElseThrow(() -> e), e);
        } catch (RuntimeException e) {
            throw new ModelFileException(verb, file, "its content led to an unexpected error (" + e + ")", e);
        }
    }
}
