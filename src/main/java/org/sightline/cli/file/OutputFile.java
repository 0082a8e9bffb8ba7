package org.sightline.cli.file;

import java.nio.file.Path;
import java.util.Iterator;
import org.sightline.io.Format;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** The model that a command writes. */
public final class OutputFile {
    private OutputFile() {}

    public static final String DESCRIPTION = "Its extension chooses the format: ${COMPLETION-CANDIDATES}.";

    /** For the help text. */
    public static final class Extensions implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Format.extensionsOf(Format.writable()).iterator();
        }
    }

    /** Refuses the call, before any work is done, if no format has the file's extension. */
    public static void requireWritable(Path file, CommandSpec spec) {
        if (Format.of(file).filter(Format.writable()::contains).isEmpty()) {
            throw new ParameterException(
                    spec.commandLine(),
                    "Cannot write " + file + ": its extension must be one of " + String.join(", ", new Extensions())
                            + ".");
        }
    }
}
