package org.sightline.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.sightline.io.common.Encodings;
import org.sightline.math.Vec2;
import picocli.CommandLine.TypeConversionException;

/** Reads a file of pixels: one {@code X,Y} to a line. Blank lines are skipped. */
final class PointsFile {
    private PointsFile() {}

    static List<Vec2> read(Path path) throws IOException {
        List<Vec2> pixels = new ArrayList<>();
        int number = 0;
        for (Iterator<String> lines = text(path).lines().iterator(); lines.hasNext(); ) {
            String line = lines.next();
            number++;
            try {
                if (!line.isBlank()) {
                    pixels.add(Numbers.pixel(line));
                }
            } catch (TypeConversionException problem) {
                throw new IOException(
                        "Cannot read " + path + ", line " + number + ": " + problem.getMessage(), problem);
            }
        }
        return pixels;
    }

    private static String text(Path path) throws IOException {
        byte[] bytes;
        try {
            bytes = Files.readAllBytes(path);
        } catch (IOException problem) {
            throw new IOException(
                    "Cannot read " + path + ": "
                            + (Files.exists(path) ? "it is not a readable file." : "there is no such file."),
                    problem);
        }
        return Encodings.decode(ByteBuffer.wrap(bytes));
    }
}
