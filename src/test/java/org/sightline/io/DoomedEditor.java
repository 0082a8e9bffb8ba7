package org.sightline.io;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** A process that stops at a bad moment, says so, and waits to be killed. */
final class DoomedEditor {
    private DoomedEditor() {}

    static Process start(String task, Path path) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder =
                new ProcessBuilder(java, "-Xmx48m", DoomedEditor.class.getName(), task, path.toString());
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        return builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    }

    public static void main(String[] arguments) throws Exception {
        Path path = Path.of(arguments[1]);
        switch (arguments[0]) {
            case "save" ->
                ModelFiles.write(Scenes.soup(50_000), path, fraction -> {
                    if (fraction > 0.5) {
                        sayAndWait("halfway");
                    }
                });
            case "autosave" -> {
                try (RecoveryStore store = RecoveryStore.open(path)) {
                    store.save(Scenes.everythingInVersion1(), null, path.resolve("work.sightline"), "Caf\u00e9 = work");
                    sayAndWait("saved");
                }
            }
            case "look" -> {
                try (RecoveryStore store = RecoveryStore.open(path)) {
                    sayAndWait(store.abandonedAutosaves().size() + " orphans");
                }
            }
            default ->
                sayAndWait(assertThrows(ModelFileException.class, () -> InFolder.read(path))
                        .getMessage());
        }
    }

    private static void sayAndWait(String line) {
        System.out.println(line);
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Runtime.getRuntime().halt(1);
    }

    /** Runs a task until it speaks, then kills it and returns what it said. */
    static String killOnceItSpeaks(String task, Path path) throws Exception {
        Process process = start(task, path);
        try {
            return process.inputReader().readLine();
        } finally {
            process.destroyForcibly().waitFor();
        }
    }
}
