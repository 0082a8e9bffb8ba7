package org.sightline.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.sightline.io.ModelFileException;
import org.sightline.io.ModelFiles;
import org.sightline.io.Progress;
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
            description = "Its extension chooses the format: sightline, glb, obj, stl or ply.")
    Path output;

    @Override
    public Integer call() throws ModelFileException {
        String name = output.toString().toLowerCase(Locale.ROOT);
        if (ModelFiles.WRITABLE.stream().noneMatch(extension -> name.endsWith("." + extension))) {
            throw new ParameterException(
                    file.spec.commandLine(),
                    "Cannot write " + output + ": its extension must be one of "
                            + String.join(", ", ModelFiles.WRITABLE) + ".");
        }
        List<ModelNode> roots =
                file.read().root().toNode(UnaryOperator.identity()).children();
        ModelFiles.write(roots, output, Progress.NONE)
                .forEach(file.spec.commandLine().getErr()::println);
        return 0;
    }
}
