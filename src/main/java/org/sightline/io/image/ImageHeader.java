package org.sightline.io.image;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Limit;

/** The size of a PNG or JPEG, found without decoding it or loading an image library. */
public record ImageHeader(long width, long height) {
    private static final long PNG_SIGNATURE = 0x89504E470D0A1A0AL;
    private static final int PNG_END = 0x49454E44;

    /** Null for other types, and for a file whose structure is broken. */
    public static @Nullable ImageHeader of(byte[] encoded) {
        ByteBuffer bytes = ByteBuffer.wrap(encoded);
        if (encoded.length < 24) {
            return null;
        }
        if (bytes.getLong(0) == PNG_SIGNATURE) {
            return new ImageHeader(Integer.toUnsignedLong(bytes.getInt(16)), Integer.toUnsignedLong(bytes.getInt(20)));
        }
        return bytes.getShort(0) == (short) 0xFFD8 ? ofJpeg(bytes) : null;
    }

    /** Whether the bytes are a PNG whose chunks stop before the closing one. */
    static boolean isCutOffPng(byte[] encoded) {
        ByteBuffer bytes = ByteBuffer.wrap(encoded);
        if (bytes.getLong(0) != PNG_SIGNATURE) {
            return false;
        }
        for (long at = 8; at + 12 <= encoded.length; at += 12 + Integer.toUnsignedLong(bytes.getInt((int) at))) {
            if (bytes.getInt((int) at + 4) == PNG_END) {
                return false;
            }
        }
        return true;
    }

    public void checkLimit() throws FormatException {
        Limit.TEXTURE_SIDE.check(Math.max(width, height));
    }

    private static @Nullable ImageHeader ofJpeg(ByteBuffer bytes) {
        int at = 2;
        while (at + 9 <= bytes.limit() && bytes.get(at) == (byte) 0xFF) {
            int marker = bytes.get(at + 1) & 255;
            boolean startsFrame = marker >> 4 == 0xC && marker != 0xC4 && marker != 0xC8 && marker != 0xCC;
            if (startsFrame) {
                return new ImageHeader(bytes.getChar(at + 7), bytes.getChar(at + 5));
            }
            at += marker == 0xFF ? 1 : 2 + bytes.getChar(at + 2);
        }
        return null;
    }
}
