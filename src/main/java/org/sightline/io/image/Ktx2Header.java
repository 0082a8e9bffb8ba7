package org.sightline.io.image;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.sightline.io.common.FormatException;

/** The checked size of a KTX2 image, found before any native code sees it. */
record Ktx2Header(int width, int height) {
    private static final byte[] SIGNATURE = {(byte) 0xAB, 'K', 'T', 'X', ' ', '2', '0', (byte) 0xBB, 13, 10, 26, 10};
    private static final int WIDTH_AT = 20;
    private static final int HEIGHT_AT = 24;
    private static final int DEPTH_AT = 28;
    private static final int LAYERS_AT = 32;
    private static final int FACES_AT = 36;
    private static final int LEVEL_COUNT_AT = 40;
    private static final int LEVELS_AT = 80;
    private static final int LEVEL_BYTES = 24;
    /** Four doubles. A whole block of the compressed formats is smaller. */
    private static final int LARGEST_PIXEL = 32;

    static boolean begins(byte[] encoded) {
        return encoded.length >= SIGNATURE.length
                && Arrays.equals(encoded, 0, SIGNATURE.length, SIGNATURE, 0, SIGNATURE.length);
    }

    static Ktx2Header read(byte[] encoded) throws FormatException {
        ByteBuffer bytes = ByteBuffer.wrap(encoded).order(ByteOrder.LITTLE_ENDIAN);
        if (encoded.length < LEVELS_AT) {
            throw cutOff();
        }
        ImageHeader size = new ImageHeader(count(bytes, WIDTH_AT), count(bytes, HEIGHT_AT));
        size.checkLimit();
        if (count(bytes, DEPTH_AT) > 1 || count(bytes, LAYERS_AT) > 1 || count(bytes, FACES_AT) > 1) {
            throw new FormatException("it is a KTX2 cube map, array or volume, not one flat image");
        }
        Ktx2Header header = new Ktx2Header((int) size.width(), (int) size.height());
        long levelsEnd = LEVELS_AT + LEVEL_BYTES * count(bytes, LEVEL_COUNT_AT);
        if (levelsEnd > encoded.length) {
            throw cutOff();
        }
        for (int at = LEVELS_AT; at < levelsEnd; at += LEVEL_BYTES) {
            long offset = bytes.getLong(at);
            long length = bytes.getLong(at + 8);
            if (offset < 0 || length < 0 || length > encoded.length - offset) {
                throw cutOff();
            }
            if (Long.compareUnsigned(bytes.getLong(at + 16), LARGEST_PIXEL * header.pixels()) > 0) {
                throw new FormatException("the KTX2 image is damaged: it states more data than its pixels can take");
            }
        }
        return header;
    }

    long pixels() {
        return (long) width * height;
    }

    /** KTX2 writes 0 for a dimension that an image does not have. */
    private static long count(ByteBuffer bytes, int at) {
        return Math.max(1, Integer.toUnsignedLong(bytes.getInt(at)));
    }

    private static FormatException cutOff() {
        return new FormatException("the KTX2 image is cut off");
    }
}
