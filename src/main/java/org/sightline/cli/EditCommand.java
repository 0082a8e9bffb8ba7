package org.sightline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.sightline.app.App;
import org.sightline.app.Launch;
import org.sightline.workspace.CameraRig;
import org.sightline.workspace.Editor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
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
    public Integer call() throws IOException {
        cameraOptions.check();
        App.run(new Launch(files, cameraOptions.size(), this::aim));
        return 0;
    }

    private void aim(Editor editor, CameraRig rig) {
        try {
            if (cameraOptions.hasPlanes()) {
                rig.setWithPlanes(cameraOptions.placeForDrawing(editor.queries().index()));
            } else if (cameraOptions.isGiven()) {
                rig.set(cameraOptions.place(editor.queries().index()));
            }
        } catch (ParameterException impossibleInThisScene) {
            editor.say(String.valueOf(impossibleInThisScene.getMessage()));
        }
    }
}
