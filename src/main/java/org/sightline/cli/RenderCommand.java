package org.sightline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import org.sightline.camera.Camera;
import org.sightline.cli.file.InputFile;
import org.sightline.io.ModelFileException;
import org.sightline.pick.index.Cutaway;
import org.sightline.pick.index.SceneIndex;
import org.sightline.view.Pictures;
import org.sightline.view.toolkit.Graphics3d;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

@Command(description = "Draws a file as a PNG picture. It needs a display.", sortOptions = false)
final class RenderCommand implements Callable<Integer> {
    @Mixin
    InputFile file;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT.png",
            description = "The picture to write.")
    Path output;

    @Mixin
    CameraOptions cameraOptions;

    @Override
    public Integer call() throws IOException, ModelFileException {
        cameraOptions.check();
        if (!output.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
            throw new ParameterException(
                    file.spec.commandLine(), "Cannot write " + output + ": a picture's name must end in .png.");
        }
        if (cameraOptions
                .size()
                .filter(size ->
                        Math.min(size.x(), size.y()) < 1 || Math.max(size.x(), size.y()) > Pictures.LONGEST_SIDE)
                .isPresent()) {
            throw new ParameterException(
                    file.spec.commandLine(),
                    "Each side of a picture must be from 1 to " + Pictures.LONGEST_SIDE + " pixels.");
        }
        SceneIndex index = new SceneIndex(file.read());
        index.setCutaway(new Cutaway(true, null));
        Camera camera = cameraOptions.placeForDrawing(index);
        Graphics3d.start();
        Optional<String> problem = Graphics3d.problem();
        if (problem.isPresent()) {
            throw new IOException(problem.get());
        }
        Pictures.write(
                CompletableFuture.supplyAsync(() -> Pictures.render(index, camera), Platform::runLater)
                        .join(),
                output);
        return 0;
    }
}
