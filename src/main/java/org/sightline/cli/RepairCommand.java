package org.sightline.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.sightline.cli.file.ConventionOptions;
import org.sightline.cli.file.FileSolid;
import org.sightline.cli.file.InputFile;
import org.sightline.cli.file.OutputFile;
import org.sightline.io.ModelFileException;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.repair.MeshRepair;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Mends a file's triangles into a solid, and tells what it did.")
final class RepairCommand implements Callable<Integer> {
    @Mixin
    InputFile file;

    @Mixin
    OutputFile output;

    @Mixin
    ConventionOptions conventions;

    @Override
    public Integer call() throws IOException, ModelFileException {
        output.requireWritable();
        FileSolid solid = conventions.readSolid(file.path);
        MeshRepair.Result result = MeshRepair.all(solid.mesh(), JobMonitor.NONE);
        conventions.write(solid.with(result.mesh(), solid.materials()), output.path);
        conventions.warn(result.report().summary());
        return 0;
    }
}
