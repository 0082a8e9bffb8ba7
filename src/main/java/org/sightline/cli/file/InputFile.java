package org.sightline.cli.file;

import java.nio.file.Path;
import org.sightline.io.ImportOptions;
import org.sightline.io.LoadedModel;
import org.sightline.io.ModelFileException;
import org.sightline.io.ModelFiles;
import org.sightline.io.Progress;
import org.sightline.scene.Document;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The model that a command reads. */
public final class InputFile {
    @Spec(Spec.Target.MIXEE)
    public CommandSpec spec;

    @Parameters(index = "0", paramLabel = "FILE", description = "A scene or a model.")
    public Path path;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    public Document read() throws ModelFileException {
        LoadedModel loaded = ModelFiles.read(path, ImportOptions.AS_IS, Progress.NONE);
        loaded.warnings().forEach(spec.commandLine().getErr()::println);
        return new Document(loaded.roots(), loaded.unit());
    }
}
