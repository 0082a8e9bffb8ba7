package org.sightline.io.common;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Tells how text was saved. */
public final class Encodings {
    private Encodings() {}

    /** The UTF-16 or UTF-32 that a file's first bytes show, by a byte-order mark or by their zeros; else null. */
    public static @Nullable Charset wide(ByteBuffer bytes) {
        if (bytes.remaining() < 4) {
            return null;
        }
        int first = bytes.duplicate().order(ByteOrder.BIG_ENDIAN).getInt();
        if (first == 0x0000FEFF || first == 0xFFFE0000) {
            return Charset.forName(first == 0x0000FEFF ? "UTF-32BE" : "UTF-32LE");
        }
        if (first >>> 16 == 0xFEFF || (first != 0 && (first & 0xFF00FF00) == 0)) {
            return StandardCharsets.UTF_16BE;
        }
        if (first >>> 16 == 0xFFFE || (first != 0 && (first & 0x00FF00FF) == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        return null;
    }

    /** A whole text, without its byte-order mark. */
    public static String decode(ByteBuffer bytes) {
        Charset wide = wide(bytes);
        String text =
                wide == null ? narrow(bytes) : wide.decode(bytes.duplicate()).toString();
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** UTF-8 where the bytes are valid as that, else Windows' Latin-1. */
    public static String narrow(ByteBuffer bytes) {
        try {
            return StandardCharsets.UTF_8.newDecoder().decode(bytes.duplicate()).toString();
        } catch (CharacterCodingException e) {
            return Charset.forName("windows-1252").decode(bytes.duplicate()).toString();
        }
    }

    /** Undoes a URI's %20 escapes. A percent sign that starts none stays. */
    public static String unescape(String uri) {
        byte[] bytes = uri.getBytes(StandardCharsets.UTF_8);
        ByteBuffer plain = ByteBuffer.allocate(bytes.length);
        int at = 0;
        while (at < bytes.length) {
            if (bytes[at] == '%'
                    && at + 2 < bytes.length
                    && HexFormat.isHexDigit(bytes[at + 1])
                    && HexFormat.isHexDigit(bytes[at + 2])) {
                plain.put((byte) (HexFormat.fromHexDigit(bytes[at + 1]) << 4 | HexFormat.fromHexDigit(bytes[at + 2])));
                at += 3;
            } else {
                plain.put(bytes[at++]);
            }
        }
        return narrow(plain.flip());
    }
}
