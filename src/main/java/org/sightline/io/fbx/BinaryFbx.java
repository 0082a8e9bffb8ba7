package org.sightline.io.fbx;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.sightline.io.common.Encodings;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Limit;

/** Parses the binary form of FBX. */
final class BinaryFbx {
    private static final ByteBuffer SIGNATURE = StandardCharsets.US_ASCII.encode("Kaydara FBX Binary");
    private static final int VERSION_AT = 23;
    private static final int HEADER_BYTES = 27;
    private static final int FIRST_VERSION_WITH_LONG_OFFSETS = 7500;

    private final ByteBuffer bytes;
    private final boolean longOffsets;

    private BinaryFbx(ByteBuffer file) {
        this.bytes = file.slice().order(ByteOrder.LITTLE_ENDIAN).position(HEADER_BYTES);
        this.longOffsets = version(file) >= FIRST_VERSION_WITH_LONG_OFFSETS;
    }

    static boolean begins(ByteBuffer file) {
        return file.limit() >= HEADER_BYTES && file.slice(0, SIGNATURE.limit()).equals(SIGNATURE);
    }

    static int version(ByteBuffer file) {
        return file.slice().order(ByteOrder.LITTLE_ENDIAN).getInt(VERSION_AT);
    }

    static List<FbxRecord> parse(ByteBuffer file) throws FormatException {
        return new BinaryFbx(file).records(file.limit(), 0);
    }

    private List<FbxRecord> records(int listEnd, int depth) throws FormatException {
        Limit.DEPTH.check(depth);
        List<FbxRecord> records = new ArrayList<>();
        while (bytes.position() < listEnd) {
            long end = offset();
            if (end == 0) {
                break;
            }
            if (end < bytes.position() || end > listEnd) {
                throw damaged();
            }
            long count = offset();
            offset();
            String name = Encodings.narrow(take(take(1).get() & 255));
            List<Object> values = new ArrayList<>();
            for (long i = 0; i < count; i++) {
                addValue(values);
            }
            records.add(new FbxRecord(name, values, records((int) end, depth + 1)));
            bytes.position((int) end);
        }
        return records;
    }

    private void addValue(List<Object> values) throws FormatException {
        switch (take(1).get()) {
            case 'C' -> values.add((long) take(1).get());
            case 'Y' -> values.add((long) take(2).getShort());
            case 'I' -> values.add((long) take(4).getInt());
            case 'L' -> values.add(take(8).getLong());
            case 'F' -> values.add((double) take(4).getFloat());
            case 'D' -> values.add(take(8).getDouble());
            case 'S', 'R' -> {
                ByteBuffer text = take(take(4).getInt());
                values.add(text.limit() > FbxRecord.LONGEST_TEXT ? "" : Encodings.narrow(text));
            }
            case 'd' -> addArray(values, Double.BYTES);
            case 'f' -> addArray(values, Float.BYTES);
            case 'i', 'l', 'b', 'c' -> take(take(12).getInt(8));
            default -> throw damaged();
        }
    }

    private void addArray(List<Object> values, int width) throws FormatException {
        int count = take(4).getInt();
        boolean deflated = take(4).getInt() == 1;
        ByteBuffer stored = take(take(4).getInt());
        if (count > 0 && count <= FbxRecord.MOST_VALUES) {
            ByteBuffer numbers = deflated ? inflate(stored, count * width) : stored;
            while (numbers.remaining() >= width) {
                values.add(width == Double.BYTES ? numbers.getDouble() : (double) numbers.getFloat());
            }
        }
    }

    private ByteBuffer inflate(ByteBuffer stored, int size) throws FormatException {
        Inflater inflater = new Inflater();
        try {
            ByteBuffer plain = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
            inflater.setInput(stored);
            inflater.inflate(plain);
            return plain.flip();
        } catch (DataFormatException e) {
            throw damaged();
        } finally {
            inflater.end();
        }
    }

    private long offset() throws FormatException {
        return longOffsets ? take(8).getLong() : Integer.toUnsignedLong(take(4).getInt());
    }

    private ByteBuffer take(int length) throws FormatException {
        if (length < 0 || length > bytes.remaining()) {
            throw damaged();
        }
        ByteBuffer part = bytes.slice(bytes.position(), length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.position(bytes.position() + length);
        return part;
    }

    private FormatException damaged() {
        return new FormatException("byte " + bytes.position(), "a record is cut off or damaged");
    }
}
