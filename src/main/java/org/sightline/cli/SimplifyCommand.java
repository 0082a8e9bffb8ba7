package org.sightline.cli;

import java.io.IOException;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.sightline.cli.file.ConventionOptions;
import org.sightline.cli.file.FileSolid;
import org.sightline.cli.file.InputFile;
import org.sightline.cli.file.OutputFile;
import org.sightline.io.ModelFileException;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.Mesh;
import org.sightline.simplify.Simplifier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

@Command(description = "Writes a file's triangles as fewer, keeping borders and texture seams.")
final class SimplifyCommand implements Callable<Integer> {
    @Mixin
    InputFile file;

    @Mixin
    OutputFile output;

    @Option(names = "--triangles", paramLabel = "N", required = true, description = "How many triangles to keep.")
    int triangles;

    @Mixin
    ConventionOptions conventions;

    @Override
    public Integer call() throws IOException, ModelFileException {
        output.requireWritable();
        if (triangles < 1) {
            throw new ParameterException(
                    file.spec.commandLine(), "--triangles must be 1 or more, not " + triangles + ".");
        }
        FileSolid solid = conventions.readSolid(file.path);
        Mesh fewer;
        try {
            fewer = new Simplifier(solid.mesh()).to(triangles, JobMonitor.NONE);
        } catch (LinkageError missing) {
            throw new IOException(Simplifier.UNAVAILABLE, missing);
        }
        conventions.write(solid.with(fewer, solid.materials()), output.path);
        if (fewer.triangleCount() > triangles) {
            conventions.warn(String.format(
                    Locale.ROOT,
                    "%,d triangles are left: fewer would not keep the borders, seams and thin parts.",
                    fewer.triangleCount()));
        }
        return 0;
    }
}
