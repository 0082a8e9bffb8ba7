package org.sightline.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "sightline", description = "Opens the editor.", sortOptions = false)
final class EditCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The first is opened; the others are imported into it.")
    List<Path> files = new ArrayList<>();

    @Mixin
    CameraOptions cameraOptions;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    @Override
    public Integer call() {
        cameraOptions.check();
        return 0;
    }
}
