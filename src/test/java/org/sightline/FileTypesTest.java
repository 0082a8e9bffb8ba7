package org.sightline;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.sightline.io.Format;

class FileTypesTest {
    @Test
    void theInstallersRegisterEveryFormatThatOpens() throws IOException {
        Set<String> registered = Files.readAllLines(Path.of("src/package/file-types.txt")).stream()
                .map(line -> line.substring(0, line.indexOf(' ')))
                .collect(Collectors.toSet());
        Set<String> readable = new HashSet<>(Format.extensionsOf(Format.readable()));
        // LDraw's parts share this one with countless other programs.
        readable.remove("dat");
        assertEquals(readable, registered);
    }
}
