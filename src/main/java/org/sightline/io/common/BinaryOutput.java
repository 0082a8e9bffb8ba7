package org.sightline.io.common;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.sightline.math.Vec3;

/** Writes little-endian numbers through a buffer, letting the job be cancelled each time it fills. */
public final class BinaryOutput {
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
    private final OutputStream out;
    private final Job job;
    private final long expectedBytes;
    private long written;

    /** Progress is reported as a fraction of the expected bytes. */
    public BinaryOutput(OutputStream out, Job job, long expectedBytes) {
        this.out = out;
        this.job = job;
        this.expectedBytes = expectedBytes;
    }

    public void putByte(int value) throws IOException {
        room(1).put((byte) value);
    }

    public void putShort(int value) throws IOException {
        room(2).putShort((short) value);
    }

    public void putInt(int value) throws IOException {
        room(4).putInt(value);
    }

    public void putDouble(double value) throws IOException {
        room(8).putDouble(value);
    }

    public void putFloats(Vec3 vector) throws IOException {
        room(12).putFloat((float) vector.x()).putFloat((float) vector.y()).putFloat((float) vector.z());
    }

    public void putFloats(float[] values) throws IOException {
        for (float value : values) {
            room(4).putFloat(value);
        }
    }

    public void putInts(int[] values) throws IOException {
        for (int value : values) {
            putInt(value);
        }
    }

    public void putBytes(byte[] values) throws IOException {
        flush();
        out.write(values);
        written += values.length;
    }

    public void flush() throws IOException {
        out.write(buffer.array(), 0, buffer.position());
        written += buffer.position();
        buffer.clear();
        job.progress((double) written / expectedBytes);
    }

    private ByteBuffer room(int bytes) throws IOException {
        if (buffer.remaining() < bytes) {
            flush();
        }
        return buffer;
    }
}
