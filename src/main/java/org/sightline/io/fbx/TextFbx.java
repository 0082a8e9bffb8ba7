package org.sightline.io.fbx;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.sightline.io.common.Encodings;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Limit;

/** Parses the text form of FBX: records of {@code Name: value, value}, each with perhaps a block of more in braces. */
final class TextFbx {
    private static final Pattern WHOLE = Pattern.compile("-?\\d+");
    private static final Pattern ARRAY_LENGTH = Pattern.compile("\\*\\d{1,10}");

    private final ByteBuffer bytes;
    private int at;

    private TextFbx(ByteBuffer bytes) {
        this.bytes = bytes;
    }

    static List<FbxRecord> parse(ByteBuffer file) throws FormatException {
        return new TextFbx(file).block(0);
    }

    private List<FbxRecord> block(int depth) throws FormatException {
        Limit.DEPTH.check(depth);
        List<FbxRecord> records = new ArrayList<>();
        FbxRecord open = named("");
        while (at < bytes.limit()) {
            int next = bytes.get(at++) & 255;
            switch (next) {
                case '}' -> {
                    return records;
                }
                case '{' -> open.children().addAll(block(depth + 1));
                case ';' -> until("\r\n");
                case '"' -> {
                    open.values().add(until("\""));
                    at++;
                }
                default -> {
                    if (next > ' ' && next != ',' && next != ':') {
                        at--;
                        open = word(open, records, depth);
                    }
                }
            }
        }
        return records;
    }

    /** Reads a value of the open record, or the name of the next. Returns the record that is open after it. */
    private FbxRecord word(FbxRecord open, List<FbxRecord> records, int depth) throws FormatException {
        String word = until(" \t\r\n,:;{}\"");
        while (at < bytes.limit() && (bytes.get(at) == ' ' || bytes.get(at) == '\t')) {
            at++;
        }
        if (at < bytes.limit() && bytes.get(at) == ':') {
            FbxRecord next = named(word);
            records.add(next);
            return next;
        }
        if (ARRAY_LENGTH.matcher(word).matches()) {
            until("{");
            at++;
            if (Long.parseLong(word.substring(1)) <= FbxRecord.MOST_VALUES) {
                block(depth + 1).forEach(numbers -> open.values().addAll(numbers.values()));
            } else {
                until("}");
                at++;
            }
        } else if (open.values().size() < FbxRecord.MOST_VALUES) {
            open.values().add(value(word));
        }
        return open;
    }

    private static FbxRecord named(String name) {
        return new FbxRecord(name, new ArrayList<>(), new ArrayList<>());
    }

    private static Object value(String word) {
        try {
            if (WHOLE.matcher(word).matches()) {
                return Long.valueOf(word);
            }
            return Double.valueOf(word);
        } catch (NumberFormatException notANumber) {
            return word;
        }
    }

    /** Moves to the first of some characters and returns the text passed over, unless that is very long. */
    private String until(String stops) {
        int start = Math.min(at, bytes.limit());
        at = start;
        while (at < bytes.limit() && stops.indexOf(bytes.get(at) & 255) < 0) {
            at++;
        }
        return at - start > FbxRecord.LONGEST_TEXT ? "" : Encodings.narrow(bytes.slice(start, at - start));
    }
}
