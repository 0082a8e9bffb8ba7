package org.sightline.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.sightline.io.common.Encodings;
import org.sightline.io.common.FormatException;
import org.sightline.io.text.Decimals;
import org.sightline.math.Vec2;
import picocli.CommandLine.TypeConversionException;

/** Reads a file of pixels: one {@code X,Y} to a line. Blank lines, comments, and titles above the first are skipped. */
final class PointsFile {
    /** A spreadsheet's errors, such as #REF!, stand for a lost number and are no comments. */
    private static final Pattern COMMENT = Pattern.compile("#(?!N/A|[A-Z/0]+[!?]|#+[,;\\t]).*|//.*|^```.*");

    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d,\\d");
    private static final Pattern LIKE_THOUSANDS = Pattern.compile("(?<![\\d.,])[1-9]\\d{0,2}\\.\\d{3}(?!\\d)");
    private static final Pattern NUMBER = Pattern.compile("[-+]?[.,]?\\d.*|#.*|(?i)[-+]?(nan|inf|infinity)");
    private static final Pattern AXIS = Pattern.compile("(?i)(?:[a-z]+[ _.])?p?([xy])(?:[ _(\\[].*)?");

    private final Decimals decimals = new Decimals();
    private final List<Vec2> pixels = new ArrayList<>();
    /** The row that names the columns x and y; empty without one. */
    private List<String> header = List.of();

    private boolean sawDecimalComma;
    private boolean sawPointLikeThousands;
    private int columnX;
    private int columnY = 1;

    private PointsFile() {}

    static List<Vec2> read(Path path) throws IOException {
        char[] text = text(path).toCharArray();
        PointsFile file = new PointsFile();
        int firstTitle = 0;
        for (int start = 0, number = 1; start < text.length; number++) {
            int end = start;
            while (end < text.length && text[end] != '\n' && text[end] != '\r') {
                end++;
            }
            try {
                if (!file.addLine(text, start, end) && firstTitle == 0) {
                    firstTitle = number;
                }
            } catch (TypeConversionException problem) {
                throw new IOException(
                        "Cannot read " + path + ", line " + number + ": " + problem.getMessage(), problem);
            }
            start = end + (end + 1 < text.length && text[end] == '\r' && text[end + 1] == '\n' ? 2 : 1);
        }
        if (file.pixels.isEmpty() && file.header.isEmpty() && firstTitle > 0) {
            throw new IOException(
                    "Cannot read " + path + ", line " + firstTitle + ": neither this nor any later line is X,Y.");
        }
        return file.pixels;
    }

    /** A plain line is read in place; any other goes the slow way, which trims it or says what is wrong. False for a title. */
    private boolean addLine(char[] text, int start, int end) {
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
        if (pixel != null && pixel.length() <= Numbers.LARGEST && columnX == 0 && columnY == 1) {
            pixels.add(pixel);
            return true;
        }
        // Spreadsheets quote cells, and pad rows with empty ones.
        String line = COMMENT.matcher(new String(text, start, end - start))
                .replaceFirst("")
                .replaceAll("[\"\\uFEFF\\x1A]", "")
                .replace('\u00A0', ' ')
                .strip()
                .replaceFirst("[,;\\s]+$", "");
        List<String> cells = cellsOf(line);
        if (line.isEmpty() || cells.equals(header)) {
            return true;
        }
        if (pixels.isEmpty() && cells.stream().noneMatch(PointsFile::isNumber)) {
            readHeader(cells);
            return false;
        }
        checkSeparators(line);
        if (header.isEmpty() && cells.size() > 2) {
            List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
            cells = filled.size() == 2 ? filled : cells;
        }
        // A further number that no header names may be half of a decimal comma; a further word is only a label.
        boolean surplus = cells.size() > header.size()
                && cells.stream().skip(Math.max(2, header.size())).anyMatch(PointsFile::isNumber);
        if (surplus || cells.size() <= Math.max(columnX, columnY)) {
            throw new TypeConversionException(FormatException.quote(line)
                    + (header.size() > 2
                            ? " does not have the " + header.size() + " columns of the header."
                            : " is not X,Y, two numbers with a point for decimals."));
        }
        pixels.add(new Vec2(numberIn(cells.get(columnX)), numberIn(cells.get(columnY))));
        return true;
    }

    private void checkSeparators(String line) {
        if (line.contains(";") || line.contains("\t")) {
            sawDecimalComma |= DECIMAL_COMMA.matcher(line).find();
            sawPointLikeThousands |= LIKE_THOUSANDS.matcher(line).find();
        }
        if (sawDecimalComma && sawPointLikeThousands) {
            throw new TypeConversionException(
                    "decimal commas are mixed with numbers like 1.234, whose point may mark thousands.");
        }
    }

    /** Beside tabs or semicolons, a comma is a decimal one. */
    private static List<String> cellsOf(String line) {
        String parted = line;
        if (line.contains(";") || line.contains("\t")) {
            parted = line.replaceAll(",(?=\\d)", ".").replaceAll("\\s*[,;\\t]\\s*", ",");
        } else if (!line.contains(",") && (isNumber(line) || line.matches("(?i)[xy] +[xy]"))) {
            parted = line.replaceAll(" +", ",");
        }
        return Arrays.stream(parted.split(",", -1)).map(String::strip).toList();
    }

    private void readHeader(List<String> cells) {
        List<String> axes = cells.stream()
                .map(AXIS::matcher)
                .map(axis -> axis.matches() ? axis.group(1).toLowerCase(Locale.ROOT) : "")
                .toList();
        if (axes.contains("x") && axes.contains("y")) {
            header = cells;
            columnX = axes.indexOf("x");
            columnY = axes.indexOf("y");
        }
    }

    /** Words after the number, such as a unit or a label, do not count. */
    private static double numberIn(String cell) {
        return Numbers.one(cell.replaceFirst("(?<=\\d)(px|\\s+\\p{L}\\D*)$", ""));
    }

    private static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches();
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
