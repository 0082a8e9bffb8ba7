package org.sightline.io.meshopt;

import org.sightline.io.common.FormatException;
import org.sightline.io.common.Limit;
import org.sightline.io.text.Json;

/** How one buffer view was compressed. The native decoder trusts these numbers, so they are checked on reading. */
record Encoding(Mode mode, Filter filter, int count, int stride) {
    private static final int WIDEST_ELEMENT = 256;
    /** At best, two bits stand for one byte of each of 256 elements. */
    private static final long BEST_RATIO = 1024;

    enum Mode {
        ATTRIBUTES,
        TRIANGLES,
        INDICES
    }

    enum Filter {
        NONE,
        OCTAHEDRAL,
        QUATERNION,
        EXPONENTIAL,
        COLOR
    }

    static Encoding read(Json extension) throws FormatException {
        Mode mode = constant(Mode.values(), extension.get("mode"));
        Filter filter = extension.has("filter") ? constant(Filter.values(), extension.get("filter")) : Filter.NONE;
        int count = extension.get("count").count();
        int stride = extension.get("byteStride").count();
        if (mode != Mode.ATTRIBUTES && filter != Filter.NONE) {
            throw extension.fault("the mode " + mode + " takes no filter");
        }
        if (!fits(mode, filter, stride)) {
            throw extension.fault("a stride of " + stride + " bytes does not suit the "
                    + (filter == Filter.NONE ? "mode " + mode : "filter " + filter));
        }
        if (mode == Mode.TRIANGLES && count % 3 != 0) {
            throw extension.fault(count + " indices do not make whole triangles");
        }
        long size = (long) count * stride;
        Limit.BLOCK_BYTES.check(size);
        int compressed = extension.get("byteLength").count();
        if (size > BEST_RATIO * compressed) {
            throw extension.fault(compressed + " compressed bytes cannot hold a count of " + count);
        }
        return new Encoding(mode, filter, count, stride);
    }

    /** The bytes after decoding. */
    int size() {
        return count * stride;
    }

    private static boolean fits(Mode mode, Filter filter, int stride) {
        if (mode != Mode.ATTRIBUTES) {
            return stride == 2 || stride == 4;
        }
        return switch (filter) {
            case NONE, EXPONENTIAL -> stride > 0 && stride % 4 == 0 && stride <= WIDEST_ELEMENT;
            case OCTAHEDRAL, COLOR -> stride == 4 || stride == 8;
            case QUATERNION -> stride == 8;
        };
    }

    private static <E extends Enum<E>> E constant(E[] constants, Json name) throws FormatException {
        for (E constant : constants) {
            if (constant.name().equals(name.text())) {
                return constant;
            }
        }
        throw name.fault(FormatException.quote(name.text()) + " is not a known kind of meshopt compression");
    }
}
