package org.sightline.cli.file;

import java.nio.file.Path;
import java.util.Iterator;
import org.sightline.io.Format;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The model that a command writes. */
public final class OutputFile {
    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    /** It follows the command's other files, however many those are. */
    @Parameters(
            index = "+",
            paramLabel = "OUT",
            completionCandidates = Extensions.class,
            description = "Its extension chooses the format: ${COMPLETION-CANDIDATES}.")
    public Path path;

    /** For the help text. */
    static final class Extensions implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Format.extensionsOf(Format.writable()).iterator();
        }
    }

    /** Refuses the call, before any work is done, if no format has the file's extension. */
    public void requireWritable() {
        if (Format.of(path).filter(Format.writable()::contains).isEmpty()) {
            throw new ParameterException(
                    spec.commandLine(),
                    "Cannot write " + path + ": its extension must be one of " + String.join(", ", new Extensions())
                            + ".");
        }
    }
}
