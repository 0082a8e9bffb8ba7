package org.sightline.io.assimp;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The files through which the editor and its child process talk, in a scratch folder. */
record Exchange(Path folder) {
    /** The scene that was read, in our own format. */
    Path scene() {
        return folder.resolve("scene.sightline");
    }

    /** Exists only after a success, and lists the warnings. */
    Path warnings() {
        return folder.resolve("warnings.txt");
    }

    /** Exists only after a failure, and gives its reason. */
    Path failure() {
        return folder.resolve("failure.txt");
    }

    static void write(Path file, List<String> lines) throws IOException {
        Files.write(file, String.join("\n", lines).getBytes(StandardCharsets.UTF_8));
    }

    static List<String> read(Path file) throws IOException {
        return Files.readAllLines(file);
    }
}
