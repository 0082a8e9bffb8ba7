package org.sightline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The jars of {@code scripts/downloads}, which runs this. A library's system is read from its header, not its name. */
class DownloadsIT {
    @ParameterizedTest
    @CsvSource({
        "linux-x64, linux/x64, lib%s.so, gtk/GtkApplication, es2",
        "windows-x64, windows/x64, %s.dll, win/WinApplication, d3d",
        "macos-x64, macos/x64, lib%s.dylib, mac/MacApplication, es2",
        "macos-arm64, macos/arm64, lib%s.dylib, mac/MacApplication, es2"
    })
    void eachHoldsTheLibrariesOfItsSystemAndNoOthers(
            String system, String lwjglFolder, String libraryName, String toolkit, String renderer) throws IOException {
        List<String> needed =
                new ArrayList<>(List.of("org/sightline/cli/Main.class", "com/sun/glass/ui/" + toolkit + ".class"));
        Stream.of("glass", "javafx_font", "javafx_iio", "prism_" + renderer)
                .forEach(name -> needed.add(String.format(libraryName, name)));
        Map.of("", "lwjgl", "assimp/", "assimp", "ktx/", "ktx", "meshoptimizer/", "lwjgl_meshoptimizer")
                .forEach((folder, name) ->
                        needed.add(lwjglFolder + "/org/lwjgl/" + folder + String.format(libraryName, name)));

        try (ZipFile jar = new ZipFile("target/downloads/sightline-" + system + ".jar")) {
            needed.forEach(name -> assertNotNull(jar.getEntry(name), name));
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().matches(".*\\.(so|dll|dylib)")) {
                    try (InputStream in = jar.getInputStream(entry)) {
                        assertEquals(system, systemOf(ByteBuffer.wrap(in.readNBytes(1024))), entry.getName());
                    }
                }
            }
        }
    }

    /** By the magic number and the machine field of ELF, Mach-O and PE. */
    private static String systemOf(ByteBuffer header) {
        header.order(ByteOrder.LITTLE_ENDIAN);
        if (header.getInt(0) == 0x464C457F) {
            return header.getShort(18) == 62 ? "linux-x64" : "another Linux";
        }
        if (header.getInt(0) == 0xFEEDFACF) {
            return Map.of(0x01000007, "macos-x64", 0x0100000C, "macos-arm64")
                    .getOrDefault(header.getInt(4), "another macOS");
        }
        boolean windows = header.getShort(0) == 0x5A4D && header.getChar(header.getInt(0x3C) + 4) == 0x8664;
        return windows ? "windows-x64" : "another system";
    }
}
