package org.sightline.view.toolkit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;

/** Gets JavaFX's 3D going, and says what to do when it cannot. */
public final class Graphics3d {
    /** Held here because the logging system forgets the level of a logger that nobody holds. */
    private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

    private Graphics3d() {}

    /** Call before JavaFX starts. */
    public static void prepare() {
        // JavaFX refuses OpenGL drivers that it does not know, such as Mesa's software one, and then draws no 3D.
        System.getProperties().putIfAbsent("prism.forceGPU", "true");
        // Its default of 512 MB of textures and meshes is too little for a few large textures.
        System.getProperties().putIfAbsent("prism.maxvram", "4G");
        if (hasNoGraphicsCard()) {
            // Software OpenGL shades every pixel once more to copy a frame to the window; reading it back is quicker.
            System.getProperties().putIfAbsent("prism.forceUploadingPainter", "true");
        }
        // It runs well from the class path, but says at every start that this is unsupported.
        TOOLKIT_LOG.setFilter(
                entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
    }

    public static boolean hasNoGraphicsCard() {
        return System.getProperty("os.name", "").equals("Linux")
                && Stream.of("/dev/dri", "/dev/nvidiactl", "/dev/dxg")
                        .map(Path::of)
                        .noneMatch(Files::exists);
    }

    /** Starts JavaFX unless it is running, or throws with a sentence that says what to do. */
    public static void start() throws IOException {
        prepare();
        try {
            Platform.startup(() -> {});
        } catch (IllegalStateException alreadyRunning) {
            return;
        } catch (RuntimeException | LinkageError failure) {
            throw new IOException(
                    "Sightline cannot open a display (" + failure.getMessage()
                            + "). Run it on a desktop, or under a virtual one with xvfb-run;"
                            + " on Linux it needs GTK 3 (libgtk-3-0, libxtst6). Only the editor and render need one.",
                    failure);
        }
    }

    /** What to tell the user if there is no 3D. JavaFX must be running. */
    public static Optional<String> problem() {
        return Platform.isSupported(ConditionalFeature.SCENE3D)
                ? Optional.empty()
                : Optional.of(
                        "JavaFX found no 3D graphics on this machine. Update the graphics driver or, on Linux, install Mesa's software OpenGL"
                                + " (libgl1, libgl1-mesa-dri, libglx-mesa0, libxxf86vm1), then start again.");
    }
}
