package org.sightline.cli;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.sightline.cli.file.ConventionOptions;
import org.sightline.cli.file.InputFile;
import org.sightline.cli.file.OutputFile;
import org.sightline.io.ModelFileException;
import org.sightline.scene.Document;
import org.sightline.scene.ModelNode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Writes a file in another format.")
final class ConvertCommand implements Callable<Integer> {
    @Mixin
    InputFile file;

    @Mixin
    OutputFile output;

    @Mixin
    ConventionOptions conventions;

    @Override
    public Integer call() throws ModelFileException {
        output.requireWritable();
        Document document = conventions.read(file.path);
        List<ModelNode> roots = document.root().toNode(UnaryOperator.identity()).children();
        conventions.write(roots, document.chosenUnit(), output.path);
        return 0;
    }
}
