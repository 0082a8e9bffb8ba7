package org.sightline.io.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.sightline.io.common.Encodings;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;

/** Cuts a file into lines, whatever its encoding and line ends. Narrow text is read a byte to a character. */
final class LineSource implements Closeable {
    private static final int LONGEST_LINE = 1 << 26;

    private static final char ESCAPE = 27;
    private static final Pattern COLOR_CODE = Pattern.compile("\\e\\[[0-9;]*[mK]");

    private final FileChannel channel;
    private final Reader reader;
    private final Job job;
    private final long size;
    private final boolean wide;
    private final char[] block = new char[1 << 15];
    private int blockAt;
    private int blockEnd;
    private long blockOffset;
    private boolean sawLoneReturn;
    private boolean endedInPair;

    char[] line = new char[256];
    int length;
    int number;
    boolean terminated;

    LineSource(Path file, Job job) throws IOException {
        this.job = job;
        size = Files.size(file);
        channel = FileChannel.open(file);
        try {
            ByteBuffer start = ByteBuffer.allocate(4);
            channel.read(start, 0);
            Charset charset = Encodings.wide(start.flip());
            wide = charset != null;
            if (start.limit() >= 3 && start.getChar(0) == 0xEFBB && start.get(2) == (byte) 0xBF) {
                blockOffset = 3;
                channel.position(3);
            }
            reader = new InputStreamReader(
                    Channels.newInputStream(channel), charset == null ? StandardCharsets.ISO_8859_1 : charset);
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }

    /** Adds the next line to the end of the present one; false at the end of the file. */
    boolean append() throws IOException {
        if (!fill()) {
            return false;
        }
        number++;
        terminated = false;
        int from = length;
        boolean escapes = false;
        while (!terminated && fill()) {
            int end = blockAt;
            while (end < blockEnd && block[end] != '\n' && block[end] != '\r') {
                escapes |= block[end++] == ESCAPE;
            }
            take(end - blockAt);
            terminated = end < blockEnd;
        }
        if (escapes) {
            dropColorCodes(from);
        }
        if (terminated) {
            boolean isReturn = block[blockAt++] == '\r';
            endedInPair = isReturn && fill() && block[blockAt] == '\n';
            blockAt += endedInPair ? 1 : 0;
            sawLoneReturn |= isReturn && !endedInPair;
        }
        return true;
    }

    /** Where binary data after the present line starts. Among lone returns, a line feed is already data. */
    long offsetOfRest() {
        return blockOffset + blockAt - (endedInPair && sawLoneReturn ? 1 : 0);
    }

    String text(int start, int end) {
        String text = new String(line, start, end - start);
        return wide ? text : Encodings.narrow(ByteBuffer.wrap(text.getBytes(StandardCharsets.ISO_8859_1)));
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    /** Text that was piped or copied from a terminal may still have them. */
    private void dropColorCodes(int from) {
        String plain = COLOR_CODE.matcher(new String(line, from, length - from)).replaceAll("");
        plain.getChars(0, plain.length(), line, from);
        length = from + plain.length();
    }

    private void take(int count) throws FormatException {
        if (length + count > LONGEST_LINE) {
            throw new FormatException("line " + number, "the line is longer than " + LONGEST_LINE + " characters");
        }
        if (length + count > line.length) {
            line = Arrays.copyOf(line, 2 * (length + count));
        }
        System.arraycopy(block, blockAt, line, length, count);
        length += count;
        blockAt += count;
    }

    private boolean fill() throws IOException {
        if (blockAt == blockEnd) {
            job.progress((double) channel.position() / size);
            blockOffset += blockEnd;
            blockEnd = Math.max(reader.read(block), 0);
            blockAt = 0;
        }
        return blockAt < blockEnd;
    }
}
