package org.sightline.io.ply;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.List;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;
import org.sightline.io.text.Tokenizer;

/** Reads a PLY's data one row at a time, from text or from binary. */
abstract sealed class PlyRows {
    private PlyHeader.Element element = new PlyHeader.Element("", 0, List.of());
    private long row;
    private double[] values = new double[64];
    private int[] starts = new int[1];

    /** Reads a row, after which its columns can be asked for. */
    final void read(PlyHeader.Element of, long number) throws IOException {
        element = of;
        row = number;
        int columns = of.properties().size();
        starts = starts.length > columns ? starts : new int[columns + 1];
        beginRow();
        int size = 0;
        for (int column = 0; column < columns; column++) {
            PlyHeader.Property property = of.properties().get(column);
            PlyType lengthType = property.lengthType();
            double length = lengthType == null ? 1 : nextLength(lengthType);
            if (!(length >= 0 && length == Math.rint(length))) {
                throw fault("a list's length is " + length);
            }
            Limit.VERTICES.check((long) length);
            // The array grows as values arrive, so a wild length costs no more than the file holds.
            for (int i = 0; i < length; i++) {
                values = size < values.length ? values : Arrays.copyOf(values, 2 * size);
                values[size++] = next(property.type());
            }
            starts[column + 1] = size;
        }
    }

    final double value(int column) {
        return values[starts[column]];
    }

    final int length(int column) {
        return column == PlyHeader.Element.ABSENT ? 0 : starts[column + 1] - starts[column];
    }

    final double item(int column, int index) {
        return values[starts[column] + index];
    }

    final FormatException fault(String reason) {
        return new FormatException(
                element.name() + " " + (row + 1) + " of " + element.count() + " (" + position() + ")", reason);
    }

    abstract boolean hasMore() throws IOException;

    abstract void beginRow() throws IOException;

    abstract double next(PlyType type) throws IOException;

    abstract double nextLength(PlyType type) throws IOException;

    abstract String position();

    /** A row to a line. */
    static final class Text extends PlyRows {
        private final Tokenizer tokens;
        private final Job job;
        private String firstStray = "";

        Text(Tokenizer tokens, Job job) {
            this.job = job;
            this.tokens = tokens;
        }

        @Override
        boolean hasMore() throws IOException {
            while (tokens.nextLine()) {
                if (tokens.hasNumber() || !skipRemark()) {
                    return true;
                }
            }
            return false;
        }

        /** Passes over a comment or a line of only words. The header's counts still show a row that is lost. */
        private boolean skipRemark() {
            if (tokens.hasForeignComment()) {
                return true;
            }
            tokens.nextWord();
            if (tokens.is("comment") || tokens.is("obj_info")) {
                return true;
            }
            if (tokens.keyword().matches("[-+]?(nan|inf|infinity)(\\(.*)?") || !tokens.hasOnlyWords()) {
                tokens.restartLine();
                return false;
            }
            if (firstStray.isEmpty()) {

                firstStray = FormatException.quote(tokens.word()) + " at line " + tokens.lineNumber();
                job.warn("lines without numbers were left out, first " + firstStray);
            }
            return true;
        }

        @Override
        void beginRow() throws IOException {
            if (!hasMore()) {
                throw fault(
                        firstStray.isEmpty()
                                ? "the file is cut off"
                                : "a row is missing: the file is cut off, or " + firstStray + " stands in its place");
            }
        }

        @Override
        double next(PlyType type) throws FormatException {
            double value = tokens.nextNumberOrNaN();
            if (Double.isNaN(value) && !tokens.keyword().matches(".*(nan|inf).*")) {
                throw tokens.badNumber();
            }
            return value;
        }

        /** Some exporters write nothing at all for an empty list at a row's end. */
        @Override
        double nextLength(PlyType type) throws FormatException {
            return (tokens.hasWord() && !tokens.hasForeignComment()) || !tokens.isLineComplete() ? next(type) : 0;
        }

        @Override
        String position() {
            return "line " + tokens.lineNumber();
        }
    }

    /** Numbers back to back, in either byte order. */
    static final class Binary extends PlyRows {
        private final FileChannel channel;
        private final Job job;
        private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).limit(0);
        private long offset;

        Binary(FileChannel channel, long offset, ByteOrder order, Job job) throws IOException {
            this.channel = channel.position(offset);
            this.offset = offset;
            this.job = job;
            buffer.order(order);
        }

        /** A closing line end is not data. */
        @Override
        boolean hasMore() throws IOException {
            return channel.size() - offset > 2;
        }

        @Override
        void beginRow() {
            job.tick();
        }

        @Override
        double next(PlyType type) throws IOException {
            while (buffer.remaining() < type.bytes()) {
                job.progress((double) offset / channel.size());
                int read = channel.read(buffer.compact());
                buffer.flip();
                if (read < 0) {
                    throw fault("the file is cut off");
                }
            }
            offset += type.bytes();
            return type.read(buffer);
        }

        @Override
        double nextLength(PlyType type) throws IOException {
            return next(type);
        }

        @Override
        String position() {
            return "byte " + offset;
        }
    }
}
