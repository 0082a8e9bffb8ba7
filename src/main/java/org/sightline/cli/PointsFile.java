package org.sightline.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sightline.io.common.Encodings;
import org.sightline.io.text.Decimals;
import org.sightline.math.Vec2;
import picocli.CommandLine.TypeConversionException;

/** Reads a file of pixels: one {@code X,Y} to a line. Blank lines are skipped. */
final class PointsFile {
    private PointsFile() {}

    static List<Vec2> read(Path path) throws IOException {
        char[] text = text(path).toCharArray();
        Decimals decimals = new Decimals();
        List<Vec2> pixels = new ArrayList<>();
        for (int start = 0, number = 1; start < text.length; number++) {
            int end = start;
            while (end < text.length && text[end] != '\n' && text[end] != '\r') {
                end++;
            }
            try {
                addLine(text, start, end, decimals, pixels);
            } catch (TypeConversionException problem) {
                throw new IOException(
                        "Cannot read " + path + ", line " + number + ": " + problem.getMessage(), problem);
            }
            start = end + (end + 1 < text.length && text[end] == '\r' && text[end + 1] == '\n' ? 2 : 1);
        }
        return pixels;
    }

    /** A plain line is read in place; any other goes the slow way, which trims it or says what is wrong. */
    private static void addLine(char[] text, int start, int end, Decimals decimals, List<Vec2> pixels) {
        int comma = start;
        int commas = 0;
        for (int at = start; at < end; at++) {
            if (text[at] == ',') {
                comma = at;
                commas++;
            }
        }
        Vec2 pixel =
                commas == 1 ? new Vec2(decimals.parse(text, start, comma), decimals.parse(text, comma + 1, end)) : null;
        if (pixel != null && pixel.length() <= Numbers.LARGEST) {
            pixels.add(pixel);
            return;
        }
        // Spreadsheets quote cells, pad rows with empty ones, and part cells by tabs or semicolons beside decimal
        // commas.
        String line =
                new String(text, start, end - start).replace("\"", "").strip().replaceFirst("[,;\\s]+$", "");
        boolean commaParts = !line.contains(";") && !line.contains("\t");
        if (!line.isEmpty()) {
            pixels.add(Numbers.pixel(
                    commaParts ? line : line.replaceAll(",(?=\\d)", ".").replaceAll("\\s*[,;\\t]\\s*", ",")));
        }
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
