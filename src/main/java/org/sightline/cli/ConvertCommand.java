package org.sightline.cli;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.sightline.io.Format;
import org.sightline.io.ModelFileException;
import org.sightline.scene.Document;
import org.sightline.scene.ModelNode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(description = "Writes a file in another format.")
final class ConvertCommand implements Callable<Integer> {
    @Mixin
    InputFile file;

    @Parameters(
            index = "1",
            paramLabel = "OUT",
            completionCandidates = Extensions.class,
            description = "Its extension chooses the format: ${COMPLETION-CANDIDATES}.")
    Path output;

    @Mixin
    ConventionOptions conventions;

    /** For the help text. */
    static final class Extensions implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Format.extensionsOf(Format.writable()).iterator();
        }
    }

    @Override
    public Integer call() throws ModelFileException {
        if (Format.of(output).filter(Format.writable()::contains).isEmpty()) {
            throw new ParameterException(
                    file.spec.commandLine(),
                    "Cannot write " + output + ": its extension must be one of " + String.join(", ", new Extensions())
                            + ".");
        }
        Document document = conventions.read(file.path);
        List<ModelNode> roots = document.root().toNode(UnaryOperator.identity()).children();
        conventions.write(roots, document.chosenUnit(), output);
        return 0;
    }
}
