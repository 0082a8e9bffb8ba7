package org.sightline.io.ply;

import java.nio.ByteBuffer;
import org.sightline.io.common.FormatException;
import org.sightline.io.text.Tokenizer;

/** The types of number that a PLY property may have. */
enum PlyType {
    INT8(1),
    UINT8(1),
    INT16(2),
    UINT16(2),
    INT32(4),
    UINT32(4),
    INT64(8),
    FLOAT32(4),
    FLOAT64(8);

    private final int bytes;

    PlyType(int bytes) {
        this.bytes = bytes;
    }

    /** The type that the present word names. */
    static PlyType named(Tokenizer tokens) throws FormatException {
        return switch (tokens.keyword()) {
            case "char", "int8" -> INT8;
            case "uchar", "uint8" -> UINT8;
            case "short", "int16" -> INT16;
            case "ushort", "uint16" -> UINT16;
            case "int", "int32" -> INT32;
            case "uint", "uint32" -> UINT32;
            case "int64", "uint64" -> INT64;
            case "float", "float32" -> FLOAT32;
            case "double", "float64" -> FLOAT64;
            default -> throw tokens.fault(FormatException.quote(tokens.word()) + " is not a PLY type");
        };
    }

    int bytes() {
        return bytes;
    }

    /** The value of a colour component at full strength. */
    double fullColor() {
        return switch (this) {
            case FLOAT32, FLOAT64 -> 1;
            case UINT16 -> 65535;
            default -> 255;
        };
    }

    double read(ByteBuffer buffer) {
        return switch (this) {
            case INT8 -> buffer.get();
            case UINT8 -> buffer.get() & 255;
            case INT16 -> buffer.getShort();
            case UINT16 -> buffer.getChar();
            case INT32 -> buffer.getInt();
            case UINT32 -> (double) Integer.toUnsignedLong(buffer.getInt());
            case INT64 -> (double) buffer.getLong();
            case FLOAT32 -> buffer.getFloat();
            case FLOAT64 -> buffer.getDouble();
        };
    }
}
