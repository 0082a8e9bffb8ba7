package org.sightline.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** The committed listings of what releases have offered. Lines are only ever added to them. */
final class Promised {
    static final Path FOLDER = Path.of("src/test/resources/promised");

    private Promised() {}

    static List<String> lines(String file) throws IOException {
        return Files.readAllLines(FOLDER.resolve(file)).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }

    /** Fails on anything removed or changed; and on anything new until it is listed, so that it is guarded too. */
    static void assertKept(List<String> promised, List<String> offered, String file) {
        assertEquals("", missing(promised, offered), "A release offered these, so they must stay as they were");
        assertEquals(
                "", missing(offered, promised), "If these can be kept for good, add them to " + FOLDER.resolve(file));
    }

    private static String missing(List<String> wanted, List<String> present) {
        return wanted.stream()
                .filter(line -> !present.contains(line))
                .map(line -> "\n" + line)
                .collect(Collectors.joining());
    }
}
