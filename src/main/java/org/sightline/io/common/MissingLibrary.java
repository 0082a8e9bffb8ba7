package org.sightline.io.common;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** Names the optional libraries that a program which embeds ours may have left out, in clauses as of a {@link FormatException}. */
public final class MissingLibrary {
    private static final String JSON = "com.fasterxml.jackson.core:jackson-databind";

    private MissingLibrary() {}

    /** Empty if Jackson is there. A class that failed to load for its lack does not say so a second time. */
    public static Optional<String> json() {
        try {
            Class.forName("com.fasterxml.jackson.databind.ObjectMapper", false, MissingLibrary.class.getClassLoader());
            return Optional.empty();
        } catch (ClassNotFoundException | NoClassDefFoundError missing) {
            return Optional.of(reason(JSON)
                    + (MissingLibrary.class.getModule().isNamed() ? " (module com.fasterxml.jackson.databind)" : ""));
        }
    }

    /** For one of LWJGL's bindings, by the name of the native library. */
    public static String binding(String library) {
        return reason("org.lwjgl:lwjgl-" + library.toLowerCase(Locale.ROOT))
                + " (with its natives and those of org.lwjgl:lwjgl)";
    }

    /** What to add to the refusal of an image; nothing if every reader is there. */
    public static String imageReaders() {
        String missing = Stream.of("tga", "webp")
                .filter(format -> !ImageIO.getImageReadersByFormatName(format).hasNext())
                .map(format -> "com.twelvemonkeys.imageio:imageio-" + format)
                .collect(Collectors.joining(" or "));
        return missing.isEmpty() ? "" : ", or " + reason(missing);
    }

    private static String reason(String artifact) {
        return "it needs a library that this program lacks, " + artifact;
    }
}
