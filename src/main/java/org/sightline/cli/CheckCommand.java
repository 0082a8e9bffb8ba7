package org.sightline.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.Callable;
import org.sightline.cli.file.FileSolid;
import org.sightline.cli.file.InputFile;
import org.sightline.cli.file.JsonLines;
import org.sightline.io.ModelFileException;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.check.Measures;
import org.sightline.mesh.check.MeshCheck;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Tells whether a file's triangles form a solid, and counts their faults.")
final class CheckCommand implements Callable<Integer> {
    private final OutputStream out;

    @Mixin
    InputFile file;

    CheckCommand(OutputStream out) {
        this.out = out;
    }

    @Override
    public Integer call() throws IOException, ModelFileException {
        FileSolid solid = FileSolid.of(file.read(), file.spec.commandLine().getErr()::println);
        MeshCheck check = MeshCheck.of(solid.mesh());
        Measures measures = check.measures(solid.worldFromMesh());
        int selfIntersections = check.selfIntersections(JobMonitor.NONE);
        try (JsonLines lines = new JsonLines(out)) {
            lines.line(json -> {
                json.writeBooleanField("closed", check.closed());
                json.writeNumberField("openEdges", check.openEdges());
                json.writeNumberField("holes", check.holes());
                json.writeNumberField("crowdedEdges", check.crowdedEdges());
                json.writeNumberField("flippedEdges", check.flippedEdges());
                json.writeNumberField("degenerate", check.degenerate());
                json.writeNumberField("selfIntersections", selfIntersections);
                json.writeNumberField("shells", check.shells());
                json.writeNumberField("area", measures.area());
                if (check.closed()) {
                    json.writeNumberField("volume", measures.volume() + 0.0);
                } else {
                    json.writeNullField("volume");
                }
                JsonLines.vector(json, "size", measures.size());
            });
        }
        return 0;
    }
}
