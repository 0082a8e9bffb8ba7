package org.sightline.io.assimp;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.sightline.io.common.Job;
import org.sightline.io.process.Exchange;
import org.sightline.io.process.RequestLoop;
import org.sightline.io.sightline.SightlineWriter;
import org.sightline.scene.ModelNode;

/** The child process: reads one file with Assimp and leaves it in our own format. It frees nothing, but is ended. */
final class AssimpProcess {
    private AssimpProcess() {}

    public static void main(String[] arguments) {
        new RequestLoop("Assimp", AssimpProcess::convert).serve();
    }

    private static void convert(Path model, Exchange exchange) throws IOException {
        Job job = Job.silent(model);
        List<ModelNode> roots = new AssimpScene(AssimpImport.read(job), job).convert();
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(exchange.output()))) {
            SightlineWriter.write(roots, Map.of(), out, Job.silent(exchange.output()));
        }
        Exchange.write(exchange.warnings(), job.clauses());
    }
}
