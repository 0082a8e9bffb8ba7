package org.sightline.io;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.sightline.io.common.FileNames;
import org.sightline.scene.Attributes;
import org.sightline.scene.ModelNode;

/** Gives a test a folder, and short ways to put files there and read them. */
public abstract class InFolder {
    @TempDir
    protected Path folder;

    protected Path put(String name, byte[] content) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        // Some file systems flush to disk when a file is overwritten, which is slow.
        Files.deleteIfExists(file);
        return Files.write(file, content);
    }

    protected Path put(String name, String content) throws IOException {
        return put(name, content.getBytes(StandardCharsets.UTF_8));
    }

    protected Path save(String name, List<ModelNode> roots) throws ModelFileException {
        Path file = folder.resolve(name);
        ModelFiles.write(roots, file, Progress.NONE);
        return file;
    }

    protected List<String> filesInFolder() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(FileNames::nameOf).sorted().toList();
        }
    }

    protected static LoadedModel read(Path file) throws ModelFileException {
        return ModelFiles.read(file, ImportOptions.AS_IS, Progress.NONE);
    }

    /** The file's first object. */
    protected static Attributes first(Path file) throws ModelFileException {
        return read(file).roots().get(0).attributes();
    }

    protected static byte[] resource(String name) throws IOException {
        try (InputStream in = InFolder.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }

    /** A zip of names, each followed by its text or bytes. */
    protected static byte[] zip(Object... namesAndContents) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < namesAndContents.length; i += 2) {
                zip.putNextEntry(new ZipEntry((String) namesAndContents[i]));
                Object content = namesAndContents[i + 1];
                zip.write(content instanceof String text ? text.getBytes(StandardCharsets.UTF_8) : (byte[]) content);
            }
        }
        return bytes.toByteArray();
    }

    /** Asserts that the file is refused in a sentence that names it and holds the phrases. */
    protected static void assertRefused(Path file, String... phrases) {
        String message =
                assertThrows(ModelFileException.class, () -> read(file)).getMessage();
        assertTrue(message.startsWith("Cannot read " + file.getFileName() + ": ") && message.endsWith("."), message);
        assertMentions(List.of(message), phrases);
    }

    protected static void assertMentions(List<String> sentences, String... phrases) {
        for (String phrase : phrases) {
            assertTrue(
                    sentences.stream().anyMatch(sentence -> sentence.contains(phrase)),
                    "no \"" + phrase + "\" in " + sentences);
        }
    }
}
