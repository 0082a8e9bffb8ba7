package org.sightline.io.text;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;

/** Reads a text file line by line and word by word, without making strings of what it only compares or parses. */
public final class Tokenizer implements Closeable {
    private final LineSource source;
    private final boolean joinsLines;
    private final Decimals decimals = new Decimals();
    private int start;
    private int end;

    /** With {@code joinsLines}, a backslash at a line's end continues it on the next. */
    public Tokenizer(Path file, Job job, boolean joinsLines) throws IOException {
        this.source = new LineSource(file, job);
        this.joinsLines = joinsLines;
    }

    /** Moves to the next line that has a word, but not yet onto that word. */
    public boolean nextLine() throws IOException {
        do {
            source.length = 0;
            end = 0;
            if (!source.append()) {
                return false;
            }
        } while (!hasWord());
        int from = 0;
        while (joinsLines && dropContinuation(from)) {
            from = source.length;
            if (!source.append()) {
                throw fault("the file is cut off in a continued line");
            }
        }
        return true;
    }

    /** Whether the line has another word before its end or a # comment. */
    public boolean hasWord() {
        int at = skipBlanks(end);
        return at < source.length && source.line[at] != '#';
    }

    /** Whether the line's next word begins as a number does. */
    public boolean hasNumber() {
        int at = skipBlanks(end);
        if (at < source.length && (source.line[at] == '-' || source.line[at] == '+')) {
            at++;
        }
        if (at < source.length && (source.line[at] == '.' || source.line[at] == ',')) {
            at++;
        }
        return at < source.length && source.line[at] >= '0' && source.line[at] <= '9';
    }

    /** Whether the line's next word opens a comment in the way of another language: with //, ; or %. */
    public boolean hasForeignComment() {
        int at = skipBlanks(end);
        return at < source.length
                && (source.line[at] == ';'
                        || source.line[at] == '%'
                        || (source.line[at] == '/' && at + 1 < source.length && source.line[at + 1] == '/'));
    }

    /** Whether the rest of the line is a comment or has no word that begins as a number does. Moves nowhere. */
    public boolean hasOnlyWords() {
        int wordStart = start;
        int wordEnd = end;
        boolean found = hasNumber();
        while (!found && !hasForeignComment() && nextWord()) {
            found = hasNumber();
        }
        start = wordStart;
        end = wordEnd;
        return !found;
    }

    /** Goes back to before the line's first word. */
    public void restartLine() {
        start = 0;
        end = 0;
    }

    /** Moves onto the line's next word. */
    public boolean nextWord() {
        start = skipBlanks(end);
        end = start;
        while (end < source.length && !isBlank(source.line[end]) && source.line[end] != '#') {
            end++;
        }
        return end > start;
    }

    /** Whether the present word is a lower-case keyword, in any case. */
    public boolean is(String keyword) {
        if (end - start != keyword.length()) {
            return false;
        }
        for (int i = 0; i < keyword.length(); i++) {
            char c = source.line[start + i];
            if ((c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c) != keyword.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    public String word() {
        return source.text(start, end);
    }

    /** The present word in lower case. */
    public String keyword() {
        return word().toLowerCase(Locale.ROOT);
    }

    public int wordLength() {
        return end - start;
    }

    public char charAt(int index) {
        return source.line[start + index];
    }

    /** Takes the rest of the line as a name. Names hold #, as in "Material #25"; only a lone one starts a comment. */
    public String rest() {
        String rest = source.text(end, source.length);
        end = source.length;
        int comment = rest.replace('\t', ' ').indexOf(" # ");
        String name = (comment < 0 ? rest : rest.substring(0, comment)).trim();
        return name.startsWith("\u00A0") ? name.substring(1) : name;
    }

    /** The next word as a number; NaN if it is not one. Its absence is a fault. */
    public double nextNumberOrNaN() throws FormatException {
        if (!nextWord()) {
            if (source.text(0, source.length).contains(",") && isLineComplete()) {
                throw fault("a number is missing: a comma counts as a decimal comma, not as a gap between numbers");
            }
            throw fault(isLineComplete() ? "a number is missing" : "the file is cut off");
        }
        double value = decimals.parse(
                source.line, start, source.line[end - 1] == ',' || source.line[end - 1] == ';' ? end - 1 : end);
        if (decimals.isAmbiguous()) {
            throw fault(
                    "numbers with decimal points are mixed with ones like 1,234, whose comma may be a decimal comma or mark thousands");
        }
        return value;
    }

    /** The next word as a number that fits a float. */
    public double nextNumber() throws FormatException {
        double value = nextNumberOrNaN();
        if (!Float.isFinite((float) value)) {
            throw badNumber();
        }
        return value;
    }

    /** The fault of the present word, which should have been a number. */
    public FormatException badNumber() {
        String word = word();
        return fault(FormatException.quote(word)
                + (word.contains(",")
                        ? " is not a number: its commas cannot be read as one decimal comma"
                        : " is not a finite number"));
    }

    /** False for a last line without a line end, where the file may have been cut off. */
    public boolean isLineComplete() {
        return source.terminated;
    }

    public int lineNumber() {
        return source.number;
    }

    /** Where the bytes after the present line begin. */
    public long offsetOfRest() {
        return source.offsetOfRest();
    }

    public FormatException fault(String reason) {
        return new FormatException("line " + source.number, reason);
    }

    @Override
    public void close() throws IOException {
        source.close();
    }

    private boolean dropContinuation(int from) {
        int last = source.length - 1;
        while (last > 0 && source.line[last] <= ' ') {
            last--;
        }
        if (source.line[last] != '\\') {
            return false;
        }
        // A comment may end in a Windows path, and does not swallow the next line for that.
        for (int at = Math.max(1, from); at < last; at++) {
            if (source.line[at] == '#' && isBlank(source.line[at - 1])) {
                return false;
            }
        }
        source.line[last] = ' ';
        return true;
    }

    private int skipBlanks(int from) {
        int at = from;
        while (at < source.length && isBlank(source.line[at])) {
            at++;
        }
        return at;
    }

    /** Text from web pages has no-break spaces, which are A0 or, read a byte to a character, UTF-8's C2 A0. */
    private static boolean isBlank(char c) {
        return c <= ' ' || (c >= 0xA0 && (c == 0xA0 || c == 0xC2 || c == 0xFEFF));
    }
}
