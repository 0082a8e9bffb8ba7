package org.sightline.io.process;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The files through which a child process and its parent talk, in a scratch folder. Native code may print to pipes. */
public record Exchange(Path folder) {
    public Path input() {
        return folder.resolve("input");
    }

    public Path output() {
        return folder.resolve("output");
    }

    public Path warnings() {
        return folder.resolve("warnings.txt");
    }

    /** Exists only after a failure, and gives its reason. */
    Path failure() {
        return folder.resolve("failure.txt");
    }

    /** Appears last, when a request has been answered either way. */
    Path done() {
        return folder.resolve("done");
    }

    public static void write(Path file, List<String> lines) throws IOException {
        Files.write(file, String.join("\n", lines).getBytes(StandardCharsets.UTF_8));
    }

    public static List<String> read(Path file) throws IOException {
        return Files.readAllLines(file);
    }
}
