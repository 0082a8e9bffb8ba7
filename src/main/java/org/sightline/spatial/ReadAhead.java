package org.sightline.spatial;

/**
 * Touches parts of arrays, so that memory fetches them together and not one after another. Java has no prefetch
 * instruction, so these are plain reads. They change no answer.
 */
final class ReadAhead {
    private static final int CACHE_LINE = 16;

    /** Kept only so that the compiler cannot drop the reads. */
    @SuppressWarnings("UnusedVariable")
    private int sum;

    void read(float[] array, int from, int length) {
        int read = 0;
        for (int at = from, end = Math.min(array.length, from + length); at < end; at += CACHE_LINE) {
            read += Float.floatToRawIntBits(array[at]);
        }
        sum += read;
    }

    void read(int[] array, int from, int length) {
        int read = 0;
        for (int at = from, end = Math.min(array.length, from + length); at < end; at += CACHE_LINE) {
            read += array[at];
        }
        sum += read;
    }
}
